using System.Numerics;
using MathNet.Numerics;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Statistics.Fits;

/// <summary>How to fit a Weibull distribution. A parameter that is given is held.</summary>
/// <param name="Location">Any finite number.</param>
/// <param name="Scale">Above 0.</param>
/// <param name="Shape">Above 0.</param>
/// <param name="UpperTail">The share of the points, from the top, that least squares uses. Above 0 and at most 1.</param>
public sealed record WeibullFit(FitMethod Method, double? Location = null, double? Scale = null, double? Shape = null, double UpperTail = 1)
{
    /// <summary>A free shape is searched for between these, which are far beyond those of any waves or responses.</summary>
    private const double LeastShape = 0.1, MostShape = 100;

    private const double LogShapeAccuracy = 1e-11;

    /// <summary>A free location stays this share below the smallest value, whose excess over it must have a logarithm.</summary>
    private const double LocationMargin = 1e-9;

    /// <summary>
    /// The most likely location is searched for by the logarithm of its gap to the smallest value, in standard deviations. The search
    /// starts at a gap of 0.14, and stays between 1e-7 and 20.
    /// </summary>
    private const double FirstLogGap = -2, LogGapStep = 1.5, LeastLogGap = -16, LargestLogGap = 3;

    public double? Location { get; init => field = Require.FiniteOrNull(value); } = Require.FiniteOrNull(Location);

    public double? Scale { get; init => field = Require.PositiveOrNull(value); } = Require.PositiveOrNull(Scale);

    public double? Shape { get; init => field = Require.PositiveOrNull(value); } = Require.PositiveOrNull(Shape);

    public double UpperTail { get; init => field = Require.Share(value); } = Require.Share(UpperTail);

    /// <summary>The distribution, where nothing is left to fit.</summary>
    public Weibull? Given => (Location, Scale, Shape) is ({ } location, { } scale, { } shape) ? new Weibull(location, scale, shape) : null;

    /// <exception cref="NotComputableException">The sample is too small or fits no Weibull distribution.</exception>
    public Weibull To(ReadOnlyMemory<double> sorted)
    {
        if (Given is { } given) return given;
        FitGuard.NeedSpread(sorted.Span);
        return Method switch
        {
            FitMethod.Moments => ByMoments(Moments.Of(sorted.Span)),
            FitMethod.LMoments => ByLMoments(LMoments.Of(sorted.Span)),
            FitMethod.LeastSquares => ByLeastSquares(PlottingPoints.Of(sorted)),
            _ => ByLikelihood(sorted),
        };
    }

    /// <exception cref="NotComputableException">Too few classes are occupied, or they fit no Weibull distribution.</exception>
    public Weibull To(Histogram histogram)
    {
        if (Given is { } given) return given;
        NotComputableException.ThrowIfFewer(histogram.Occupied, 3, "occupied classes", "Use narrower classes.");
        return Method switch
        {
            FitMethod.Moments => ByMoments(histogram.Moments),
            FitMethod.LeastSquares => ByLeastSquares(histogram.Points()),
            FitMethod.Mle => ByLikelihood(histogram),
            _ => throw FitGuard.Unsupported(Method),
        };
    }

    /// <summary>Matches as many moments as there are free parameters.</summary>
    public Weibull ByMoments(Moments sample)
    {
        // These are the moments of the distribution with location 0 and scale 1.
        static double RawMoment(double shape, int order) => SpecialFunctions.Gamma(1 + order / shape);
        static double Deviation(double shape) => Math.Sqrt(RawMoment(shape, 2) - Math.Pow(RawMoment(shape, 1), 2));
        static double Skewness(double k) =>
            (RawMoment(k, 3) - 3 * RawMoment(k, 1) * RawMoment(k, 2) + 2 * Math.Pow(RawMoment(k, 1), 3)) / Math.Pow(Deviation(k), 3);

        if (!(sample.Variance > 0)) throw FitGuard.NoSpread();
        var shape = Shape ?? SolveShape((Scale, Location) switch
        {
            ({ } held, _) => k => Math.Log(held * Deviation(k) / sample.StandardDeviation),
            (_, { } held) => k => Math.Log(Deviation(k) / RawMoment(k, 1) * (sample.Mean - held) / sample.StandardDeviation),
            _ => k => Math.Asinh(Skewness(k)) - Math.Asinh(sample.Skewness),
        });
        var scale = Scale ?? (sample.Mean - Location) / RawMoment(shape, 1) ?? sample.StandardDeviation / Deviation(shape);
        return Checked(Location ?? sample.Mean - scale * RawMoment(shape, 1), scale, shape);
    }

    private Weibull ByLMoments(LMoments sample)
    {
        static double Mean(double shape) => SpecialFunctions.Gamma(1 + 1 / shape);
        static double Spread(double shape, double of = 2) => 1 - Math.Pow(of, -1 / shape);

        var shape = Shape ?? SolveShape((Scale, Location) switch
        {
            ({ } held, _) => k => Math.Log(held * Mean(k) * Spread(k) / sample.Scale),
            (_, { } held) => k => Spread(k) - sample.Scale / (sample.Mean - held),
            _ => k => 3 - 2 * Spread(k, 3) / Spread(k) - sample.Skewness,
        });
        var scale = Scale ?? (sample.Mean - Location) / Mean(shape) ?? sample.Scale / (Mean(shape) * Spread(shape));
        return Checked(Location ?? sample.Mean - scale * Mean(shape), scale, shape);
    }

