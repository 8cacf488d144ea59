using MathNet.Numerics;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Statistics.Fits;

public static class GumbelFit
{
    /// <summary>The most likely scale is searched for from this many standard deviations up.</summary>
    private const double LeastScale = 1e-4;

    /// <summary>That scale is below the mean excess over the smallest value. This margin keeps it strictly inside the bracket.</summary>
    private const double BracketMargin = 1e-3;

    /// <exception cref="NotComputableException">The sample is too small, or the fit is degenerate.</exception>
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
    /// <exception cref="NotComputableException">The points are too few, or no positive scale fits them.</exception>
    public static Gumbel ByLeastSquares(PlottingPoints points, double? location = null, double? scale = null)
    {
        Require.FiniteOrNull(location);
        Require.PositiveOrNull(scale);
        FitGuard.NeedSpread(points.Values.Span, 2);
        var reduced = points.Survival.ToArray();
        Elementary.Apply(reduced, survival => -System.Numerics.Vector.Log(-Elementary.LogP1(-survival)));
        var line = Line.Fit(reduced, points.Values.Span, intercept: location, slope: scale);
        return Checked(line.Intercept, line.Slope);
    }

    private static Gumbel ByLikelihood(ReadOnlySpan<double> sorted, Moments moments)
    {
        var smallest = sorted[0];
        var unit = moments.StandardDeviation;
        var values = Array.ConvertAll(sorted.ToArray(), x => (x - smallest) / unit);
        var mean = (moments.Mean - smallest) / unit;

        // The sum of the weights exp(−x/scale), and the mean of the values under them.
        (double Sum, double Mean) Weighted(double scale)
        {
            double sum = 0, weighted = 0;
            foreach (var x in values)
            {
                var weight = Math.Exp(-x / scale);
                sum += weight;
                weighted += weight * x;
            }

            return (sum, weighted / sum);
        }

        var best = Roots.Between(scale => scale - mean + Weighted(scale).Mean, LeastScale, mean + BracketMargin)
            ?? throw FitGuard.NoSpread();
        return Checked(smallest - unit * best * Math.Log(Weighted(best).Sum / values.Length), unit * best);
    }

    private static Gumbel Checked(double location, double scale)
    {
        FitGuard.NeedParameters("Gumbel", finite: [location], positive: [scale]);
        return new Gumbel(location, scale);
    }
}
