using System.Globalization;
using System.Text.Json.Nodes;

namespace WaveCluster.StudyFiles.Yaml;

/// <summary>A value of a study file, with the line on which it starts.</summary>
internal abstract class Node(int line)
{
    public int Line => line;

    /// <summary>The names of the <c>$name</c> references in it.</summary>
    public IEnumerable<string> Variables => References.Select(reference => reference.Variable!);

    public abstract IEnumerable<Scalar> References { get; }

    /// <param name="extra">Gives entries to add to a map.</param>
    public abstract JsonNode? ToJson(Func<Mapping, IEnumerable<Entry>>? extra = null);
}

/// <summary>A single value: a number, a word, a text or a <c>$name</c>.</summary>
internal sealed class Scalar(string text, bool quoted = false, int line = 0) : Node(line)
{
    public static Scalar Null { get; } = new("null");

    public string Text => text;

    public bool IsNull { get; } = !quoted && text is "" or "~" or "null" or "Null" or "NULL";

    public double? Number { get; } =
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number) ? number : null;

    /// <summary>The name, where this is <c>$name</c>.</summary>
    public string? Variable { get; } = text is ['$', var first, ..] && !char.IsDigit(first) && !text.Any(char.IsWhiteSpace)
        ? text[1..]
        : null;

    public override IEnumerable<Scalar> References => Variable is null ? [] : [this];

    public static Scalar Of(double number) => new(number.ToString(CultureInfo.InvariantCulture));

    public override JsonNode? ToJson(Func<Mapping, IEnumerable<Entry>>? extra = null)
    {
        if (IsNull)
            return null;

        if (!quoted && Number is { } number)
            return JsonValue.Create(number);

        if (!quoted && bool.TryParse(text, out var flag))
            return JsonValue.Create(flag);

        return JsonValue.Create(text);
    }

    public override string ToString() => text;
}

/// <summary>A list.</summary>
internal sealed class Sequence(IReadOnlyList<Node> items, int line = 0) : Node(line)
{
    public IReadOnlyList<Node> Items => items;

    public override IEnumerable<Scalar> References => items.SelectMany(item => item.References);

    public override JsonNode ToJson(Func<Mapping, IEnumerable<Entry>>? extra = null) =>
        new JsonArray([.. items.Select(item => item.ToJson(extra))]);

    public override string ToString() => $"[{string.Join(", ", items)}]";
}

internal readonly record struct Entry(string Key, Node Value, int Line = 0);

/// <summary>A map, with its entries in the order of the file.</summary>
internal sealed class Mapping(IReadOnlyList<Entry> entries, int line = 0) : Node(line)
{
    public IReadOnlyList<Entry> Entries => entries;

    public override IEnumerable<Scalar> References => entries.SelectMany(entry => entry.Value.References);

    public Node? this[string key]
    {
        get
        {
            for (var i = 0; i < entries.Count; i++)
            {
                if (entries[i].Key == key)
                    return entries[i].Value;
            }

            return null;
        }
    }

    public override JsonNode ToJson(Func<Mapping, IEnumerable<Entry>>? extra = null) => new JsonObject(
        entries.Concat(extra?.Invoke(this) ?? []).DistinctBy(entry => entry.Key)
            .Select(entry => KeyValuePair.Create(entry.Key, entry.Value.ToJson(extra))));

    public override string ToString() => $"{{{string.Join(", ", entries.Select(entry => $"{entry.Key}: {entry.Value}"))}}}";
}
