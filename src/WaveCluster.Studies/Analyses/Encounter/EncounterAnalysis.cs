using WaveCluster.Metocean.DesignWaves;
using WaveCluster.Metocean.Storms;
using WaveCluster.Results;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Numerics;
using WaveCluster.Studies.Analyses.Common;
using WaveCluster.Studies.Sites;
using WaveCluster.Work;
using static WaveCluster.Studies.Analyses.Encounter.EncounterQuantities;

namespace WaveCluster.Studies.Analyses.Encounter;

/// <summary>The design wave height for a structure's lifetime, with the variability of a short sample (Liu and Burcharth).</summary>
internal sealed record EncounterAnalysis(PeakSettings Peaks, double[] Lives, double? Probability, double? Value) : Analysis
{
    /// <summary>Stands for the size of the site's sample in a guess at the cost.</summary>
    private const int UsualSample = 100;

    private const int SimulationsInBlock = 200_000;
    private const double ReliabilitySeconds = 2e-3, SecondsPerLifetime = 3e-7;

    /// <summary>With fewer storms in a design life, its largest sea may well be none of them.</summary>
    private const double FewStormsInLife = 3;

    /// <summary>A lifetime's curve runs between the levels that so many of its storms are expected to exceed.</summary>
    private const double MostExceedances = 4, FewestExceedances = 1e-3;

    /// <summary>In a short life, the curve still runs between the levels that these shares of all storms exceed.</summary>
    private const double LargestShare = 0.9, SmallestShare = 0.01;

    private const int CurvePoints = 60;

    /// <summary>Null where the parameters are taken as exact.</summary>
    public Variability? Variability { get; init; }

    /// <summary>Lifetimes simulated as a check on FORM.</summary>
    public int? Simulations { get; init; }

    public override bool UsesSite => Peaks.Storms is not null;

    protected override WorkerKind Worker => WorkerKind.Replicate;

    protected override int BlocksAt(SiteSettings site) =>
        Variability is null ? 0 : 1 + Execution.Blocks.CountOf(Variability.Replicates, Variability.BlockSize(ExpectedSample));

    private int ExpectedSample => Peaks.SampleSize ?? UsualSample;

    public override IEnumerable<Row> Rows()
    {
        Row[] once =
        [
            .. StormFindings.Rows(Peaks.Storms),
            .. Row.Of(Quantities.Location, Quantities.Scale),
            .. Peaks.IsWeibull ? Row.Of(Quantities.Shape) : [],
            .. Variability is null ? [] : Row.Of(LocationSd, ScaleSd),
        ];
        Row[] byReturnPeriod =
        [
            new(Quantities.ReturnValue),
            .. Variability is null ? [] : Row.Of(UpperBound),
            .. Row.AtEach(Coordinate.DesignLife, Lives, Row.Of(Quantities.EncounterProbability, Binomial)),
        ];
        Quantity[] byLife =
        [
            .. Probability is null ? [] : DesignValue.All(isSimulated: Simulations is not null),
            .. Value is null ? [] : ProbabilityOfValue.All(isSimulated: Simulations is not null),
        ];
        return
        [
            .. once,
            .. Row.AtEach(Coordinate.ReturnPeriod, ReturnPeriods, byReturnPeriod),
            .. Row.AtEach(Coordinate.DesignLife, Lives, Row.Of(byLife)),
            .. AtEachLevel(),
        ];
    }

    public override Footprint Footprint(bool withTables) => new() { InBlocks = (double)(Simulations ?? 0) * Lives.Length };

    public override Task<Estimator> PrepareAsync(TaskContext context) => Task.FromResult<Estimator>(EstimateAsync);

    protected override double Seconds(SiteSettings site) =>
        ReliabilitySeconds + (Variability?.Seconds(ExpectedSample) ?? 0) + (Simulations ?? 0) * Lives.Length * SecondsPerLifetime;

    protected override double SecondsPerReplicate(SiteSettings site) => (this with { Variability = Variability?.Rough() }).Seconds(site);

    private static void SetPoint(ReliabilityAnswer answer, UncertainPeaks peaks, DesignPoint point, Findings atLife)
    {
        var (location, scale) = peaks.ParametersAt(point.Coordinates);
        atLife.Set(answer.Index, point.Index);
        atLife.Set(answer.Location, location);
        atLife.Set(answer.Scale, scale);
        foreach (var (share, component) in answer.Shares.Zip(point.Direction))
            atLife.Set(share, component * component);
    }

    /// <param name="yearsOfLives">For each design life that was asked for, the years that its curve is of.</param>
    private static ColumnList LifetimeTable(FittedPeaks peaks, ParameterSpread spread, List<(double Life, double Years)> yearsOfLives)
    {
        var model = peaks.Model;
        var rows =
            from each in yearsOfLives
            let storms = model.StormsPerYear * each.Years
            let lowest = model.Peaks.InverseSurvival(Math.Min(LargestShare, MostExceedances / storms))
            let highest = model.Peaks.InverseSurvival(Math.Min(SmallestShare, FewestExceedances / storms))
            from level in Interpolation.Spaced(lowest, highest, CurvePoints)
            select (each.Life, each.Years, Level: level);
        return ColumnList.Of(rows)
            .Number(Columns.DesignLife, row => row.Life)
            .Number(Columns.Value, row => row.Level)
            .Number(Columns.Exceedance, row => model.LifetimeExceedance(row.Level, row.Years))
            .Number(
                ExceedanceWithVariability,
                row => Computable.OrNaN(() => peaks.In(row.Years, spread).ProbabilityOf(row.Level).Probability));
    }

