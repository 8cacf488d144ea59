using WaveCluster.Statistics.Distributions;

namespace WaveCluster.Statistics;

/// <summary>The most likely point, in standard normal space, at which a quantity reaches <paramref name="Value"/>.</summary>
/// <param name="Index">The reliability index: the point's distance from the origin, negative below the median.</param>
/// <param name="Direction">The unit gradient there. Its squares are the variables' shares of the uncertainty.</param>
public sealed record DesignPoint(double Value, double Index, IReadOnlyList<double> Direction)
{
    /// <summary>The first-order probability that the value is exceeded.</summary>
    public double Probability => StandardNormal.Survival(Index);

    public double[] Coordinates => [.. Direction.Select(component => Index * component)];
}
