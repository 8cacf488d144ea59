using WaveCluster.Metocean.DesignWaves;
using WaveCluster.Metocean.Storms;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Numerics;
using WaveCluster.Studies.Results;
using WaveCluster.Studies.Sites;
using WaveCluster.Work;

namespace WaveCluster.Studies.Analyses.Encounter;

/// <summary>The design wave height for a structure's lifetime, with the variability of a short sample (Liu and Burcharth).</summary>
internal sealed record EncounterAnalysis(PeakSettings Peaks, double[] Lives, double? Probability, double? Value) : Analysis
{
    private const int UsualSample = 100, SimulationsInBlock = 200_000;
    private static readonly string[] PointNames =
        ["reliability_index", "location", "scale", "lifetime_share", "location_share", "scale_share"];

    /// <summary>Null where the parameters are taken as exact.</summary>
    public Variability? Variability { get; init; }

    /// <summary>Lifetimes simulated as a check on FORM.</summary>
    public int? Simulations { get; init; }

    public override WorkerKind Worker => WorkerKind.Replicate;

    public override int Blocks =>
        Variability is null
            ? 0
            : 1 + Execution.Blocks.CountOf(Variability.Replicates, Variability.BlockSize(Peaks.SampleSize ?? UsualSample));

    public override double Seconds(SiteSettings site) =>
        2e-3 + (Variability?.Seconds(Peaks.SampleSize ?? UsualSample) ?? 0) + (Simulations ?? 0) * Lives.Length * 3e-7;

    public override double SecondsPerReplicate(SiteSettings site) => (this with { Variability = Variability?.Rough() }).Seconds(site);

    public override double NumbersInBlocks(bool withTables) => (double)(Simulations ?? 0) * Lives.Length;

    public override IEnumerable<Row> Rows()
    {
        static Row[] If(bool wanted, params Row[] rows) => wanted ? rows : [];
        Row[] Answer(string name, string unit, string prefix) =>
        [
            new(name, unit), .. If(Simulations is not null, new Row($"simulated_{name}", unit)),
            .. PointNames.Select(each => new Row($"{prefix}_{each}", each is "location" or "scale" ? "m" : "")),
        ];
        Row[] once =
        [
            .. StormFindings.Rows.Skip(Peaks.Rule is null ? 1 : 0),
            new("location", "m"),
            new("scale", "m"),
            .. If(Peaks.IsWeibull, new Row("shape")),
            .. If(Variability is not null, new("location_sd", "m"), new("scale_sd", "m")),
        ];
        Row[] byLife =
        [
            .. If(Probability is not null, Answer("design_value", "m", "design")),
            .. If(Value is not null, Answer("probability_of_value", "", "value")),
        ];
        var encounters = Lives.SelectMany(life =>
            (Row[])[new("encounter_probability", DesignLife: life), new("encounter_probability_binomial", DesignLife: life)]);
        return RowsOf(once, [new("return_value", "m"), .. If(Variability is not null, new Row("upper_bound", "m")), .. encounters])
            .Concat(Lives.SelectMany(life => byLife.Select(row => row with { DesignLife = life })));
    }

    public override Estimator Prepare(TaskContext context) => (sample, findings) =>
    {
        var peaks = Peaks.Fit(sample.Site, findings);
        var spread = (findings.IsReplicate ? Variability?.Rough() : Variability)?.Simulate(peaks, sample) ?? default;
        findings.Set("storms_per_year", peaks.StormsPerYear);
        findings.Set("location", peaks.Location);
        findings.Set("scale", peaks.Scale);
        if (peaks.Family.Shape is { } shape) findings.Set("shape", shape);
        if (Variability is not null)
        {
            findings.Set("location_sd", spread.LocationSd);
            findings.Set("scale_sd", spread.ScaleSd);
        }

        foreach (var years in ReturnPeriods) findings.Attempt(() => OfReturnPeriod(peaks, spread, years, findings));
        UncertainPeaks In(double life) =>
            new(peaks.Family.With(0, 1), peaks.Location, spread.LocationSd, peaks.Scale, spread.ScaleSd, peaks.StormsPerYear * life);
        foreach (var life in Lives) findings.Attempt(() => OfLife(In(life), life, sample, findings));

        ReturnLevels.Add(findings, this, "m", peaks.Model.ReturnValue, 1 / peaks.StormsPerYear);
        findings.Table("lifetime_maximum", () => LifetimeTable(peaks.Model, In));
        if (Peaks.Rule is not null) Checks.Extrapolation(findings, sample.Site, ReturnPeriods);
    };

