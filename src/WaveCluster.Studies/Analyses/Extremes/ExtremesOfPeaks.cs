using WaveCluster.Metocean.Extremes;
using WaveCluster.Results;
using WaveCluster.Statistics.Posteriors;
using WaveCluster.Studies.Analyses.Common;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses.Extremes;

/// <summary><c>extremes</c> of a list of storm peaks, which is taken as it is.</summary>
internal sealed record ExtremesOfPeaks(ShapePrior Prior, double Confidence) : ExtremesAnalysis(Prior, Confidence)
{
    public override IEnumerable<Row> Rows() =>
    [
        .. StormFindings.Rows(),
        .. Row.Of(Quantities.Shape, ExtremesMethod.ShapeSd),
        .. AtEachReturnPeriod(Quantities.ReturnValue),
        .. AtEachLevel(),
    ];

    public override Task<Estimator> PrepareAsync(TaskContext context) => Prepared(Estimate);

    protected override double Seconds(SiteSettings site) => FitSeconds;

    private void Estimate(TaskContext sample, Findings findings)
    {
        var list = (ListSite)sample.Site;
        var years = list.Years!.Value;
        findings.Store.Confidence = Confidence;
        Checks.SampleSize(findings, list.Rising.Length, RankedStorms.LeastStorms, "storms", "List more of them.");
        RequireSpread(findings, list.Rising, "peaks");

        double[] falling = [.. list.Rising.Reverse()];
        StormFindings.SetCount(findings, falling.Length, years);
        SetReturnValues(findings, list, ExtremesFit.OfPeaks(falling, years, Prior), falling);
        ReturnLevels.AddObserved(findings, ReturnLevels.ObservedPeaks, list.Rising, years);
    }
}
