using WaveCluster.Studies.Analyses.SiteFacts;

namespace WaveCluster.Studies.Results;

/// <summary>The tables of one name from every case of one analysis, with every column that any of them has.</summary>
internal sealed class SweptTable(StudyResults results, int analysis, string name, IReadOnlyList<string> columns)
{
    public string Analysis => results.Header.Analyses[analysis];

    public string Name => name;

    public IReadOnlyList<string> Columns => columns;

    public static IEnumerable<SweptTable> All(StudyResults results) =>
        from task in results.Header.WritesTables ? results.Tasks : []
        from table in task.Tables
        where !DataTables.IsForPlotsAlone(table)
        group table by (Analysis: results.Header.Space.AnalysisOf(task.Task), table.Name) into alike
        let names = alike.SelectMany(table => table.Columns, (_, column) => column.Name).Distinct()
        select new SweptTable(results, alike.Key.Analysis, alike.Key.Name, [.. names]);

    /// <summary>Each case that has the table, with its cells under <see cref="Columns"/>; null for a column that it lacks.</summary>
    public IEnumerable<(int[] Steps, int Length, Column?[] Columns)> Parts() =>
        from steps in results.Cases
        from table in results.Of(analysis, steps).Tables
        where table.Name == name
        select (steps, table.Length, columns.Select(table.Find).ToArray());
}
