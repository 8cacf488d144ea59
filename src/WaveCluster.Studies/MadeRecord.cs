using System.Globalization;
using System.Text;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Distributions;

namespace WaveCluster.Studies;

/// <summary>A seeded, made record of a North Sea-like site, with storms, seasons and directions. For examples and tests.</summary>
internal static class MadeRecord
{
    private const int StepHours = 3, FirstYear = 2001;

    /// <summary>The correlation of successive sea states in normal space.</summary>
    private const double Persistence = 0.95;

    public static string Csv(int years, int seed)
    {
        var (random, heights) = (new KeyedRandom(seed, "made record"), new Weibull(0.4, 2.1, 1.45));
        var text = new StringBuilder(
            $"# Made by a seeded simulation (seed {seed}). These are not measurements.\ntime,hs (m),tp (s),direction (deg)\n");
        double Next(double last) => Persistence * last + Math.Sqrt(1 - Persistence * Persistence) * random.NextNormal();
        var (u, v, w) = (random.NextNormal(), random.NextNormal(), random.NextNormal());
        for (var time = new DateTime(FirstYear, 1, 1); time.Year < FirstYear + years; time = time.AddHours(StepHours))
        {
            (u, v, w) = (Next(u), Next(v), Next(w));
            var hs = heights.FromNormal(u) * (1 + 0.3 * double.CosPi(2 * (time.DayOfYear - 10) / 365.25));
            var tp = Math.Exp(1.09 + 1.019 * Math.Pow(hs, 0.2) + v * Math.Sqrt(0.005 + 0.1022 * Math.Exp(-0.36 * hs)));
            var direction = (int)Metocean.Conventions.Bearing(260 + w * (35 + 70 * Math.Exp(-hs / 4)));
            text.Append(CultureInfo.InvariantCulture, $"{time:yyyy-MM-dd HH:mm},{hs:0.00},{tp:0.00},{direction}\n");
        }

        return text.ToString();
    }
}
