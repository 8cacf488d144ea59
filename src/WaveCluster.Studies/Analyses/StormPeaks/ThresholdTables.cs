using WaveCluster.Metocean.Storms;
using WaveCluster.Results;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Numerics;
using WaveCluster.Studies.Analyses.Common;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses.StormPeaks;

/// <summary>Tables for judging a threshold: above a good one, the mean excess is straight and the shape and return values level.</summary>
internal static class ThresholdTables
{
    public static readonly Quantity MeanExcess = new("mean_excess", "Mean excess", Subject.Response);
    public static readonly Quantity StandardError = new("standard_error", "Standard error", Subject.Response);

    private const int Trials = 25;

    /// <summary>In a record, the trials start at this share of the way from the variable's origin to the chosen threshold.</summary>
    private const double LowestTrialShare = 0.7;

    private static readonly Quantity Threshold = new("trial_threshold", "Threshold", Subject.Response);

    /// <summary>The threshold is a setting where the study states it, and a row where it follows the data.</summary>
    private static readonly Layer[] Chosen =
    [
        new(Mark.UprightRule, "Chosen", Source.Setting(ThresholdRule.Key.Name), Y: null),
        new(Mark.UprightRule, "Chosen", Source.Rows(Quantities.Threshold), Y: null),
    ];

    private static readonly TableKind MeanExcessTable =
        new("mean_excess", "Mean excess of the storm peaks", [Threshold, Quantities.Storms, MeanExcess, StandardError])
        {
            Plots =
            [
                new Plot(
                    "mean-excess",
                    "Mean excess of the storm peaks",
                    "Above a good threshold it is about a straight line.",
                    [
                        new(Mark.Line, "Mean excess", Threshold, MeanExcess),
                        new(Mark.ErrorBand, "95% interval", Threshold, MeanExcess) { Amount = StandardError },
                        .. Chosen,
                    ]),
            ],
        };

    private static readonly TableKind StabilityTable =
        new("threshold_stability", "Fits at other thresholds", [Threshold, Quantities.Shape, Columns.ReturnPeriod, Quantities.ReturnValue])
        {
            Plots =
            [
                new Plot(
                    "threshold-values",
                    "Return values against the threshold",
                    "Round a good threshold they are level.",
                    [new(Mark.Line, "", Threshold, Quantities.ReturnValue) { By = Columns.ReturnPeriod }, .. Chosen]),

                // An exponential fit has no row for a shape, and so gets no plot of it.
                new Plot(
                    "threshold-shape",
                    "Shape against the threshold",
                    "Few storms make it scatter at the right.",
                    [
                        new(Mark.Line, "Fitted shape", Threshold, Quantities.Shape) { OnlyWhere = Source.Rows(Quantities.Shape) },
                        .. Chosen,
                    ]),
            ],
        };

    public static IReadOnlyList<TableKind> All { get; } = [MeanExcessTable, StabilityTable];

    /// <param name="peaks">Those at the chosen threshold.</param>
    public static void Add(StormPeaksAnalysis analysis, Site site, StormPeakSample peaks, Findings findings)
    {
        if (!findings.WantsTables)
            return;

        var trials = TrialsOf(analysis, site, peaks);
        findings.Table(MeanExcessTable, () => ColumnList.Of(trials)
            .Number(Threshold, trial => trial.Threshold)
            .Number(Quantities.Storms, trial => trial.Rising.Length)
            .Number(MeanExcess, trial => trial.Rising.Average() - trial.Threshold)
            .Number(StandardError, trial => Math.Sqrt(Moments.Of(trial.Rising).Variance / (trial.Rising.Length - 1))));

        var rows =
            from trial in trials
            let fit = Computable.OrNull(() => analysis.Fit(trial.Rising, trial.Threshold))
            where fit is not null
            let model = new PeakModel(fit.Peaks, trial.Rising.Length / site.Years!.Value)
            from years in analysis.ReturnPeriods
            select (trial.Threshold, fit.Shape, Years: years, Value: ReturnValue(model, years, findings));
        findings.Table(StabilityTable, () => ColumnList.Of(rows)
            .Number(Threshold, row => row.Threshold)
            .Number(Quantities.Shape, row => row.Shape)
            .Number(Columns.ReturnPeriod, row => row.Years)
            .Number(Quantities.ReturnValue, row => row.Value));
    }

    /// <summary>Evenly spaced thresholds up to the highest that leaves enough storms, and the chosen one.</summary>
    private static List<StormPeakSample> TrialsOf(StormPeaksAnalysis analysis, Site site, StormPeakSample peaks)
    {
        var chosen = peaks.Threshold;
        var highest = peaks.Rising[^analysis.LeastStorms];
        var lowest = site is ListSite list
            ? Math.Max(list.Rising[0], 2 * chosen - highest)
            : double.Lerp(site.Observations!.Origin(), chosen, LowestTrialShare);
        var thresholds = Interpolation.Spaced(lowest, highest, Trials).Select(level => Math.Round(level, 2)).Append(chosen);
        StormPeakSample PeaksFrom(double level) => level == chosen ? peaks : new(level, analysis.Storms.PeaksFrom(site, level));
        return [.. thresholds.Distinct().Order().Select(PeaksFrom).Where(trial => trial.Rising.Length >= analysis.LeastStorms)];
    }

    /// <summary>Under the site's rule for sectors, so that the value at the chosen threshold is that of the analysis's own row.</summary>
    private static double ReturnValue(PeakModel model, double years, Findings findings)
    {
        double LevelAt(double period) => model.StormsPerYear * period > 1 ? model.ReturnValue(period) : double.NaN;
        return findings.Rule.LevelOf(Quantities.ReturnValue, findings.Place.With(Coordinate.ReturnPeriod, years), years, LevelAt).Value;
    }
}
