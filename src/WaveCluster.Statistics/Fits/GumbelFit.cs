using MathNet.Numerics;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Statistics.Fits;

public static class GumbelFit
{
    /// <exception cref="NotComputableException">The sample is too small.</exception>
    public static Gumbel To(ReadOnlyMemory<double> sorted, FitMethod method)
    {
        FitGuard.NeedSpread(sorted.Span, 2);
        if (method == FitMethod.LeastSquares) return ByLeastSquares(PlottingPoints.Of(sorted));

        var moments = Moments.Of(sorted.Span);
        if (method == FitMethod.Mle) return ByLikelihood(sorted.Span, moments);
        var deviation = method == FitMethod.Moments
            ? moments.StandardDeviation
            : LMoments.Of(sorted.Span).Scale / Constants.Ln2 / Gumbel.ScalePerDeviation;
        return Gumbel.WithMoments(moments.Mean, deviation);
    }

    /// <summary>Regresses x on −ln(−ln F). A parameter that is given is held.</summary>
    public static Gumbel ByLeastSquares(PlottingPoints points, double? location = null, double? scale = null)
    {
        FitGuard.NeedSpread(points.Values.Span, 2);
        var reduced = points.Survival.ToArray();
        Elementary.Apply(reduced, survival => -System.Numerics.Vector.Log(-Elementary.LogP1(-survival)));
        var line = Line.Fit(reduced, points.Values.Span, intercept: location, slope: scale);
        return new Gumbel(line.Intercept, line.Slope);
    }

    private static Gumbel ByLikelihood(ReadOnlySpan<double> sorted, Moments moments)
    {
        var (smallest, unit) = (sorted[0], moments.StandardDeviation);
        var (values, mean) = (Array.ConvertAll(sorted.ToArray(), x => (x - smallest) / unit), (moments.Mean - smallest) / unit);

        (double Sum, double Mean) Tilted(double scale)
        {
            double sum = 0, weighted = 0;
            foreach (var x in values)
            {
                var weight = Math.Exp(-x / scale);
                (sum, weighted) = (sum + weight, weighted + weight * x);
            }

            return (sum, weighted / sum);
        }

        var best = Roots.Between(scale => scale - mean + Tilted(scale).Mean, 1e-4, mean + 1e-3) ?? throw FitGuard.NoSpread();
        return new Gumbel(smallest - unit * best * Math.Log(Tilted(best).Sum / values.Length), unit * best);
    }
}
