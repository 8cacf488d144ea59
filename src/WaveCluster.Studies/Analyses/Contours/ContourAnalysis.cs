using WaveCluster.Metocean.Contours;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.LongTerm;
using WaveCluster.Metocean.Models;
using WaveCluster.Metocean.Responses;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Studies.Keys;
using WaveCluster.Studies.Results;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses.Contours;

/// <summary>Environmental contours, and with a response the sea state and percentile to design for (Yao 2014, chapter 4).</summary>
/// <param name="Steepness">The period to which DNV's steepness limit applies, where it does.</param>
internal sealed record ContourAnalysis(ContourKind Kind, int Points, PeriodKind? Steepness, double Percentile, bool HasRecord) : Analysis
{
    private static readonly Key<ContourKind> KindKey = new(
        "kind",
        Kinds.Choice(
            ("iform", ContourKind.Iform),
            ("isorm", ContourKind.Isorm),
            ("highest_density", ContourKind.HighestDensity),
            ("direct_sampling", ContourKind.DirectSampling)),
        "How the contour is defined.")
    { Default = "iform" };

    private static readonly Key<int> PointsKey = new("points", Kinds.Whole(4, 10_000), "In the table of each contour.") { Default = "360" };

    private static readonly Key<PeriodKind> SteepnessKey = new(
        "steepness_limit",
        Kinds.Choice(("tz", PeriodKind.Tz), ("tp", PeriodKind.Tp)),
        "Lowers Hs to DNV's limiting steepness for this period.");

    private static readonly Key<double> PercentileKey =
        new("percentile", Kinds.Probability, "Of the response in one sea state, as a share.") { Default = "0.9" };

    private static readonly Key<(int First, int Last)> CountYearsKey = new(
        "count_years", Kinds.PairOf(Kinds.Whole(1, 9999)), "Counts only the sea states of these years of a record: [first, last].");

    public (int First, int Last)? CountYears { get; init; }

    public static Form<Draft> Form() =>
        Draft.Form([KindKey, PointsKey, SteepnessKey, AnalysisKeys.ResponseKey, PercentileKey, CountYearsKey], keys =>
    {
        keys.NeedModel(needsPeriods: true);
        var (section, response) = (keys.Section, keys.ResponseOrHs());
        var percentile = response is null ? 0 : section.Get(PercentileKey);
        return new ContourAnalysis(
            section.Get(KindKey), section.Get(PointsKey), section.Optional(SteepnessKey), percentile, keys.Site.Source is RecordSource)
        {
            ReturnPeriods = keys.ReturnPeriods(),
            Response = response,
            Over = Over.Model,
            CountYears = keys.Site.Source is RecordSource ? section.Optional(CountYearsKey) : null,
        };
    });

    public override IEnumerable<Row> Rows()
    {
        Row[] counts = HasRecord ? [new("sea_states_outside"), new("sea_states_expected_outside"), new("sea_states_below_location")] : [];
        Row[] design = Response is null
            ? []
            :
            [
                new("worst_hs", "m"), new("worst_period", "s"), new("response_at_percentile", Response.Unit),
                new("long_term_value", Response.Unit), new("target_percentile"),
            ];
        return RowsOf([], [new("max_hs", "m"), new("period_at_max_hs", "s"), .. counts, .. design]);
    }

    public override double TableCells => 3.0 * Points * ReturnPeriods.Count;

    public override double Seconds(SiteSettings site) => SecondsPerReplicate(site) + ReturnPeriods.Count * site.Rows * 2e-7;

    public override double SecondsPerReplicate(SiteSettings site) =>
        ReturnPeriods.Count * (Kind is ContourKind.Iform or ContourKind.Isorm ? 2e-3 : 0.05) + site.Rows * 5e-8
        + (Response is null ? 0 : LongTermFindings.Seconds(site, Over.Model, Response, ReturnPeriods.Count));

