using WaveCluster.Formats.Tables;
using WaveCluster.Formats.Text;
using WaveCluster.Formats.Times;

namespace WaveCluster.Metocean.Readers.Tables;

/// <summary>Tells the rows that name columns and give their units from the rows of data.</summary>
internal static class Header
{
    /// <summary>Characters. A bracket that is still open after so many was never closed.</summary>
    private const int LongestName = 80;

    /// <summary>Whether at least a third of a row's cells are numbers or times, or strictly, more than half.</summary>
    public static bool IsData(Row row, bool strictly = false)
    {
        var values = 0;
        var words = 0;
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

    /// <summary>Whether a row gives the units of the columns, or is a rule of dashes under their names.</summary>
    public static bool IsUnits(Row row)
    {
        if (Array.TrueForAll(row.Cells, cell => cell.Trim('-').Length == 0))
            return true;

        var units = row.Cells.Count(
            cell => cell is ['(' or '[', ..] or "rad/s" or "m/m" or "deg/m" or "kN" or "kNm" || ColumnName.IsUnit(cell.ToLowerInvariant())
                || (cell.Contains(' ') && Units.MetresIn(cell) is < 1) || IsUnitOfWeather(cell));
        var namesColumns = Array.Exists(
            row.Cells, cell => cell.ToLowerInvariant() is "hs" or "tp" or "wvht" or "swh" or "hm0" or "period");
        var areAThird = 3 * units >= row.Cells.Count(cell => cell.Length > 0);
        var areAllButDashes = units == row.Cells.Count(cell => cell.Trim('-').Length > 0);
        return units > 0 && !namesColumns && (areAThird || areAllButDashes || row.Cells.Contains("m"));
    }

    /// <summary>A header's cells. Where blanks separate them, names of several words are put together again.</summary>
    /// <param name="width">How many cells the rows of data have.</param>
    public static string[] Names(Row row, bool splitAtBlanks, int width)
    {
        if (!splitAtBlanks)
            return row.Cells;

        var joined = WithUnitsJoined(row.Cells);
        if (row.Cells.Length == width)
            return joined.Length > 0 && !IsUnits(row) ? joined : row.Cells;
        if (width == 1)
            return [row.Text.Trim().Trim('"')];
        if (joined.Length <= width)
            return joined;

        // There are still too many, so names have blanks in them. Wider gaps, or the units in brackets, may show where each ends.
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

        // Time columns come first and have no unit. Splitting at blanks loses their empty cells, so units are matched from the right.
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

    /// <summary>Such as m/s, knots, hPa or degC. A shorter one, such as K or Pa, may as well be the name of a column.</summary>
    private static bool IsUnitOfWeather(string cell) =>
        cell.Length > 2 && Measure.Of(cell)?.Dimension is Dimension.Speed or Dimension.Pressure or Dimension.Temperature;

    /// <summary>Joins what stands in brackets to the name before it.</summary>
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
            var name = names[^1].AsSpan();
            open = name.LastIndexOfAny('(', '[') > name.LastIndexOfAny(')', ']') && name.Length < LongestName;
        }

        return [.. names];
    }
}
