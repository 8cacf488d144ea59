using WaveCluster.Metocean.Data;

namespace WaveCluster.Metocean.Readers;

/// <summary>The share of a calendar year, and of each of its months, that a record observed.</summary>
public sealed record YearCoverage(int Year, double Share, IReadOnlyList<double> Months);

/// <summary>One sea state that deserves a look.</summary>
public sealed record NotableSeaState(DateTime Time, double Hs)
{
    internal string Spell() => $"{Hs:0.##} m at {TimeRange.Spell(Time)}";
}

/// <summary>What to know of a record before trusting it.</summary>
/// <param name="Coverage">Every calendar year from the first to the last.</param>
/// <param name="LargestStorms">The highest sea states that are at least two days apart, highest first.</param>
/// <param name="Spikes">
/// Sea states of more than twice the Hs of their neighbours and 2 m above them, highest first. A few such rows in a row, or any number
/// with one Hs, are one spike.
/// </param>
public sealed record RecordSummary(
    double YearsObserved,
    IReadOnlyList<YearCoverage> Coverage,
    IReadOnlyList<NotableSeaState> LargestStorms,
    IReadOnlyList<NotableSeaState> Spikes)
{
    private const int StormsListed = 5;

    /// <summary>Two peaks closer than this belong to one storm.</summary>
    private const long StormSeconds = 2 * TimeSpan.SecondsPerDay;

    public static RecordSummary Of(SeaRecord record)
    {
        var (coverage, hours) = CoverageOf(record);
        return new RecordSummary(hours / Conventions.HoursPerYear, coverage, StormsOf(record), Records.Review.Spikes.Of(record));
    }

    private static (List<YearCoverage> Years, double Hours) CoverageOf(SeaRecord record)
    {
        var times = record.Times.Span;
        var hours = record.Hours.Span;
        var years = new List<YearCoverage>();
        var row = 0;
        var total = 0.0;
        for (var year = record.TimeOf(0).Year; row < times.Length; year++)
        {
            var months = new double[12];
            var inYear = 0.0;
            for (var month = 1; month <= 12; month++)
            {
                var days = DateTime.DaysInMonth(year, month);
                var end = (long)(new DateTime(year, month, 1) - DateTime.UnixEpoch).TotalSeconds + days * TimeSpan.SecondsPerDay;
                var found = times[row..].BinarySearch(end);
                var rows = found >= 0 ? found : ~found;
                var inMonth = Scan.Sum(hours.Slice(row, rows));
                row += rows;
                months[month - 1] = Math.Min(1, inMonth / (24 * days));
                inYear += inMonth;
            }

            years.Add(new YearCoverage(year, Math.Min(1, inYear / (24 * (DateTime.IsLeapYear(year) ? 366 : 365))), months));
            total += inYear;
        }

        return (years, total);
    }

    private static List<NotableSeaState> StormsOf(SeaRecord record)
    {
        var times = record.Times.Span;
        var hs = record.Hs.Span;
        var storms = new List<NotableSeaState>();
        var lowestListed = 0.0;
        for (var i = Scan.NextAbove(hs, 0, lowestListed); i < hs.Length; i = Scan.NextAbove(hs, i + 1, lowestListed))
        {
            if (!IsPeak(times, hs, i))
                continue;
            Insert(storms, new NotableSeaState(record.TimeOf(i), hs[i]));
            if (storms.Count > StormsListed)
                storms.RemoveAt(StormsListed);
            lowestListed = storms.Count == StormsListed ? storms[^1].Hs : 0;
        }

        return storms;
    }

    private static bool IsPeak(ReadOnlySpan<long> times, ReadOnlySpan<double> hs, int row)
    {
        for (var i = row + 1; i < hs.Length && times[i] - times[row] < StormSeconds; i++)
        {
            if (hs[i] > hs[row])
                return false;
        }

        for (var i = row - 1; i >= 0 && times[row] - times[i] < StormSeconds; i--)
        {
            if (hs[i] >= hs[row])
                return false;
        }

        return true;
    }

    private static void Insert(List<NotableSeaState> highestFirst, NotableSeaState state) =>
        highestFirst.Insert(highestFirst.FindLastIndex(other => other.Hs >= state.Hs) + 1, state);
}
