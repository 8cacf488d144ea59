using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Records.Review;
using WaveCluster.Metocean.Readers.Records.Spectral;

namespace WaveCluster.Metocean.Readers.Records;

/// <summary>Makes one row of the rows of a sorted series that hold one observation. Close rows that differ are both kept.</summary>
internal static class RepeatedRows
{
    /// <summary>Seconds between the two rows of one observation, at most.</summary>
    private const long LongestSplit = 20 * 60;

    /// <summary>A row repeats the one before it only where their neighbours are so many times as far off.</summary>
    private const int RepeatRatio = 9;

    /// <summary>Two rows are halves of one observation only if the rows before and after them are so many times as far off.</summary>
    private const double SplitRatioBefore = 2, SplitRatioAfter = 1.5;

    /// <summary>Repeated times with another value are always warned of if they are more than one row in so many.</summary>
    private const int RowsPerConflict = 10;

    /// <summary>Values closer than this share may be one value, rounded in two ways.</summary>
    private const double Rounding = 0.05;

    public static void Drop(Series series, AccountBuilder account)
    {
        if (Scan.AreSpaced(series.Times.AsSpan(0, series.Count), LongestSplit + 1, long.MaxValue))
            return;

        DropEqualTimes(series, account);
        JoinCloseRows(series, account);
    }

    /// <summary>Keeps the first of equal times that has a value.</summary>
    private static void DropEqualTimes(Series series, AccountBuilder account)
    {
        var times = series.Times;
        var values = series.Leading;
        var kept = 0;
        var conflicts = 0;
        var highest = default(Conflict);
        for (var i = 0; i < series.Count; i++)
        {
            if (kept == 0 || times[i] > times[kept - 1])
            {
                series.Move(i, kept++);
            }
            else if (values[i] == values[kept - 1] || double.IsNaN(values[kept - 1]))
            {
                FillFrom(series, i, kept - 1);
            }
            else if (!double.IsNaN(values[i]))
            {
                conflicts++;
                var conflict = new Conflict(times[i], values[kept - 1], values[i]);
                if (conflict.Higher > highest.Higher && Math.Abs(conflict.Kept - conflict.Dropped) > Rounding * conflict.Higher)
                    highest = conflict;
            }
        }

        var rows = series.Count;
        series.Truncate(kept);
        var noun = series.Variable.Noun();
        if (kept < rows)
            account.Note($"Repeated times, of which the first was kept: {rows - kept:N0}, {conflicts:N0} with another {noun}.");
        if (conflicts > 0)
            ReviewConflicts(series, conflicts, rows, highest, account);
    }

    private static void ReviewConflicts(Series series, int conflicts, int rows, Conflict highest, AccountBuilder account)
    {
        var largest = series.Leading.Take(series.Count).Select(Math.Abs).Aggregate(0.0, double.MaxNumber);
        var variable = series.Variable;
        var touchesStorm = variable.Kind != VariableKind.Direction && highest.Higher >= RecordReview.StormShare * largest;
        if (conflicts <= rows / RowsPerConflict && !touchesStorm)
            return;

        var time = TimeRange.Spell(DateTime.UnixEpoch.AddSeconds(highest.Time));
        account.Warn(
            "conflicting_times",
            $"{conflicts:N0} of {rows:N0} rows repeat a time with another {variable.Noun()}, and were left out."
            + (touchesStorm ? $" At {time}, {variable.Spell(highest.Kept)} was kept in place of {variable.Spell(highest.Dropped)}." : ""),
            "Check that the files hold one site, that the better file comes first, and that the time of day is among the columns read.");
    }

    /// <summary>Joins two close rows, far from their neighbours, where one repeats the other or has what the other lacks.</summary>
    private static void JoinCloseRows(Series series, AccountBuilder account)
    {
        var times = series.Times;
        var count = series.Count;
        var kept = 0;
        var splits = 0;
        var repeats = 0;
        var mayBeSplit = series.Variable == Variable.Hs;
        for (var i = 0; i < count; i++)
        {
            var isJoined = false;
            if (i + 1 < count && count > 2)
            {
                var gap = times[i + 1] - times[i];
                var before = kept == 0 ? long.MaxValue : times[i] - times[kept - 1];
                var after = i + 2 == count ? long.MaxValue : times[i + 2] - times[i + 1];
                var standsApart = before > SplitRatioBefore * gap && after > SplitRatioAfter * gap;
                var isSplit = mayBeSplit && gap <= LongestSplit && standsApart && Complement(series, i);
                var isRepeat = !isSplit && gap <= LongestSplit && Math.Min(before, after) >= RepeatRatio * gap && Agree(series, i);
                splits += isSplit ? 1 : 0;
                repeats += isRepeat ? 1 : 0;
                isJoined = isSplit || isRepeat;
            }

            if (isJoined)
                FillFrom(series, i + 1, i);
            series.Move(i, kept++);
            i += isJoined ? 1 : 0;
        }

        account.Count("Observations split over two rows, joined", splits);
        account.Count("Rows that repeat the one just before them, left out", repeats);
        series.Truncate(kept);
    }

    /// <summary>Whether a row and the next have about the same Hs, and no other value that both give.</summary>
    private static bool Complement(Series series, int row)
    {
        var hs = series.Leading;
        var hasOthers = false;

        // The first column is Hs.
        foreach (var column in series.Columns.AsSpan(1))
        {
            var values = column.Values;
            if (!double.IsNaN(values[row]) && !double.IsNaN(values[row + 1]))
                return false;
            hasOthers |= !double.IsNaN(values[row]) || !double.IsNaN(values[row + 1]);
        }

        // NDBC's two rows are rounded to a tenth of a metre, each by its own rule.
        const double LastDigit = 0.11;
        return hs[row] == hs[row + 1] || (hasOthers && Math.Abs(hs[row] - hs[row + 1]) <= Math.Max(LastDigit, Rounding * hs[row]));
    }

    /// <summary>Whether no value of a row differs from that of the next. The places of their spectra always do, and do not count.</summary>
    private static bool Agree(Series series, int row) => !Array.Exists(
        series.Columns, column => Math.Abs(column.Values[row] - column.Values[row + 1]) > 0 && column.Variable != SpectrumStore.Place);

    private static void FillFrom(Series series, int from, int to)
    {
        foreach (var column in series.Columns)
        {
            if (double.IsNaN(column.Values[to]))
                column.Values[to] = column.Values[from];
        }
    }

    /// <summary>Two values for one time.</summary>
    private readonly record struct Conflict(long Time, double Kept, double Dropped)
    {
        public double Higher => Math.Max(Math.Abs(Kept), Math.Abs(Dropped));
    }
}
