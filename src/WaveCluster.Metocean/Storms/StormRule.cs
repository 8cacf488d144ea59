using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Storms;

/// <summary>What counts as a storm: the sea states with Hs at or above <paramref name="Threshold"/>.</summary>
/// <param name="Threshold">Metres; any number. A calm is never part of a storm.</param>
/// <param name="SeparationHours">A new storm starts where two successive such states are more than this apart. At or above 0.</param>
/// <param name="MinHours">Storms with less time in such states are dropped. At or above 0.</param>
public sealed record StormRule(double Threshold, double SeparationHours, double MinHours = 0)
{
    /// <summary>Storms that are two days apart are commonly taken as independent.</summary>
    internal const double UsualSeparationHours = 48;

    public double Threshold { get; init => field = RequireNumber(value); } = RequireNumber(Threshold);

    public double SeparationHours { get; init => field = Require.NotNegative(value); } = Require.NotNegative(SeparationHours);

    public double MinHours { get; init => field = Require.NotNegative(value); } = Require.NotNegative(MinHours);

    private static double RequireNumber(double threshold) =>
        double.IsNaN(threshold) ? throw Require.OutOfRange(nameof(Threshold), threshold, "a number") : threshold;
}
