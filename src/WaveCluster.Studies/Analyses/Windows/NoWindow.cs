using WaveCluster.Metocean.Windows;

namespace WaveCluster.Studies.Analyses.Windows;

/// <summary>Says why a record has no window.</summary>
internal static class NoWindow
{
    /// <summary>For a record that has rows that are no gaps, but none that is workable.</summary>
    public static string NeverWorkable(LimitedRecord record)
    {
        var states = record.Weather.States.ToArray();
        int[] known = [.. Enumerable.Range(0, states.Length).Where(row => states[row] != RowState.Unknown)];
        var seen = record.Columns.Select(each => Seen.Of(each.Limit, each.Column, known)).ToList();
        var obstacles = seen.FindAll(each => each.ShareMet == 0);
        if (obstacles.Count > 0)
        {
            var causes = obstacles.Select(each => $"no row has {each.Limit.Phrase}, and the least is {each.Limit.WithUnit(each.Least)}");
            return $"The limits are never met: {string.Join("; ", causes)}. Raise {(obstacles.Count == 1 ? "that limit" : "those limits")}"
                + ", or check the unit.";
        }

        var shares = seen.OrderBy(each => each.ShareMet).Select(each => $"{100 * each.ShareMet:G3}% have {each.Limit.Phrase}");
        return $"The limits are never met together. Of the rows, {string.Join(" and ", shares)}. Raise one of them.";
    }

    /// <summary>For a record that has workable rows, but no window of this duration.</summary>
    public static string NeverLongEnough(Workability weather, double hours)
    {
        var longest = weather.Clock.HoursOf(weather.Runs.Max(run => run.Length));
        var window = weather.Clock.TicksIn(hours);
        var gapsMayHideOne = weather.PossibleRuns.Any(run => run.Length >= window);
        return $"No window of {hours:G6} h opens: the limits are never met for longer than {longest:G6} h at a time. "
            + (gapsMayHideOne
                ? "The record's gaps may hide one. Use a record with fewer gaps, a shorter duration or higher limits."
                : "Use a shorter duration or higher limits.");
    }

    /// <summary>One limit by itself, over the rows that are no gaps.</summary>
    private sealed record Seen(Limit Limit, double ShareMet, double Least)
    {
        public static Seen Of(Limit limit, LimitedColumn column, int[] rows) =>
            new(limit, (double)rows.Count(column.IsMetIn) / rows.Length, rows.Min(row => column.Values.Span[row]));
    }
}
