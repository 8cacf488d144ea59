using System.Text.Json.Nodes;
using WaveCluster.StudyFiles.Yaml;

namespace WaveCluster.StudyFiles.Keys;

/// <summary>A map with several variants, each with its own keys. The word under the key <paramref name="tag"/> chooses one.</summary>
/// <param name="fallback">The word where the tag is left out; null where it is required.</param>
/// <param name="variants">The keys of each are made when first needed, so that a study pays only for the methods that it uses.</param>
internal sealed class TaggedKeyMap<T>(string tag, string? fallback, params (string Word, Func<KeyMap<T>> MakeKeys)[] variants) : Kind<T>
{
    private readonly Kind<Lazy<KeyMap<T>>> choice =
        Kinds.Choice(Array.ConvertAll(variants, variant => (variant.Word, new Lazy<KeyMap<T>>(variant.MakeKeys))));

    private IEnumerable<string> Words => variants.Select(variant => variant.Word);

    public override T Read(Value value)
    {
        if (value.Node is not Mapping map)
            throw value.IsNot($"a map with '{tag}' and its settings");

        if (map[tag] is { } word)
            return KeysChosenBy(word, value).Read(value, ignored: tag);

        if (fallback is null)
            throw MissingTag(value, map);

        value.Binder.NoteDefault(map, new Entry(tag, new Scalar(fallback)));
        return KeysChosenBy(new Scalar(fallback), value).Read(value);
    }

    public override JsonObject Schema() => new()
    {
        ["type"] = "object",
        ["properties"] = new JsonObject { [tag] = Kinds.OrVariable(choice.Schema()) },
        ["required"] = fallback is null ? new JsonArray(tag) : [],
        ["allOf"] = new JsonArray([.. variants.Select(variant => SchemaOfVariant(variant.Word, variant.MakeKeys().Schema()))]),
    };

    private KeyMap<T> KeysChosenBy(Node word, Value map) => choice.Read(map.Inner(word, tag)).Value;

    /// <summary>Where just one entry holds the word of a variant, its key is most likely the tag, misspelt.</summary>
    private FaultNotedException MissingTag(Value value, Mapping map)
    {
        var misspelt = map.Entries.Where(entry => entry.Value is Scalar scalar && Words.Contains(scalar.Text)).ToList();
        if (misspelt is [var only])
            return value.Binder.Fault(only.Line, $"'{only.Key}' is not a key of '{value.Key}'.", $"Did you mean '{tag}'?");

        return value.Fault($"'{value.Key}' needs '{tag}'.", $"Add one of {string.Join(", ", Words)}.");
    }

    private JsonObject SchemaOfVariant(string word, JsonObject schema)
    {
        schema["properties"]![tag] = true;
        var condition = new JsonObject { ["properties"] = new JsonObject { [tag] = new JsonObject { ["const"] = word } } };
        if (word != fallback)
            condition["required"] = new JsonArray(tag);

        return new JsonObject { ["if"] = condition, ["then"] = schema };
    }
}
