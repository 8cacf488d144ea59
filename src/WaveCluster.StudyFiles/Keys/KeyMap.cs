using System.Text.Json.Nodes;

namespace WaveCluster.StudyFiles.Keys;

/// <summary>A map with known keys.</summary>
/// <param name="build">Runs only where every value is sound by itself, and checks how they go together.</param>
internal sealed class KeyMap<T>(IReadOnlyList<Key> keys, Func<Section, T> build) : Kind<T>
{
    /// <summary>
    /// Whether the object that is built keeps the section and asks for more keys later. That object must then call
    /// <see cref="Section.RefuseIdleKeys"/> itself, once it has asked for all that it needs.
    /// </summary>
    public bool IsDeferred { get; init; }

    public override T Read(Value value) => Read(value, ignored: null);

    /// <param name="ignored">A key that the caller has dealt with.</param>
    public T Read(Value value, string? ignored)
    {
        var section = new Section(value, keys, ignored);
        var built = build(section);
        if (!IsDeferred)
            section.RefuseIdleKeys();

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
