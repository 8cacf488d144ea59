using System.Globalization;
using System.Text;

namespace WaveCluster.Testing;

/// <summary>A seeded, made wind and water level to go with some made waves.</summary>
internal static class MadeWeather
{
    /// <summary>The correlation of successive rows in normal space.</summary>
    private const double Persistence = 0.9;

    private const double TideHours = 12.42;

    /// <summary>The wind grows with Hs and blows from near the waves' direction. The water level is a tide and the wind's set-up.</summary>
    /// <param name="seas">In order of time.</param>
    public static string Csv(IEnumerable<(DateTime Time, double Hs, int Direction)> seas)
    {
        var random = new Random(1);
        double Normal() => Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * double.CosPi(2 * random.NextDouble());
        double Next(double last) => Persistence * last + Math.Sqrt(1 - Persistence * Persistence) * Normal();

        var text = new StringBuilder("# Made by a seeded simulation. These are not measurements.\n");
        text.Append("time,wind_speed (m/s),wind_direction (deg),water_level (m)\n");
        var speedScore = 0.0;
        var veerScore = 0.0;
        foreach (var (time, hs, direction) in seas)
        {
            speedScore = Next(speedScore);
            veerScore = Next(veerScore);
            var speed = Math.Abs(4.6 * Math.Pow(hs, 0.68) + 2.2 * speedScore);
            var from = (direction + (int)(20 * veerScore) + 360) % 360;
            var level = 0.6 * double.SinPi(2 * (time - DateTime.UnixEpoch).TotalHours / TideHours) + 0.0012 * speed * speed - 0.1;
            text.Append(CultureInfo.InvariantCulture, $"{time:yyyy-MM-dd HH:mm},{speed:0.0},{from},{level:0.00}\n");
        }

        return text.ToString();
    }
}
