using WaveCluster.Metocean.Contours;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.LongTerm;
using WaveCluster.Studies.Results;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses.AllSeaStates;

/// <summary>The full long-term analysis (Yao 2014, chapters 2, 3 and 6), counted by sea state or by peak.</summary>
internal sealed record AllSeaStatesAnalysis(Counting Counting, DroppedStorms? Without) : Analysis
{
    private const double CellSize = 0.5, MarkedShare = 1e-3, LeastShare = 1e-6;

    public override IEnumerable<Row> Rows() =>
        RowsOf([], new Row("return_value", Response!.Unit), new Row("contributing_hs", "m"), new Row("contributing_period", "s"));

    public override double Seconds(SiteSettings site) =>
        LongTermFindings.Seconds(site, Over, Response!, ReturnPeriods.Count) + (Without is null ? 0 : site.Rows * 1e-7);

    public override Estimator Prepare(TaskContext context)
    {
        var response = Response!.Create(context);
        var planned = new PlannedSum(Over, response, Response.SecondsPerState, Counting, ReturnLevels.Rates(this)) { Without = Without };
        return (sample, findings) =>
        {
            var site = sample.Site;
            var climate = planned.ClimateIn(sample);
            var kind = site.PeriodOver(Over);
            using var sum = new LongTermSum(climate, response, Counting);
            foreach (var years in ReturnPeriods)
            {
                findings.Attempt(() =>
                {
                    var level = sum.LevelAt(1 / years);
                    var contributors = sum.ContributorsAt(level, kind);
                    findings.Set("return_value", level, years);
                    findings.Set("contributing_hs", contributors.Hs, years);
                    findings.Set("contributing_period", contributors.Period, years);
                    LongTermFindings.CheckResponse(findings, site, Response, response, contributors, kind);
                });
            }

            ReturnLevels.Add(findings, this, Response.Unit, years => sum.LevelAt(1 / years));
            if (findings.IsReplicate) return;
            findings.Table("contributions", () => Contributions(Maps(climate, sum, kind)));
            if (Over == Over.Model) findings.Table("contour", () => LongestContour(site));
            LongTermFindings.Finish(findings, sample, this, response, sum, Counting);
        };
    }

    /// <summary>To set beside the map: where the sea states that carry the result lie far from it, a contour is a poor short cut.</summary>
    private List<Column> LongestContour(Site site) => Table.Of(Contour.Of(site.Model, ContourKind.Iform, ReturnPeriods.Max()).Points(120))
        .Number("return_period", "years", _ => ReturnPeriods.Max())
        .Number("hs", "m", point => point.Hs)
        .Number("period", "s", point => point.Period);

    private IEnumerable<ContributionMap> Maps(Climate climate, LongTermSum sum, PeriodKind kind)
    {
        double[] rates = [.. ReturnPeriods.Select(years => 1 / years)];
        return (climate as SplitRecord)?.MapsAt(rates, kind, CellSize) ?? rates.Select(rate => sum.MapAt(rate, kind, CellSize, CellSize));
    }

    private List<Column> Contributions(IEnumerable<ContributionMap> maps) => Table.Of(
            from map in ReturnPeriods.Zip(maps)
            from cell in map.Second.Cells
            where cell.Share >= LeastShare
            select (Years: map.First, cell.Hs, cell.Period, cell.Share))
        .Number("return_period", "years", cell => cell.Years)
        .Number("hs", "m", cell => cell.Hs)
        .Number("period", "s", cell => cell.Period)
        .Number("share", "", cell => cell.Share)
        .Flag("important", cell => cell.Share > MarkedShare);
}
