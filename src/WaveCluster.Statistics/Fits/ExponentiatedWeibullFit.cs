using System.Numerics;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Statistics.Fits;

/// <summary>Least squares with weight on the tail (Haselsteiner and Thoben 2020). A parameter that is given is held.</summary>
/// <remarks>A parameter that is given is above 0.</remarks>
public sealed record ExponentiatedWeibullFit(double? Scale = null, double? Shape = null, double? Exponent = null)
{
    /// <summary>The search for the exponent runs from one over this up to this. A fit at either end has not converged.</summary>
    public const double LargestExponent = 10_000;

    public double? Scale { get; init => field = Require.PositiveOrNull(value); } = Require.PositiveOrNull(Scale);

    public double? Shape { get; init => field = Require.PositiveOrNull(value); } = Require.PositiveOrNull(Shape);

    public double? Exponent { get; init => field = Require.PositiveOrNull(value); } = Require.PositiveOrNull(Exponent);

    /// <summary>The distribution, where nothing is left to fit.</summary>
    public ExponentiatedWeibull? Given =>
        (Scale, Shape, Exponent) is ({ } scale, { } shape, { } exponent) ? new ExponentiatedWeibull(scale, shape, exponent) : null;

    /// <param name="sorted">Positive values.</param>
    public ExponentiatedWeibull To(ReadOnlySpan<double> sorted)
    {
        var values = sorted.ToArray();
        var count = sorted.Length;
        return Given ?? Fit(values, [.. values.Select((_, i) => (i + 0.5) / count)], Array.ConvertAll(values, x => x * x));
    }

    /// <summary>Each class is a point at its upper edge, and weighs as much as its sea states would.</summary>
    public ExponentiatedWeibull To(Histogram histogram)
    {
        var points = histogram.Points();
        var values = points.Values.ToArray();
        var below = Array.ConvertAll(points.Survival.ToArray(), above => 1 - above);
        return Given ?? Fit(values, below, [.. values.Select((x, i) => x * x * (below[i] - (i == 0 ? 0 : below[i - 1])))]);
    }

    private ExponentiatedWeibull Fit(double[] values, double[] probabilities, double[] weights)
    {
        FitGuard.NeedSpread(values);
        var logValues = Array.ConvertAll(values, Math.Log);
        var logProbabilities = Array.ConvertAll(probabilities, Math.Log);
        var work = new double[values.Length];

        Line Regress(double exponent)
        {
            logProbabilities.CopyTo(work, 0);
            Elementary.Apply(work, log => Vector.Log(-Elementary.LogP1(-Elementary.Exp(log / exponent))));
            return Line.Fit(work, logValues, weights, Scale is { } held ? Math.Log(held) : null, 1 / Shape);
        }

        double Error(double logExponent)
        {
            var line = Regress(Math.Exp(logExponent));
            Elementary.Apply(work, reduced => Elementary.Exp(new Vector<double>(line.Intercept) + line.Slope * reduced));
            return new Line(0, 1).SquaredError(work, values, weights);
        }

        var best = Exponent ?? Math.Exp(Minimum.Downhill(Error, 0, 1, -Math.Log(LargestExponent), Math.Log(LargestExponent)));
        var fitted = Regress(best);
        var scale = Scale ?? Math.Exp(fitted.Intercept);
        var shape = Shape ?? 1 / fitted.Slope;
        FitGuard.NeedParameters("exponentiated Weibull", finite: [], positive: [scale, shape]);
        return new ExponentiatedWeibull(scale, shape, best);
    }
}
