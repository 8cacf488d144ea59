using WaveCluster.Statistics.Distributions;

namespace WaveCluster.Metocean.Storms;

/// <summary>The ratio of a storm's largest response to its most probable one.</summary>
internal static class StormRatio
{
    /// <summary>A most probable response under this counts as 0, and no ratio to it has a meaning.</summary>
    public const double LeastResponse = 1e-30;

    /// <summary>Keeps the distribution valid for a response with no scatter.</summary>
    private const double LeastVariance = 1e-12;

    public static Gumbel WithMoments(double mean, double meanSquare) =>
        Gumbel.WithMoments(mean, Math.Sqrt(Math.Max(LeastVariance, meanSquare - mean * mean)));
}
