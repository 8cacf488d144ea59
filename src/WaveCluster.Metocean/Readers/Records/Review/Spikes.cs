using WaveCluster.Metocean.Data;

namespace WaveCluster.Metocean.Readers.Records.Review;

/// <summary>Finds heights that the sea jumps to and back from. A missing code that passes for a height, such as 9.99, is one.</summary>
internal static class Spikes
{
    /// <summary>A spike is more than so many times its neighbours, and so many metres above them.</summary>
    private const double LeastRatio = 2, LeastMetres = 2;

    /// <summary>Seconds within which no sea grows or falls by that much.</summary>
    private const long Sudden = 3 * TimeSpan.SecondsPerHour;

    /// <summary>A spike has at most so many rows, unless they all have one Hs.</summary>
    private const int MostRows = 3;

    /// <returns>The highest row of each, highest first.</returns>
    public static List<NotableSeaState> Of(SeaRecord record)
    {
        var times = record.Times.Span;
        var hs = record.Hs.Span;
        var spikes = new List<NotableSeaState>();

        // With no gap and no jump, a spike can start only in the first row.
        var end = Scan.AreSpaced(times, 0, Sudden) && !Scan.HasRiseOver(hs, LeastMetres) ? Math.Min(1, hs.Length) : hs.Length;
        for (var row = 0; row < end; row++)
        {
            var followsGap = row == 0 || times[row] - times[row - 1] > Sudden;
            var last = followsGap || IsFarAbove(hs[row], hs[row - 1]) ? LastRowOfSpike(times, hs, row, followsGap) : -1;
            if (last < 0)
                continue;

            var highest = row;
            for (; row < last; row++)
                highest = hs[row + 1] > hs[highest] ? row + 1 : highest;
            spikes.Add(new NotableSeaState(record.TimeOf(highest), hs[highest]));
        }

        return spikes.Count < 2 ? spikes : [.. spikes.OrderByDescending(spike => spike.Hs)];
    }

    /// <summary>-1 where none starts at this row. A gap may stand on one side of a spike, in place of the jump.</summary>
    private static int LastRowOfSpike(ReadOnlySpan<long> times, ReadOnlySpan<double> hs, int first, bool followsGap)
    {
        var isLevel = true;
        for (var last = first; last - first < MostRows || isLevel; last++)
        {
            if (last + 1 == hs.Length || times[last + 1] - times[last] > Sudden)
                return followsGap ? -1 : last;
            if (IsFarAbove(hs[last], hs[last + 1]))
                return last;
            isLevel &= hs[last + 1] == hs[first];
        }

        return -1;
    }

    private static bool IsFarAbove(double height, double neighbour) => height > neighbour + LeastMetres && height > LeastRatio * neighbour;
}
