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
    /// <summary>A class needs this many periods for the quantiles that give its spreads.</summary>
    private const int LeastInClass = 50;

    /// <summary>The record must have periods enough for this many classes.</summary>
    private const int LeastClasses = 10;

    /// <summary>The classes' upper edges start at this normal score of Hs, the lowest 1%, and are this far apart.</summary>
    private const double FirstClassScore = -2.25, ClassScores = 0.25;

    /// <summary>Each side's spread is measured out to this normal score, beyond which lie 7% of the periods.</summary>
    private const double SpreadScore = 1.5;

    /// <summary>In ln T. Periods on a coarse ladder can have a quantile equal to their median, which would be no spread.</summary>
    private const double LeastSpread = 0.02;

    /// <summary>The standard deviation, in ln Hs, of the kernel that smooths over the classes.</summary>
    private const double Bandwidth = 0.35;

    /// <summary>Every class has at least this weight, so that a line can be fitted far from all of them.</summary>
    private const double LeastWeight = 1e-12;

    /// <summary>The smoothed curves are tabulated at this many values of ln Hs.</summary>
    private const int CurvePoints = 120;

    /// <summary>Keeps those values rising where all classes have the same Hs.</summary>
    private const double LeastSpan = 1e-9;

    /// <summary>The deviations' own quantiles are used out to this score, or to where only so many of them are left beyond.</summary>
    private const double FarthestScore = 3.5, LeastBeyond = 10;

    /// <summary>In normal score. It rounds off the steps that a ladder of periods leaves in the deviations.</summary>
    private const double DeviationSmoothing = 0.25;

    public override string Description => "skewed periods that keep their steepness beyond the data";

    public override IReadOnlyList<string> ParameterNames => ["steepness", "short_spread", "long_spread"];

    public override PeriodModel? Given(PeriodKind kind) => null;

    public override PeriodModel Fit(ModelData data, PeriodKind kind)
    {
        var record = data as RecordData ?? throw new NotComputableException("These periods need a record.");
        var heights = new List<double>(record.Hs.Length);
        var periods = new List<double>(record.Hs.Length);
        for (var i = 0; i < record.Hs.Length; i++)
        {
            var period = record.Sample.Observations.MeasuredPeriod(record.Rows.Span[i], kind);
            if (!(period > 0)) continue;
            heights.Add(Math.Log(record.Hs.Span[i]));
            periods.Add(Math.Log(period));
        }

        NotComputableException.ThrowIfFewer(
            heights.Count, LeastClasses * LeastInClass, "periods for the recommended model", "Use a longer record, or another model.");
        var curves = Smooth([.. Classes(heights.Count).Select(rows => Summary(heights[rows], periods[rows]))]);
        double[] deviations = [.. heights.Select((logHs, i) => curves.At(logHs).Standardised(periods[i]))];
        Array.Sort(deviations);
        return new Periods(kind, curves, Pooled(deviations));
    }

    /// <summary>Ranges of rows by rising Hs, evenly spaced in normal score and never too small.</summary>
    private static IEnumerable<Range> Classes(int count)
    {
        var start = 0;
        for (var score = FirstClassScore; ; score += ClassScores)
        {
            var end = (int)(count * StandardNormal.Cdf(score));
            if (end > count - LeastInClass) break;
            if (end - start < LeastInClass) continue;
            yield return start..end;
            start = end;
        }

        yield return start..count;
    }

    private static ClassSummary Summary(List<double> heights, List<double> periods)
    {
        var sorted = periods.ToArray();
        Array.Sort(sorted);
        var median = Percentile.Of(sorted, 0.5);
        double LogSpread(double score) =>
            Math.Log(Math.Max(LeastSpread, (Percentile.Of(sorted, StandardNormal.Cdf(score)) - median) / score));
        return new ClassSummary(heights.Average(), median, LogSpread(-SpreadScore), LogSpread(SpreadScore));
    }

    /// <summary>Local straight lines in ln Hs, with a Gaussian kernel.</summary>
    private static Curves Smooth(ClassSummary[] classes)
    {
        var x = Array.ConvertAll(classes, each => each.LogHs);
        var grid = Interpolation.Spaced(classes[0].LogHs, classes[^1].LogHs + LeastSpan, CurvePoints);
        double[] Through(double[] y) => Array.ConvertAll(grid, at =>
            Line.Fit(x, y, Array.ConvertAll(x, each => LeastWeight + Math.Exp(-Math.Pow((each - at) / Bandwidth, 2) / 2))).At(at));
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
        var edge = Math.Min(FarthestScore, StandardNormal.InverseSurvival(LeastBeyond / rising.Length));
        double Quantile(double score) => Percentile.Of(rising, StandardNormal.Cdf(score));
        double Outer(double score, double side) =>
            double.Lerp(Quantile(side * (edge - 1)), Quantile(side * edge), side * score - (edge - 1));
        return new ScoreMap(score => Math.Abs(score) < edge - 1 ? Quantile(score) : Outer(score, Math.Sign(score)), DeviationSmoothing);
    }

    /// <summary>One class: its mean ln Hs, its median ln T, and the logarithms of the spreads on the short and the long side.</summary>
    private readonly record struct ClassSummary(double LogHs, double Median, double LogShort, double LogLong);

    private sealed record Curves(double[] LogHs, double[] Median, double[] Short, double[] Long)
    {
        public Sides At(double logHs)
        {
            var (below, above, share) = Interpolation.Locate(LogHs, logHs);
            double Of(double[] curve) => double.Lerp(curve[below], curve[above], share);

            // At a constant steepness, the period grows as the square root of Hs.
            return new Sides(Of(Median) + Math.Max(0, logHs - LogHs[^1]) / 2, Of(Short), Of(Long));
        }
    }

    /// <summary>ln T against the standardised deviation: a hyperbola, whose slope turns smoothly from one spread to the other.</summary>
    private readonly record struct Sides(double Median, double Short, double Long)
    {
        /// <summary>The slope turns within about this many deviations of the median.</summary>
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

        public override double Density(double x)
        {
            if (!(x > 0)) return 0;
            var u = ToNormal(x);
            return StandardNormal.Density(u) / (x * Sides.Slope(Deviations.At(u)) * Deviations.Slope(u));
        }
    }
}
