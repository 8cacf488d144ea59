using MathNet.Numerics;

namespace WaveCluster.Statistics.Distributions;

/// <summary>F = exp(−exp(−(x − location)/scale)).</summary>
public sealed record Gumbel(double Location, double Scale) : GeneralisedExtremeValue(Location, Scale, 0)
{
    /// <summary>The scale for each unit of standard deviation, √6/π.</summary>
    public const double ScalePerDeviation = 0.779696801233676;

    public static Gumbel WithMoments(double mean, double standardDeviation)
    {
        var scale = ScalePerDeviation * standardDeviation;
        return new Gumbel(mean - Constants.EulerMascheroni * scale, scale);
    }
}
