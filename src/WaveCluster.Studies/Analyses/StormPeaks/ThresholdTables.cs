using WaveCluster.Metocean.Storms;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Numerics;
using WaveCluster.Studies.Results;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses.StormPeaks;

/// <summary>Tables for judging a threshold: above a good one, the mean excess is straight and the shape and return values level.</summary>
internal static class ThresholdTables
{
    private const int Trials = 25;

    public static void Add(StormPeaksAnalysis analysis, Site site, double[] peaks, Findings findings)
    {
        if (!findings.WantsTables) return;
        var (chosen, highest) = (analysis.Rule.Threshold, peaks[^analysis.LeastStorms]);
        var lowest = site.List is { } list ? Math.Max(list.Values[0], 2 * chosen - highest) : 0.7 * chosen;
        var trials = Interpolation.Spaced(lowest, highest, Trials).Select(level => Math.Round(level, 2)).Append(chosen).Distinct().Order()
            .Select(level => (Level: level, Peaks: StormFindings.Peaks(site, analysis.Rule with { Threshold = level })))
            .Where(trial => trial.Peaks.Length >= analysis.LeastStorms).ToList();

        findings.Table("mean_excess", () => Table.Of(trials)
            .Number("trial_threshold", "m", trial => trial.Level)
            .Number("storms", "", trial => trial.Peaks.Length)
            .Number("mean_excess", "m", trial => trial.Peaks.Average() - trial.Level)
            .Number("standard_error", "m", trial => Math.Sqrt(Moments.Of(trial.Peaks).Variance / (trial.Peaks.Length - 1))));

        var fits = new List<(double Level, double Shape, PeakModel Model)>();
        foreach (var (level, above) in trials)
        {
            new Findings([]).Attempt(() =>
            {
                var (distribution, _, shape) = analysis.Fit(above, level);
                fits.Add((level, shape, new PeakModel(distribution, above.Length / site.Years!.Value)));
            });
        }

        findings.Table(
            "threshold_stability", () => Table.Of(fits.SelectMany(_ => analysis.ReturnPeriods, (fit, years) => (Fit: fit, Years: years)))
            .Number("trial_threshold", "m", row => row.Fit.Level)
            .Number("shape", "", row => row.Fit.Shape)
            .Number("return_period", "years", row => row.Years)
            .Number(
                "return_value",
                "m",
                row => row.Fit.Model.StormsPerYear * row.Years > 1 ? row.Fit.Model.ReturnValue(row.Years) : double.NaN));
    }
}
