using WaveCluster.Statistics;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Fits;

namespace WaveCluster.Metocean.DesignWaves;

/// <summary>Storm peaks of which only the location and scale are fitted.</summary>
/// <param name="Shape">That of a Weibull distribution; null for a Gumbel.</param>
public sealed record PeakFamily(FitMethod Method, double? Shape)
{
    public Distribution With(double location, double scale) =>
        Shape is { } shape ? new Weibull(location, scale, shape) : new Gumbel(location, scale);

    /// <summary>A fit for sorted samples of one size. Least squares regresses the values on their reduced variates at i/(n + 1).</summary>
    public Func<double[], (double Location, double Scale)> Fitter(int size)
    {
        if (Method != FitMethod.LeastSquares)
        {
            return Shape is null
                ? sorted => GumbelFit.To(sorted, Method) is var gumbel ? (gumbel.Location, gumbel.Scale) : default
                : sorted => new WeibullFit(Method, Shape: Shape).To(sorted) is var weibull ? (weibull.Location, weibull.Scale) : default;
        }

        double[] reduced = [.. Enumerable.Range(1, size).Select(rank => With(0, 1).Quantile(rank / (size + 1.0)))];
        return sorted => Line.Fit(reduced, sorted) is { Slope: > 0 } line
            ? (line.Intercept, line.Slope)
            : throw new NotComputableException("Too little data: all the peaks are equal. Use more data.");
    }
}
