using WaveCluster.Metocean;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.DesignWaves;
using WaveCluster.Metocean.LongTerm;
using WaveCluster.Metocean.Responses;
using WaveCluster.Metocean.Storms;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Fits;
using WaveCluster.Studies.Keys;
using WaveCluster.Studies.Responses;
using WaveCluster.Studies.Results;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses.DesignWaves;

/// <summary>One regular design wave and its periods (Wang 2008).</summary>
/// <param name="Heights">The long-term distribution of single waves; null to take the response's value directly.</param>
internal sealed record DesignWaveAnalysis(WeibullFit? Heights, double? MeanPeriod, double[] Lives, double? OneIn, double? Depth) : Analysis
{
    private static readonly Key<WeibullFit> HeightsKey = new(
        "heights",
        new Form<WeibullFit>([WeibullKeys.Location, WeibullKeys.Scale, WeibullKeys.Shape], heights => new(
            FitMethod.LeastSquares, heights.Optional(WeibullKeys.Location) ?? 0, heights.Optional(WeibullKeys.Scale),
            heights.Optional(WeibullKeys.Shape))),
        "The long-term Weibull distribution of single wave heights. A scale or shape that is left out is fitted to the site.");

    private static readonly Key<double> MeanPeriodKey =
        new("mean_period", Kinds.Between(0.5, 100), "The long-term mean zero-crossing period, in seconds.");
    private static readonly Key<double> OneInKey = new("one_in", Kinds.Between(1.001, 1e12), "The N of height_one_in_n.");

    private bool FitsHeights => Heights is { Given: null };

    public static Form<Draft> Form() => Draft.Form(
        [
            HeightsKey, MeanPeriodKey, AnalysisKeys.ResponseKey, AnalysisKeys.OverKey, AnalysisKeys.DesignLife, OneInKey,
            WaveSettings.DepthKey,
        ],
        Read);

    public override IEnumerable<Row> Rows() => RowsOf(
        FitsHeights ? [new("height_scale", "m"), new("height_shape"), new("mean_period", "s")] : [],
        [
            new("height", Response?.Unit ?? "m"), new("steepest_period", "s"), new("wiegel_period", "s"), new("period_low", "s"),
            new("period_high", "s"),
            .. OneIn is null ? Array.Empty<Row>() : [new("height_one_in_n", Response?.Unit ?? "m")],
            .. Lives.Select(life => new Row("encounter_probability", DesignLife: life)),
        ]);

    public override double Seconds(SiteSettings site) =>
        Response is null ? 0 : LongTermFindings.Seconds(site, Over, Response, ReturnPeriods.Count + 8);

    public override Estimator Prepare(TaskContext context)
    {
        var response = Response?.Create(context);
        return (sample, findings) =>
        {
            using var sum = response is null ? null : new LongTermSum(ClimateFor(response, sample), response, Counting.Peaks);
            var waveOf = Heights is null ? years =>
                FromResponse(sum!, years, response!, sample.Site, findings) : FromHeights(Heights, sum, findings);
            foreach (var years in ReturnPeriods) findings.Attempt(() => Describe(waveOf(years), years, findings));
            if (Heights is not null && Response is RaoSettings && !findings.IsReplicate)
            {
                // Fitted heights come from no one set of sea states, so the RAO is judged in those of the longest return period.
                findings.Attempt(() => FromResponse(sum!, ReturnPeriods.Max(), response!, sample.Site, findings));
            }

            ReturnLevels.Add(
                findings, this, Response?.Unit ?? "m", years => Heights is null ? sum!.LevelAt(1 / years) : waveOf(years).Height);
            if (sum is not null) LongTermFindings.Finish(findings, sample, this, response!, sum, Counting.Peaks);
        };
    }

