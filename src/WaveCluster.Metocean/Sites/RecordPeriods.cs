using WaveCluster.Metocean.Data;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Sites;

/// <summary>Repairs to the period columns of a record.</summary>
public static class RecordPeriods
{
    /// <summary>Metres of Hs.</summary>
    private const double ClassWidth = 0.5;

    /// <summary>A gap this many times as wide as the one beside it spans a rung that never occurs, which would make it twice.</summary>
    private const double MissingRungRatio = 1.7;

    /// <summary>
    /// Hindcasts give Tp on the ladder of their frequency grid. This moves each value, evenly on a logarithmic scale, within the half
    /// steps to its neighbours on the ladder. The draw for a row depends only on the seed and its time.
    /// </summary>
    public static SeaRecord Spread(SeaRecord record, long seed)
    {
        var periods = record.Tp.ToArray();
        var ladder = periods.Where(double.IsFinite).Distinct().Order().ToArray();
        if (ladder.Length < 2) return record;

        var steps = ladder.Zip(ladder.Skip(1), (lower, upper) => Math.Log(upper / lower)).ToArray();
        for (var row = 0; row < periods.Length; row++)
        {
            if (double.IsNaN(periods[row])) continue;
            var rung = Array.BinarySearch(ladder, periods[row]);
            var gapBelow = steps[Math.Max(rung - 1, 0)];
            var gapAbove = steps[Math.Min(rung, steps.Length - 1)];
            var down = gapBelow > MissingRungRatio * gapAbove ? gapAbove : gapBelow;
            var up = gapAbove > MissingRungRatio * gapBelow ? gapBelow : gapAbove;
            var draw = new KeyedRandom(seed, "ladder", record.Times.Span[row]).NextUniform();
            periods[row] *= Math.Exp(double.Lerp(-down, up, draw) / 2);
        }

        return record with { Tp = periods };
    }

    /// <summary>The median period of each half-metre class of Hs; a class with no period takes that of the nearest one that has.</summary>
    internal static Func<double, double> MedianByHs(ReadOnlyMemory<double> hs, ReadOnlyMemory<double> periods)
    {
        var medians = Enumerable.Range(0, periods.Length).Where(row => double.IsFinite(periods.Span[row]))
            .GroupBy(row => (int)(hs.Span[row] / ClassWidth), row => periods.Span[row])
            .ToDictionary(group => group.Key, group => Percentile.Of([.. group.Order()], 0.5));
        return height => medians.TryGetValue((int)(height / ClassWidth), out var median)
            ? median
            : medians.MinBy(entry => (Math.Abs(entry.Key - (int)(height / ClassWidth)), entry.Key)).Value;
    }
}
