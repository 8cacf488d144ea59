using System.Globalization;
using WaveCluster.Formats;
using WaveCluster.Metocean.Data;

namespace WaveCluster.Metocean.Readers.Records.Review;

/// <summary>The doubts about which times a record observed.</summary>
internal static class CoverageReview
{
    /// <summary>A year that was observed for less than this share is listed, up to so many years.</summary>
    private const double WholeYear = 0.95;
    private const int MostYearsListed = 40;

    /// <summary>A record favours a season if another is observed for less than this share of that one's time.</summary>
    private const double EvenSeasons = 0.9;

    /// <summary>Storms last longer than this many hours, so one that passes over such a gap is still seen.</summary>
    private const double LongestShortGap = 12;

    /// <summary>Short gaps are warned of where they add up to more than this share of the observed time.</summary>
    private const double Noticeable = 0.1;

    /// <param name="mayBeIce">Whether the remedy for a poorly observed season names `missing_is_calm`.</param>
    public static void Write(SeaRecord record, RecordSummary summary, bool mayBeIce, AccountBuilder account)
    {
        NotePartialYears(summary.Coverage, account);
        ReviewSeasons(summary.Coverage, mayBeIce, account);
        ReviewShortGaps(record, summary, account);
    }

    private static void NotePartialYears(IReadOnlyList<YearCoverage> years, AccountBuilder account)
    {
        var partial = years.Where(year => year.Share < WholeYear).Select(year => $"{year.Year} {100 * year.Share:0}%").ToList();
        if (partial.Count == 0)
            return;
        var listed = string.Join(", ", partial.Take(MostYearsListed)) + (partial.Count > MostYearsListed ? " and more" : "");
        account.Note($"Years less than {100 * WholeYear:0}% observed: {listed}.");
    }

    private static void ReviewSeasons(IReadOnlyList<YearCoverage> years, bool mayBeIce, AccountBuilder account)
    {
        // How many of each calendar month were observed.
        var months = new double[12];
        foreach (var year in years)
        {
            for (var month = 0; month < 12; month++)
                months[month] += year.Months[month];
        }

        // A season is any three months in a row, so that one bad month is not a season.
        double Season(int first) => (months[first] + months[(first + 1) % 12] + months[(first + 2) % 12]) / 3;
        var least = 0;
        var most = 0;
        for (var month = 1; month < 12; month++)
        {
            if (Season(month) < Season(least))
                least = month;
            if (Season(month) > Season(most))
                most = month;
        }

        if (Season(least) >= EvenSeasons * Season(most))
            return;

        const double DaysPerSeason = Conventions.HoursPerYear / 24 / 4;
        double Days(int first) => Math.Ceiling(Season(first) * DaysPerSeason);
        var names = DateTimeFormatInfo.InvariantInfo.MonthNames;
        account.Warn(
            "seasonal_gaps",
            $"The record favours a season: {names[most]} to {names[(most + 2) % 12]} is observed for {Days(most):N0} days, "
            + $"{names[least]} to {names[(least + 2) % 12]} for {Days(least):N0}.",
            "Rates lean towards the better observed season; use whole years, or compare the seasons with `months`."
            + (mayBeIce ? " If ice leaves no waves at those times, set `missing_is_calm: true`." : ""));
    }

    private static void ReviewShortGaps(SeaRecord record, RecordSummary summary, AccountBuilder account)
    {
        var times = record.Times.Span;
        var hours = record.Hours.Span;
        if (Scan.EvenSpacing(times) == hours[0] * Conventions.SecondsPerHour && Scan.LengthOfRun(hours) == hours.Length)
            return;

        var missed = 0.0;
        for (var row = 0; row + 1 < times.Length; row++)
        {
            var gap = (times[row + 1] - times[row]) / Conventions.SecondsPerHour - hours[row];
            missed += gap <= LongestShortGap ? gap : 0;
        }

        var share = missed / (summary.YearsObserved * Conventions.HoursPerYear);
        if (share <= Noticeable)
            return;
        account.Warn(
            "short_gaps",
            $"Gaps of up to {LongestShortGap} h add up to {Wording.Percent(share)} of the observed time. They do not count as observed, "
            + "although the storms round them are seen, so the rates of storms may be too high by as much.",
            "Thin the record to a step that it keeps, or compare with `annual_maxima` at a lower `min_coverage`.");
    }
}