    private static void SetPoint(UncertainPeaks peaks, DesignPoint point, string prefix, double life, Findings findings)
    {
        var (location, scale) = peaks.ParametersAt(point.Coordinates);
        double[] values = [point.Index, location, scale, .. point.Direction.Select(component => component * component)];
        foreach (var (name, value) in PointNames.Zip(values)) findings.Set($"{prefix}_{name}", value, designLife: life);
    }

    private void OfReturnPeriod(FittedPeaks peaks, ParameterSpread spread, double years, Findings findings)
    {
        var value = peaks.Model.ReturnValue(years);
        findings.Set("return_value", value, years);
        if (Variability is not null)
        {
            findings.Set(
                "upper_bound",
                value + StandardNormal.Quantile(Variability.Confidence) * spread.Of((value - peaks.Location) / peaks.Scale),
                years);
        }

        foreach (var life in Lives)
        {
            findings.Set("encounter_probability", PeakModel.EncounterProbability(years, life), years, life);
            findings.Set("encounter_probability_binomial", peaks.Model.BinomialEncounterProbability(years, life), years, life);
        }
    }

    private void OfLife(UncertainPeaks peaks, double life, TaskContext context, Findings findings)
    {
        if (peaks.Storms < 3)
        {
            findings.Warn(
                "short_design_life",
                $"Only {peaks.Storms:G2} storms are expected in {life:0.##} years, so the largest sea may well be below the threshold.",
                "Use a longer design life, or a threshold that gives more storms.");
        }

        var draws = Simulate(peaks, context);
        if (Probability is { } probability)
        {
            var point = peaks.ExceededWith(probability);
            findings.Set("design_value", point.Value, designLife: life);
            SetPoint(peaks, point, "design", life, findings);
            if (draws.Length > 0) findings.Set("simulated_design_value", Percentile.Of(draws, 1 - probability), designLife: life);
        }

        if (Value is not { } value) return;
        var reverse = peaks.ProbabilityOf(value);
        findings.Set("probability_of_value", reverse.Probability, designLife: life);
        SetPoint(peaks, reverse, "value", life, findings);
        if (draws.Length > 0)
        {
            findings.Set("simulated_probability_of_value", draws.Count(x => x > value) / (double)draws.Length, designLife: life);
        }
    }

    /// <returns>Lifetime maxima, rising.</returns>
    private double[] Simulate(UncertainPeaks peaks, TaskContext context)
    {
        double[] Block(int start, int end, CancellationToken cancellation) =>
            [.. Enumerable.Range(start, end - start).Select(i => peaks.Draw(new KeyedRandom(context.Seed, "lifetime", i)))];

        var blocks = context.Blocks.Run(Execution.Blocks.Over(WorkerKind.Replicate, Simulations ?? 0, SimulationsInBlock, 3e-7, Block));
        double[] maxima = [.. blocks.SelectMany(block => block)];
        Cancellation.ThrowIfRequested();
        Array.Sort(maxima);
        return maxima;
    }

    private List<Column> LifetimeTable(PeakModel model, Func<double, UncertainPeaks> uncertain) => Table.Of(
            from life in Lives
            let storms = model.StormsPerYear * life
            from level in Interpolation.Spaced(
                model.Peaks.InverseSurvival(Math.Min(0.9, 4 / storms)), model.Peaks.InverseSurvival(Math.Min(0.01, 1e-3 / storms)), 60)
            select (Life: life, Level: level))
        .Number("design_life", "years", row => row.Life)
        .Number("value", "m", row => row.Level)
        .Number("exceedance", "", row => model.LifetimeExceedance(row.Level, row.Life))
        .Number(
            "exceedance_with_variability", "", row => ReturnLevels.OrEmpty(() => uncertain(row.Life).ProbabilityOf(row.Level).Probability));
}
