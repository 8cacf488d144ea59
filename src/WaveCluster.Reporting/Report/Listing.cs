using WaveCluster.Results;

namespace WaveCluster.Reporting.Report;

/// <summary>The tasks of an analysis that have the lowest and the highest value of one row.</summary>
internal sealed record Extremes(Row Row, TaskView? Lowest, TaskView? Highest);

/// <summary>An estimate in the table of answers.</summary>
/// <param name="Extremes">One for each of its rows, where it stands for more cases than can be listed. Otherwise none.</param>
internal sealed record ListedEstimate(Estimate Estimate, IReadOnlyList<Extremes> Extremes)
{
    /// <summary>Those whose values it shows.</summary>
    public IEnumerable<TaskView> Tasks =>
        Extremes.SelectMany(each => (TaskView?[])[each.Lowest, each.Highest]).OfType<TaskView>().Prepend(Estimate.Task);
}

/// <summary>Chooses the answers that the report lists: those of every case, as long as the page has room.</summary>
internal static class Listing
{
    /// <summary>An analysis with more cases, or of a large map, is shown by its first, its lowest and its highest.</summary>
    public const int MostCases = 500;

    /// <summary>Of the whole page. An analysis that would pass it is shown in the same short way.</summary>
    private const int MostValues = 20_000;

    private const int MostEstimates = 10_000;

    public static List<ListedEstimate> Of(StudyView study)
    {
        var listed = new List<ListedEstimate>();
        var room = MostValues;
        foreach (var analysis in study.Analyses)
        {
            var tasks = study.TasksOf(analysis);
            var whole = tasks.Count <= MostCases && !study.IsLargeMap ? tasks.Select(study.View).SelectMany(Estimate.In).ToList() : null;
            var values = whole?.Sum(estimate => Math.Min(estimate.Rows.Length, ResultGrids.MostColumns)) ?? 0;
            if (whole is not null && (values <= room || tasks.Count == 1))
            {
                listed.AddRange(Whole(whole, tasks));
                room -= values;
            }
            else
            {
                listed.AddRange(InShort(study, tasks));
            }
        }

        return [.. listed.Take(MostEstimates)];
    }

    private static IEnumerable<ListedEstimate> Whole(List<Estimate> estimates, IReadOnlyList<TaskResult> tasks)
    {
        foreach (var alike in estimates.GroupBy(estimate => (estimate.Quantity.Name, estimate.Subject.Name, estimate.Place)))
        {
            var first = alike.First();
            var isConstant = alike.Count() == tasks.Count && IsConstant(first, tasks);
            foreach (var estimate in isConstant ? [first with { IsForEveryCase = true }] : alike.ToList())
                yield return new ListedEstimate(estimate, []);
        }
    }

    private static IEnumerable<ListedEstimate> InShort(StudyView study, IReadOnlyList<TaskResult> tasks)
    {
        var first = study.View(tasks.FirstOrDefault(task => task.Failure is null, tasks[0]));
        foreach (var estimate in Estimate.In(first))
        {
            yield return IsConstant(estimate, tasks)
                ? new ListedEstimate(estimate with { IsForEveryCase = true }, [])
                : new ListedEstimate(estimate, Array.ConvertAll(estimate.Rows, row => ExtremesOf(study, tasks, first, row)));
        }
    }

    private static bool IsConstant(Estimate estimate, IReadOnlyList<TaskResult> tasks) => tasks.Count > 1 && tasks.All(estimate.AgreesWith);

    /// <summary>Among the tasks that study the same subject as the first does.</summary>
    /// <param name="index">Of a row of the first task.</param>
    public static Extremes ExtremesOf(StudyView study, IReadOnlyList<TaskResult> tasks, TaskView first, int index)
    {
        var row = first.Result.Rows[index];
        var subject = first.Description.SubjectOf(row.Quantity);
        var indexIn = tasks.Select(task => task.Rows).Distinct().ToDictionary(rows => rows, rows => Array.IndexOf(rows, row));
        double ValueIn(TaskResult task) => indexIn[task.Rows] < 0 ? double.NaN : task.Values[indexIn[task.Rows]];

        var comparable = tasks.Where(task => !double.IsNaN(ValueIn(task)) && task.Description.SubjectOf(row.Quantity) == subject).ToList();
        return comparable.Count == 0
            ? new Extremes(row, null, null)
            : new Extremes(row, study.View(comparable.MinBy(ValueIn)!), study.View(comparable.MaxBy(ValueIn)!));
    }
}
