using WaveCluster.Studies.Results;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses.AllSeaStates;

/// <summary><c>all_sea_states</c> of the built-in response <c>hs</c>: a quantile of the model.</summary>
internal sealed record ReturnHsAnalysis : Analysis
{
    public override bool UsesModel => true;

    public override IEnumerable<Row> Rows() => RowsOf([], new Row("return_value", "m"));

    public override double Seconds(SiteSettings site) => site.Rows * 5e-8;

    public override Estimator Prepare(TaskContext context) => (sample, findings) =>
    {
        var model = sample.Site.Model;
        foreach (var years in ReturnPeriods) findings.Attempt(() => findings.Set("return_value", model.ReturnHs(years), years));
        ReturnLevels.Add(findings, this, "m", model.ReturnHs);
        ModelCheck.OfHs(findings, sample.Site, ReturnPeriods);
        Checks.Extrapolation(findings, sample.Site, ReturnPeriods);
    };
}
