using WaveCluster.Results;
using WaveCluster.Studies.Analyses.Common;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses.AllSeaStates;

/// <summary><c>all_sea_states</c> of the built-in response <c>hs</c>: a quantile of the model.</summary>
internal sealed record ReturnHsAnalysis : SimpleAnalysis
{
    public override IEnumerable<Row> Rows() => [.. AtEachReturnPeriod(Quantities.ReturnValue), .. AtEachLevel()];

    protected override double Seconds(SiteSettings site) => site.Rows * ModelFitSecondsPerRow;

    protected override void Estimate(TaskContext sample, Findings findings)
    {
        var site = sample.Site;
        var model = site.Model;
        ModelCheck.OfHs(findings, site);
        findings.ForEachReturnPeriod(ReturnPeriods, (years, atPeriod) =>
        {
            var hs = atPeriod.SetLevel(Quantities.ReturnValue, years, model.ReturnHs);
            ModelCheck.ExceedancesOfHs(atPeriod, site, hs);
            StormComparison.OfHs(atPeriod, sample, hs);
        });
        ReturnLevels.Add(findings, ReturnLevels.CurveOnGumbelPaper, this, model.ReturnHs);
        Checks.Extrapolation(findings, site, Coordinate.ReturnPeriod, ReturnPeriods);
    }
}
