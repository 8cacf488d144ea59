using WaveCluster.Metocean.Sites;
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

    /// <summary>Keeps a storm whose steps, such as thirds of an hour, add up to a hair under the least duration.</summary>
    private const double RoundingSlack = 1e-9;

    public double Threshold { get; init => field = RequireNumber(value); } = RequireNumber(Threshold);

    public double SeparationHours { get; init => field = Require.NotNegative(value); } = Require.NotNegative(SeparationHours);

    public double MinHours { get; init => field = Require.NotNegative(value); } = Require.NotNegative(MinHours);

    internal Storm[] Find(Observations observations)
    {
        var record = observations.Record;
        var storms = new List<Storm>();
        var rows = new List<int>();
        void EndStorm()
        {
            var hours = rows.Sum(row => record.Hours.Span[row]);
            var peak = rows.MaxBy(row => record.Hs.Span[row]);
            if (hours >= MinHours - RoundingSlack) storms.Add(new Storm(storms.Count, [.. rows], peak, record.Hs.Span[peak], hours));
            rows.Clear();
        }

        var hs = record.Hs.Span;
        var times = record.Times.Span;
        foreach (var row in observations.Rows.Span)
        {
            if (hs[row] < Threshold || hs[row] == 0) continue;
            if (rows.Count > 0 && times[row] - times[rows[^1]] > SeparationHours * Conventions.SecondsPerHour) EndStorm();
            rows.Add(row);
        }

        if (rows.Count > 0) EndStorm();
        return [.. storms];
    }

    private static double RequireNumber(double threshold) =>
        double.IsNaN(threshold) ? throw Require.OutOfRange(nameof(Threshold), threshold, "a number") : threshold;
}