    private static DesignWaveAnalysis Read(AnalysisKeys keys)
    {
        var (section, heights) = (keys.Section, keys.Section.Find(HeightsKey));
        var meanPeriod = heights?.Given is null ? section.Optional(MeanPeriodKey) : section.Get(MeanPeriodKey);
        var analysis = new DesignWaveAnalysis(
            heights, meanPeriod, section.Find(AnalysisKeys.DesignLife) ?? [], section.Optional(OneInKey),
            section.Optional(WaveSettings.DepthKey))
        {
            ReturnPeriods = keys.ReturnPeriods(),
        };
        if (heights?.Given is not null) return analysis;

        var response = heights is null ? keys.Response() : keys.ResponseOrHs() ?? WaveSettings.RayleighHeights;
        return response.HasPeaks
            ? analysis with { Response = response, Over = keys.Over(), Depth = analysis.Depth ?? response.Depth }
            : throw section.Fault(
                AnalysisKeys.ResponseKey, $"The response '{response.Name}' has no single waves to count.", "Use one of type wave_height.");
    }

    /// <summary>A fit of the heights needs levels that most sea states exceed, which the curves of blocks do not reach.</summary>
    private Climate ClimateFor(Response response, TaskContext context) => Heights is null
        ? new PlannedSum(Over, response, Response!.SecondsPerState, Counting.Peaks, ReturnLevels.Rates(this)).ClimateIn(context)
        : context.Site.Climate(Over);

    private Func<double, DesignWave> FromHeights(WeibullFit fit, LongTermSum? sum, Findings findings)
    {
        var period = MeanPeriod ?? Conventions.HoursPerYear * Conventions.SecondsPerHour / sum!.PeaksPerYear();
        var heights = fit.Given ?? Fit(fit, sum!);
        if (FitsHeights)
        {
            findings.Set("height_scale", heights.Scale);
            findings.Set("height_shape", heights.Shape);
            findings.Set("mean_period", period);
        }

        return years => DesignWave.Of(heights, period, years);
    }

    /// <summary>A straight line on Weibull paper through the heights of one wave in 10, 100 and so on to 100 million.</summary>
    private static Weibull Fit(WeibullFit fit, LongTermSum sum)
    {
        var (waves, shares) = (sum.PeaksPerYear(), Enumerable.Range(1, 8).Select(decade => Math.Pow(10, -decade)).ToArray());
        return fit.ByLeastSquares(new PlottingPoints(Array.ConvertAll(shares, share => sum.LevelAt(share * waves)), shares));
    }

    private DesignWave FromResponse(LongTermSum sum, double years, Response response, Site site, Findings findings)
    {
        var height = sum.LevelAt(1 / years);
        var contributors = sum.ContributorsAt(height, PeriodKind.Tz);
        LongTermFindings.CheckResponse(findings, site, Response!, response, contributors, PeriodKind.Tz);
        return new DesignWave(height, MeanPeriod ?? contributors.Period);
    }

    private void Describe(DesignWave wave, double years, Findings findings)
    {
        findings.Set("height", wave.Height, years);
        findings.Set("steepest_period", wave.SteepestPeriod, years);
        findings.Set("wiegel_period", wave.WiegelPeriod, years);
        findings.Set("period_low", wave.PeriodLow, years);
        findings.Set("period_high", wave.PeriodHigh, years);
        if (OneIn is { } count) findings.Set("height_one_in_n", wave.HeightOneIn(count), years);
        foreach (var life in Lives) findings.Set("encounter_probability", PeakModel.EncounterProbability(years, life), years, life);
        if (Response is not (null or WaveSettings { IsCrest: false }))
        {
            findings.Warn(
                "not_a_wave_height",
                $"The response '{Response.Name}' is not a wave height, but the periods are found as if it were.",
                "Use a response of type wave_height, or all_sea_states with 'count: peaks' for this one.");
        }

        Checks.Depth(findings, wave.Height, Depth);
        if (wave.PeriodLow >= wave.SteepestPeriod) return;
        findings.Warn(
            "wave_too_steep",
            $"At period_low, {wave.PeriodLow:0.0} s, a wave of {wave.Height:0.0} m is steeper than 1/7 and would break.",
            $"Use a period of at least steepest_period, {wave.SteepestPeriod:0.0} s.");
    }
}
