using WaveCluster.Metocean.Storms;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Fits;
using WaveCluster.Studies.Keys;
using WaveCluster.Studies.Results;
using WaveCluster.Studies.Sites;
using WaveCluster.Work;

namespace WaveCluster.Studies.Analyses.StormPeaks;

internal enum Excess
{
    Pareto,
    Exponential,
    Weibull,
}

/// <summary>Peaks over a threshold.</summary>
internal sealed record StormPeaksAnalysis(StormRule Rule, Excess Excess, FitMethod Method) : Analysis
{
    private static readonly Key<Excess> Distribution = new(
        "distribution",
        Kinds.Choice(("gpd", Excess.Pareto), ("exponential", Excess.Exponential), ("weibull2", Excess.Weibull)),
        "Of a peak less the threshold.")
    { Default = "gpd" };

    public override WorkerKind Worker => WorkerKind.Storm;

    public int LeastStorms => Excess == Excess.Exponential ? 5 : 10;

    public static Form<Draft> Form() =>
        Draft.Form([.. AnalysisKeys.StormKeys, Distribution, AnalysisKeys.ExtremeFit, AnalysisKeys.ResponseKey], keys =>
    {
        keys.RefuseResponse();
        return new StormPeaksAnalysis(
            keys.Peaks(needsThreshold: true), keys.Section.Get(Distribution), keys.Section.Get(AnalysisKeys.ExtremeFit))
        {
            ReturnPeriods = keys.ReturnPeriods(),
        };
    });

    public override IEnumerable<Row> Rows() => RowsOf(
        [.. StormFindings.Rows, new("scale", "m"), .. Excess == Excess.Exponential ? Array.Empty<Row>() : [new("shape")]],
        new Row("return_value", "m"));

    public override double Seconds(SiteSettings site) => 1e-4 + site.Rows * 1e-10;

    public override Estimator Prepare(TaskContext context) => (sample, findings) =>
    {
        var (site, peaks, years) = (sample.Site, StormFindings.Peaks(sample.Site, Rule), sample.Site.Years!.Value);
        StormFindings.CheckCount(findings, site, Rule, peaks.Length, LeastStorms);
        var (distribution, scale, shape) = Fit(peaks, Rule.Threshold);
        if (Excess == Excess.Pareto) Checks.Tail(findings, distribution, shape, peaks);

        var model = new PeakModel(distribution, peaks.Length / years);
        StormFindings.Count(findings, peaks.Length, years);
        findings.Set("scale", scale);
        if (Excess != Excess.Exponential) findings.Set("shape", shape);
        foreach (var period in ReturnPeriods) findings.Attempt(() => findings.Set("return_value", model.ReturnValue(period), period));
        ReturnLevels.Add(findings, this, "m", model.ReturnValue, 1 / model.StormsPerYear);
        if (findings.IsReplicate) return;

        foreach (var period in ReturnPeriods)
        {
            var value = findings.Get("return_value", period);
            Checks.Exceedances(findings, period, value, peaks.Count(peak => peak > value), years);
        }

        if (Excess == Excess.Weibull && Method == FitMethod.Mle && peaks.Count(peak => peak == Rule.Threshold) is var ties and > 0)
        {
            findings.Note($"{ties} peaks equal the threshold. They count in the rate, but have no Weibull likelihood and are not fitted.");
        }

        Checks.Extrapolation(findings, site, ReturnPeriods);
        ReturnLevels.AddObserved(findings, peaks, years, "m");
        ThresholdTables.Add(this, site, peaks, findings);
        if (site.List is not null) return;
        findings.Table("storms", () => StormFindings.Table(site, site.Record.Storms(Rule)));
        findings.Table("largest_storm", () => StormFindings.History(site, Storm.Largest(site.Record.Storms(Rule), 1).Single()));
    };

    /// <exception cref="NotComputableException">The fit is degenerate.</exception>
    public (Distribution Distribution, double Scale, double Shape) Fit(double[] rising, double threshold)
    {
        if (Excess == Excess.Weibull && new WeibullFit(Method, threshold).To(rising) is var weibull)
        {
            return (weibull, weibull.Scale, weibull.Shape);
        }

        var pareto = Excess == Excess.Pareto ? ParetoFit.To(rising, threshold, Method) : ParetoFit.Exponential(rising, threshold);
        return (pareto, pareto.Scale, pareto.Shape);
    }
}