    private async Task EstimateAsync(TaskContext sample, Findings findings)
    {
        var peaks = Peaks.Fit(sample.Site, findings);
        findings.Set(Quantities.StormsPerYear, peaks.StormsPerYear);
        findings.Set(Quantities.Location, peaks.Location);
        findings.Set(Quantities.Scale, peaks.Scale);
        if (peaks.Family.Shape is { } shape)
            findings.Set(Quantities.Shape, shape);

        var spread = default(ParameterSpread);
        if (Variability is not null)
        {
            spread = await (sample.Replicate is null ? Variability : Variability.Rough()).SimulateAsync(peaks, sample);
            findings.Set(LocationSd, spread.LocationSd);
            findings.Set(ScaleSd, spread.ScaleSd);
        }

        findings.ForEachReturnPeriod(ReturnPeriods, (years, atPeriod) => OfReturnPeriod(peaks, spread, years, sample.Site, atPeriod));
        var yearsOfLives = new List<(double Life, double Years)>();
        foreach (var life in Lives)
        {
            var atLife = findings.At(Coordinate.DesignLife, life);
            var years = life * findings.Rule.Factor;
            await atLife.ComputeAsync(async () => years = await OfLifeAsync(peaks, spread, life, sample, atLife));
            yearsOfLives.Add((life, years));
        }

        ReturnLevels.Add(findings, EncounterMethod.Levels, this, peaks.Model.ReturnValue, shortest: 1 / peaks.StormsPerYear);
        findings.Table(EncounterMethod.LifetimeCurves, () => LifetimeTable(peaks, spread, yearsOfLives));
        if (Variability is not null && ReturnPeriods.Count > 0)
            findings.Note($"The upper bound is one-sided, with a confidence of {100 * Variability.Confidence:0.##}%.");
        if (Peaks.Storms is null)
            return;

        Checks.Extrapolation(findings, sample.Site, Coordinate.ReturnPeriod, ReturnPeriods);
        if (Probability is not null || Value is not null)
            Checks.Extrapolation(findings, sample.Site, Coordinate.DesignLife, Lives);
    }

    private void OfReturnPeriod(FittedPeaks peaks, ParameterSpread spread, double years, Site site, Findings atPeriod)
    {
        var model = peaks.Model;
        var level = atPeriod.SetLevel(Quantities.ReturnValue, years, model.ReturnValue);
        if (peaks.Observed is [.., var largest])
            Checks.RecordMaximum(atPeriod, level, largest, site.Years!.Value);
        if (Variability is not null)
        {
            atPeriod.SetLevel(UpperBound, years, period =>
            {
                var value = model.ReturnValue(period);
                return value + StandardNormal.Quantile(Variability.Confidence) * spread.Of((value - peaks.Location) / peaks.Scale);
            });
        }

        // A rule for sectors lengthens the return period and the life alike, so the chance stays that of the years asked for.
        var factor = atPeriod.Rule.Factor;
        foreach (var life in Lives)
        {
            var atBoth = atPeriod.At(Coordinate.DesignLife, life);
            atBoth.Set(Quantities.EncounterProbability, PeakModel.EncounterProbability(years, life));
            atBoth.Set(Binomial, model.BinomialEncounterProbability(years * factor, life * factor));
        }
    }

    /// <returns>The years for which the site's own storms give the design value, or else the probability of the value.</returns>
    private async Task<double> OfLifeAsync(FittedPeaks peaks, ParameterSpread spread, double life, TaskContext sample, Findings atLife)
    {
        var yearsOfCurve = life * atLife.Rule.Factor;
        var storms = peaks.StormsPerYear * yearsOfCurve;
        if (storms < FewStormsInLife)
        {
            atLife.Warn(
                "short_design_life",
                $"Only {storms:G2} storms are expected in {yearsOfCurve:0.##} years, so the largest sea may well be below the threshold.",
                "Use a longer design life, or a threshold that gives more storms.");
        }

        var lifetimes = Remembered.Of(years => SimulateAsync(peaks.In(years, spread), sample));
        if (Value is { } value)
        {
            var pointIn = Remembered.Of(years => peaks.In(years, spread).ProbabilityOf(value));
            yearsOfCurve = atLife.SetLevel(ProbabilityOfValue.Answer, life, years => pointIn(years).Probability).Years;
            SetPoint(ProbabilityOfValue, peaks.In(yearsOfCurve, spread), pointIn(yearsOfCurve), atLife);
            if (Simulations is { } count)
                atLife.Set(ProbabilityOfValue.Simulated, (await lifetimes(yearsOfCurve)).Count(maximum => maximum > value) / (double)count);
        }

        if (Probability is { } probability)
        {
            var pointIn = Remembered.Of(years => peaks.In(years, spread).ExceededWith(probability));
            yearsOfCurve = atLife.SetLevel(DesignValue.Answer, life, years => pointIn(years).Value).Years;
            SetPoint(DesignValue, peaks.In(yearsOfCurve, spread), pointIn(yearsOfCurve), atLife);
            if (Simulations is not null)
                atLife.Set(DesignValue.Simulated, Percentile.Of(await lifetimes(yearsOfCurve), 1 - probability));
        }

        return yearsOfCurve;
    }

    /// <returns>Lifetime maxima, rising.</returns>
    private async Task<double[]> SimulateAsync(UncertainPeaks peaks, TaskContext context)
    {
        double[] Block(int start, int end, CancellationToken cancellation) =>
            [.. Enumerable.Range(start, end - start).Select(i => peaks.Draw(new KeyedRandom(context.Seed, "lifetime", i)))];

        var blocks = await context.Blocks.RunAsync(
            Execution.Blocks.Over(WorkerKind.Replicate, Simulations!.Value, SimulationsInBlock, SecondsPerLifetime, Block));
        double[] maxima = [.. blocks.SelectMany(block => block)];
        Cancellation.ThrowIfRequested();
        Array.Sort(maxima);
        return maxima;
    }
}
