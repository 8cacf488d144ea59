using WaveCluster.Metocean.LongTerm;
using WaveCluster.Metocean.Storms;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Sites;

/// <summary>Observations with each calendar year taken some number of times: once for the record itself, any for a replicate.</summary>
public sealed class RecordSample
{
    /// <summary>How often each of the calendar's years was drawn; null for the record itself.</summary>
    private readonly int[]? drawCounts;

    /// <param name="timesByYear">
    /// How often each of the calendar's years is taken, 0 or more; or null for the record as it is.
    /// </param>
    public RecordSample(Observations observations, int[]? timesByYear = null)
    {
        var calendar = observations.Calendar;
        if (timesByYear is not null && timesByYear.Length != calendar.Years.Count)
            throw new ArgumentException($"There must be a count for each of the {calendar.Years.Count} years.", nameof(timesByYear));
        foreach (var count in timesByYear ?? []) Require.AtLeast(count, 0, nameof(timesByYear));

        Observations = observations;
        drawCounts = timesByYear;
        var hours = 0.0;
        for (var year = 0; year < drawCounts?.Length; year++) hours += calendar.HoursByYear[year] * drawCounts[year];
        Years = drawCounts is null ? calendar.YearsObserved : hours / Conventions.HoursPerYear;
    }

    public Observations Observations { get; }

    /// <summary>Observed years, whatever the selection.</summary>
    public double Years { get; }

    /// <summary>False for the record as it is.</summary>
    internal bool IsResample => drawCounts is not null;

    /// <summary>How many times the row counts in this sample: as often as its year was drawn.</summary>
    public int TimesOf(int row) => DrawCountOfYear(Observations.Calendar.YearIndexOf(row));

    /// <summary>The same sample without the years outside a range, whose ends are included.</summary>
    public RecordSample Between(int firstYear, int lastYear) => new(
        Observations, [.. Observations.Calendar.Years.Select((year, i) => year < firstYear || year > lastYear ? 0 : DrawCountOfYear(i))]);

    /// <summary>The rows that are not calms, by rising Hs, each as often as its year.</summary>
    public ReadOnlyMemory<int> RisingRows()
    {
        if (drawCounts is null) return Observations.Rising;
        var rows = new List<int>(RoomFor(Observations.Rising.Length));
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
        if (drawCounts is null) return all;
        var storms = new List<Storm>(RoomFor(all.Count));
        foreach (var storm in all)
        {
            for (var left = TimesOf(storm.PeakRow); left > 0; left--) storms.Add(storm);
        }

        return storms;
    }

    /// <summary>The peaks of <see cref="Storms"/>, rising. The record's are sorted once, for all its resamples.</summary>
    internal double[] RisingPeaks(StormRule rule)
    {
        var all = Observations.RisingPeaks(rule);
        var count = 0;
        foreach (var peak in all) count += DrawCountOfYear(peak.YearIndex);

        var peaks = new double[count];
        var next = 0;
        foreach (var peak in all)
        {
            for (var left = DrawCountOfYear(peak.YearIndex); left > 0; left--) peaks[next++] = peak.Value;
        }

        return peaks;
    }

    public StateList Climate() => Weighted(Observations.Further?.Climate ?? Observations.Climate);

    /// <summary>Without the sea states of the storms with the highest Hs, and with the observed years kept.</summary>
    public StateList ClimateWithout(int largestStorms, StormRule rule)
    {
        var dropped = RowsOfLargest(largestStorms, rule);
        var rising = Observations.Further is null ? Observations.Rising.ToArray() : FurtherVariables.RisingWithCalms(Observations);
        return Weighted(Observations.ClimateOf(Array.FindAll(rising, row => !dropped.Contains(row))));
    }

    /// <summary>
    /// The sample for a method that walks it in time. Each stretch is the selected rows, calms included and in order of time, of some
    /// drawn years that follow each other in the record. Nothing may be carried from one stretch to the next. Each row is in as many
    /// stretches as <see cref="TimesOf"/> says, so the record itself is one stretch. None is empty.
    /// </summary>
    /// <remarks>
    /// The first pass takes every year that was drawn, the second those that were drawn twice or more, and so on. That gives the fewest
    /// breaks that the draw allows, so the fewest spells are cut at a new year. Gaps in the record and rows that the selection leaves
    /// out are no breaks: they show in the rows' times, as they do in the record itself.
    /// </remarks>
    internal IEnumerable<ReadOnlyMemory<int>> Stretches()
    {
        var years = Observations.Calendar.Years.Count;
        var passes = drawCounts?.DefaultIfEmpty().Max() ?? 1;
        for (var pass = 1; pass <= passes; pass++)
        {
            var first = 0;
            while (first < years)
            {
                var end = first;
                while (end < years && DrawCountOfYear(end) >= pass) end++;
                var rows = Observations.RowsOfYears(first, end);
                if (!rows.IsEmpty) yield return rows;
                first = end + 1;
            }
        }
    }

    /// <summary>A rate for each observed year of this sample.</summary>
    /// <param name="byYear">What each of the calendar's years adds to that rate in the record itself.</param>
    internal double PerYear(IEnumerable<double> byYear) =>
        byYear.Select((part, year) => part * DrawCountOfYear(year)).Sum() * (Observations.Calendar.YearsObserved / Years);

    /// <summary>How many times the year at this place in the calendar counts in this sample.</summary>
    internal int DrawCountOfYear(int yearIndex) => drawCounts?[yearIndex] ?? 1;

    /// <summary>The rows of <see cref="Climate"/>, in order of time.</summary>
    internal int[] SummedRows() =>
        Array.FindAll(Observations.Rows.ToArray(), row => Observations.Further is not null || Observations.Record.Hs.Span[row] > 0);

    /// <summary>The rows of <see cref="ClimateWithout"/>, in order of time.</summary>
    internal int[] SummedRows(int largestStorms, StormRule rule)
    {
        var dropped = RowsOfLargest(largestStorms, rule);
        return Array.FindAll(SummedRows(), row => !dropped.Contains(row));
    }

    internal HashSet<int> RowsOfLargest(int storms, StormRule rule) =>
        [.. Storm.Largest(Storms(rule), storms).SelectMany(storm => storm.Rows)];

    /// <summary>A resample is seldom more than a quarter longer than the record, so a list with this room seldom has to grow.</summary>
    private static int RoomFor(int countInRecord) => countInRecord * 5 / 4;

    private StateList Weighted(StateList all) => drawCounts is null
        ? all
        : all.Reweighted(Array.ConvertAll(drawCounts, count => count * Observations.Calendar.YearsObserved / Years));
}
