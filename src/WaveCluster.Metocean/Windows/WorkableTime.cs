using System.Runtime.CompilerServices;
using WaveCluster.Formats;
using WaveCluster.Metocean.Sites;

namespace WaveCluster.Metocean.Windows;

/// <summary>The workable time of a record's selected rows, year by year. Immutable, and safe to share between threads.</summary>
internal sealed class WorkableTime
{
    /// <summary>In ticks, for each of the calendar's years.</summary>
    private readonly long[] workable, observed;

    [MethodImpl(HotPath.Compiled)]
    public WorkableTime(Workability weather, Observations selected)
    {
        var states = weather.States;
        var lengths = weather.Clock.Lengths;
        workable = new long[selected.Calendar.Years.Count];
        observed = new long[workable.Length];
        for (var year = 0; year < workable.Length; year++)
        {
            foreach (var row in selected.RowsOfYears(year, year + 1).Span)
            {
                workable[year] += states[row] == RowState.Workable ? lengths[row] : 0;
                observed[year] += states[row] != RowState.Unknown ? lengths[row] : 0;
            }
        }
    }

    /// <summary>Of the time that is no gap. It is NaN where the sample has none.</summary>
    /// <param name="sample">Of the same selection.</param>
    public double ShareIn(RecordSample sample)
    {
        double Drawn(long[] byYear) => byYear.Select((ticks, year) => ticks * sample.DrawCountOfYear(year)).Sum();
        return Drawn(workable) / Drawn(observed);
    }
}
