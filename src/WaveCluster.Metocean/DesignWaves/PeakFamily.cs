using WaveCluster.Statistics;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Fits;

namespace WaveCluster.Metocean.DesignWaves;

/// <summary>Storm peaks of which only the location and scale are fitted.</summary>
/// <param name="Shape">That of a Weibull distribution, above 0; null for a Gumbel.</param>
public sealed record PeakFamily(FitMethod Method, double? Shape)
{
    public double? Shape { get; init => field = Require.PositiveOrNull(value); } = Require.PositiveOrNull(Shape);

    public Distribution With(double location, double scale) =>
        Shape is { } shape ? new Weibull(location, scale, shape) : new Gumbel(location, scale);

    /// <summary>A fit for sorted samples of one size. Least squares regresses the values on their reduced variates at i/(n + 1).</summary>
    public Func<double[], (double Location, double Scale)> Fitter(int size)
    {
        if (Method != FitMethod.LeastSquares) return Shape is null ? FitGumbel : FitWeibull;

        double[] reduced = [.. Enumerable.Range(1, size).Select(rank => With(0, 1).Quantile(rank / (size + 1.0)))];
        return sorted =>
        {
            var line = Line.Fit(reduced, sorted);
            if (!(line.Slope > 0)) throw new NotComputableException("Too little data: all the peaks are equal. Use more data.");
            FitGuard.NeedParameters(Shape is null ? "Gumbel" : "Weibull", finite: [line.Intercept], positive: [line.Slope]);
            return (line.Intercept, line.Slope);
        };
    }

    private (double Location, double Scale) FitGumbel(double[] sorted)
    {
        var gumbel = GumbelFit.To(sorted, Method);
        return (gumbel.Location, gumbel.Scale);
    }

    private (double Location, double Scale) FitWeibull(double[] sorted)
    {
        var weibull = new WeibullFit(Method, Shape: Shape).To(sorted);
        return (weibull.Location, weibull.Scale);
    }
}
