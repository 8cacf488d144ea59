using WaveCluster.Metocean.LongTerm;
using WaveCluster.Results;
using WaveCluster.Studies.Analyses.Common;
using WaveCluster.Studies.Sites;
using static WaveCluster.Studies.Analyses.AllSeaStates.AllSeaStatesMethod;

namespace WaveCluster.Studies.Analyses.AllSeaStates;

/// <summary>The full long-term analysis (Yao 2014, chapters 2, 3 and 6), counted by sea state or by peak.</summary>
internal sealed record AllSeaStatesAnalysis(Counting Counting, DroppedStorms? Without) : Analysis
{
    private const double DropStormsSecondsPerRow = 1e-7;

    public override bool SumsHeadings => true;

    public override IEnumerable<Row> Rows() =>
    [
        .. Without?.Storms.Rows(Quantities.Threshold) ?? [],
        .. AtEachReturnPeriod(Quantities.ReturnValue, ContributingHs, ContributingPeriod),
        .. AtEachLevel(),
    ];

    public override Task<Estimator> PrepareAsync(TaskContext context)
    {
        var rates = ReturnLevels.Rates(this, context.Site);
        var planned = new PlannedSum(Over, Response!.Create(context), Response.SecondsPerState, Counting, rates) { Without = Without };
        return Task.FromResult<Estimator>((sample, findings) => EstimateAsync(planned, sample, findings));
    }

    protected override double Seconds(SiteSettings site) =>
        LongTermFindings.Seconds(site, Over, Response!, ReturnPeriods.Count) + (Without is null ? 0 : site.Rows * DropStormsSecondsPerRow);

    private async Task EstimateAsync(PlannedSum planned, TaskContext sample, Findings findings)
    {
        var climate = await planned.ClimateAsync(sample);
        using var sum = new LongTermSum(climate, planned.Response, Counting);
        double LevelAt(double years) => sum.LevelAt(1 / years);

        var kind = sample.Site.PeriodOver(Over);
        var longTerm = new LongTermFindings(sample, this, planned.Response);
        using var comparison = new StormComparison(sample, this, planned.Response);
        var isOfWholeRecord = Over == Over.Record && climate is not SplitRecord;
        var values = new List<ReturnValue>();
        Without?.Storms.SetThreshold(findings, Quantities.Threshold, Without.Storms.RuleAt(sample.Site).Threshold);
        findings.ForEachReturnPeriod(ReturnPeriods, (years, atPeriod) =>
        {
            var level = atPeriod.SetLevel(Quantities.ReturnValue, years, LevelAt);
            var contributors = sum.ContributorsAt(level.Value, kind);
            atPeriod.Set(ContributingHs, contributors.Hs);
            atPeriod.Set(ContributingPeriod, contributors.Period);
            longTerm.CheckResponse(atPeriod, contributors, kind);
            comparison.Check(atPeriod, level, isOfWholeRecord ? sum : null);
            values.Add(new ReturnValue(years, level));
        });

        ReturnLevels.Add(findings, ReturnLevels.CurveOnGumbelPaper, this, LevelAt);
        if (values.MaxBy(value => value.Years) is { } longest)
        {
            await ContributionTables.AddMapsAsync(findings, values, climate, sum, kind);
            if (Over == Over.Model)
                ContributionTables.AddContour(findings, sample.Site.Model, longest);
        }

        await longTerm.FinishAsync(findings, sum, Counting);
    }
}
