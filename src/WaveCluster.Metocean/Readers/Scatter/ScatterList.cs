using WaveCluster.Formats;
using WaveCluster.Formats.Tables;
using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Readers.Tables;

namespace WaveCluster.Metocean.Readers.Scatter;

/// <summary>A scatter diagram written as a list, with a row of Hs, period and count for each cell.</summary>
internal static class ScatterList
{
    /// <summary>The header is sought among so many rows from the top.</summary>
    private const int RowsSearched = 50;

    /// <summary>Null where the table has another layout.</summary>
    public static ScatterGrid? Read(TextTable table)
    {
        if (table.Rows.Take(RowsSearched).FirstOrDefault(IsHeader) is not { } header)
            return null;

        var cells = new Dictionary<(ClassLabel Row, ClassLabel Column), double>();
        var errors = new DoubtfulLines();
        var below = table.Rows.Where(row => row.Line > header.Line && !row.IsComment);
        foreach (var row in below.Where(row => !Header.IsSummary(row) && !Header.IsUnits(row)))
        {
            if (ClassLabel.Parse(row[0]) is not { } first || ClassLabel.Parse(row[1]) is not { } second
                || !cells.TryAdd((first, second), ScatterGrid.WeightIn(table, row, 2, errors)))
            {
                throw table.File.Fault(row.Line, $"{Wording.Quote(row.Text)} is not a new pair of classes.", "Give each cell once.");
            }
        }

        var rows = cells.Keys.Select(key => key.Row).Distinct().ToArray();
        var columns = cells.Keys.Select(key => key.Column).Distinct().ToArray();
        if ((long)rows.Length * columns.Length > Limits.TableCells)
            return null;

        double[][] weights = [.. rows.Select(row => Array.ConvertAll(columns, column => cells.GetValueOrDefault((row, column))))];
        return new ScatterGrid(header.Line, $"{header[0]} {header[1]}", [], rows, columns, weights) { ErrorCells = errors };
    }

    private static bool IsHeader(Row row) => row.Cells is [var first, var second, var third]
        && AxisNames.IsAxis(first) && AxisNames.IsAxis(second)
        && ColumnName.Of(third)
            .Has("count", "counts", "n", "probability", "p", "percent", "occurrence", "occurrences", "frequency", "weight");
}
