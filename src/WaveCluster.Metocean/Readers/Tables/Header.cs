using WaveCluster.Formats.Tables;
using WaveCluster.Formats.Text;
using WaveCluster.Formats.Times;

namespace WaveCluster.Metocean.Readers.Tables;

/// <summary>Tells the rows that name columns and give their units from the rows of data.</summary>
internal static class Header
{
    /// <summary>Whether a row has numbers or times: any at all, or strictly, more of them than of words.</summary>
    public static bool IsData(Row row, bool strictly = false)
    {
        int values = 0, words = 0;
        foreach (var cell in row.Cells)
        {
            if (Numbers.IsNumber(cell) || TimeText.TryParse(cell, out _))
                values++;
            else if (!Numbers.IsMissing(cell))
                words++;
        }

        return strictly ? values > words : values > 0 && 2 * values >= words;
    }

    /// <summary>Whether a row sums up the others, as the last rows of a spreadsheet often do.</summary>
    public static bool IsSummary(Row row) => IsSummary(Array.Find(row.Cells, cell => cell.Length > 0) ?? "");

    public static bool IsSummary(string label) =>
        ColumnName.WordsOf(label) is ["total" or "totals" or "sum" or "all" or "mean" or "average" or "max" or "maximum" or "min", ..];

    /// <summary>Whether a row that is not data could be a row of data with a slip in it, rather than a remark.</summary>
    public static bool IsMistyped(Row row, int width) =>
        !row.IsComment && row.Cells.Length == width && !IsSummary(row) && !IsUnits(row)
        && (row.Text.Any(char.IsDigit) || row[0] is ['#', ..] or "inf" or "Inf" or "Infinity") && !Numbers.IsMissing(row[0]);

    public static bool IsUnits(Row row)
    {
        if (Array.TrueForAll(row.Cells, cell => cell.Trim('-').Length == 0))
            return true;

        var units = row.Cells.Count(
            cell => cell is ['(' or '[', ..] or "rad/s" or "m/m" or "deg/m" or "kN" or "kNm" || ColumnName.IsUnit(cell.ToLowerInvariant())
                || (cell.Contains(' ') && Units.MetresIn(cell) is < 1));
        return units > 0
            && !Array.Exists(row.Cells, cell => cell.ToLowerInvariant() is "hs" or "tp" or "wvht" or "swh" or "hm0" or "period")
            && (3 * units >= row.Cells.Count(cell => cell.Length > 0) || row.Cells.Contains("m"));
    }

    /// <summary>A header's cells. Where blanks separate them, names of several words are put together again.</summary>
    /// <param name="width">How many cells the rows of data have.</param>
    public static string[] Names(Row row, bool splitAtBlanks, int width)
    {
        if (!splitAtBlanks || row.Cells.Length == width)
            return splitAtBlanks && WithUnitsJoined(row.Cells) is var fewer && fewer.Length > 0 && !IsUnits(row) ? fewer : row.Cells;
        if (width == 1)
            return [row.Text.Trim().Trim('"')];

        var joined = WithUnitsJoined(row.Cells);
        if (joined.Length <= width)
            return joined;
        var spaced = row.Text.Split(["  ", "\t"], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        if (spaced.Length == width || spaced.Length == width - 1)
            return spaced;
        var bracketed = row.Text.Replace(") ", ")\n").Replace("] ", "]\n").Split('\n', StringSplitOptions.TrimEntries);
        return bracketed.Length == width ? bracketed : joined;
    }

    /// <param name="below">The rows between the header and the data, one of which may give units.</param>
    public static ColumnName[] ColumnNames(Row header, IEnumerable<Row> below, bool splitAtBlanks, int width)
    {
        var names = Names(header, splitAtBlanks, width);
        var unitRow = below.FirstOrDefault(row => UnitCodes.IsRow(row) || IsUnits(row));
        var hasCodes = unitRow is not null && UnitCodes.IsRow(unitRow);
        var units = hasCodes ? UnitCodes.UnitsOf(unitRow!) : unitRow?.Cells ?? [];

        // Blanks leave no trace of the units that the time columns lack.
        var offset = splitAtBlanks && !hasCodes ? Math.Max(0, names.Length - units.Length) : 0;
        var columnNames = new ColumnName[names.Length];
        for (var i = 0; i < names.Length; i++)
            columnNames[i] = ColumnName.Of(names[i], i >= offset && i - offset < units.Length ? units[i - offset] : "");
        return columnNames;
    }

    public static InputException TooManyCells(InputFile file, int line, int cells, int columns) => file.Fault(
        line,
        $"The row has {cells} cells, but the header names {columns}.",
        "Name every column, and put quotes round any cell that holds the separator, such as a number with a decimal comma.");

    private static string[] WithUnitsJoined(string[] cells)
    {
        var names = new List<string>();
        var open = false;
        foreach (var cell in cells)
        {
            if (names.Count > 0 && (open || cell is ['(' or '[', ..]))
                names[^1] += " " + cell;
            else
                names.Add(cell);
            open = names[^1].AsSpan().LastIndexOfAny('(', '[') > names[^1].AsSpan().LastIndexOfAny(')', ']') && names[^1].Length < 80;
        }

        return [.. names];
    }
}
