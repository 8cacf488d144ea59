using System.Globalization;
using System.Text.Json;
using WaveCluster.Results;

namespace WaveCluster.Studies.Stored;

/// <summary>Finds the settings of a task of format 1 in the study that its header holds, where each <c>$name</c> still stands.</summary>
internal sealed class Format1Settings(ResultsHeader header, JsonElement study, int[] steps)
{
    /// <summary>The value at a path of keys, as text. Null where there is none.</summary>
    public string? Text(params string[] path) => Find(path)?.ToString();

    public double? Number(params string[] path) =>
        double.TryParse(Text(path), CultureInfo.InvariantCulture, out var number) ? number : null;

    public bool Has(params string[] path) => Find(path) is not null;

    private JsonElement? Find(string[] path)
    {
        var value = study;
        foreach (var key in path)
        {
            if (value.ValueKind != JsonValueKind.Object || !value.TryGetProperty(key, out value))
                return null;
            if (value.ValueKind == JsonValueKind.String && value.GetString() is ['$', .. var name])
                value = ValueOf(name) ?? value;
        }

        return value.ValueKind == JsonValueKind.Null ? null : value;
    }

    /// <summary>What a <c>$name</c> stands for in this case.</summary>
    private JsonElement? ValueOf(string name)
    {
        foreach (var (axis, step) in header.Axes.Zip(steps))
        {
            var label = axis.Labels[step];
            var given = study.GetProperty("sweep").GetProperty(axis.Name);
            if (MemberOf(MemberOf(given, label), name) is { } ofNamedSet)
                return ofNamedSet;
            if (axis.Name != name)
                continue;

            // An axis that is made by a rule, such as a range, has only its labels. Months and sectors start with no selection.
            if (given.ValueKind == JsonValueKind.Array)
                return given[step];
            var isAll = step == 0 && (MemberOf(given, "months") ?? MemberOf(given, "sectors")) is not null;
            return JsonElement.Parse(isAll ? "null" : $"\"{JsonEncodedText.Encode(label)}\"");
        }

        return null;
    }

    private static JsonElement? MemberOf(JsonElement? map, string name) =>
        map is { ValueKind: JsonValueKind.Object } found && found.TryGetProperty(name, out var member) ? member : null;
}
