using WaveCluster.Metocean.Storms;
using WaveCluster.Results;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Fits;
using WaveCluster.Studies.Analyses.Common;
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
internal sealed record StormPeaksAnalysis(StormRule Rule, Excess Excess, FitMethod Method) : SimpleAnalysis
{
    private const int LeastStormsPerParameter = 5;
    private const double FitSeconds = 1e-4, SecondsPerRow = 1e-10;

    public bool HasShape => Excess != Excess.Exponential;

    public int LeastStorms => LeastStormsPerParameter * (HasShape ? 2 : 1);

    protected override WorkerKind Worker => WorkerKind.Storm;

    public override IEnumerable<Row> Rows()
    {
        var parameters = HasShape ? Row.Of(Quantities.Scale, Quantities.Shape) : Row.Of(Quantities.Scale);
        return [.. StormFindings.Rows(), .. parameters, .. AtEachReturnPeriod(Quantities.ReturnValue)];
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

    protected override double Seconds(SiteSettings site) => FitSeconds + site.Rows * SecondsPerRow;

    protected override void Estimate(TaskContext sample, Findings findings)
    {
        var site = sample.Site;
        var peaks = StormFindings.Peaks(site, Rule);
        var yearsObserved = site.Years!.Value;
        StormFindings.CheckCount(findings, site, Rule, peaks.Length, LeastStorms);
        var fit = Fit(peaks, Rule.Threshold);
        if (Excess == Excess.Pareto)
            Checks.Tail(findings, fit.Peaks, fit.Shape, peaks);

        StormFindings.SetCount(findings, peaks.Length, yearsObserved);
        findings.Set(Quantities.Scale, fit.Scale);
        if (HasShape)
            findings.Set(Quantities.Shape, fit.Shape);

        var model = new PeakModel(fit.Peaks, peaks.Length / yearsObserved);
        findings.ForEachReturnPeriod(ReturnPeriods, (years, atPeriod) =>
        {
            var level = atPeriod.SetLevel(Quantities.ReturnValue, years, model.ReturnValue);
            Checks.Exceedances(atPeriod, level, peaks.Count(peak => peak > level.Value), yearsObserved);
        });
        ReturnLevels.Add(findings, ReturnLevels.Curve, this, model.ReturnValue, shortest: 1 / model.StormsPerYear);
        if (!findings.ValuesOnly)
            Describe(site, peaks, findings);
    }

    private void Describe(Site site, double[] peaks, Findings findings)
    {
        var ties = peaks.Count(peak => peak == Rule.Threshold);
        if (Excess == Excess.Weibull && Method == FitMethod.Mle && ties > 0)
            findings.Note($"{ties} peaks equal the threshold. They count in the rate, but have no Weibull likelihood and are not fitted.");

        Checks.Extrapolation(findings, site, Coordinate.ReturnPeriod, ReturnPeriods);
        ReturnLevels.AddObserved(findings, ReturnLevels.ObservedPeaks, peaks, site.Years!.Value);
        ThresholdTables.Add(this, site, peaks, findings);
        if (site is not RecordSite)
            return;

        var storms = site.Record.Storms(Rule);
        findings.Table(StormTables.List, () => StormTables.Of(site, storms));
        findings.Table(StormTables.Largest, () => StormTables.History(site, Storm.Largest(storms, 1).Single()));
    }
}
