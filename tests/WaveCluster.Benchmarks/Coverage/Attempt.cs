using WaveCluster.Results;

namespace WaveCluster.Benchmarks;

/// <summary>One interval from one made record, beside the truth.</summary>
internal sealed record Attempt(Bounded Estimate, double Truth)
{
    public bool Holds => Estimate.Lower <= Truth && Truth <= Estimate.Upper;

    /// <summary>The unsafe way to miss.</summary>
    public bool LiesLow => Estimate.Upper < Truth;

    /// <summary>The return value of a task, for the whole or for one group. The task must have a single return period.</summary>
    public static Attempt Of(TaskResult task, double truth, double? group = null)
    {
        var row = Array.FindIndex(task.Rows, each => each.Quantity.Name == "return_value" && each.Place.Group?.Value == group);
        return new Attempt(task.Estimates[row], truth);
    }

    public static string Percent<T>(IReadOnlyCollection<T> all, Func<T, bool> test) => $"{100.0 * all.Count(test) / all.Count:F1}%";

    /// <summary>The share of some tasks that have a warning with any of these codes.</summary>
    public static string PercentWarned(IReadOnlyCollection<TaskResult> tasks, params string[] codes) =>
        Percent(tasks, task => task.Warnings.Any(warning => codes.Contains(warning.Code)));

    /// <summary>A missing interval counts as a miss. Widths and errors are medians, as shares of the truth.</summary>
    public static string Summary(IReadOnlyCollection<Attempt> all)
    {
        var given = all.Where(each => double.IsFinite(each.Estimate.Upper)).ToList();
        double Median(Func<Attempt, double> of) => 100 * given.Select(each => of(each) / each.Truth).Order().ElementAt(given.Count / 2);
        return $"{Percent(all, each => each.Holds)} hold it, {Percent(all, each => each.LiesLow)} lie below; "
            + $"width {Median(each => each.Estimate.Upper - each.Estimate.Lower):F0}%, "
            + $"error {Median(each => each.Estimate.Value - each.Truth):+0.0;-0.0;0.0}%"
            + (given.Count < all.Count ? $"; no interval in {all.Count - given.Count} of {all.Count}" : "");
    }
}
