using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Records;

namespace WaveCluster.Metocean.Readers.Variables;

/// <summary>
/// Joins tables of different variables by time. Two rows belong together where they are at most half of the shorter step apart, so
/// wind on the hour meets waves at ten minutes to. Nothing is interpolated or carried across a gap.
/// </summary>
internal static class TimeJoin
{
    private const int NoRow = -1;

    /// <summary>The rows that both tables have, at the times of the first, with the columns of both.</summary>
    public static RecordTable Shared(RecordTable first, RecordTable second)
    {
        var matches = Pairs(first, second);
        var joined = Joined(first, second, matches);
        return Where(joined, row => matches[row] != NoRow);
    }

    /// <summary>All rows of the first table, each with the values of the second's row within whose step it lies.</summary>
    public static RecordTable Beside(RecordTable first, RecordTable second) => Joined(first, second, Covering(first, second));

    /// <summary>All rows of the first table. Those that lack a variable get it from the second, as in <see cref="Beside"/>.</summary>
    public static RecordTable Filled(RecordTable first, RecordTable second, Variable variable)
    {
        var values = Pick(second[variable].Span, Covering(first, second));
        var own = first[variable].Span;
        for (var row = 0; row < own.Length; row++)
            values[row] = double.IsNaN(own[row]) ? values[row] : own[row];

        return values.AsSpan().ContainsAnyExcept(double.NaN) ? first.With(variable, values) : first;
    }

    /// <summary>Some rows of a table. The time that each covers is found anew, since those that are left may have a longer step.</summary>
    public static RecordTable Where(RecordTable table, Func<int, bool> isKept)
    {
        int[] rows = [.. Enumerable.Range(0, table.Count).Where(isKept)];
        if (rows.Length == table.Count)
            return table;

        var times = Array.ConvertAll(rows, row => table.Times.Span[row]);
        var columns = table.Columns.Select(column => column with { Values = Pick(column.Values.Span, rows) });
        return new RecordTable(times, Steps.HoursOf(times), columns);
    }

    /// <summary>A variable that both have keeps the values of the first.</summary>
    private static RecordTable Joined(RecordTable first, RecordTable second, int[] matches)
    {
        var added = second.Columns
            .Where(column => !first.Has(column.Variable))
            .Select(column => column with { Values = Pick(column.Values.Span, matches) });

        return new RecordTable(first.Times, first.Hours, [.. first.Columns, .. added]);
    }

    /// <summary>For each row of the first table, its row in the second. No row is matched twice: the nearest pair wins.</summary>
    private static int[] Pairs(RecordTable first, RecordTable second)
    {
        var matches = Nearest(first, second);
        var times = first.Times.Span;
        var others = second.Times.Span;
        var hours = first.Hours.Span;
        var otherHours = second.Hours.Span;
        var lastMatched = NoRow;
        for (var row = 0; row < matches.Length && others.Length > 0; row++)
        {
            var nearest = matches[row];
            var apart = Math.Abs(others[nearest] - times[row]);
            var isTaken = lastMatched != NoRow && matches[lastMatched] == nearest;
            var isOutdone = isTaken && Math.Abs(others[nearest] - times[lastMatched]) <= apart;
            if (isOutdone || !IsWithinHalf(apart, Math.Min(hours[row], otherHours[nearest])))
            {
                matches[row] = NoRow;
                continue;
            }

            if (isTaken)
                matches[lastMatched] = NoRow;
            lastMatched = row;
        }

        return matches;
    }

    /// <summary>For each row of the first table, the row of the second that is at most half of its own step away.</summary>
    private static int[] Covering(RecordTable first, RecordTable second)
    {
        var matches = Nearest(first, second);
        var times = first.Times.Span;
        var others = second.Times.Span;
        var otherHours = second.Hours.Span;
        for (var row = 0; row < matches.Length && others.Length > 0; row++)
        {
            if (!IsWithinHalf(Math.Abs(others[matches[row]] - times[row]), otherHours[matches[row]]))
                matches[row] = NoRow;
        }

        return matches;
    }

    /// <summary>For each row of the first table, the nearest in the second, and the earlier of two that are as near.</summary>
    private static int[] Nearest(RecordTable first, RecordTable second)
    {
        var matches = new int[first.Count];
        var times = first.Times.Span;
        var others = second.Times.Span;
        var nearest = others.IsEmpty ? NoRow : 0;
        for (var row = 0; row < times.Length; row++)
        {
            while (nearest + 1 < others.Length && others[nearest + 1] - times[row] < times[row] - others[nearest])
                nearest++;
            matches[row] = nearest;
        }

        return matches;
    }

    private static bool IsWithinHalf(long secondsApart, double stepHours) => secondsApart <= stepHours * Conventions.SecondsPerHour / 2;

    private static double[] Pick(ReadOnlySpan<double> values, int[] rows)
    {
        var picked = new double[rows.Length];
        for (var i = 0; i < rows.Length; i++)
            picked[i] = rows[i] == NoRow ? double.NaN : values[rows[i]];

        return picked;
    }
}
