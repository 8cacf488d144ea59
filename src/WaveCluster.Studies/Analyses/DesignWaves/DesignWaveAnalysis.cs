using WaveCluster.Metocean;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.DesignWaves;
using WaveCluster.Metocean.LongTerm;
using WaveCluster.Metocean.Responses;
using WaveCluster.Metocean.Storms;
using WaveCluster.Results;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Fits;
using WaveCluster.Studies.Analyses.Common;
using WaveCluster.Studies.Responses;
using WaveCluster.Studies.Sites;
using static WaveCluster.Studies.Analyses.DesignWaves.DesignWaveMethod;

namespace WaveCluster.Studies.Analyses.DesignWaves;

/// <summary>One regular design wave and its periods (Wang 2008).</summary>
/// <param name="Heights">The long-term distribution of single waves; null to take the response's value directly.</param>
/// <param name="GivenPeriod">The long-term mean Tz; null to take it from the site.</param>
internal sealed record DesignWaveAnalysis(WeibullFit? Heights, double? GivenPeriod, double[] Lives, double? OneIn, double? Depth) : Analysis
{
    /// <summary>Heights are fitted to those of one wave in 10, in 100, and so on for this many powers of ten.</summary>
    private const int DecadesFitted = 8;

    public override bool UsesSite => Response is not null;

    public override bool SumsHeadings => true;

    private bool FitsHeights => Heights is { Given: null };

    public override Subject SubjectAt(SiteSettings site) => Response is { Name: not "" } ? base.SubjectAt(site) : SingleWave;

    public override IEnumerable<Row> Rows()
    {
        var ofFit = FitsHeights ? Row.Of(HeightScale, HeightShape, MeanPeriod) : [];
        Row[] ofWave =
        [
            .. Row.Of(Height, SteepestPeriod, WiegelPeriod, PeriodLow, PeriodHigh),
            .. OneIn is null ? [] : Row.Of(HeightOneInN),
            .. Row.AtEach(Coordinate.DesignLife, Lives, Row.Of(Quantities.EncounterProbability)),
        ];
        return [.. ofFit, .. Row.AtEach(Coordinate.ReturnPeriod, ReturnPeriods, ofWave), .. AtEachLevel()];
    }

    public override Task<Estimator> PrepareAsync(TaskContext context)
    {
        if (Response?.Create(context) is not { } response)
            return Prepared((_, findings) => FromHeights(Heights!.Given!, GivenPeriod!.Value, findings));

        return Task.FromResult<Estimator>((sample, findings) =>
            Heights is null ? FromResponseAsync(response, sample, findings) : FromFitAsync(Heights, response, sample, findings));
    }

    protected override double Seconds(SiteSettings site) =>
        Response is null ? 0 : LongTermFindings.Seconds(site, Over, Response, ReturnPeriods.Count + DecadesFitted);

    /// <summary>A straight line on Weibull paper.</summary>
    private static Weibull Fit(WeibullFit fit, LongTermSum sum, double wavesPerYear)
    {
        double[] shares = [.. Enumerable.Range(1, DecadesFitted).Select(decade => Math.Pow(10, -decade))];
        return fit.ByLeastSquares(new PlottingPoints(Array.ConvertAll(shares, share => sum.LevelAt(share * wavesPerYear)), shares));
    }

    private void FromHeights(Weibull heights, double meanPeriod, Findings findings)
    {
        double HeightAt(double years) => DesignWave.Of(heights, meanPeriod, years).Height;
        findings.ForEachReturnPeriod(ReturnPeriods, (years, atPeriod) =>
        {
            var height = atPeriod.SetLevel(Height, years, HeightAt).Value;
            Describe(new DesignWave(height, meanPeriod), years, atPeriod);
        });
        ReturnLevels.Add(findings, ReturnLevels.Curve, this, HeightAt);
    }

