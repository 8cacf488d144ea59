using WaveCluster.Metocean.Extremes;
using WaveCluster.Results;
using WaveCluster.Studies.Analyses.Common;

namespace WaveCluster.Studies.Analyses.Extremes;

/// <summary>Shows what each threshold of <c>extremes</c> gives alone, and warns where they disagree.</summary>
internal static class ThresholdComparison
{
    /// <summary>The share by which one threshold's median may pass another's. A plain tail seldom differs by more.</summary>
    private const double AllowedDifference = 0.1;

    private static readonly Quantity Threshold = new("trial_threshold", "Threshold", Subject.Response);

    public static TableKind Table { get; } = new(
        "thresholds",
        "Each threshold alone",
        [Threshold, Quantities.Storms, Quantities.Shape, Columns.ReturnPeriod, Quantities.ReturnValue])
    {
        Plots = [Plot.Listing("Each threshold alone. The answer mixes them with equal weights.")],
    };

    /// <param name="origin">The level from which the sizes of the values are taken.</param>
    public static void Add(Findings findings, ExtremesAnalysis analysis, ExtremesFit fit, double origin)
    {
        // With few storms, several thresholds are the same one.
        var distinct = fit.Thresholds.DistinctBy(each => each.Tail.Count).ToList();
        var factor = findings.Rule.Factor;
        var trials = (
            from years in analysis.ReturnPeriods.OrderDescending()
            from threshold in distinct
            select new Trial(threshold, years, fit.Alone(threshold).Median(1 / (years * factor)))).ToList();
        foreach (var alike in trials.GroupBy(trial => trial.Years))
            Compare([.. alike], origin, findings.At(Coordinate.ReturnPeriod, alike.Key));

        findings.Table(Table, () => ColumnList.Of(trials)
            .Number(Threshold, trial => trial.Fit.Tail.Threshold)
            .Number(Quantities.Storms, trial => trial.Fit.Tail.Count)
            .Number(Quantities.Shape, trial => trial.Fit.Tail.IsAtThreshold ? double.NaN : trial.Fit.Tail.MeanShape)
            .Number(Columns.ReturnPeriod, trial => trial.Years)
            .Estimate(Quantities.ReturnValue, trial => analysis.BandOf(fit.Alone(trial.Fit)).Around(trial.Median, trial.Years * factor)));
    }

    private static void Compare(List<Trial> trials, double origin, Findings atPeriod)
    {
        var lowest = trials.MinBy(trial => trial.Median)!;
        var highest = trials.MaxBy(trial => trial.Median)!;
        if (highest.Median - lowest.Median <= AllowedDifference * Math.Abs(lowest.Median - origin))
            return;

        var tail = atPeriod.Tail;
        atPeriod.Warn(
            "thresholds_disagree",
            $"The thresholds disagree on the {lowest.Years:0.##}-year value: the {tail.Largest} {lowest.Fit.Tail.Count} storms give "
            + $"{tail.Turn(lowest.Median):G4}, and the {tail.Largest} {highest.Fit.Tail.Count} give {tail.Turn(highest.Median):G4}.",
            $"The storms may be of several kinds. See the table 'thresholds', and design with the {tail.SafeEnd} of the interval.");
    }

    private sealed record Trial(ThresholdFit Fit, double Years, double Median);
}
