using WaveCluster.Formats;
using WaveCluster.Formats.Tables;
using WaveCluster.Formats.Text;
using WaveCluster.Formats.Times;
using WaveCluster.Metocean.Readers.Records.Cleaning;
using WaveCluster.Metocean.Readers.Records.Columns;
using WaveCluster.Metocean.Readers.Tables;

namespace WaveCluster.Metocean.Readers;

/// <summary>Storm peaks or annual maxima, in the file's order.</summary>
/// <param name="Unit">As the header gives it; a length is converted to <c>m</c>.</param>
public sealed record Sample(double[] Values, string? Unit)
{
    /// <summary>The calendar year of each value. Null where the file has no column that gives them all.</summary>
    internal double[]? Years { get; init; }
}

/// <summary>Reads a file of peaks or maxima: its one column that is not a year, a date or a row number.</summary>
public static class SampleReader
{
    /// <summary>A column of whole numbers that all lie between these holds years.</summary>
    private const int EarliestYear = 1800, LatestYear = 2200;

    /// <param name="column">The name or position of the column, where the file has several.</param>
    /// <exception cref="InputException">The file has no such column, or several.</exception>
    public static Reading<Sample> Read(InputFile file, string? column = null, string? sheet = null) =>
        ReadWith(file, new RecordOptions { Hs = column, Sheet = sheet });

    /// <param name="options">Of these, the column of Hs, its unit, the missing codes and the sheet apply to a list.</param>
    /// <exception cref="InputException">The file has no column of values, or several.</exception>
    public static Reading<Sample> ReadWith(InputFile file, RecordOptions options)
    {
        var table = TextTable.Load(file, options.Sheet);
        var (columnNames, rows) = table.Columns();
        if (columnNames.Length == 0)
            columnNames = [.. Enumerable.Range(1, rows.Max(row => row.Cells.Length)).Select(i => ColumnName.Of($"column {i}"))];

        var index = Choose(file, columnNames, rows, options.Hs);
        var name = Wording.Quote(columnNames[index].Text);
        var account = new AccountBuilder();
        var values = new SampleValues(table, rows, index, new MissingCodes(options.Missing));
        if (values.Kept.Count == 0)
            throw file.Fault(null, $"{name} has no values.", "Give a column of peaks or maxima.");

        var unit = options.HsUnit ?? columnNames[index].Unit;
        var metres = options.HsUnit is null ? Units.MetresIn(unit) : HeightCleaner.MetresIn(file, unit);
        var conversion = metres is null or 1 ? "" : $" ({unit}, converted to m)";
        account.Note(file, $"{table.Description}; {values.Kept.Count:N0} values from {name}{conversion}.");
        values.Write(account);
        table.Sheets.WarnOfOthers(file, account);
        double[] converted = [.. values.Kept.Select(value => value * (metres ?? 1))];
        return account.For(new Sample(converted, metres is null ? UnitAsWritten(columnNames[index]) : "m")
        {
            Years = SampleYears.Find(columnNames, values.KeptRows, index),
        });
    }

    private static string? UnitAsWritten(ColumnName columnName)
    {
        var at = columnName.Text.LastIndexOf(columnName.Unit, StringComparison.OrdinalIgnoreCase);
        return columnName.Unit.Length == 0 ? null : at < 0 ? columnName.Unit : columnName.Text.Substring(at, columnName.Unit.Length);
    }

    private static int Choose(InputFile file, ColumnName[] columnNames, List<Row> rows, string? name)
    {
        var candidates = Enumerable.Range(0, columnNames.Length).Where(i => rows.Exists(row => Numbers.IsNumber(row[i]))).ToList();
        if (name is not null)
            candidates = candidates.FindAll(i => i == ColumnName.Find(columnNames, name));
        else
            candidates.RemoveAll(i => IsTime(columnNames[i]) || (columnNames.Length > 1 && IsLabel(rows.ConvertAll(row => row[i]))));

        if (candidates.Count > 1 && candidates.FindAll(i => Meaning.Of(columnNames[i])?.Quantity == Quantity.Hs) is [var hs])
            return hs;
        return candidates is [var only] ? only : throw file.Fault(
            null,
            $"{(candidates.Count == 0 ? "No" : "More than one")} column holds the values. "
            + $"The file has {ColumnName.List(columnNames)}.",
            "Keep one column of values, beside any years or dates, or name it: `columns: {hs: NAME}`.");
    }

    internal static bool IsYear(double value) => value is >= EarliestYear and <= LatestYear && double.IsInteger(value);

    private static bool IsTime(ColumnName columnName) =>
        columnName.Key is "year" or "yr" or "yyyy" or "month" or "day" or "hour" or "date" or "time" or "season" or "id" or "no" or "rank";

    /// <summary>Whether a column holds years, dates or row numbers, whatever its name.</summary>
    private static bool IsLabel(List<string> cells)
    {
        var numbers = cells.ConvertAll(Numbers.ParseOrNaN);
        var areYears = numbers.TrueForAll(IsYear);
        var areRowNumbers = numbers is [0 or 1, _, ..] && numbers.Index().All(pair => pair.Item == numbers[0] + pair.Index);
        return areYears || areRowNumbers || cells.TrueForAll(TimeScale.IsCompactDate);
    }
}
