using WaveCluster.Metocean.LongTerm;
using WaveCluster.Metocean.Storms;

namespace WaveCluster.Metocean.Sites;

/// <summary>Observations with each calendar year taken some number of times: once for the record itself, any for a replicate.</summary>
public sealed class RecordSample
{
    private readonly int[]? times;

    /// <param name="timesByYear">One for each of the calendar's years, or null for the record as it is.</param>
    public RecordSample(Observations observations, int[]? timesByYear = null)
    {
        (Observations, times) = (observations, timesByYear);
        var calendar = observations.Calendar;
        Years = times is null
            ? calendar.YearsObserved
            : calendar.HoursByYear.Zip(times, (hours, n) => hours * n).Sum() / Conventions.HoursPerYear;
    }

    public Observations Observations { get; }

    /// <summary>Observed years, whatever the selection.</summary>
    public double Years { get; }

    public int TimesOf(int row) => times?[Observations.Calendar.YearIndexOf(row)] ?? 1;

    /// <summary>The same sample without the years outside a range, whose ends are included.</summary>
    public RecordSample Between(int firstYear, int lastYear) =>
        new(Observations, [.. Observations.Calendar.Years.Select((year, i) => year < firstYear || year > lastYear ? 0 : times?[i] ?? 1)]);

    /// <summary>The rows that are not calms, by rising Hs, each as often as its year.</summary>
    public ReadOnlyMemory<int> RisingRows()
    {
        if (times is null) return Observations.Rising;
        var rows = new List<int>(Observations.Rising.Length * 5 / 4);
        foreach (var row in Observations.Rising.Span)
        {
            for (var left = TimesOf(row); left > 0; left--) rows.Add(row);
        }

        return rows.ToArray();
    }

    /// <summary>Each storm as often as the year of its peak.</summary>
    public IReadOnlyList<Storm> Storms(StormRule rule)
    {
        var all = Observations.Storms(rule);
        if (times is null) return all;
        var storms = new List<Storm>(all.Count * 5 / 4);
        foreach (var storm in all)
        {
            for (var left = TimesOf(storm.PeakRow); left > 0; left--) storms.Add(storm);
        }

        return storms;
    }

    public StateList Climate() => Weighted(Observations.Climate);

    /// <summary>Without the sea states of the storms with the highest Hs, and with the observed years kept.</summary>
    public StateList ClimateWithout(int largestStorms, StormRule rule)
    {
        var dropped = RowsOfLargest(largestStorms, rule);
        return Weighted(Observations.ClimateOf([.. Observations.Rising.ToArray().Where(row => !dropped.Contains(row))]));
    }

    /// <summary>The rows of <see cref="Climate"/>, in order of time.</summary>
    internal int[] SummedRows() => Array.FindAll(Observations.Rows.ToArray(), row => Observations.Record.Hs.Span[row] > 0);

    /// <summary>The rows of <see cref="ClimateWithout"/>, in order of time.</summary>
    internal int[] SummedRows(int largestStorms, StormRule rule)
    {
        var dropped = RowsOfLargest(largestStorms, rule);
        return Array.FindAll(SummedRows(), row => !dropped.Contains(row));
    }

    internal HashSet<int> RowsOfLargest(int storms, StormRule rule) =>
        [.. Storm.Largest(Storms(rule), storms).SelectMany(storm => storm.Rows)];

    private StateList Weighted(StateList all) =>
        times is null ? all : all.Reweighted(Array.ConvertAll(times, n => n * Observations.Calendar.YearsObserved / Years));
}
