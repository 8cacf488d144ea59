using WaveCluster.Studies.Report.Figures;
using WaveCluster.Studies.Results;
using Entry = WaveCluster.Studies.Report.ResultGrids.Entry;

namespace WaveCluster.Studies.Report;

/// <summary>The first part of the report: for each quantity, what every method gives for it.</summary>
internal static class Answers
{
    /// <summary>An analysis with more tasks is shown by its first, lowest and highest.</summary>
    private const int MostListed = 16;

    private const int MostRemarks = 60, MostEstimates = 400;

    public static List<Topic> Of(StudyView study)
    {
        var estimates = study.Analyses.SelectMany(analysis => Listed(study, analysis)).Take(MostEstimates);
        return [.. estimates.GroupBy(estimate => estimate.Subject).Select(alike => Compare(study, alike.Key, [.. alike]))];
    }

    public static Topic Warnings(IReadOnlyList<Remark> remarks)
    {
        static string Place(Remark remark) =>
            remark.Analysis + (remark.Case == ""
                ? ""
                : $" ({remark.Case}{(remark.Tasks > 1 ? $", and {Digits.Exact(remark.Tasks - 1)} more" : "")})");
        var alike = remarks.GroupBy(remark => remark.Caveat).ToList();
        var alerts = alike.Take(MostRemarks).Select(same => new Alert(
            same.Key.Code == StudyResults.FailureCode, string.Join("; ", same.Take(20).Select(Place)), same.Key.Message, same.Key.Remedy,
            same.Key.Code));
        return new Topic("")
        {
            Paragraphs = remarks.Count == 0 ? ["No check raised a warning."] : [],
            Alerts = [.. alerts],
            Notes = alike.Count > MostRemarks ? [$"results.json has {alike.Count - MostRemarks} more."] : [],
        };
    }

    private static IEnumerable<Estimate> Listed(StudyView study, int analysis)
    {
        var all = study.TasksOf(analysis);
        var listed = all.Count <= MostListed ? all : [all.FirstOrDefault(task => task.Failure is null, all[0])];
        foreach (var alike in listed.Select(study.View).SelectMany(Estimate.In)
            .GroupBy(estimate => $"{estimate.Quantity} {estimate.Subject}"))
        {
            var first = alike.First();
            var isConstant = all.Count > 1 && alike.Count() == listed.Count && all.All(first.AgreesWith);
            foreach (var estimate in isConstant ? [first with { IsForEveryCase = true }] : alike.ToList()) yield return estimate;
        }
    }

    private static Topic Compare(StudyView study, string subject, List<Estimate> estimates)
    {
        var units = estimates.Select(estimate => estimate.Unit).Distinct().ToList();
        var levels = estimates.Where(estimate => estimate.HasInterval)
            .Select(estimate => estimate.Task.Number("uncertainty", "confidence")).Where(double.IsFinite).Distinct().ToList();
        var interval = levels is [var level] ? $"{Digits.Exact(100 * level)}% " : "";
        var caption = estimates.Exists(estimate => estimate.HasInterval)
            ? $"Under a value stands its {interval}confidence interval."
            : "";
        var entries = estimates.SelectMany(estimate => Entries(study, estimate, units.Count > 1)).ToList();
        return new Topic(estimates[0].Title + (units is [not "" and var unit] ? $" ({unit})" : ""))
        {
            Paragraphs = [.. Spread(estimates)],
            Grids = [ResultGrids.Of("Analysis", entries, caption)],
            Figures = [.. LevelFigures.Comparisons(study, subject, estimates)],
        };
    }

    /// <summary>How far the methods differ, at the longest return period that most of them have.</summary>
    private static IEnumerable<string> Spread(List<Estimate> estimates)
    {
        // These contours bound a whole region, and so lie above the return value by design.
        estimates = estimates.FindAll(estimate => estimate.Task.Setting("kind") is not ("isorm" or "highest_density"));
        if (estimates.Count < 2 || estimates.Exists(estimate => estimate.Case != "" || estimate.Unit != estimates[0].Unit)) yield break;
        var values = estimates.SelectMany(estimate => estimate.Rows.Select(
            row => new { estimate.Task.Result.Rows[row].ReturnPeriod, Value = estimate.Task.Result.Values[row] }))
            .Where(each => each.ReturnPeriod is not null && double.IsFinite(each.Value))
            .GroupBy(each => each.ReturnPeriod!.Value, each => each.Value)
            .OrderBy(alike => alike.Count()).ThenBy(alike => alike.Key).LastOrDefault();
        if (values is null || Digits.Rounded(values.Min()) == Digits.Rounded(values.Max())) yield break;
        var range = $"{Digits.Rounded(values.Min())} to {Digits.Rounded(values.Max())} {estimates[0].Unit}".TrimEnd();
        yield return $"The {values.Count()} estimates of the {Digits.Exact(values.Key)}-year value run from {range}.";
    }

    private static IEnumerable<Entry> Entries(StudyView study, Estimate estimate, bool withUnit)
    {
        var (task, all) = (estimate.Task, study.TasksOf(estimate.Task.Analysis));
        var name = withUnit ? $"{task.Name} ({estimate.Unit})" : task.Name;
        var label = new Cell(estimate.Case == "" ? name : $"{name}: {estimate.Case}", estimate.Description);
        foreach (var row in estimate.Rows) yield return new Entry(label, task.Result.Rows[row], ResultGrids.CellOf(task.Result, row, 3));
        if (all.Count <= MostListed || estimate.IsForEveryCase) yield break;

        foreach (var row in estimate.Rows.Select(row => task.Result.Rows[row]))
        {
            var (lowest, highest) = Extremes(all, row);
            foreach (var (word, found) in new[] { ("lowest", lowest), ("highest", highest) })
            {
                if (found is null) continue;
                var place = study.View(found).Case.Replace(" = ", "\u00a0=\u00a0", StringComparison.Ordinal);
                var value = new Cell(Digits.Rounded(found.Values[Array.IndexOf(found.Rows, row)]), place);
                yield return new Entry(new Cell($"{name}: {word} of {Digits.Exact(all.Count)}", estimate.Description), row, value);
            }
        }
    }

    private static (TaskResult? Lowest, TaskResult? Highest) Extremes(IReadOnlyList<TaskResult> tasks, Row row)
    {
        (TaskResult? lowest, TaskResult? highest, Row[]? layout) = (null, null, null);
        var (low, high, at) = (double.PositiveInfinity, double.NegativeInfinity, -1);
        foreach (var task in tasks)
        {
            if (task.Rows != layout) (layout, at) = (task.Rows, Array.IndexOf(task.Rows, row));
            if (at < 0) continue;
            if (task.Values[at] < low) (low, lowest) = (task.Values[at], task);
            if (task.Values[at] > high) (high, highest) = (task.Values[at], task);
        }

        return (lowest, highest);
    }
}