    private async Task FromFitAsync(WeibullFit fit, Response response, TaskContext sample, Findings findings)
    {
        // The fit needs levels that most sea states exceed, which the curves of blocks do not reach. So this sum is never split.
        using var sum = new LongTermSum(sample.Site.Climate(Over), response, Counting.Peaks);
        var wavesPerYear = sum.PeaksPerYear();
        var meanPeriod = GivenPeriod ?? Conventions.HoursPerYear * Conventions.SecondsPerHour / wavesPerYear;
        var heights = Fit(fit, sum, wavesPerYear);
        findings.Set(HeightScale, heights.Scale);
        findings.Set(HeightShape, heights.Shape);
        findings.Set(MeanPeriod, meanPeriod);
        FromHeights(heights, meanPeriod, findings);

        // Fitted heights come from no one set of sea states, so an RAO is judged in those of the longest return period.
        var longTerm = new LongTermFindings(sample, this, response);
        if (Response is RaoSettings && !findings.ValuesOnly)
        {
            findings.Compute(() =>
            {
                var height = sum.LevelAt(1 / (ReturnPeriods.Max() * findings.Rule.Factor));
                longTerm.CheckResponse(findings, sum.ContributorsAt(height, PeriodKind.Tz), PeriodKind.Tz);
            });
        }

        await longTerm.FinishAsync(findings, sum, Counting.Peaks);
    }

    private async Task FromResponseAsync(Response response, TaskContext sample, Findings findings)
    {
        var planned = new PlannedSum(Over, response, Response!.SecondsPerState, Counting.Peaks, ReturnLevels.Rates(this, sample.Site));
        using var sum = new LongTermSum(await planned.ClimateAsync(sample), response, Counting.Peaks);
        double HeightAt(double years) => sum.LevelAt(1 / years);

        var longTerm = new LongTermFindings(sample, this, response);
        findings.ForEachReturnPeriod(ReturnPeriods, (years, atPeriod) =>
        {
            var height = atPeriod.SetLevel(Height, years, HeightAt).Value;
            var contributors = sum.ContributorsAt(height, PeriodKind.Tz);
            longTerm.CheckResponse(atPeriod, contributors, PeriodKind.Tz);
            Describe(new DesignWave(height, GivenPeriod ?? contributors.Period), years, atPeriod);
        });
        ReturnLevels.Add(findings, ReturnLevels.Curve, this, HeightAt);
        await longTerm.FinishAsync(findings, sum, Counting.Peaks);
    }

    private void Describe(DesignWave wave, double years, Findings atPeriod)
    {
        atPeriod.Set(SteepestPeriod, wave.SteepestPeriod);
        atPeriod.Set(WiegelPeriod, wave.WiegelPeriod);
        atPeriod.Set(PeriodLow, wave.PeriodLow);
        atPeriod.Set(PeriodHigh, wave.PeriodHigh);
        foreach (var life in Lives)
            atPeriod.At(Coordinate.DesignLife, life).Set(Quantities.EncounterProbability, PeakModel.EncounterProbability(years, life));

        if (OneIn is { } count)
        {
            atPeriod.Set(HeightOneInN, wave.HeightOneIn(count));
            atPeriod.About(HeightOneInN).Warn(
                "one_in_n_of_single_wave",
                "height_one_in_n applies a formula for Hs to a single wave's height, as Wang's paper does, so it has no return period.",
                "Design for 'height', which is a single wave already. Use height_one_in_n only to compare with the paper.");
        }

        Check(wave, atPeriod);
    }

    private void Check(DesignWave wave, Findings atPeriod)
    {
        if (Response is not (null or WaveSettings { IsCrest: false }))
        {
            atPeriod.Warn(
                "not_a_wave_height",
                $"The response '{Response.Name}' is not a wave height, but the periods are found as if it were.",
                "Use a response of type wave_height, or all_sea_states with 'count: peaks' for this one.");
        }

        ResponseChecks.Depth(atPeriod, wave.Height, Depth);
        if (wave.PeriodLow < wave.SteepestPeriod)
        {
            atPeriod.Warn(
                "wave_too_steep",
                $"At period_low, {wave.PeriodLow:0.0} s, a wave of {wave.Height:0.0} m is steeper than 1/7 and would break.",
                $"Use a period of at least steepest_period, {wave.SteepestPeriod:0.0} s.");
        }
    }
}
