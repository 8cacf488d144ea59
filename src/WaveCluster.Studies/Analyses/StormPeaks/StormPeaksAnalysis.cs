using WaveCluster.Metocean.Storms;
using WaveCluster.Results;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Fits;
using WaveCluster.Statistics.Profiles;
using WaveCluster.Studies.Analyses.Common;
using WaveCluster.Studies.Modifiers;
using WaveCluster.Studies.Sites;
using WaveCluster.Work;

namespace WaveCluster.Studies.Analyses.StormPeaks;

/// <summary>The distribution of a peak less the threshold.</summary>
internal enum Excess
{
    Pareto,
    Exponential,
    Weibull,
}

/// <param name="Peaks">Of the peaks themselves, with the threshold as its location.</param>
internal sealed record PeaksFit(Distribution Peaks, double Scale, double Shape);

/// <summary>Peaks over a threshold.</summary>
internal sealed record StormPeaksAnalysis(StormSettings Storms, Excess Excess, FitMethod Method) : SimpleAnalysis
{
    private const int LeastStormsPerParameter = 5;
    private const double FitSeconds = 1e-4, ProfileSeconds = 0.02, SecondsPerRow = 1e-10;

    public bool HasShape => Excess != Excess.Exponential;

    public int LeastStorms => LeastStormsPerParameter * (HasShape ? 2 : 1);

    public override bool HasProfile => Method == FitMethod.Mle;

    protected override WorkerKind Worker => WorkerKind.Storm;

    public override IEnumerable<Row> Rows()
    {
        var parameters = HasShape ? Row.Of(Quantities.Scale, Quantities.Shape) : Row.Of(Quantities.Scale);
        Row[] ofStorms = [.. Storms.Rows(StormPeaksMethod.Threshold), .. StormFindings.Rows()];
        return [.. ofStorms, .. parameters, .. AtEachReturnPeriod(Quantities.ReturnValue), .. AtEachLevel()];
    }

    /// <exception cref="Statistics.NotComputableException">The fit is degenerate.</exception>
    public PeaksFit Fit(double[] rising, double threshold)
    {
        if (Excess == Excess.Weibull)
        {
            var weibull = new WeibullFit(Method, threshold).To(rising);
            return new PeaksFit(weibull, weibull.Scale, weibull.Shape);
        }

        var pareto = Excess == Excess.Pareto ? ParetoFit.To(rising, threshold, Method) : ParetoFit.Exponential(rising, threshold);
        return new PeaksFit(pareto, pareto.Scale, pareto.Shape);
    }

    protected override double Seconds(SiteSettings site) =>
        FitSeconds + site.Rows * SecondsPerRow + (ProfileConfidence is null ? 0 : ProfileSeconds);

    protected override void Estimate(TaskContext sample, Findings findings)
    {
        var site = sample.Site;
        var found = Storms.PeaksAt(site);
        var (threshold, peaks) = found;
        var yearsObserved = site.Years!.Value;
        findings.Store.Confidence = ProfileConfidence;
        StormFindings.CheckCount(findings, site, Storms, peaks.Length, LeastStorms);
        var fit = Fit(peaks, threshold);
        if (Excess == Excess.Pareto)
            Checks.Tail(findings, fit.Peaks, fit.Shape, peaks);

        Storms.SetThreshold(findings, StormPeaksMethod.Threshold, threshold);
        StormFindings.SetCount(findings, peaks.Length, yearsObserved);
        findings.Set(Quantities.Scale, fit.Scale);
        if (HasShape)
            findings.Set(Quantities.Shape, fit.Shape);

        var model = new PeakModel(fit.Peaks, peaks.Length / yearsObserved);
        var band = ProfileOf(fit, peaks, yearsObserved);
        findings.ForEachReturnPeriod(ReturnPeriods, (years, atPeriod) =>
        {
            var level = atPeriod.SetLevel(Quantities.ReturnValue, years, model.ReturnValue, band);
            Checks.AgainstEvents(atPeriod, level, peaks, yearsObserved);
        });
        ReturnLevels.Add(findings, ReturnLevels.Curve, this, model.ReturnValue, shortest: 1 / model.StormsPerYear, band);
        if (!findings.ValuesOnly)
            Describe(site, found, findings);
    }

    /// <summary>Null where the study asks for no profile interval.</summary>
    private Band? ProfileOf(PeaksFit fit, double[] peaks, double yearsObserved)
    {
        if (ProfileConfidence is not { } confidence)
            return null;

        var profile = fit.Peaks is Weibull weibull
            ? Likelihoods.OfPeaks(peaks, yearsObserved, weibull, confidence)
            : Likelihoods.OfPeaks(peaks, yearsObserved, (GeneralisedPareto)fit.Peaks, HasShape, confidence);
        return Band.Of(profile, confidence, rateOf: years => 1 / years);
    }

    private void Describe(Site site, StormPeakSample peaks, Findings findings)
    {
        var ties = peaks.Rising.Count(peak => peak == peaks.Threshold);
        if (Excess == Excess.Weibull && Method == FitMethod.Mle && ties > 0)
            findings.Note($"{ties} peaks equal the threshold. They count in the rate, but have no Weibull likelihood and are not fitted.");

        Checks.Extrapolation(findings, site, Coordinate.ReturnPeriod, ReturnPeriods);
        ReturnLevels.AddObserved(findings, ReturnLevels.ObservedPeaks, peaks.Rising, site.Years!.Value);
        ThresholdTables.Add(this, site, peaks, findings);
        if (site is RecordSite)
            StormTables.Add(findings, site, Storms.StormsAt(site, peaks));
    }
}
