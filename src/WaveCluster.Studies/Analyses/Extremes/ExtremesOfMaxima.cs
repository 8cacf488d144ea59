using WaveCluster.Metocean.Extremes;
using WaveCluster.Results;
using WaveCluster.Statistics.Posteriors;
using WaveCluster.Studies.Analyses.AnnualMaxima;
using WaveCluster.Studies.Analyses.Common;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses.Extremes;

/// <summary><c>extremes</c> of a list of annual maxima: a generalised extreme value distribution with the same prior.</summary>
internal sealed record ExtremesOfMaxima(ShapePrior Prior, double Confidence) : ExtremesAnalysis(Prior, Confidence)
{
    /// <summary>Each node of the grid sums over the maxima.</summary>
    private const double SecondsForMaxima = 0.01;

    public override IEnumerable<Row> Rows() =>
    [
        .. Row.Of(Quantities.YearsUsed, Quantities.Shape, ExtremesMethod.ShapeSd),
        .. AtEachReturnPeriod(Quantities.ReturnValue),
        .. AtEachLevel(),
    ];

    public override Task<Estimator> PrepareAsync(TaskContext context) => Prepared(Estimate);

    protected override double Seconds(SiteSettings site) => FitSeconds + SecondsForMaxima;

    protected override double RateOf(double years) => MaximaFindings.RateOf(years);

    private void Estimate(TaskContext sample, Findings findings)
    {
        var maxima = ((ListSite)sample.Site).Rising;
        findings.Store.Confidence = Confidence;
        Checks.SampleSize(findings, maxima.Length, MaximaFindings.LeastYears, "annual maxima", "Use more years, or their record.");
        RequireSpread(findings, maxima, "annual maxima");

        var fit = ExtremesFit.OfMaxima(maxima, Prior);
        findings.Set(Quantities.YearsUsed, maxima.Length);
        SetShape(findings, fit);
        MaximaFindings.SetReturnValues(findings, this, sample.Site, maxima, maxima[^1], years => fit.Median(RateOf(years)), BandOf(fit));
        TailChecks.Add(findings, fit, [.. maxima.Reverse()]);
    }
}
