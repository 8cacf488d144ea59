using System.Globalization;
using System.Text;
using WaveCluster.Metocean;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Distributions;

namespace WaveCluster.Studies;

internal readonly record struct MadeSea(DateTime Time, double Hs, double Tp, int Direction);

/// <summary>A seeded, made record of a North Sea-like site, with storms, seasons and directions. For examples and tests.</summary>
internal static class MadeRecord
{
    public const int StepHours = 3;
    private const int FirstYear = 2001;

    /// <summary>The correlation of successive sea states in normal space.</summary>
    private const double Persistence = 0.95;

    /// <summary>The distribution of Hs in metres, before the seasons scale it.</summary>
    private static readonly Weibull Heights = new(0.4, 2.1, 1.45);

    public static string Csv(int years, int seed)
    {
        var text = new StringBuilder(
            $"# Made by a seeded simulation (seed {seed}). These are not measurements.\ntime,hs (m),tp (s),direction (deg)\n");
        foreach (var (time, hs, tp, direction) in Seas(years, seed))
            text.Append(CultureInfo.InvariantCulture, $"{time:yyyy-MM-dd HH:mm},{hs:0.00},{tp:0.00},{direction}\n");
        return text.ToString();
    }

    /// <param name="years">At most 7,000, which the calendar still holds.</param>
    public static IEnumerable<MadeSea> Seas(int years, int seed)
    {
        var random = new KeyedRandom(seed, "made record");

        // Each variable follows a standard normal score of its own, which drifts from one sea state to the next.
        double Next(double last) => Persistence * last + Math.Sqrt(1 - Persistence * Persistence) * random.NextNormal();
        var hsScore = random.NextNormal();
        var tpScore = random.NextNormal();
        var directionScore = random.NextNormal();
        for (var time = new DateTime(FirstYear, 1, 1); time.Year < FirstYear + years; time = time.AddHours(StepHours))
        {
            hsScore = Next(hsScore);
            tpScore = Next(tpScore);
            directionScore = Next(directionScore);
            var hs = Heights.FromNormal(hsScore) * SeasonalFactor(time);
            yield return new MadeSea(time, hs, PeakPeriod(hs, tpScore), Direction(hs, directionScore));
        }
    }

    /// <summary>Tp is lognormal. The mean of ln Tp is a0 + a1·Hs^a2, and its variance is b0 + b1·exp(b2·Hs).</summary>
    public static double PeakPeriod(double hs, double score)
    {
        const double A0 = 1.09, A1 = 1.019, A2 = 0.2;
        const double B0 = 0.005, B1 = 0.1022, B2 = -0.36;
        var mean = A0 + A1 * Math.Pow(hs, A2);
        var variance = B0 + B1 * Math.Exp(B2 * hs);
        return Math.Exp(mean + score * Math.Sqrt(variance));
    }

    /// <summary>Seas are highest in January and lowest in July.</summary>
    private static double SeasonalFactor(DateTime time)
    {
        const double Amplitude = 0.3;
        const int RoughestDay = 10;
        const double DaysPerYear = 365.25;
        return 1 + Amplitude * double.CosPi(2 * (time.DayOfYear - RoughestDay) / DaysPerYear);
    }

    /// <summary>In whole degrees. Waves come mostly from the west, and the higher they are the less their directions scatter.</summary>
    private static int Direction(double hs, double score)
    {
        const double Prevailing = 260;
        const double SpreadInStorms = 35;
        const double ExtraSpreadInCalms = 70;
        const double DecayMetres = 4;
        var spread = SpreadInStorms + ExtraSpreadInCalms * Math.Exp(-hs / DecayMetres);
        return (int)Conventions.Bearing(Prevailing + score * spread);
    }
}
