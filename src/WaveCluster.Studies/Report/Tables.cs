using WaveCluster.Studies.Report.Charts;
using WaveCluster.Studies.Results;

namespace WaveCluster.Studies.Report;

/// <summary>Takes what a plot needs from a table.</summary>
internal static class Tables
{
    /// <summary>All NaN where the table has no such column, so that nothing is drawn.</summary>
    public static double[] Numbers(this Table table, string column) =>
        table.Find(column)?.Numbers ?? [.. Enumerable.Repeat(double.NaN, table.Length)];

    public static double[] Numbers(this Table table, string column, Func<double, double> map) => [.. table.Numbers(column).Select(map)];

    public static double[] Times(this Table table, string column) => Array.ConvertAll(table.Find(column)!.Texts, Scale.Time);

    public static string Unit(this Table table, string column) => table.Find(column)?.Unit ?? "";

    public static double Largest(this Table table, string column) => table.Numbers(column).Aggregate(double.NaN, double.MaxNumber);

    /// <summary>The rows whose number in a column passes a test, with their columns of numbers alone.</summary>
    public static Table Where(this Table table, string column, Func<double, bool> test)
    {
        var tested = table.Numbers(column);
        int[] rows = [.. Enumerable.Range(0, table.Length).Where(row => test(tested[row]))];
        Column Kept(Column each) => each with { Numbers = Array.ConvertAll(rows, row => each.Numbers[row]) };
        return table with { Columns = [.. table.Columns.Where(each => each.Texts.Length == 0).Select(Kept)] };
    }

    /// <summary>One part for each number in a column; where there are more than colours, for the largest.</summary>
    public static List<TablePart> Split(this Table table, string column) =>
    [
        .. table.Numbers(column).Distinct().Order().TakeLast(Palette.Count)
            .Select((key, index) => new TablePart(index, key, table.Where(column, number => number == key))),
    ];
}

internal sealed record TablePart(int Index, double Key, Table Rows);
