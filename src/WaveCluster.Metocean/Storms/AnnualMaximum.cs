using WaveCluster.Metocean.Sites;

namespace WaveCluster.Metocean.Storms;

/// <summary>The highest selected sea state of one year.</summary>
/// <param name="Year">The calendar year in which that year starts.</param>
/// <param name="Row">−1 where no sea state of the year is selected.</param>
/// <param name="Coverage">The observed share of the year's selected months.</param>
public sealed record AnnualMaximum(int Year, int Row, double Hs, double Coverage)
{
    /// <summary>One for every year from the record's first to its last, however little of it was observed.</summary>
    public static IReadOnlyList<AnnualMaximum> Of(Observations observations, int startMonth = 1)
    {
        var (record, selection) = (observations.Record, observations.Selection);
        var months = observations.Calendar.Months.ToLookup(month => month.Year - (month.Month < startMonth ? 1 : 0));
        var (first, last) = (months.Min(year => year.Key), months.Max(year => year.Key));
        return [.. Enumerable.Range(first, last - first + 1).Select(year =>
        {
            var (best, highest, observed) = (-1, 0.0, 0.0);
            foreach (var month in months[year].Where(month => selection.HoldsMonth(month.Month)))
            {
                observed += month.Hours;
                for (var row = month.Start; row < month.End; row++)
                {
                    var hs = record.Hs.Span[row];
                    if (hs > highest && selection.Holds(month.Month, observations.DirectionOf(row))) (best, highest) = (row, hs);
                }
            }

            var days = Enumerable.Range(1, 12).Where(selection.HoldsMonth)
                .Sum(month => DateTime.DaysInMonth(Math.Clamp(month < startMonth ? year + 1 : year, 1, 9999), month));
            return new AnnualMaximum(year, best, highest, Math.Min(1, observed / (24.0 * days)));
        })];
    }
}
