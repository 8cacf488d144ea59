namespace WaveCluster.Metocean;

public static class Conventions
{
    /// <summary>Metres a second squared.</summary>
    public const double Gravity = 9.81;

    /// <summary>A year is 365.25 days.</summary>
    public const double HoursPerYear = 8766;

    public const double SecondsPerHour = 3600;

    /// <summary>The same direction in [0, 360).</summary>
    public static double Bearing(double degrees) => (degrees % 360 + 360) % 360;
}
