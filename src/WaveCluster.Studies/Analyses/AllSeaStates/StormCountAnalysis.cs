using WaveCluster.Metocean.LongTerm;
using WaveCluster.Metocean.Responses;
using WaveCluster.Metocean.Storms;
using WaveCluster.Results;
using WaveCluster.Statistics;
using WaveCluster.Studies.Analyses.Common;
using WaveCluster.Studies.Sites;
using WaveCluster.Work;
using static WaveCluster.Studies.Analyses.AllSeaStates.AllSeaStatesMethod;

namespace WaveCluster.Studies.Analyses.AllSeaStates;

/// <summary>
/// <c>all_sea_states</c> with <c>count: storms</c>: a storm counts once, however many of its sea states exceed the level.
/// </summary>
internal sealed record StormCountAnalysis(StormSettings Storms, DroppedStorms? Without) : Analysis
{
    private const double SecondsPerRow = 2e-8;

    protected override WorkerKind Worker => WorkerKind.Storm;

    public override IEnumerable<Row> Rows() =>
    [
        .. Without?.Storms.Rows(ThresholdOfDropped) ?? [],
        .. StormFindings.Rows(Storms),
        .. AtEachReturnPeriod(Quantities.ReturnValue, ContributingHs, ContributingPeriod),
        .. AtEachLevel(),
    ];

    public override Task<Estimator> PrepareAsync(TaskContext context)
    {
        var response = Response!.Create(context);
        return Prepared((sample, findings) => Estimate(response, sample, findings));
    }

    protected override double Seconds(SiteSettings site) => site.Rows * SecondsPerRow;

    private void Estimate(Response response, TaskContext sample, Findings findings)
    {
        var site = sample.Site;
        var record = site.Record;
        var rule = Storms.RuleAt(site);
        var dropped = Without is null ? [] : record.RowsOfLargest(Without.Count, Without.Storms.RuleAt(site));
        var storms = record.Storms(rule).Where(storm => !dropped.Contains(storm.PeakRow)).ToList();
        if (storms.Count == 0)
            NotComputableException.ThrowIfFewer(0, 1, "storms", StormFindings.MoreStorms(site, Storms));
        Without?.Storms.SetThreshold(findings, ThresholdOfDropped, Without.Storms.RuleAt(site).Threshold);
        Storms.SetThreshold(findings, Quantities.Threshold, rule.Threshold);
        StormFindings.SetCount(findings, storms.Count, record.Years);

        var all = Enumerable.Range(0, storms.Count).ToList();
        var rate = storms.Count / record.Years;
        using var responses = new StormResponses(record.Observations, storms, response);
        double LevelAt(double years) => responses.LevelExceededIn(storms.Count * PeakModel.ShareOfStorms(rate, years), all);

        var longTerm = new LongTermFindings(sample, this, response);
        findings.ForEachReturnPeriod(ReturnPeriods, (years, atPeriod) =>
        {
            var level = atPeriod.SetLevel(Quantities.ReturnValue, years, LevelAt);
            var contributors = Contributors.Of(visit => responses.VisitShares(level.Value, all, visit), response, site.Period);
            atPeriod.Set(ContributingHs, contributors.Hs);
            atPeriod.Set(ContributingPeriod, contributors.Period);
            longTerm.CheckResponse(atPeriod, contributors, site.Period);
        });

        ReturnLevels.Add(findings, ReturnLevels.CurveOnGumbelPaper, this, LevelAt, shortest: 1 / rate);
        findings.Table(
            StormTables.List,
            () => StormTables.Of(site, storms).Number(StormTables.MostProbable, storm => responses.MostProbable(storms.IndexOf(storm))));
        MissedEvents.Check(findings, site, response, rule);
        longTerm.Finish(findings, Coordinate.ReturnPeriod);
    }
}
