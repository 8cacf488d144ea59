using WaveCluster.Metocean.Data;

namespace WaveCluster.Metocean.Sites;

/// <summary>The rows of one calendar month, from <paramref name="Start"/> up to <paramref name="End"/>, and the time they cover.</summary>
public readonly record struct ObservedMonth(int Year, int Month, int Start, int End, double Hours)
{
    public double Coverage => Math.Min(1, Hours / (TimeSpan.HoursPerDay * DateTime.DaysInMonth(Year, Month)));
}

/// <summary>A record's observed time, by calendar month and year. Months and years with no row are left out.</summary>
public sealed class RecordCalendar
{
    private readonly short[] yearIndex;

    /// <summary>The first row of each of <see cref="Years"/>, and last the number of rows.</summary>
    private readonly List<int> firstRows = [];

    public RecordCalendar(SeaRecord record)
    {
        var months = new List<ObservedMonth>();
        var years = new List<int>();
        var hours = new List<double>();
        yearIndex = new short[record.Count];
        for (var start = 0; start < record.Count; start = months[^1].End)
        {
            var month = MonthFrom(record, start);
            if (years.Count == 0 || years[^1] != month.Year)
            {
                years.Add(month.Year);
                hours.Add(0);
                firstRows.Add(start);
            }

            hours[^1] += month.Hours;
            yearIndex.AsSpan(start..month.End).Fill((short)(years.Count - 1));
            months.Add(month);
        }

        firstRows.Add(record.Count);
        Months = months;
        Years = years;
        HoursByYear = hours;
        YearsObserved = hours.Sum() / Conventions.HoursPerYear;
    }

    public IReadOnlyList<ObservedMonth> Months { get; }

    public IReadOnlyList<int> Years { get; }

    /// <summary>One for each of <see cref="Years"/>.</summary>
    public IReadOnlyList<double> HoursByYear { get; }

    public double YearsObserved { get; }

    /// <summary>The row's place in <see cref="Years"/>.</summary>
    public int YearIndexOf(int row) => yearIndex[row];

    /// <summary>The first row of the year at this place in <see cref="Years"/>; one place past the last, the number of rows.</summary>
    internal int FirstRowOfYear(int index) => firstRows[index];

    private static ObservedMonth MonthFrom(SeaRecord record, int start)
    {
        var time = record.TimeOf(start);
        var nextMonth = new DateTimeOffset(time.Year, time.Month, 1, 0, 0, 0, TimeSpan.Zero).ToUnixTimeSeconds()
            + TimeSpan.SecondsPerDay * DateTime.DaysInMonth(time.Year, time.Month);
        var found = record.Times.Span.BinarySearch(nextMonth);
        var end = found >= 0 ? found : ~found;
        return new ObservedMonth(time.Year, time.Month, start, end, Scan.Sum(record.Hours.Span[start..end]));
    }
}
