using WaveCluster.Metocean.Sites;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Storms;

/// <summary>The highest selected sea state of one year.</summary>
/// <param name="Year">The calendar year in which that year starts.</param>
/// <param name="Row">−1 where no sea state of the year is selected.</param>
/// <param name="Hs">In that row; or the value there, where a study names another variable.</param>
/// <param name="Coverage">The observed share of the year's selected months.</param>
public sealed record AnnualMaximum(int Year, int Row, double Hs, double Coverage)
{
    /// <summary>One for every year from the record's first to its last, however little of it was observed.</summary>
    /// <param name="startMonth">The month in which a year starts: 1 to 12.</param>
    public static IReadOnlyList<AnnualMaximum> Of(Observations observations, int startMonth = 1)
    {
        Require.Between(startMonth, 1, 12);
        var months = observations.Calendar.Months.ToLookup(month => month.Year - (month.Month < startMonth ? 1 : 0));
        var first = months.Min(year => year.Key);
        var last = months.Max(year => year.Key);
        return [.. Enumerable.Range(first, last - first + 1).Select(year => OfYear(observations, year, startMonth, months[year]))];
    }

    private static AnnualMaximum OfYear(Observations observations, int year, int startMonth, IEnumerable<ObservedMonth> months)
    {
        var selection = observations.Selection;
        var highestRow = -1;
        var studied = observations.Studied;

        // A calm is no maximum of Hs, and any value may be one of another variable.
        var highest = studied.View.IsOfHighSeas ? 0 : double.NegativeInfinity;
        var observedHours = 0.0;
        foreach (var month in months.Where(month => selection.HoldsMonth(month.Month)))
        {
            observedHours += month.Hours;
            for (var row = month.Start; row < month.End; row++)
            {
                if (studied[row] > highest && selection.Holds(month.Month, studied.DirectionOf(row)))
                {
                    highestRow = row;
                    highest = studied[row];
                }
            }
        }

        int CalendarYearOf(int month) => Math.Clamp(month < startMonth ? year + 1 : year, DateTime.MinValue.Year, DateTime.MaxValue.Year);
        var days = selection.Months.Sum(month => DateTime.DaysInMonth(CalendarYearOf(month), month));
        return new AnnualMaximum(year, highestRow, highest, Math.Min(1, observedHours / (TimeSpan.HoursPerDay * days)));
    }
}
