using WaveCluster.Metocean.Spectra;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Distributions;

namespace WaveCluster.Metocean.DesignWaves;

/// <summary>One regular wave to design for, with the periods that Wang (2008) compares.</summary>
/// <param name="Height">Metres, crest to trough.</param>
/// <param name="MeanPeriod">The Tz of the waves round it.</param>
public sealed record DesignWave(double Height, double MeanPeriod)
{
    /// <summary>Wiegel's period, in units of √(H/g).</summary>
    private const double WiegelFactor = 15.6;

    /// <summary>Wang's range for the periods of the waves round the largest, in units of Tz.</summary>
    private const double LowPeriodFactor = 1.15, HighPeriodFactor = 1.54;

    public double SteepestPeriod => WaveTheory.SteepestPeriod(Height);

    public double WiegelPeriod => WiegelFactor * Math.Sqrt(Height / Conventions.Gravity);

    public double PeriodLow => LowPeriodFactor * MeanPeriod;

    public double PeriodHigh => HighPeriodFactor * MeanPeriod;

    /// <summary>The wave that comes once in so many years, from the long-term distribution of single waves.</summary>
    /// <exception cref="NotComputableException">The return period is shorter than a wave.</exception>
    public static DesignWave Of(Distribution heights, double meanPeriod, double years)
    {
        var waves = years * Conventions.HoursPerYear * Conventions.SecondsPerHour / meanPeriod;
        return waves > 1
            ? new DesignWave(heights.InverseSurvival(1 / waves), meanPeriod)
            : throw new NotComputableException($"{years:G3} years hold less than one wave. Use a longer return period.");
    }

    /// <summary>The height that one wave in so many exceeds, in a Rayleigh sea whose significant height is this wave's.</summary>
    public double HeightOneIn(double count) => Height * Math.Sqrt(Math.Log(count) / 2);
}
