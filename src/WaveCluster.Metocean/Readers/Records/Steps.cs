using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using WaveCluster.Metocean.Data;

namespace WaveCluster.Metocean.Readers.Records;

/// <summary>
/// The observed time that each row of a record stands for. That is the time to the next row, unless a row is missing between them.
/// A row is missing where the spacing is at least one and a half times every step that the rows nearby keep. Several steps may hold
/// at once, because a buoy may sample faster in storms.
/// </summary>
internal static class Steps
{
    /// <summary>The commonest spacing is that of so many rows on each side.</summary>
    private const int HalfWindow = 50;

    /// <summary>A spacing is a step once it comes so many times running. Rows that are missing at random seldom make such a run.</summary>
    private const int LeastRun = 4;

    /// <summary>A step holds for so many rows on each side of its run, which spans a storm of 20-minute rows.</summary>
    private const int Reach = 100;

    /// <summary>A spacing of this many steps has room for a missing row.</summary>
    public const double GapSteps = 1.5;

    /// <summary>The step of a record of one row.</summary>
    private const double DefaultHours = 3;

    /// <summary>
    /// A spacing of at most so many minutes, between two that are so many times as long, is no step: an extra row has been put in.
    /// </summary>
    private const int LongestExtra = 15, ExtraRatio = 5;

    /// <summary>A spacing that is off a usual one by at most one part in so many comes from a clock that jitters.</summary>
    private const long JitterParts = 10;

    /// <summary>The steps that providers use, the commonest first.</summary>
    private static readonly int[] UsualMinutes = [60, 180, 30, 360, 10, 15, 20, 120, 240, 720, 1440];

    /// <param name="times">Seconds, in whole minutes and strictly rising.</param>
    /// <returns>Hours, for each row. A row before a gap, and the last one, stand for the commonest spacing round them.</returns>
    public static double[] HoursOf(ReadOnlySpan<long> times)
    {
        var hours = GC.AllocateUninitializedArray<double>(times.Length);
        if (times.Length < 2)
        {
            hours.AsSpan().Fill(DefaultHours);
            return hours;
        }

        if (Scan.EvenSpacing(times) is not null)
        {
            hours.AsSpan().Fill(SpacingsOf(times[..2])[0] / 60.0);
            return hours;
        }

        var spacings = SpacingsOf(times);
        FillWithCommonest(spacings, hours);
        var runs = RunsOf(spacings);
        var firstNear = 0;
        var followsObserved = false;
        for (var row = 0; row < spacings.Length; row++)
        {
            while (firstNear < runs.Count && runs[firstNear].End + Reach <= row)
                firstNear++;
            var isObserved = spacings[row] < GapSteps * 60 * hours[row] || spacings[row] < GapSteps * LongestNear(runs, firstNear, row);

            // Where the spacing changes, the exact time counts: 55 minutes after an extra row are the rest of the hour, and no jitter.
            var changes = followsObserved && spacings[row] != spacings[row - 1];
            if (isObserved)
                hours[row] = changes ? (times[row + 1] - times[row]) / 3600.0 : spacings[row] / 60.0;
            followsObserved = isObserved;
        }

        return hours;
    }

    /// <summary>Minutes from each row to the next.</summary>
    private static int[] SpacingsOf(ReadOnlySpan<long> times)
    {
        var spacings = new int[times.Length - 1];
        for (var i = 0; i < spacings.Length; i++)
        {
            var seconds = times[i + 1] - times[i];
            var isAsBefore = i > 0 && seconds == times[i] - times[i - 1];
            spacings[i] = isAsBefore ? spacings[i - 1] : WithoutJitter((int)Math.Min(seconds / 60, int.MaxValue / ExtraRatio));
        }

        return spacings;
    }

    // A clock that jitters gives 59 and 61 minutes for an hour.
    private static int WithoutJitter(int minutes)
    {
        foreach (var usual in UsualMinutes)
        {
            if (JitterParts * Math.Abs(minutes - usual) <= usual)
                return usual;
        }

        return minutes;
    }

    /// <summary>Gives each row the commonest spacing round it, in hours, and the shorter of two that are as common.</summary>
    private static void FillWithCommonest(int[] spacings, double[] hours)
    {
        var counts = new Dictionary<int, int>();
        for (var i = 0; i < Math.Min(spacings.Length, 2 * HalfWindow + 1); i++)
            CollectionsMarshal.GetValueRefOrAddDefault(counts, Vote(spacings, i), out _)++;

        var step = Commonest(counts);
        for (var row = 0; row < hours.Length; row++)
        {
            var leaving = row - HalfWindow - 1;
            var entering = row + HalfWindow;
            if (leaving >= 0 && entering < spacings.Length && Vote(spacings, leaving) != Vote(spacings, entering))
            {
                if (--counts[Vote(spacings, leaving)] == 0)
                    counts.Remove(Vote(spacings, leaving));
                CollectionsMarshal.GetValueRefOrAddDefault(counts, Vote(spacings, entering), out _)++;
                step = Commonest(counts);
            }

            hours[row] = step / 60.0;
        }
    }

    /// <summary>The step that a spacing counts towards: itself, or the next spacing where this one only leads to an extra row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Vote(int[] spacings, int i)
    {
        var own = spacings[i];
        var leadsToExtra = own <= LongestExtra && i + 1 < spacings.Length && spacings[i + 1] >= ExtraRatio * own
            && (i == 0 || spacings[i - 1] == spacings[i + 1]);
        return leadsToExtra ? spacings[i + 1] : own;
    }

    private static int Commonest(Dictionary<int, int> counts)
    {
        var best = 0;
        var most = 0;
        foreach (var (minutes, count) in counts)
        {
            if (count > most || (count == most && minutes < best))
            {
                best = minutes;
                most = count;
            }
        }

        return best;
    }

    private static List<Run> RunsOf(int[] spacings)
    {
        var runs = new List<Run>();
        var start = 0;
        for (var end = 1; end <= spacings.Length; end++)
        {
            if (end < spacings.Length && spacings[end] == spacings[start])
                continue;
            if (end - start >= LeastRun)
                runs.Add(new Run(start, end, spacings[start]));
            start = end;
        }

        return runs;
    }

    /// <summary>The minutes of the longest step within reach of a row, or 0.</summary>
    private static int LongestNear(List<Run> runs, int firstNear, int row)
    {
        var longest = 0;
        for (var i = firstNear; i < runs.Count && runs[i].Start - Reach <= row; i++)
            longest = Math.Max(longest, runs[i].Minutes);
        return longest;
    }

    /// <summary>Equal spacings, from <paramref name="Start"/> up to <paramref name="End"/>.</summary>
    private readonly record struct Run(int Start, int End, int Minutes);
}
