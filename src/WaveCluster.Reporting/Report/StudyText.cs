using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace WaveCluster.Reporting.Report;

/// <summary>Writes a study as YAML for the end of the report: in blocks, down to where the rest fits on a line.</summary>
internal static class StudyText
{
    private const int MostCharacters = 100_000;

    /// <summary>Below the top level, a map that is no longer than this stays on one line.</summary>
    private const int LongestLine = 90;

    private const string Indent = "  ";

    /// <param name="study">With its defaults.</param>
    public static string Of(JsonElement study)
    {
        var yaml = new StringBuilder();
        WriteBlock(yaml, study, indent: "");
        return yaml.Length <= MostCharacters ? yaml.ToString() : $"{yaml.ToString(0, MostCharacters)}\n# results.json has the rest.";
    }

    private static void WriteBlock(StringBuilder yaml, JsonElement map, string indent)
    {
        foreach (var entry in map.EnumerateObject())
        {
            var line = OnOneLine(entry.Value);
            var hasKeys = entry.Value.ValueKind == JsonValueKind.Object && entry.Value.GetPropertyCount() > 0;
            var opensBlock = hasKeys && (indent == "" || line.Length > LongestLine);
            yaml.Append(indent).Append(Text(entry.Name)).Append(opensBlock ? ":" : $": {line}").Append('\n');
            if (opensBlock)
                WriteBlock(yaml, entry.Value, indent + Indent);
        }
    }

    private static string OnOneLine(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Object =>
            $"{{{string.Join(", ", value.EnumerateObject().Select(entry => $"{Text(entry.Name)}: {OnOneLine(entry.Value)}"))}}}",
        JsonValueKind.Array => $"[{string.Join(", ", value.EnumerateArray().Select(OnOneLine))}]",
        JsonValueKind.String => Text(value.GetString()!),
        _ => value.GetRawText(),
    };

    /// <summary>A text is quoted unless YAML is sure to read it back as that text.</summary>
    private static string Text(string text)
    {
        var isPlain = text.Length > 0
            && text.All(letter => char.IsLetterOrDigit(letter) || "_$./ -".Contains(letter))
            && (char.IsLetter(text[0]) || text[0] is '$' or '.')
            && text[^1] != ' ';
        return isPlain ? text : $"\"{JsonEncodedText.Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";
    }
}
