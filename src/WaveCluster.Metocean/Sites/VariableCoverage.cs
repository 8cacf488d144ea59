using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Storms;

namespace WaveCluster.Metocean.Sites;

/// <summary>How much of a record one variable misses, as another of its variables shows it.</summary>
/// <param name="TimeShare">Of the other's observed time, the share in which the variable has no value.</param>
/// <param name="Storms">How many of the other's largest storms were looked at.</param>
/// <param name="StormsMissed">At so many of their peaks, the variable has no value.</param>
internal sealed record VariableCoverage(double TimeShare, int Storms, int StormsMissed)
{
    /// <summary>About the storms that a fit of extremes rests on: so many times the square root of the observed years.</summary>
    private const double StormsPerRootYear = 10;

    /// <param name="other">All rows of the other variable.</param>
    /// <param name="own">The rows that have the variable.</param>
    public static VariableCoverage Of(Observations other, RecordTable own)
    {
        var record = other.Record;
        var missedHours = 0.0;
        for (var row = 0; row < record.Count; row++)
            missedHours += Covers(own, record.Times.Span[row]) ? 0 : record.Hours.Span[row];

        var years = other.Calendar.YearsObserved;
        var peaks = other.PeakRows(StormRule.UsualSeparationHours)
            .OrderByDescending(row => other.Studied[row])
            .Take((int)Math.Ceiling(StormsPerRootYear * Math.Sqrt(years)))
            .ToList();
        var missed = peaks.Count(row => !Covers(own, record.Times.Span[row]));
        return new VariableCoverage(missedHours / Conventions.HoursPerYear / years, peaks.Count, missed);
    }

    /// <summary>A time is covered where a row lies less than its own step from it, so a longer step is no gap.</summary>
    private static bool Covers(RecordTable table, long time)
    {
        var found = table.Times.Span.BinarySearch(time);
        bool Reaches(int row) =>
            row >= 0 && row < table.Count && Math.Abs(table.Times.Span[row] - time) < table.Hours.Span[row] * Conventions.SecondsPerHour;

        return found >= 0 || Reaches(~found - 1) || Reaches(~found);
    }
}
