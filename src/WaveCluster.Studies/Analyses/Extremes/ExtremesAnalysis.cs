using WaveCluster.Metocean.Extremes;
using WaveCluster.Results;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Posteriors;
using WaveCluster.Studies.Analyses.Common;
using WaveCluster.Studies.Modifiers;
using WaveCluster.Studies.Sites;
using WaveCluster.Work;

namespace WaveCluster.Studies.Analyses.Extremes;

/// <summary>What <c>extremes</c> does alike for a record, a list of peaks and a list of annual maxima.</summary>
internal abstract record ExtremesAnalysis(ShapePrior Prior, double Confidence) : Analysis
{
    /// <summary>What three posteriors cost, with their quantiles.</summary>
    protected const double FitSeconds = 5e-3;

    protected override WorkerKind Worker => WorkerKind.Storm;

    public override Footprint Footprint(bool withTables) => new() { Bounds = 2.0 * Rows().Count() };

    /// <summary>The interval between equal tails.</summary>
    public Band BandOf(ExtremesFit fit) => new(
        Confidence,
        Remembered.Of(years => fit.Quantile(RateOf(years), (1 - Confidence) / 2)),
        Remembered.Of(years => fit.Quantile(RateOf(years), (1 + Confidence) / 2)));

    /// <exception cref="NotComputableException">The values are all equal.</exception>
    protected static void RequireSpread(Findings findings, double[] sorted, string what)
    {
        if (sorted.Length > 1 && sorted[0] == sorted[^1])
        {
            throw new NotComputableException(
                $"All {sorted.Length} {what} are {findings.Tail.Turn(sorted[0]):G4}, so there is no tail to fit. Check the data for a "
                + "constant, a cap or a missing code.");
        }
    }

    /// <summary>The fit has no shape only where its storms are tied, which has a warning.</summary>
    protected static void SetShape(Findings findings, ExtremesFit fit)
    {
        if (fit.Shape is not { } shape)
            return;

        findings.Set(Quantities.Shape, shape.Mean);
        findings.Set(ExtremesMethod.ShapeSd, shape.Sd);
    }

    /// <summary>How often a year the value for a return period is passed.</summary>
    protected virtual double RateOf(double years) => 1 / years;

    /// <summary>Sets the return values of a fit to storms, adds their curve, and judges them.</summary>
    /// <param name="falling">The sizes of all the storms.</param>
    /// <param name="atEach">Sets whatever else goes with the value of a return period.</param>
    protected void SetReturnValues(Findings findings, Site site, ExtremesFit fit, double[] falling, Action<Findings, Level>? atEach = null)
    {
        var yearsObserved = site.Years!.Value;
        var band = BandOf(fit);
        var median = Remembered.Of(years => fit.Median(RateOf(years)));
        SetShape(findings, fit);
        findings.ForEachReturnPeriod(ReturnPeriods, (years, atPeriod) =>
        {
            var level = atPeriod.SetLevel(Quantities.ReturnValue, years, median, band);
            atEach?.Invoke(atPeriod, level);
            Checks.AgainstEvents(atPeriod, level, falling, yearsObserved);
            TailChecks.Reach(atPeriod, fit, level);
        });
        ReturnLevels.Add(findings, ReturnLevels.Curve, this, median, band: band);
        if (findings.ValuesOnly)
            return;

        TailChecks.Add(findings, fit, falling);
        TailChecks.Reach(findings, fit, Levels);
        ThresholdComparison.Add(findings, this, fit, origin: site.Observations?.Origin() ?? 0);
        Checks.Extrapolation(findings, site, Coordinate.ReturnPeriod, ReturnPeriods);
    }
}
