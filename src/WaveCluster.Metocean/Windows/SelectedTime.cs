using System.Runtime.CompilerServices;
using WaveCluster.Formats;
using WaveCluster.Metocean.Sites;

namespace WaveCluster.Metocean.Windows;

/// <summary>The selected rows of a record that are no gaps, year by year. Immutable, and safe to share between threads.</summary>
internal sealed class SelectedTime
{
    private readonly List<SteadyRows>[] rowsByYear;

    /// <summary>In ticks, for each of the calendar's years.</summary>
    private readonly long[] workable, observed;

    public SelectedTime(Workability weather, Observations selected)
    {
        var years = selected.Calendar.Years.Count;
        rowsByYear = new List<SteadyRows>[years];
        workable = new long[years];
        observed = new long[years];
        for (var year = 0; year < years; year++)
            AddYear(year, selected.RowsOfYears(year, year + 1).Span, weather);
    }

    /// <summary>For each of the calendar's years, in order of time.</summary>
    public IReadOnlyList<IReadOnlyList<SteadyRows>> RowsByYear => rowsByYear;

    /// <summary>It is NaN where the sample has none of these rows.</summary>
    /// <param name="sample">Of the same selection.</param>
    public double WorkableShareIn(RecordSample sample)
    {
        double Drawn(long[] byYear) => byYear.Select((ticks, year) => ticks * sample.DrawCountOfYear(year)).Sum();
        return Drawn(workable) / Drawn(observed);
    }

    [MethodImpl(HotPath.Compiled)]
    private void AddYear(int year, ReadOnlySpan<int> rows, Workability weather)
    {
        var states = weather.States;
        var starts = weather.Clock.Starts;
        var lengths = weather.Clock.Lengths;
        var found = new List<SteadyRows>();
        var workableTicks = 0L;
        var index = 0;
        while (index < rows.Length)
        {
            var from = starts[rows[index]];
            var length = lengths[rows[index]];
            var to = from;
            for (; index < rows.Length; index++)
            {
                var row = rows[index];
                if (starts[row] != to || lengths[row] != length || states[row] == RowState.Unknown)
                    break;

                workableTicks += states[row] == RowState.Workable ? length : 0;
                to += length;
            }

            if (to > from)
                found.Add(new SteadyRows(from, to, length));
            else
                index++;
        }

        rowsByYear[year] = found;
        workable[year] = workableTicks;
        observed[year] = found.Sum(some => some.Ticks);
    }
}
