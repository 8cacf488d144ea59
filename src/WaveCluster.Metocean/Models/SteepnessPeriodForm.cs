using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Spectra;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Fits;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Metocean.Models;

/// <summary>
/// ln T has a median and a spread on each side of it, all smoothed over the record's classes of Hs. Steepness bounds the short side
/// and swell stretches the long one, so the sides differ. The deviations, each over its spread, share one distribution, which is the
/// record's own. Above the highest class the steepness stays as it is there. It needs a record.
/// </summary>
public sealed record SteepnessPeriodForm : PeriodForm
{
    private const int LeastInClass = 50, CurvePoints = 120;
    private const double ClassScores = 0.25, SpreadScore = 1.5, Bandwidth = 0.35, LeastSpread = 0.02, FarthestScore = 3.5;

    public override string Description => "skewed periods that keep their steepness beyond the data";

    public override IReadOnlyList<string> ParameterNames => ["steepness", "short_spread", "long_spread"];

    public override PeriodModel? Given(PeriodKind kind) => null;

    public override PeriodModel Fit(ModelData data, PeriodKind kind)
    {
        var record = data as RecordData ?? throw new NotComputableException("These periods need a record.");
        var (heights, periods) = (new List<double>(record.Hs.Length), new List<double>(record.Hs.Length));
        for (var i = 0; i < record.Hs.Length; i++)
        {
            if (record.Sample.Observations.MeasuredPeriod(record.Rows.Span[i], kind) is not (var period and > 0)) continue;
            heights.Add(Math.Log(record.Hs.Span[i]));
            periods.Add(Math.Log(period));
        }

        NotComputableException.ThrowIfFewer(
            heights.Count, 10 * LeastInClass, "periods for the recommended model", "Use a longer record, or another model.");
        var curves = Smooth([.. Classes(heights.Count).Select(rows => Summary(heights[rows], periods[rows]))]);
        double[] deviations = [.. heights.Select((logHs, i) => curves.At(logHs).Standardised(periods[i]))];
        Array.Sort(deviations);
        return new Periods(kind, curves, Pooled(deviations));
    }

    /// <summary>Ranges of rows by rising Hs, evenly spaced in normal score and never too small.</summary>
    private static IEnumerable<Range> Classes(int count)
    {
        var start = 0;
        for (var score = -2.25; (int)(count * StandardNormal.Cdf(score)) is var end && end <= count - LeastInClass; score += ClassScores)
        {
            if (end - start < LeastInClass) continue;
            yield return start..end;
            start = end;
        }

        yield return start..count;
    }

    private static (double LogHs, double Median, double LogShort, double LogLong) Summary(List<double> heights, List<double> periods)
    {
        var sorted = periods.ToArray();
        Array.Sort(sorted);
        var median = Percentile.Of(sorted, 0.5);
        double LogSpread(double score) =>
            Math.Log(Math.Max(LeastSpread, (Percentile.Of(sorted, StandardNormal.Cdf(score)) - median) / score));
        return (heights.Average(), median, LogSpread(-SpreadScore), LogSpread(SpreadScore));
    }

    /// <summary>Local straight lines in ln Hs, with a Gaussian kernel.</summary>
    private static Curves Smooth((double LogHs, double Median, double LogShort, double LogLong)[] classes)
    {
        var (x, grid) = (
            Array.ConvertAll(classes, each => each.LogHs), Interpolation.Spaced(classes[0].LogHs, classes[^1].LogHs + 1e-9, CurvePoints));
        double[] Through(double[] y) => Array.ConvertAll(grid, at =>
            Line.Fit(x, y, Array.ConvertAll(x, each => 1e-12 + Math.Exp(-Math.Pow((each - at) / Bandwidth, 2) / 2))).At(at));
        return new Curves(
            grid,
            Through(Array.ConvertAll(classes, each => each.Median)),
            Array.ConvertAll(Through(Array.ConvertAll(classes, each => each.LogShort)), Math.Exp),
            Array.ConvertAll(Through(Array.ConvertAll(classes, each => each.LogLong)), Math.Exp));
    }

    /// <summary>
    /// The deviations' quantiles out to where ten of them are left, and on from there with the slope of the last unit of score.
    /// </summary>
    private static ScoreMap Pooled(double[] rising)
    {
        var edge = Math.Min(FarthestScore, StandardNormal.InverseSurvival(10.0 / rising.Length));
        double Quantile(double score) => Percentile.Of(rising, StandardNormal.Cdf(score));
        double Outer(double score, double side) =>
            double.Lerp(Quantile(side * (edge - 1)), Quantile(side * edge), side * score - (edge - 1));
        return new ScoreMap(score => Math.Abs(score) < edge - 1 ? Quantile(score) : Outer(score, Math.Sign(score)), 0.25);
    }

    private sealed record Curves(double[] LogHs, double[] Median, double[] Short, double[] Long)
    {
        public Sides At(double logHs)
        {
            var (below, above, share) = Interpolation.Locate(LogHs, logHs);
            double Of(double[] curve) => double.Lerp(curve[below], curve[above], share);
            return new Sides(Of(Median) + Math.Max(0, logHs - LogHs[^1]) / 2, Of(Short), Of(Long));
        }
    }

    /// <summary>ln T against the standardised deviation: a hyperbola, whose slope turns smoothly from one spread to the other.</summary>
    private readonly record struct Sides(double Median, double Short, double Long)
    {
        private const double Turn = 0.5;

        private double Mean => (Long + Short) / 2;

        private double Skew => (Long - Short) / 2;

        public double LogPeriod(double z) => Median + Mean * z + Skew * (double.Hypot(z, Turn) - Turn);

        public double Slope(double z) => Mean + Skew * z / double.Hypot(z, Turn);

        public double Standardised(double logPeriod)
        {
            var y = logPeriod - Median + Skew * Turn;
            return (Mean * y - Skew * Math.Sqrt(y * y + Short * Long * Turn * Turn)) / (Short * Long);
        }
    }

    private sealed record Periods(PeriodKind Kind, Curves Curves, ScoreMap Deviations) : PeriodModel(Kind)
    {
        /// <summary>Those that hold above the highest class.</summary>
        public override IReadOnlyList<double> Parameters =>
            [Math.Exp(Curves.LogHs[^1]) / WaveTheory.DeepWaterLength(Math.Exp(Curves.Median[^1])), Curves.Short[^1], Curves.Long[^1]];

        public override Distribution At(double hs) => new Conditional(Curves.At(Math.Log(hs)), Deviations);
    }

    private sealed record Conditional(Sides Sides, ScoreMap Deviations) : NormalScoreDistribution
    {
        public override double FromNormal(double u) => Math.Exp(Sides.LogPeriod(Deviations.At(u)));

        public override double ToNormal(double x) => x > 0 ? Deviations.Inverse(Sides.Standardised(Math.Log(x))) : double.NegativeInfinity;

        public override double Density(double x) =>
            x > 0 && ToNormal(x) is var u ? StandardNormal.Density(u) / (x * Sides.Slope(Deviations.At(u)) * Deviations.Slope(u)) : 0;
    }
}
