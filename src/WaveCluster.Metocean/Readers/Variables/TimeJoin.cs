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
        var matches = Matches(first, second);
        var joined = Joined(first, second, matches);
        return Where(joined, row => matches[row] != NoRow);
    }

    /// <summary>All rows of the first table, with the values that the second has at their times.</summary>
    public static RecordTable Beside(RecordTable first, RecordTable second) => Joined(first, second, Matches(first, second));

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
    private static int[] Matches(RecordTable first, RecordTable second)
    {
        var matches = new int[first.Count];
        Array.Fill(matches, NoRow);
        if (second.Count == 0)
            return matches;

        var times = first.Times.Span;
        var others = second.Times.Span;
        var nearest = 0;
        for (var row = 0; row < times.Length; row++)
        {
            while (nearest + 1 < others.Length && others[nearest + 1] - times[row] < times[row] - others[nearest])
                nearest++;

            var apart = Math.Abs(others[nearest] - times[row]);
            var step = Math.Min(first.Hours.Span[row], second.Hours.Span[nearest]) * Conventions.SecondsPerHour;
            if (apart > step / 2)
                continue;

            var isTaken = row > 0 && matches[row - 1] == nearest;
            if (isTaken && Math.Abs(others[nearest] - times[row - 1]) <= apart)
                continue;

            if (isTaken)
                matches[row - 1] = NoRow;

            matches[row] = nearest;
        }

        return matches;
    }

    private static double[] Pick(ReadOnlySpan<double> values, int[] rows)
    {
        var picked = new double[rows.Length];
        for (var i = 0; i < rows.Length; i++)
            picked[i] = rows[i] == NoRow ? double.NaN : values[rows[i]];

        return picked;
    }
}
