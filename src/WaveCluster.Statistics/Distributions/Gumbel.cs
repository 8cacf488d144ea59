using MathNet.Numerics;
using WaveCluster.Statistics.Fits;

namespace WaveCluster.Statistics.Distributions;

/// <summary>F = exp(−exp(−(x − location)/scale)).</summary>
/// <param name="Location">Any finite number.</param>
/// <param name="Scale">Above 0.</param>
public sealed record Gumbel(double Location, double Scale) : GeneralisedExtremeValue(Location, Scale, 0)
{
    /// <summary>The scale for each unit of standard deviation, √6/π.</summary>
    public const double ScalePerDeviation = 0.779696801233676;

    /// <summary>The fit by moments.</summary>
    /// <exception cref="NotComputableException">A moment is not finite, or the standard deviation is not above 0.</exception>
    public static Gumbel WithMoments(double mean, double standardDeviation)
    {
        var scale = ScalePerDeviation * standardDeviation;
        var location = mean - Constants.EulerMascheroni * scale;
        FitGuard.NeedParameters("Gumbel", finite: [location], positive: [scale]);
        return new Gumbel(location, scale);
    }
}
