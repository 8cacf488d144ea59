using WaveCluster.Results;

namespace WaveCluster.Reporting.Files;

/// <summary>Writes <c>results.csv</c> and the files under <c>tables/</c>.</summary>
internal static class ResultsCsv
{
    /// <summary>The columns after those of the axes.</summary>
    public static List<string> ColumnsOf(StudyResults results) =>
    [
        .. Row.ColumnNames,
        .. results.FurtherCoordinates.Select(coordinate => coordinate.Name),
        .. new LocationColumns(results.Header).Names,
    ];

    public static void Write(StudyResults results, Stream stream)
    {
        using var writer = Csv.Writer(stream);
        writer.WriteLine(Csv.Heading(results.Header, ColumnsOf(results)));
        var prefixOf = Csv.CasePrefix(results.Header);
        var formatters = results.Header.Analyses.Select(name => FormatterOf(name, results.FurtherCoordinates)).ToArray();
        var location = new LocationColumns(results.Header);
        foreach (var steps in results.Cases)
        {
            var prefix = prefixOf(steps);
            var suffix = string.Concat(Array.ConvertAll(location.Of(steps), degrees => $",{Csv.Number(degrees)}"));
            for (var analysis = 0; analysis < formatters.Length; analysis++)
            {
                foreach (var line in formatters[analysis].Of(results.Of(analysis, steps)))
                {
                    writer.Write(prefix);
                    writer.Write(line);
                    writer.WriteLine(suffix);
                }
            }
        }
    }

    public static void Write(StudyResults results, SweptTable table, Stream stream)
    {
        using var writer = Csv.Writer(stream);
        writer.WriteLine(Csv.Heading(results.Header, table.Columns));
        var prefixOf = Csv.CasePrefix(results.Header);
        foreach (var part in table.Parts())
        {
            var prefix = prefixOf(part.Steps);
            for (var row = 0; row < part.Length; row++)
            {
                writer.Write(prefix);
                writer.WriteLine(string.Join(',', part.Columns.Select(column => CellOf(column, row))));
            }
        }
    }

    private static string CellOf(Column? column, int row) => column switch
    {
        null => "",
        { Texts.Length: > 0 } => Csv.Text(column.Texts[row]),
        _ => Csv.Number(column.Numbers[row]),
    };

    private static RowFormatter FormatterOf(string analysis, IReadOnlyList<Coordinate> further) => new(
        (row, unit) => new RowFrame(
            $"{Csv.Text(analysis)},{row.Quantity.Name},{Csv.Number(row.ReturnPeriod)},{Csv.Number(row.DesignLife)},",
            $",{Csv.Text(unit)}{string.Concat(further.Select(coordinate => $",{Csv.Number(row.Place[coordinate])}"))}"),
        (frame, task, i) =>
            $"{frame.Before}{Csv.Number(task.Values[i])},{Csv.Number(task.LowerAt(i))},{Csv.Number(task.UpperAt(i))}{frame.After}");
}
