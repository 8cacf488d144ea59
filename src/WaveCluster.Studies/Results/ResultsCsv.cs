namespace WaveCluster.Studies.Results;

/// <summary>Writes <c>results.csv</c> and the files under <c>tables/</c>.</summary>
internal static class ResultsCsv
{
    /// <summary>Those after the axes.</summary>
    public static IReadOnlyList<string> Columns { get; } =
        ["analysis", "quantity", "return_period", "design_life", "value", "lower", "upper", "unit"];

    public static void Write(StudyResults results, Stream stream)
    {
        using var writer = Csv.Writer(stream);
        writer.WriteLine(Csv.Heading(results.Header, Columns));
        var prefixOf = Csv.CasePrefix(results.Header);
        var lines = results.Header.Analyses.Select(name => new RowFormatter<(string Before, string After), string>(
            row =>
                ($"{Csv.Text(name)},{row.Quantity},{Csv.Number(row.ReturnPeriod)},{Csv.Number(row.DesignLife)},", $",{Csv.Text(row.Unit)}"),
            (frame, task, i) =>
                $"{frame.Before}{Csv.Number(task.Values[i])},{Csv.Number(task.LowerAt(i))},{Csv.Number(task.UpperAt(i))}{frame.After}"))
            .ToArray();
        foreach (var steps in results.Cases)
        {
            var prefix = prefixOf(steps);
            for (var analysis = 0; analysis < lines.Length; analysis++)
            {
                foreach (var line in lines[analysis].Of(results.Of(analysis, steps)))
                {
                    writer.Write(prefix);
                    writer.WriteLine(line);
                }
            }
        }
    }

    public static void Write(StudyResults results, SweptTable table, Stream stream)
    {
        using var writer = Csv.Writer(stream);
        writer.WriteLine(Csv.Heading(results.Header, table.Columns));
        var prefixOf = Csv.CasePrefix(results.Header);
        foreach (var (steps, length, columns) in table.Parts())
        {
            var prefix = prefixOf(steps);
            for (var row = 0; row < length; row++)
            {
                writer.Write(prefix);
                writer.WriteLine(string.Join(',', columns.Select(column =>
                    column is null ? "" : column.Texts.Length > 0 ? Csv.Text(column.Texts[row]) : Csv.Number(column.Numbers[row]))));
            }
        }
    }
}
