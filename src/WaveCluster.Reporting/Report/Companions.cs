using WaveCluster.Results;

namespace WaveCluster.Reporting.Report;

/// <summary>What goes with each case's answers, such as a design wave's periods, where the cases are too many to show in detail.</summary>
internal static class Companions
{
    /// <summary>Of the whole page. Past this, cases are left to results.csv.</summary>
    private const int MostValues = 10_000;

    public static IEnumerable<Topic> Of(StudyView study, List<ListedEstimate> listed, Footnotes footnotes)
    {
        var room = MostValues;
        foreach (var alike in listed.Select(each => each.Estimate.Task).DistinctBy(task => task.Result.Task).GroupBy(task => task.Analysis))
        {
            var valuesEach = alike.First().Result.Rows.Count(IsCompanion);
            var cases = study.TasksOf(alike.Key).Count;
            if (valuesEach == 0 || cases <= Outline.MostDrawn || cases > Listing.MostCases)
                continue;

            var tasks = alike.OrderBy(task => task.Result.Task).Take(Math.Max(1, room / valuesEach)).ToList();
            room -= tasks.Count * valuesEach;
            var byQuantity = tasks.SelectMany(task => LinesOf(task, footnotes)).GroupBy(line => line.Label.Detail);
            var lines = byQuantity.SelectMany(same => same).ToList();
            var caption = footnotes.Explain(lines);
            yield return new Topic($"With the answers of {tasks[0].Name}")
            {
                Grids = ResultGrids.Of("Case", lines, tasks.Count < cases ? caption.Append("results.csv has the other cases.") : caption),
            };
        }
    }

    private static bool IsCompanion(Row row) => row.Quantity.GoesWithAnswer;

    private static IEnumerable<GridLine> LinesOf(TaskView task, Footnotes footnotes)
    {
        var description = task.Description;
        return
            from row in task.Result.Rows.Index()
            where IsCompanion(row.Item)
            let name = Phrases.Heading(row.Item.Quantity, description)
            group (row.Item, footnotes.AnswerCell(task, row.Index))
            by (Name: name, Place: ResultGrids.LinePlace(row.Item, description)) into line
            select new GridLine(new Cell(Phrases.List(task.Case, line.Key.Place), line.Key.Name), description, [.. line]);
    }
}
