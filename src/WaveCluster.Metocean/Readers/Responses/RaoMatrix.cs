using System.Text.RegularExpressions;
using WaveCluster.Formats;
using WaveCluster.Formats.Tables;
using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Readers.Tables;

namespace WaveCluster.Metocean.Readers.Responses;

/// <summary>An RAO with a row for each frequency and a column for each heading.</summary>
internal static partial class RaoMatrix
{
    /// <summary>Characters. A longer cell is a remark, and is not worth matching.</summary>
    private const int LongestLabel = 40;

    /// <summary>Null where the table has another layout.</summary>
    public static RaoPoints? Read(TextTable table, RaoRequest request)
    {
        var data = table.Rows.Where(row => !row.IsComment && Numbers.IsNumber(row[0])).ToList();
        if (data.Count == 0)
            return null;

        var width = data.Max(row => row.Cells.Length);
        var above = table.Rows.Where(row => row.Line < data[0].Line).ToList();
        string[] Names(Row row) => Header.Names(row, table.SplitsAtBlanks, width);
        var header = above.Find(row => IsHeader(row, Names(row), width));

        // Splitting at blanks loses an empty corner, so the header is then a row of numbers that is one cell short.
        if (header is null && table.SplitsAtBlanks && width > 2 && data[0].Cells.Length == width - 1 && data[0].Cells.All(Numbers.IsNumber))
            header = data[0];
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
            new RaoPoint(row.Line, table.Number(row, 0, "frequency or period"), heading, table.Number(row, j + 1, "amplitude"))));
        var corner = string.Join(' ', top[..^(width - 1)].Concat(above.Where(row => row.Line > header.Line).Select(row => row[0])));
        RefuseTransposed(corner, header, table.File);
        request.RefusePart();
        TableDoubts.CheckRows(table, data, header.Line, request);
        TableDoubts.CheckMode(table, data[0].Line, request);
        TableDoubts.CheckAxis(corner, request);
        foreach (var title in above)
            TableDoubts.CheckUnit(title.Text, request);
        return new RaoPoints([.. points], RaoAxes.Of(corner), "amplitudes") { HeadingUnit = UnitIn(labels[0]) };
    }

    /// <summary>Whether a row is a header such as <c>period, 0, 90, 180</c>, whose numbers are too large to be wave heights.</summary>
    public static bool ListsHeadings(Row row) => RaoAxes.Of(row[0]) is not null && row.Cells.Any(cell => HeadingIn(cell) is 90 or 180);

    private static bool IsHeader(Row row, string[] names, int width) => names.Length >= width && width > 1 && !row.Text.Contains(':')
        && names[^(width - 1)..].All(name => HeadingIn(name) is not null) && (width > 2 || RaoAxes.Of(names[0]) is not null);

    /// <summary>A corner such as <c>heading \ period</c> says that the headings run down the side.</summary>
    private static void RefuseTransposed(string corner, Row header, InputFile file)
    {
        if (ColumnName.WordsOf(corner) is [var first, ..] && RaoColumns.IsWordForDirection(first) && corner.Contains('\\'))
        {
            throw file.Fault(
                header.Line,
                $"The corner {Wording.Quote(corner)} puts the headings down the side.",
                "Give a row for each frequency or period, and a column for each heading.");
        }
    }

    private static AngleUnit? UnitIn(string label) => Label().Match(label).Groups["unit"].Value.ToLowerInvariant() switch
    {
        "" => null,
        "rad" or "radians" => AngleUnit.Radians,
        _ => AngleUnit.Degrees,
    };

    private static double? HeadingIn(string label) =>
        Numbers.TryParse(label, out var heading)
            || (label.Length < LongestLabel && Numbers.TryParse(Label().Match(label).Groups["angle"].Value, out heading))
            ? heading
            : null;

    [GeneratedRegex(
        @"^((heading|hdg|dir|direction|beta|β|rao|amp|amplitude)[\s_=:]*)?"
        + @"(?<angle>-?\d+([.,]\d+)?)[\s_]*[(\[]?(?<unit>°|deg|degrees|rad|radians)?[)\]]?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Label();
}
