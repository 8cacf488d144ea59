using System.Text.Json.Nodes;
using WaveCluster.StudyFiles.Yaml;

namespace WaveCluster.StudyFiles.Keys;

/// <summary>A map with known keys.</summary>
/// <param name="build">Runs only where every value is sound by itself, and checks how they go together.</param>
internal sealed class KeyMap<T>(IReadOnlyList<Key> keys, Func<Section, T> build) : Kind<T>
{
    /// <summary>Whether what is built goes on reading the section, and then refuses idle keys itself.</summary>
    public bool IsDeferred { get; init; }

    public override T Read(Value value) => Read(value, null);

    public T Read(Value value, string? ignored)
    {
        var section = new Section(value, keys, ignored);
        var built = build(section);
        if (!IsDeferred) section.RefuseIdleKeys();
        return built;
    }

    public override JsonObject Schema() => new()
    {
        ["type"] = "object",
        ["properties"] = new JsonObject(keys.Select(key => KeyValuePair.Create(key.Name, (JsonNode?)key.Schema()))),
        ["required"] = new JsonArray([.. keys.Where(key => key.Required).Select(key => JsonValue.Create(key.Name))]),
        ["additionalProperties"] = false,
    };
}

/// <summary>A map whose keys depend on the word under <paramref name="tag"/>.</summary>
/// <param name="fallback">The word where the tag is left out; null where it is required.</param>
/// <param name="forms">Each is made when first needed, so that a study pays only for the methods that it uses.</param>
internal sealed class TaggedKeyMap<T>(string tag, string? fallback, params (string Word, Func<KeyMap<T>> Form)[] forms) : Kind<T>
{
    private readonly Kind<Lazy<KeyMap<T>>> choice = Kinds.Choice(Array.ConvertAll(forms, form => (form.Word, new Lazy<KeyMap<T>>(form.Form))));

    public override T Read(Value value)
    {
        var map = value.Node as Mapping ?? throw value.IsNot($"a map with '{tag}' and its settings");
        if (map[tag] is { } word) return choice.Read(value.Inner(word, tag)).Value.Read(value, tag);
        if (fallback is null)
        {
            var misspelt = map.Entries.Where(entry => entry.Value is Scalar scalar && forms.Any(form => form.Word == scalar.Text)).ToList();
            throw misspelt is [var only]
                ? value.Binder.Fault(only.Line, $"'{only.Key}' is not a key of '{value.Key}'.", $"Did you mean '{tag}'?")
                : value.Fault($"'{value.Key}' needs '{tag}'.", $"Add one of {string.Join(", ", forms.Select(form => form.Word))}.");
        }

        value.Binder.NoteDefault(map, new Entry(tag, new Scalar(fallback)));
        return choice.Read(value.Inner(new Scalar(fallback), tag)).Value.Read(value);
    }

    public override JsonObject Schema() => new()
    {
        ["type"] = "object",
        ["properties"] = new JsonObject { [tag] = Kinds.OrVariable(choice.Schema()) },
        ["required"] = fallback is null ? new JsonArray(tag) : [],
        ["allOf"] = new JsonArray([.. forms.Select(form => Branch(form.Word, form.Form().Schema()))]),
    };

    private JsonObject Branch(string word, JsonObject schema)
    {
        schema["properties"]![tag] = true;
        var condition = new JsonObject { ["properties"] = new JsonObject { [tag] = new JsonObject { ["const"] = word } } };
        if (word != fallback) condition["required"] = new JsonArray(tag);
        return new JsonObject { ["if"] = condition, ["then"] = schema };
    }
}
