using System.Runtime.CompilerServices;

namespace WaveCluster.Metocean;

public static class Conventions
{
    /// <summary>Metres a second squared.</summary>
    public const double Gravity = 9.81;

    /// <summary>A year is 365.25 days.</summary>
    public const double HoursPerYear = 8766;

    public const double SecondsPerHour = 3600;

    /// <summary>The same direction in [0, 360).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Bearing(double degrees)
    {
        // A remainder is slow, and nearly every direction is within one turn already.
        var positive = (Math.Abs(degrees) < 360 ? degrees : degrees % 360) + 360;
        return positive < 360 ? positive : positive < 720 ? positive - 360 : positive - 720;
    }
}
