using System.Runtime.InteropServices;
using WaveCluster.Metocean.Data;

namespace WaveCluster.Metocean.Readers.Records;

/// <summary>Turns rows in any order into one sea state for each time, with the step in force at each.</summary>
internal static class Timeline
{
    private const int HalfWindow = 50;
    private const long LongestSplit = 20 * 60;

    /// <summary>The step of a record of one row.</summary>
    private const double DefaultHours = 3;

    private static readonly int[] UsualMinutes = [60, 180, 30, 360, 10, 15, 20, 120, 240, 720, 1440];

    public static SeaRecord Assemble(Series series, AccountBuilder account)
    {
        KeepRowsWithHs(series, account);
        account.Count("Rows out of order, sorted", series.Sort());
        DropRepeats(series, steps: null, account);
        JoinSplitRows(series, account);
        var hours = Steps(series);
        DropRepeats(series, hours, account);

        ReadOnlyMemory<double> Column(int slot) =>
            series.Columns[slot] is { } values && HasValue(values.AsSpan(0, series.Count)) ? values.AsMemory(0, series.Count) : default;
        return new SeaRecord(
            series.Times.AsMemory(0, series.Count), hours.AsMemory(0, series.Count), Column(0), Column(1), Column(2), Column(3));
    }

    private static bool HasValue(ReadOnlySpan<double> values)
    {
        foreach (var value in values)
        {
            if (!double.IsNaN(value))
                return true;
        }

        return false;
    }

    private static void KeepRowsWithHs(Series series, AccountBuilder account)
    {
        var (times, hs) = (series.Times, series.Hs);
        int kept = 0, rounded = 0;
        for (var i = 0; i < series.Count; i++)
        {
            if (double.IsNaN(hs[i]))
                continue;
            if (times[i] % 60 != 0)
            {
                times[i] = (long)Math.Floor((times[i] + 30) / 60.0) * 60;
                rounded++;
            }

            series.Move(i, kept++);
        }

        account.Count("Rows without Hs, left out", series.Count - kept);
        account.Count("Times rounded to the minute", rounded);
        series.Truncate(kept);
    }

    /// <summary>Keeps the first of equal times or, once the steps are known, of times within a tenth of a step.</summary>
    private static void DropRepeats(Series series, double[]? steps, AccountBuilder account)
    {
        var (times, hs) = (series.Times, series.Hs);
        int kept = 0, conflicts = 0;
        for (var i = 0; i < series.Count; i++)
        {
            if (kept == 0 || times[i] - times[kept - 1] > (steps is null ? 0 : steps[i] * 360))
            {
                steps?[kept] = steps[i];
                series.Move(i, kept++);
            }
            else if (hs[i] != hs[kept - 1])
            {
                conflicts++;
            }
            else
            {
                FillFrom(series, i, kept - 1);
            }
        }

        if (kept < series.Count)
        {
            account.Note(
                $"{(steps is null ? "Repeated" : "Nearly equal")} times, of which the first was kept: "
                + $"{series.Count - kept:N0}, {conflicts:N0} with another Hs.");
        }

        if (conflicts > series.Count / 10)
        {
            account.Warn(
                "conflicting_times",
                $"{conflicts:N0} of {series.Count:N0} rows repeat a time with another Hs, and were left out.",
                "Check that the files hold one site, and that the time of day is among the columns read.");
        }

        series.Truncate(kept);
    }

    /// <summary>Joins two close rows, far from their neighbours, of which each has what the other lacks.</summary>
    private static void JoinSplitRows(Series series, AccountBuilder account)
    {
        var (times, count) = (series.Times, series.Count);
        var kept = 0;
        for (var i = 0; i < count; i++)
        {
            var gap = i + 1 < count ? times[i + 1] - times[i] : long.MaxValue;
            var split = gap <= LongestSplit && count > 2 && (kept == 0 || times[i] - times[kept - 1] > 2 * gap)
                && (i + 2 == count || times[i + 2] - times[i + 1] > 1.5 * gap) && Complement(series, i);
            if (split)
                FillFrom(series, i + 1, i);
            series.Move(i, kept++);
            i += split ? 1 : 0;
        }

        account.Count("Observations split over two rows, joined", count - kept);
        series.Truncate(kept);
    }

    private static bool Complement(Series series, int row)
    {
        var any = series.Hs[row] == series.Hs[row + 1];
        for (var slot = 1; slot < Series.Slots; slot++)
        {
            if (series.Columns[slot] is not { } values)
                continue;
            if (!double.IsNaN(values[row]) && !double.IsNaN(values[row + 1]))
                return false;
            any |= !double.IsNaN(values[row]) || !double.IsNaN(values[row + 1]);
        }

        return any;
    }

    private static void FillFrom(Series series, int from, int to)
    {
        foreach (var values in series.Columns)
        {
            if (values is not null && double.IsNaN(values[to]))
                values[to] = values[from];
        }
    }

    /// <summary>Hours: the commonest spacing of the hundred rows round each row, and the shorter of two that are as common.</summary>
    private static double[] Steps(Series series)
    {
        var (times, gaps) = (series.Times, series.Count - 1);
        var hours = new double[series.Count];
        if (gaps < 1)
        {
            hours.AsSpan().Fill(DefaultHours);
            return hours;
        }

        var counts = new Dictionary<int, int>();
        var window = Math.Min(gaps, 2 * HalfWindow + 1);
        for (var i = 0; i < window; i++)
            CollectionsMarshal.GetValueRefOrAddDefault(counts, Minutes(times[i + 1] - times[i]), out _)++;

        var step = Commonest(counts);
        for (var row = 0; row < hours.Length; row++)
        {
            var (leaving, entering) = (row - HalfWindow - 1, row + HalfWindow);
            if (leaving >= 0 && entering < gaps && times[leaving + 1] - times[leaving] != times[entering + 1] - times[entering])
            {
                var old = Minutes(times[leaving + 1] - times[leaving]);
                if (--counts[old] == 0)
                    counts.Remove(old);
                CollectionsMarshal.GetValueRefOrAddDefault(counts, Minutes(times[entering + 1] - times[entering]), out _)++;
                step = Commonest(counts);
            }

            hours[row] = step / 60.0;
        }

        return hours;
    }

    private static int Commonest(Dictionary<int, int> counts)
    {
        int best = 0, most = 0;
        foreach (var (minutes, count) in counts)
        {
            if (count > most || (count == most && minutes < best))
                (best, most) = (minutes, count);
        }

        return best;
    }

    // A clock that jitters gives 59 and 61 minutes for an hour.
    private static int Minutes(long seconds)
    {
        var minutes = (int)Math.Min(seconds / 60, int.MaxValue);
        foreach (var usual in UsualMinutes)
        {
            if (Math.Abs(minutes - usual) <= usual / 10)
                return usual;
        }

        return minutes;
    }
}
