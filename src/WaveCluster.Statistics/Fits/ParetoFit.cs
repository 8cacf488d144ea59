using System.Runtime.CompilerServices;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Statistics.Fits;

/// <summary>Fits to the excesses over a threshold, which is the distribution's location.</summary>
public static class ParetoFit
{
    /// <param name="sorted">Values at or above the threshold.</param>
    /// <exception cref="NotComputableException">The sample is too small, or the likelihood has no maximum.</exception>
    public static GeneralisedPareto To(ReadOnlySpan<double> sorted, double threshold, FitMethod method)
    {
        FitGuard.NeedSpread(sorted);
        var moments = Moments.Of(sorted);
        var mean = moments.Mean - threshold;
        GeneralisedPareto WithMean(double shape) => new(threshold, mean * (1 - shape), shape);
        return method switch
        {
            FitMethod.Moments => WithMean((1 - mean * mean / moments.Variance) / 2),
            FitMethod.LMoments => WithMean(2 - mean / LMoments.Of(sorted).Scale) is { Scale: > 0 } fit ? fit : throw FitGuard.NoSpread(),
            FitMethod.Mle => ByLikelihood(sorted.ToArray(), threshold),
            _ => throw FitGuard.Unsupported(method),
        };
    }

    /// <summary>The exponential distribution, for which likelihood, moments and L-moments agree.</summary>
    public static GeneralisedPareto Exponential(ReadOnlySpan<double> values, double threshold) =>
        Moments.Of(values).Mean - threshold is var mean and > 0 ? new GeneralisedPareto(threshold, mean, 0) : throw FitGuard.NoSpread();

    // Grimshaw (1993): for a given ratio of shape to scale, the best shape is explicit, so the search has one variable.
    // That variable is ln(1 + ratio · largest excess), which has no unit and no bound.
    private static GeneralisedPareto ByLikelihood(double[] sorted, double threshold)
    {
        const double Reach = 14;
        var largest = sorted[^1] - threshold;
        var shares = Array.ConvertAll(sorted, x => (x - threshold) / largest);

        (double Scale, double Shape) Profile(double at)
        {
            var ratio = Elementary.ExpM1(at);
            if (ratio == 0) return (Moments.Of(shares).Mean, 0);
            var shape = SumOfLogs(shares, ratio) / shares.Length;
            return (shape / ratio, shape);
        }

        var best = Minimum.Downhill(at => Profile(at) is var (scale, shape) ? Math.Log(scale) + shape : 0, 0, 0.5, -Reach, Reach);
        var fit = Profile(best);
        if (fit.Shape <= -1 || best < 1e-3 - Reach) throw FitGuard.Degenerate("generalised Pareto", "its shape runs to -1 or below");
        if (best > Reach - 1e-3) throw FitGuard.Degenerate("generalised Pareto", "its shape grows without bound");
        return new GeneralisedPareto(threshold, fit.Scale * largest, fit.Shape);
    }

    /// <summary>
    /// Σ ln(1 + ratio·x). Unless that would lose a small ratio's digits, one logarithm serves the product of many factors.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double SumOfLogs(double[] shares, double ratio)
    {
        const int Factors = 32;
        var sum = 0.0;
        if (Math.Abs(ratio) < 0.01)
        {
            foreach (var share in shares) sum += Elementary.LogP1(ratio * share);
            return sum;
        }

        for (var start = 0; start < shares.Length; start += Factors)
        {
            var product = 1.0;
            foreach (var share in shares.AsSpan(start, Math.Min(Factors, shares.Length - start))) product *= 1 + ratio * share;
            sum += Math.Log(product);
        }

        return sum;
    }
}
