using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Records.Cleaning;

namespace WaveCluster.Metocean.Readers.Records.Review;

/// <summary>
/// Finds the long periods that a buoy reports from its own noise, mostly in calms. They stand apart from the others of their class of
/// Hs, and there are enough of them to move the mean of its logarithms, through which a period model is fitted.
/// </summary>
internal static class WildPeriods
{
    /// <summary>Metres and seconds. The classes of Hs are those of the usual period model.</summary>
    private const double ClassWidth = 0.5, BinWidth = 0.25;

    /// <summary>A class of Hs with fewer periods does not show which are usual.</summary>
    private const int LeastInClass = 20;

    /// <summary>Seconds. Shorter periods are those of ordinary swell.</summary>
    private const double LeastWildTp = 19, LeastWildTz = 15;

    /// <summary>A period stands apart where it is so many times the longest of the bulk of its class.</summary>
    private const double Apart = 1.5;

    /// <summary>So does one beyond nearly all swell, in seconds, that is so many times the median of its class.</summary>
    private const double BeyondSwell = 23, MedianRatio = 3;

    /// <summary>They are reported only where they move the mean of ln T in their class by more than this.</summary>
    private const double Noticeable = 0.01;

    private const int Bins = (int)(PeriodCleaner.Longest / BinWidth) + 1;
    private const int Classes = (int)(HeightCleaner.Highest / ClassWidth) + 1;

    /// <returns>In order of time.</returns>
    public static List<int> RowsOf(ReadOnlySpan<double> hs, ReadOnlySpan<double> periods, PeriodKind kind)
    {
        var leastWild = kind == PeriodKind.Tp ? LeastWildTp : LeastWildTz;
        var counts = new int[Classes * Bins];
        for (var row = 0; row < hs.Length; row++)
        {
            if (periods[row] > 0 && hs[row] > 0)
                counts[(int)(hs[row] / ClassWidth) * Bins + (int)(periods[row] / BinWidth)]++;
        }

        var firstWild = new int[Classes];
        for (var i = 0; i < Classes; i++)
            firstWild[i] = FirstWildBin(counts.AsSpan(i * Bins, Bins), leastWild);

        var rows = new List<int>();
        for (var row = 0; row < hs.Length; row++)
        {
            if (periods[row] >= leastWild && hs[row] > 0 && periods[row] / BinWidth >= firstWild[(int)(hs[row] / ClassWidth)])
                rows.Add(row);
        }

        return rows;
    }

    /// <param name="counts">Of one class of Hs.</param>
    /// <returns><see cref="Bins"/> where none is wild.</returns>
    private static int FirstWildBin(ReadOnlySpan<int> counts, double leastWild)
    {
        var total = 0;
        foreach (var count in counts)
            total += count;
        if (total < LeastInClass)
            return Bins;

        var median = 0;
        for (var upTo = counts[0]; 2 * upTo < total; upTo += counts[median])
            median++;

        var first = FirstApart(counts, median, leastWild);
        var shift = 0.0;
        for (var bin = first; bin < Bins; bin++)
            shift += counts[bin] * Math.Log(Centre(bin) / Centre(median)) / total;
        return shift > Noticeable ? first : Bins;
    }

    private static int FirstApart(ReadOnlySpan<int> counts, int median, double leastWild)
    {
        var longestOfBulk = Centre(median);
        for (var bin = median + 1; bin < Bins; bin++)
        {
            if (counts[bin] == 0)
                continue;
            var period = Centre(bin);
            if (period >= Math.Max(leastWild, Apart * longestOfBulk) || period >= Math.Max(BeyondSwell, MedianRatio * Centre(median)))
                return bin;
            longestOfBulk = period;
        }

        return Bins;
    }

    private static double Centre(int bin) => (bin + 0.5) * BinWidth;
}
