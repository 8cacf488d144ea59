using WaveCluster.Metocean.Contours;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.LongTerm;
using WaveCluster.Metocean.Models;
using WaveCluster.Metocean.Responses;
using WaveCluster.Results;
using WaveCluster.Studies.Analyses.Common;
using WaveCluster.Studies.Modifiers;
using WaveCluster.Studies.Sites;
using static WaveCluster.Studies.Analyses.Contours.ContourQuantities;

namespace WaveCluster.Studies.Analyses.Contours;

/// <summary>Environmental contours, and with a response the sea state and percentile to design for (Yao 2014, chapter 4).</summary>
/// <param name="Steepness">The period to which DNV's steepness limit applies, where it does.</param>
internal sealed record ContourAnalysis(ContourKind Kind, int Points, PeriodKind? Steepness, double Percentile, bool HasRecord) : Analysis
{
    /// <summary>The target percentiles that NORSOK N-003 expects.</summary>
    private const double LowestUsualTarget = 0.85, HighestUsualTarget = 0.95;

    /// <summary>A contour that is a circle in normal space costs the first, and one that is found on a grid the second.</summary>
    private const double CircleSeconds = 2e-3, GridSeconds = 0.05;

    /// <summary>Looking whether one sea state lies within one contour.</summary>
    private const double CountSecondsPerRow = 2e-7;

    private const int CellsPerPoint = 3;

    /// <summary>The first and last year whose sea states are counted. Null for all.</summary>
    public (int First, int Last)? CountYears { get; init; }

    /// <summary>In seconds. Null where the contour runs as far as the model does.</summary>
    public double? LongestPeriod { get; init; }

    /// <summary>These contours bound a whole region, and not one side of it.</summary>
    public override bool IsUpperBound => Kind is ContourKind.Isorm or ContourKind.HighestDensity;

    public override Analysis WithoutResponse => this with { Response = null };

    public override IEnumerable<Row> Rows() =>
        AtEachReturnPeriod([.. OfContour, .. HasRecord ? OutsideCount.Quantities : [], .. Response is null ? [] : OfResponse]);

    public override Footprint Footprint(bool withTables) =>
        new() { TableCells = withTables ? (double)CellsPerPoint * Points * ReturnPeriods.Count : 0 };

    public override Task<Estimator> PrepareAsync(TaskContext context)
    {
        var response = Response?.Create(context);
        return Task.FromResult<Estimator>((sample, findings) => EstimateAsync(response, sample, findings));
    }

    protected override double Seconds(SiteSettings site) =>
        SecondsPerReplicate(site) + ReturnPeriods.Count * site.Rows * CountSecondsPerRow;

    protected override double SecondsPerReplicate(SiteSettings site)
    {
        var contours = ReturnPeriods.Count * (Kind is ContourKind.Iform or ContourKind.Isorm ? CircleSeconds : GridSeconds);
        var sum = Response is null ? 0 : LongTermFindings.Seconds(site, Over.Model, Response, ReturnPeriods.Count);
        return contours + site.Rows * ModelFitSecondsPerRow + sum;
    }

    private static ContourOfPeriod Describe(ContourFamily family, double years, TaskContext sample, Findings atPeriod)
    {
        var maxHs = atPeriod.SetLevel(MaxHs, years, period => family.Top(period).Hs);
        atPeriod.Set(PeriodAtMaxHs, family.Top(maxHs.Years).Period);
        StormComparison.OfHs(atPeriod.About(MaxHs), sample, maxHs);
        var contour = family.Of(maxHs.Years);
        if (!atPeriod.ValuesOnly && contour.IsInPieces)
        {
            atPeriod.Warn(
                "contour_in_pieces",
                $"The {years:0.##}-year region is in several pieces, which the curve joins by lines.",
                "Check the model against the data.");
        }

        return new ContourOfPeriod(years, maxHs.Years, contour);
    }

