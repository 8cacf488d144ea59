using WaveCluster.Metocean.Data;

namespace WaveCluster.Metocean.Sites;

/// <summary>The rows of one calendar month, from <paramref name="Start"/> up to <paramref name="End"/>, and the time they cover.</summary>
public readonly record struct ObservedMonth(int Year, int Month, int Start, int End, double Hours)
{
    public double Coverage => Math.Min(1, Hours / (24 * DateTime.DaysInMonth(Year, Month)));
}

/// <summary>A record's observed time, by calendar month and year. Months and years with no row are left out.</summary>
public sealed class RecordCalendar
{
    private readonly short[] yearIndex;

    public RecordCalendar(SeaRecord record)
    {
        var (months, years, hours) = (new List<ObservedMonth>(), new List<int>(), new List<double>());
        yearIndex = new short[record.Count];
        for (var start = 0; start < record.Count; start = months[^1].End)
        {
            var time = record.TimeOf(start);
            var next = new DateTimeOffset(time.Year, time.Month, 1, 0, 0, 0, TimeSpan.Zero).ToUnixTimeSeconds()
                + 86_400L * DateTime.DaysInMonth(time.Year, time.Month);
            var found = record.Times.Span.BinarySearch(next);
            var (end, covered) = (found >= 0 ? found : ~found, 0.0);
            foreach (var step in record.Hours.Span[start..end]) covered += step;
            if (years.Count == 0 || years[^1] != time.Year)
            {
                years.Add(time.Year);
                hours.Add(0);
            }

            hours[^1] += covered;
            yearIndex.AsSpan(start..end).Fill((short)(years.Count - 1));
            months.Add(new ObservedMonth(time.Year, time.Month, start, end, covered));
        }

        (Months, Years, HoursByYear, YearsObserved) = (months, years, hours, hours.Sum() / Conventions.HoursPerYear);
    }

    public IReadOnlyList<ObservedMonth> Months { get; }

    public IReadOnlyList<int> Years { get; }

    /// <summary>One for each of <see cref="Years"/>.</summary>
    public IReadOnlyList<double> HoursByYear { get; }

    public double YearsObserved { get; }

    /// <summary>The row's place in <see cref="Years"/>.</summary>
    public int YearIndexOf(int row) => yearIndex[row];
}
