using WaveCluster.Metocean.Sites;

namespace WaveCluster.Metocean.Storms;

/// <summary>One storm of a record.</summary>
/// <param name="Index">Its place among the record's storms, in order of time.</param>
/// <param name="Rows">Its sea states at or above the threshold.</param>
/// <param name="Hours">The time that those cover.</param>
public sealed record Storm(int Index, IReadOnlyList<int> Rows, int PeakRow, double PeakHs, double Hours)
{
    /// <summary>The different storms with the highest Hs; of equal ones, the earlier.</summary>
    public static IEnumerable<Storm> Largest(IEnumerable<Storm> storms, int count) =>
        storms.DistinctBy(storm => storm.Index).OrderByDescending(storm => storm.PeakHs).Take(count);
}

/// <summary>What counts as a storm: the sea states with Hs at or above <paramref name="Threshold"/>.</summary>
/// <param name="SeparationHours">A new storm starts where two successive such states are more than this apart.</param>
/// <param name="MinHours">Storms with less time in such states are dropped.</param>
public sealed record StormRule(double Threshold, double SeparationHours, double MinHours = 0)
{
    internal Storm[] Find(Observations observations)
    {
        var (record, storms, rows) = (observations.Record, new List<Storm>(), new List<int>());
        void Close()
        {
            var hours = rows.Sum(row => record.Hours.Span[row]);
            var peak = rows.MaxBy(row => record.Hs.Span[row]);
            if (hours >= MinHours - 1e-9) storms.Add(new Storm(storms.Count, [.. rows], peak, record.Hs.Span[peak], hours));
            rows.Clear();
        }

        var hs = record.Hs.Span;
        var times = record.Times.Span;
        foreach (var row in observations.Rows.Span)
        {
            if (hs[row] < Threshold || hs[row] == 0) continue;
            if (rows.Count > 0 && times[row] - times[rows[^1]] > SeparationHours * Conventions.SecondsPerHour) Close();
            rows.Add(row);
        }

        if (rows.Count > 0) Close();
        return [.. storms];
    }
}