    private async Task EstimateAsync(Response? response, TaskContext sample, Findings findings)
    {
        var site = sample.Site;
        var model = site.Model;
        var family = new ContourFamily(model, Kind, Steepness, LongestPeriod);
        var contours = new List<ContourOfPeriod>();
        findings.ForEachReturnPeriod(ReturnPeriods, (years, atPeriod) => contours.Add(Describe(family, years, sample, atPeriod)));
        ContourTables.AddCurves(findings, contours, Points, mayBeClipped: Steepness is not null || LongestPeriod is not null);
        ContourTables.AddDesignSeaStates(findings, model, contours);

        if (response is null)
            CheckHs(site, contours, findings);
        else
            await DesignAsync(family, response, sample, findings);

        if (HasRecord && !findings.ValuesOnly)
            OutsideCount.Add(sample, this, contours, findings);
    }

    private void CheckHs(Site site, List<ContourOfPeriod> contours, Findings findings)
    {
        if (findings.ValuesOnly)
            return;

        ModelCheck.OfHs(findings, site);
        foreach (var contour in contours)
        {
            var hs = new Level(Computable.OrNaN(() => site.Model.ReturnHs(contour.ModelYears)), contour.ModelYears);
            ModelCheck.ExceedancesOfHs(findings.At(Coordinate.ReturnPeriod, contour.Years), site, hs);
        }

        Checks.Extrapolation(findings, site, Coordinate.ReturnPeriod, ReturnPeriods);
    }

    private async Task DesignAsync(ContourFamily family, Response response, TaskContext sample, Findings findings)
    {
        var model = sample.Site.Model;
        double QuantileAt(ContourPoint point) =>
            point.Hs > 0 ? response.In(model.SeaState(point.Hs, point.Period)).Quantile(Percentile) : double.MinValue;
        var worstOf = Remembered.Of(years => family.Of(years).Maximising(QuantileAt));

        using var sum = new LongTermSum(sample.Site.Climate(Over.Model), response, Counting.SeaStates);
        using var comparison = new StormComparison(sample, this, response);
        var longTerm = new LongTermFindings(sample, this, response);
        findings.ForEachReturnPeriod(ReturnPeriods, (years, atPeriod) =>
        {
            var design = atPeriod.SetLevel(ResponseAtPercentile, years, period => QuantileAt(worstOf(period)));
            var worst = worstOf(design.Years);
            atPeriod.Set(WorstHs, worst.Hs);
            atPeriod.Set(WorstPeriod, worst.Period);

            var sea = model.SeaState(worst.Hs, worst.Period);
            var longTermValue = atPeriod.SetLevel(LongTermValue, years, period => sum.LevelAt(1 / period)).Value;
            var target = response.In(sea).Cdf(longTermValue);
            atPeriod.Set(TargetPercentile, target);

            var carrying = new Contributors(worst.Hs, worst.Period, Stretched: response.IsStretched(sea) ? 1 : 0);
            longTerm.CheckResponse(atPeriod, carrying, model.Period.Kind);
            comparison.Check(atPeriod.About(ResponseAtPercentile), design);
            if (target is not (>= LowestUsualTarget and <= HighestUsualTarget))
            {
                atPeriod.About(ResponseAtPercentile).Warn(
                    "target_percentile_unusual",
                    $"The {years:0.##}-year target percentile is {100 * target:0.#}%, outside the 85 to 95% of NORSOK N-003.",
                    "Use this percentile, or the long-term value itself, in place of the customary one.");
            }
        });
        await longTerm.FinishAsync(findings, sum, Counting.SeaStates);
    }

    /// <summary>A model's contours for any return period. Each is made once.</summary>
    private sealed class ContourFamily
    {
        public ContourFamily(JointModel model, ContourKind kind, PeriodKind? steepness, double? longestPeriod)
        {
            Of = Remembered.Of(years =>
            {
                var contour = Contour.Of(model, kind, years);
                if (longestPeriod is { } longest)
                    contour = new PeriodLimitedContour(contour, longest);
                return steepness is { } period ? new SteepnessLimitedContour(contour, model, period) : contour;
            });
            Top = Remembered.Of(years => Of(years).Maximising(point => point.Hs));
        }

        public Func<double, Contour> Of { get; }

        /// <summary>The point with the highest Hs.</summary>
        public Func<double, ContourPoint> Top { get; }
    }
}
