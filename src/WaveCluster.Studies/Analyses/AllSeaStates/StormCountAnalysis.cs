using WaveCluster.Metocean.LongTerm;
using WaveCluster.Metocean.Storms;
using WaveCluster.Statistics;
using WaveCluster.Studies.Results;
using WaveCluster.Studies.Sites;
using WaveCluster.Work;

namespace WaveCluster.Studies.Analyses.AllSeaStates;

/// <summary>
/// <c>all_sea_states</c> with <c>count: storms</c>: a storm counts once, however many of its sea states exceed the level.
/// </summary>
internal sealed record StormCountAnalysis(StormRule Rule, DroppedStorms? Without) : Analysis
{
    public override WorkerKind Worker => WorkerKind.Storm;

    public override IEnumerable<Row> Rows() => RowsOf(
        StormFindings.Rows, new Row("return_value", Response!.Unit), new Row("contributing_hs", "m"), new Row("contributing_period", "s"));

    public override double Seconds(SiteSettings site) => site.Rows * 2e-8;

    public override Estimator Prepare(TaskContext context)
    {
        var response = Response!.Create(context);
        return (sample, findings) =>
        {
            var (site, record) = (sample.Site, sample.Site.Record);
            var dropped = Without is null ? [] : record.RowsOfLargest(Without.Count, Without.Rule);
            var storms = record.Storms(Rule).Where(storm => !dropped.Contains(storm.PeakRow)).ToList();
            if (storms.Count == 0) NotComputableException.ThrowIfFewer(0, 1, "storms", StormFindings.MoreStorms(site, Rule));
            var (listed, rate) = (Enumerable.Range(0, storms.Count).ToList(), storms.Count / record.Years);
            using var responses = new StormResponses(record.Observations, storms, response);
            double LevelAt(double years) => responses.LevelExceededIn(storms.Count * PeakModel.ShareOfStorms(rate, years), listed);

            StormFindings.Count(findings, storms.Count, record.Years);
            foreach (var years in ReturnPeriods)
            {
                findings.Attempt(() =>
                {
                    var level = LevelAt(years);
                    var contributors = Contributors.Of(visit => responses.VisitShares(level, listed, visit), response, site.Period);
                    findings.Set("return_value", level, years);
                    findings.Set("contributing_hs", contributors.Hs, years);
                    findings.Set("contributing_period", contributors.Period, years);
                    LongTermFindings.CheckResponse(findings, site, Response, response, contributors, site.Period);
                });
            }

            ReturnLevels.Add(findings, this, Response.Unit, LevelAt, 1 / rate);
            findings.Table(
                "storms",
                () => StormFindings.Table(site, storms)
                    .Number("most_probable", Response.Unit, storm => responses.MostProbable(storms.IndexOf(storm))));
            Checks.Extrapolation(findings, site, ReturnPeriods);
            if (!findings.IsReplicate) Checks.Reading(findings, Response, sample.Cache);
        };
    }
}
