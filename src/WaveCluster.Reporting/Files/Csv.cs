using System.Buffers;
using System.Globalization;
using WaveCluster.Results;

namespace WaveCluster.Reporting.Files;

/// <summary>Cells of the CSV files that a study writes.</summary>
internal static class Csv
{
    private const int BufferCharacters = 1 << 16;

    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\t\r\n");

    /// <summary>Twelve digits: more than any result has, and few enough to hide rounding in the last bits.</summary>
    public static string Number(double? value) => value switch
    {
        // This also writes a negative zero without its sign.
        0 => "0",
        { } number when double.IsFinite(number) => number.ToString("G12", CultureInfo.InvariantCulture),
        _ => "",
    };

    /// <summary>Text that a spreadsheet would take for a formula gets an apostrophe before it.</summary>
    public static string Text(string text)
    {
        var isFormula = text.AsSpan().TrimStart(' ') is ['=' or '+' or '-' or '@' or '\t' or '\r' or '\n', ..]
            && !double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _);
        var safe = isFormula ? $"'{text}" : text;
        return safe.AsSpan().ContainsAny(NeedQuotes) ? $"\"{safe.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : safe;
    }

    /// <summary>For the steps of a case, gives the cells of its axis columns, each followed by a comma.</summary>
    public static Func<int[], string> CasePrefix(ResultsHeader header)
    {
        var cells = header.Axes.Select(axis => axis.Labels.Select(label => Text(label) + ",").ToArray()).ToArray();
        return steps => string.Concat(cells.Select((axis, i) => axis[steps[i]]));
    }

    /// <summary>The names of the axes, and then those of the columns. A column that has an axis's name gives way.</summary>
    public static string Heading(ResultsHeader header, IEnumerable<string> columns)
    {
        var axes = header.Axes.Select(axis => axis.Name).ToList();
        return string.Join(',', axes.Concat(columns.Select(name => axes.Contains(name) ? $"{name}_in_table" : name)).Select(Text));
    }

    public static StreamWriter Writer(Stream stream) => new(stream, bufferSize: BufferCharacters, leaveOpen: true) { NewLine = "\n" };
}
