using WaveCluster.Studies.Results;

namespace WaveCluster.Studies.Report;

/// <summary>One task's answer for one quantity, at all its return periods or design lives.</summary>
/// <param name="Subject">Estimates of the same subject can be compared.</param>
/// <param name="Rows">Places among the task's rows.</param>
internal sealed record Estimate(TaskView Task, string Subject, string Quantity, int[] Rows)
{
    /// <summary>Whether it stands for all cases of its analysis, because the sweep does not change it.</summary>
    public bool IsForEveryCase { get; init; }

    public string Case => IsForEveryCase ? "" : Task.Case;

    public string Title => Wording.Title(Task, Subject);

    public string Unit => Task.Result.Rows[Rows[0]].Unit;

    public bool HasInterval => Array.Exists(Rows, row => Task.Result.UpperAt(row) > Task.Result.LowerAt(row));

    public bool IsByReturnPeriod => Task.Result.Rows[Rows[0]].ReturnPeriod is not null;

    public string Description => Wording.Variant(Task) + Quantity switch
    {
        "max_hs" => ": highest Hs",
        "response_at_percentile" => $": {Digits.Exact(100 * Task.Number("percentile"))}% quantile in the worst sea state",
        "most_probable" => ": most probable",
        "design_value" => $": exceeded with probability {Task.Setting("probability")}",
        _ => "",
    };

    /// <summary>Whether another task of the same analysis has these very numbers.</summary>
    public bool AgreesWith(TaskResult other) => Array.TrueForAll(Rows, row =>
        row < other.Rows.Length && other.Rows[row] == Task.Result.Rows[row]
        && other.Values[row] == Task.Result.Values[row] && other.UpperAt(row).Equals(Task.Result.UpperAt(row)));

    public static IEnumerable<Estimate> In(TaskView task) =>
        Enumerable.Range(0, task.Result.Rows.Length).Where(row => Wording.IsAnswer(task.Result.Rows[row].Quantity))
            .GroupBy(row => task.Result.Rows[row].Quantity)
            .Select(rows => new Estimate(task, Wording.Subject(task, rows.Key)!, rows.Key, [.. rows]));
}
