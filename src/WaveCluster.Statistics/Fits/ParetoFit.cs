using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Statistics.Fits;

/// <summary>Fits to the excesses over a threshold, which is the distribution's location.</summary>
public static class ParetoFit
{
    private const string Name = "generalised Pareto";

    /// <summary>The likelihood's search variable stays within ± this, which spans a factor of a million each way.</summary>
    private const double SearchBound = 14;

    private const double SearchStep = 0.5;

    /// <summary>A search that ends this near its bound was stopped by the bound, and has found no maximum.</summary>
    private const double NearBound = 1e-3;

    /// <summary>This many factors, each within a million of 1, have a product that a double holds.</summary>
    private const int FactorsInProduct = 32;

    /// <summary>Below this ratio, forming 1 + ratio·x would lose too many of the ratio's digits.</summary>
    private const double LeastRatioForProducts = 0.01;

    /// <param name="sorted">Values at or above the threshold.</param>
    /// <exception cref="NotComputableException">The sample is too small, or the likelihood has no maximum.</exception>
    public static GeneralisedPareto To(ReadOnlySpan<double> sorted, double threshold, FitMethod method)
    {
        FitGuard.NeedSpread(sorted);
        var moments = Moments.Of(sorted);
        var mean = moments.Mean - threshold;
        return method switch
        {
            FitMethod.Moments => WithMean(threshold, mean, shape: (1 - mean * mean / moments.Variance) / 2),
            FitMethod.LMoments => WithMean(threshold, mean, shape: 2 - mean / LMoments.Of(sorted).Scale),
            FitMethod.Mle => ByLikelihood(sorted, threshold),
            _ => throw FitGuard.Unsupported(method),
        };
    }

    /// <summary>The exponential distribution, for which likelihood, moments and L-moments agree.</summary>
    public static GeneralisedPareto Exponential(ReadOnlySpan<double> values, double threshold) =>
        WithMean(threshold, Moments.Of(values).Mean - threshold, shape: 0);

    private static GeneralisedPareto WithMean(double threshold, double meanExcess, double shape)
    {
        var scale = meanExcess * (1 - shape);
        return scale > 0 ? Checked(threshold, scale, shape) : throw FitGuard.NoSpread();
    }

    private static GeneralisedPareto Checked(double threshold, double scale, double shape)
    {
        FitGuard.NeedParameters(Name, finite: [threshold, shape], positive: [scale]);
        return new GeneralisedPareto(threshold, scale, shape);
    }

    // Grimshaw (1993): for a given ratio of shape to scale, the best shape is explicit, so the search has one variable.
    // That variable is ln(1 + ratio · largest excess), which has no unit and no bound.
    private static GeneralisedPareto ByLikelihood(ReadOnlySpan<double> sorted, double threshold)
    {
        var largest = sorted[^1] - threshold;
        var shares = new double[sorted.Length];
        for (var i = 0; i < shares.Length; i++) shares[i] = (sorted[i] - threshold) / largest;
        var meanShare = Moments.Of(shares).Mean;

        (double Scale, double Shape) Profile(double at)
        {
            var ratio = Elementary.ExpM1(at);
            if (ratio == 0) return (meanShare, 0);
            var shape = SumOfLogs(shares, ratio) / shares.Length;
            return (shape / ratio, shape);
        }

        // Minus the mean log-likelihood, but for a constant.
        double Deviance(double at)
        {
            var (scale, shape) = Profile(at);
            return Math.Log(scale) + shape;
        }

        var best = Minimum.Downhill(Deviance, 0, SearchStep, -SearchBound, SearchBound);
        var fit = Profile(best);
        if (fit.Shape <= -1 || best < NearBound - SearchBound) throw FitGuard.Degenerate(Name, "its shape runs to -1 or below");
        if (best > SearchBound - NearBound) throw FitGuard.Degenerate(Name, "its shape grows without bound");
        return Checked(threshold, fit.Scale * largest, fit.Shape);
    }

    /// <summary>
    /// Σ ln(1 + ratio·x). A logarithm is costly, so it is taken of the product of many factors wherever that is precise enough.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double SumOfLogs(double[] shares, double ratio)
    {
        var sum = 0.0;
        if (Math.Abs(ratio) < LeastRatioForProducts)
        {
            foreach (var share in shares) sum += Elementary.LogP1(ratio * share);
            return sum;
        }

        var vectors = MemoryMarshal.Cast<double, Vector<double>>(shares.AsSpan());
        for (var start = 0; start < vectors.Length; start += FactorsInProduct)
        {
            var products = Vector<double>.One;
            foreach (var share in vectors.Slice(start, Math.Min(FactorsInProduct, vectors.Length - start)))
                products *= Vector<double>.One + ratio * share;
            for (var lane = 0; lane < Vector<double>.Count; lane++) sum += Math.Log(products[lane]);
        }

        var rest = 1.0;
        foreach (var share in shares.AsSpan(vectors.Length * Vector<double>.Count)) rest *= 1 + ratio * share;
        return sum + Math.Log(rest);
    }
}
