using WaveCluster.Reporting.Report.Figures;
using WaveCluster.Results;

namespace WaveCluster.Reporting.Files;

/// <summary>One case's part of a <see cref="SweptTable"/>.</summary>
/// <param name="Columns">One for each of the swept table's. Null for a column that this case lacks.</param>
internal sealed record TablePart(int[] Steps, TaskResult Task, int Length, Column?[] Columns);

/// <summary>The tables of one name from every case of one analysis, with every column that any of them has.</summary>
internal sealed class SweptTable(StudyResults results, int analysis, TableKind kind, IReadOnlyList<string> columns)
{
    public string Analysis => results.Header.Analyses[analysis];

    public string Name => kind.Name;

    public string Title => kind.Title;

    public bool IsMatrix => kind.Plots.Any(plot => Matrix.Suits(plot.Kind));

    public IReadOnlyList<string> Columns => columns;

    public static IEnumerable<SweptTable> All(StudyResults results) =>
        from task in results.Header.WritesTables ? results.Tasks : []
        from table in task.Tables
        where !table.Kind.IsForPlotsAlone
        group table by (Analysis: results.Header.Space.AnalysisOf(task.Task), table.Name) into alike
        let names = alike.SelectMany(table => table.ColumnsAndBounds(), (_, column) => column.Name).Distinct()
        select new SweptTable(results, alike.Key.Analysis, alike.First().Kind, [.. names]);

    /// <summary>One for each case that has the table.</summary>
    public IEnumerable<TablePart> Parts() =>
        from steps in results.Cases
        let task = results.Of(analysis, steps)
        from table in task.Tables
        where table.Name == Name
        let own = table.ColumnsAndBounds().ToList()
        select new TablePart(steps, task, table.Length, [.. columns.Select(name => own.Find(column => column.Name == name))]);
}