    public override Estimator Prepare(TaskContext context)
    {
        var response = Response?.Create(context);
        return (sample, findings) =>
        {
            var (site, model, contours) = (sample.Site, sample.Site.Model, new List<(double Years, Contour Curve)>());
            using var sum = response is null ? null : new LongTermSum(site.Climate(Over.Model), response, Counting.SeaStates);
            foreach (var years in ReturnPeriods)
            {
                findings.Attempt(() =>
                {
                    var contour = Contour.Of(model, Kind, years);
                    contours.Add(
                        (years, contour = Steepness is { } period ? new SteepnessLimitedContour(contour, model, period) : contour));
                    Describe(contour, years, findings);
                    if (sum is not null) Design(contour, years, site, response!, sum, findings);
                });
            }

            findings.Table("contour", () => Curves(contours), "hs", "period");
            findings.Table("design_sea_states", () => DesignSeaStates(model, contours.Select(contour => contour.Years)));
            if (sum is not null) LongTermFindings.Finish(findings, sample, this, response!, sum, Counting.SeaStates);
            else ModelCheck.OfHs(findings, site, ReturnPeriods);
            Checks.Extrapolation(findings, site, ReturnPeriods);
            if (HasRecord && !findings.IsReplicate) OutsideCount.Add(site, CountYears, contours, findings);
        };
    }

    private static void Describe(Contour contour, double years, Findings findings)
    {
        var top = contour.Maximising(point => point.Hs);
        findings.Set("max_hs", top.Hs, years);
        findings.Set("period_at_max_hs", top.Period, years);
        if (!findings.IsReplicate && contour.IsInPieces)
        {
            findings.Warn(
                "contour_in_pieces",
                $"The {years:0.##}-year region is in several pieces, which the curve joins by lines.",
                "Check the model against the data.");
        }
    }

    /// <summary>Yao's table 3.1.</summary>
    private static List<Column> DesignSeaStates(JointModel model, IEnumerable<double> returnPeriods)
    {
        static double Mean(Distribution periods) =>
            Enumerable.Range(-28, 57).Sum(i => periods.FromNormal(i / 4.0) * StandardNormal.Density(i / 4.0) / 4);
        return Table.Of(returnPeriods.Select(years => (Years: years, Periods: model.Period.At(model.ReturnHs(years)))))
            .Number("return_period", "years", sea => sea.Years)
            .Number("hs", "m", sea => model.ReturnHs(sea.Years))
            .Number("period_5", "s", sea => sea.Periods.Quantile(0.05))
            .Number("period_mean", "s", sea => Mean(sea.Periods))
            .Number("period_95", "s", sea => sea.Periods.Quantile(0.95));
    }

    private void Design(Contour contour, double years, Site site, Response response, LongTermSum sum, Findings findings)
    {
        var model = site.Model;
        double Quantile(ContourPoint point) =>
            point.Hs > 0 ? response.In(model.SeaState(point.Hs, point.Period)).Quantile(Percentile) : double.MinValue;
        var (worst, level) = (contour.Maximising(Quantile), sum.LevelAt(1 / years));
        var sea = model.SeaState(worst.Hs, worst.Period);
        var target = response.In(sea).Cdf(level);
        findings.Set("worst_hs", worst.Hs, years);
        findings.Set("worst_period", worst.Period, years);
        findings.Set("response_at_percentile", Quantile(worst), years);
        findings.Set("long_term_value", level, years);
        findings.Set("target_percentile", target, years);
        var carriers = new Contributors(worst.Hs, worst.Period, response.IsStretched(sea) ? 1 : 0);
        LongTermFindings.CheckResponse(findings, site, Response!, response, carriers, model.Period.Kind);
        if (target is >= 0.85 and <= 0.95) return;
        findings.Warn(
            "target_percentile_unusual",
            $"The {years:0.##}-year target percentile is {100 * target:0.#}%, outside the 85 to 95% of NORSOK N-003.",
            "Use this percentile, or the long-term value itself, in place of the customary one.");
    }

    private List<Column> Curves(List<(double Years, Contour Curve)> contours)
    {
        var table = Table.Of(
            contours.SelectMany(contour => contour.Curve.Points(Points), (contour, point) => (contour.Years, Point: point)))
            .Number("return_period", "years", row => row.Years)
            .Number("hs", "m", row => row.Point.Hs)
            .Number("period", "s", row => row.Point.Period);
        return Steepness is null ? table : table.Flag("clipped", row => row.Point.Clipped);
    }
}