    /// <summary>Regresses ln(−ln(1 − F)) on ln(x − location).</summary>
    public Weibull ByLeastSquares(PlottingPoints all)
    {
        var points = all.UpperTail(UpperTail).Above(Location ?? 0);
        FitGuard.NeedSpread(points.Values.Span, Location is null ? 3 : 2);
        var x = new double[points.Count];
        var y = points.Survival.ToArray();
        Elementary.Apply(y, survival => Vector.Log(-Vector.Log(survival)));

        Line Regress(double location)
        {
            LogExcess(points.Values.Span, location, Scale ?? 1, x);
            return Line.Fit(x, y, intercept: Scale is null ? null : 0, slope: Shape);
        }

        var highestLocation = Math.Max(0, all.Values.Span[0]) * (1 - LocationMargin);
        var best = Location ?? Minimum.Within(trial => Regress(trial).SquaredError(x, y), 0, highestLocation);
        var line = Regress(best);
        return Checked(best, Scale ?? Math.Exp(-line.Intercept / line.Slope), line.Slope);
    }

    private Weibull ByLikelihood(ReadOnlyMemory<double> sorted)
    {
        var location = Location ?? MostLikelyLocation(sorted);
        var best = Profile(Location is null ? sorted : PlottingPoints.Of(sorted).Above(location).Values, location);
        return Checked(location, best.Scale, best.Shape);
    }

    private double MostLikelyLocation(ReadOnlyMemory<double> sorted)
    {
        var smallest = sorted.Span[0];
        var deviation = Moments.Of(sorted.Span).StandardDeviation;
        double LocationAt(double logGap) => smallest - deviation * Math.Exp(logGap);
        double Deviance(double logGap) => -Profile(sorted, LocationAt(logGap)).LogLikelihood;
        return LocationAt(Minimum.Downhill(Deviance, FirstLogGap, LogGapStep, LeastLogGap, LargestLogGap));
    }

    /// <summary>The most likely scale and shape for one location, and the mean log-likelihood there.</summary>
    private (double Scale, double Shape, double LogLikelihood) Profile(ReadOnlyMemory<double> sorted, double location)
    {
        FitGuard.NeedSpread(sorted.Span);
        var unit = Scale ?? sorted.Span[^1] - location;
        var logs = new double[sorted.Length];
        var powers = new double[sorted.Length];
        LogExcess(sorted.Span, location, unit, logs);
        var meanLog = logs.Average();

        (double Power, double Weighted) Means(double shape)
        {
            logs.CopyTo(powers, 0);
            Elementary.Apply(powers, log => Elementary.Exp(shape * log));
            double sum = 0, weighted = 0;
            for (var i = 0; i < logs.Length; i++)
            {
                sum += powers[i];
                weighted += powers[i] * logs[i];
            }

            return (sum / logs.Length, weighted / logs.Length);
        }

        // The derivative of the log-likelihood by the shape, which is 0 at the maximum.
        double Score(double shape, (double Power, double Weighted) mean) =>
            1 / shape + meanLog - mean.Weighted / (Scale is null ? mean.Power : 1);
        var best = Shape ?? SolveShape(shape => Math.Asinh(Score(shape, Means(shape))));
        var power = Means(best).Power;
        var scalePower = Scale is null ? power : 1;
        var logLikelihood = Math.Log(best / (unit * scalePower)) + (best - 1) * meanLog - power / scalePower;
        return (unit * Math.Pow(scalePower, 1 / best), best, logLikelihood);
    }

    private Weibull ByLikelihood(Histogram histogram)
    {
        var first = histogram.Bins.First(bin => bin.Weight > 0);
        var start = (this with { Location = Location ?? first.Lower }).ByMoments(histogram.Moments);
        return histogram.MostLikely(
            p => new Weibull(p[0], Math.Exp(p[1]), Math.Exp(p[2])),
            [start.Location, Math.Log(start.Scale), Math.Log(start.Shape)],
            [Location is null, Scale is null, Shape is null]);
    }

    private static void LogExcess(ReadOnlySpan<double> values, double location, double unit, Span<double> into)
    {
        values.CopyTo(into);
        Elementary.Apply(into, value => Vector.Log((value - new Vector<double>(location)) / unit));
    }

    private static double SolveShape(Func<double, double> mismatch) =>
        Math.Exp(Roots.Between(log => mismatch(Math.Exp(log)), Math.Log(LeastShape), Math.Log(MostShape), LogShapeAccuracy)
            ?? throw FitGuard.Degenerate("Weibull", $"no shape from {LeastShape} to {MostShape} matches the data"));

    private static Weibull Checked(double location, double scale, double shape) =>
        scale > 0 && shape > 0 && double.IsFinite(location + scale + shape)
            ? new Weibull(location, scale, shape)
            : throw FitGuard.Degenerate("Weibull", "the data do not lie above its location");
}
