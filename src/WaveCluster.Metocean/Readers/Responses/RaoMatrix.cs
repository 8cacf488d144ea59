using System.Text.RegularExpressions;
using WaveCluster.Metocean.Readers.Tables;

namespace WaveCluster.Metocean.Readers.Responses;

/// <summary>An RAO with a row for each frequency and a column for each heading.</summary>
internal static partial class RaoMatrix
{
    /// <summary>Null where the table has another layout.</summary>
    public static RaoPoints? Read(Table table, RaoOptions options)
    {
        var data = table.Rows.Where(row => !row.IsComment && Numbers.IsNumber(row[0])).ToList();
        if (data.Count == 0)
            return null;

        var width = data.Max(row => row.Cells.Length);
        var above = table.Rows.Where(row => row.Line < data[0].Line).ToList();
        string[] Names(Row row) => Header.Names(row, table.SplitsAtBlanks, width);
        var header = above.Find(row => Names(row) is var names && names.Length >= width && width > 1 && !row.Text.Contains(':')
            && names[^(width - 1)..].All(name => HeadingIn(name) is not null) && (width > 2 || RaoPoints.AxisOf(names[0]) is not null));

        // Blanks leave no trace of an empty corner.
        if (header is null && table.SplitsAtBlanks && width > 2 && data[0].Cells.Length == width - 1 && data[0].Cells.All(Numbers.IsNumber))
            (header, data) = (data[0], data[1..]);
        if (header is null)
            return null;

        var top = Names(header).Length < width ? header.Cells : Names(header);
        var labels = top[^(width - 1)..];
        if (!table.SplitsAtBlanks && header.Cells.Length > width)
            throw table.File.Fault(data[^1].Line, "The row has fewer amplitudes than there are headings.", "Check that the file is whole.");

        // A row with amplitudes must have a frequency, so one that lacks it is kept, to be refused below.
        data = [.. table.Rows.Where(row => row.Line > header.Line && !row.IsComment && !row.Cells.SequenceEqual(header.Cells)
            && (Numbers.IsNumber(row[0]) || (row.Cells.Length == width && row[1].Any(char.IsDigit) && !Header.IsSummary(row))))];
        if (data.Count == 0)
            return null;

        var headings = Array.ConvertAll(labels, HeadingIn);
        var points = data.SelectMany(row => headings.Select((heading, j) =>
            new RaoPoint(row.Line, table.Number(row, 0, "frequency or period"), heading, Amplitude(table, row, j + 1))));
        var corner = string.Join(' ', top[..^(width - 1)].Concat(above.Where(row => row.Line > header.Line).Select(row => row[0])));
        var unit = labels[0].Contains("deg", StringComparison.OrdinalIgnoreCase) || labels[0].Contains('°') ? "deg" : "";
        return new RaoPoints([.. points], options.Axis ?? RaoPoints.AxisOf(corner), unit, "amplitudes");
    }

    /// <summary>The modulus of a real number, or of a complex one written as 1+2j, (1+2i) or 2j.</summary>
    public static double Amplitude(Table table, Row row, int column)
    {
        var text = row[column].Trim('(', ')').Replace(" ", "", StringComparison.Ordinal);
        if (text is [_, .., 'j' or 'i'])
        {
            var split = text.Length - 2;
            while (split > 0 && (text[split] is not ('+' or '-') || text[split - 1] is 'e' or 'E'))
                split--;
            var real = 0.0;
            if ((split == 0 || Numbers.TryParse(text.AsSpan(0, split), out real))
                && Numbers.TryParse(text.AsSpan()[split..^1], out var imaginary))
            {
                return double.Hypot(real, imaginary);
            }
        }

        return Math.Abs(table.Number(row, column, "amplitude"));
    }

    private static double? HeadingIn(string label) =>
        Numbers.TryParse(label, out var heading)
            || (label.Length < 40 && Numbers.TryParse(Label().Match(label).Groups["angle"].Value, out heading))
            ? heading
            : null;

    [GeneratedRegex(
        @"^((heading|hdg|dir|direction|beta|β|rao|amp|amplitude)[\s_=:]*)?"
        + @"(?<angle>-?\d+([.,]\d+)?)[\s_]*[(\[]?(°|deg|degrees)?[)\]]?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Label();
}
