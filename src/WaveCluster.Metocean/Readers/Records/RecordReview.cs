using System.Globalization;
using WaveCluster.Metocean.Data;

namespace WaveCluster.Metocean.Readers.Records;

/// <summary>Puts a finished record's facts, and the doubts about it, into its account.</summary>
internal static class RecordReview
{
    private const int MostRungs = 64;

    public static void Write(SeaRecord record, AccountBuilder account)
    {
        var summary = RecordSummary.Of(record);
        account.Note(
            $"{record.Count:N0} sea states from {Spell(record.TimeOf(0))} to {Spell(record.TimeOf(record.Count - 1))} UTC, "
            + $"every {Steps(record.Hours.Span)}: {summary.YearsObserved:0.###} observed years.");
        CountLacking(record, account);
        ReviewCoverage(summary, account);
        if (summary.LargestStorms.Count > 0)
            account.Note($"Largest storms: {Spell(summary.LargestStorms)}.");
        ReviewSpikes(summary, account);
        ReviewLadder(record.Tp.Span, account);
    }

    private static string Spell(DateTime time) => time.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);

    private static string Spell(IEnumerable<NotableSeaState> states) =>
        string.Join(", ", states.Select(state => $"{state.Hs:0.##} m at {Spell(state.Time)}"));

    private static string Steps(ReadOnlySpan<double> hours)
    {
        var steps = new List<string>();
        for (var i = 0; i < hours.Length && steps.Count < 5; i++)
        {
            if ((i == 0 || hours[i] != hours[i - 1]) && (hours[i] < 1 ? $"{hours[i] * 60:0} min" : $"{hours[i]:0.##} h") is var step
                && !steps.Contains(step))
            {
                steps.Add(step);
            }
        }

        return string.Join(" or ", steps);
    }

    private static void CountLacking(SeaRecord record, AccountBuilder account)
    {
        var hs = record.Hs.Span;
        var tp = record.Tp.Span;
        var tz = record.Tz.Span;
        var direction = record.Direction.Span;
        int calms = 0, noPeriod = 0, noDirection = 0;
        for (var i = 0; i < hs.Length; i++)
        {
            if (hs[i] == 0)
                calms++;
            else if ((tp.IsEmpty || double.IsNaN(tp[i])) && (tz.IsEmpty || double.IsNaN(tz[i])))
                noPeriod++;
            if (!direction.IsEmpty && double.IsNaN(direction[i]))
                noDirection++;
        }

        account.Count("Calms (Hs of 0)", calms);
        account.Count("Sea states without a period", noPeriod);
        account.Count("Sea states without a direction", noDirection);
    }

    private static void ReviewCoverage(RecordSummary summary, AccountBuilder account)
    {
        var years = summary.Coverage;
        var partial = years.Where(year => year.Share < 0.95).Select(year => $"{year.Year} {100 * year.Share:0}%").ToList();
        if (partial.Count > 0)
            account.Note($"Years less than 95% observed: {string.Join(", ", partial.Take(40))}{(partial.Count > 40 ? " and more" : "")}.");

        var months = new double[12];
        foreach (var year in years)
        {
            for (var month = 0; month < 12; month++)
                months[month] += year.Months[month];
        }

        // Seasons are any three months in a row, so that one bad month is not a season.
        int least = 0, most = 0;
        double Season(int first) => (months[first] + months[(first + 1) % 12] + months[(first + 2) % 12]) / 3;
        for (var month = 1; month < 12; month++)
            (least, most) = (Season(month) < Season(least) ? month : least, Season(month) > Season(most) ? month : most);
        if (Season(least) >= 0.9 * Season(most))
            return;

        double Days(int first) => Math.Ceiling(Season(first) * 365.25 / 4);
        var names = DateTimeFormatInfo.InvariantInfo.MonthNames;
        account.Warn(
            "seasonal_gaps",
            $"The record favours a season: {names[most]} to {names[(most + 2) % 12]} is observed for {Days(most):N0} days, "
            + $"{names[least]} to {names[(least + 2) % 12]} for {Days(least):N0}.",
            "Rates lean towards the better observed season; use whole years, or compare the seasons with `months`.");
    }

    private static void ReviewSpikes(RecordSummary summary, AccountBuilder account)
    {
        if (summary.Spikes.Count == 0)
            return;

        account.Note($"Suspect spikes, kept: {summary.Spikes.Count:N0}, the highest {Spell(summary.Spikes.Take(3))}.");
        if (summary.Spikes[0].Hs >= 0.5 * summary.LargestStorms[0].Hs)
        {
            account.Warn(
                "suspect_spikes",
                $"The Hs of {Spell(summary.Spikes.Take(1))} is more than twice that just before and after it.",
                "Check it against another source; if it is false, remove the row.");
        }
    }

    /// <summary>A spectral model or buoy gives Tp only at its own frequencies, which are some 10% apart.</summary>
    private static void ReviewLadder(ReadOnlySpan<double> periods, AccountBuilder account)
    {
        Span<double> rungs = stackalloc double[MostRungs];
        int count = 0, values = 0;
        var last = double.NaN;
        foreach (var period in periods)
        {
            values += double.IsNaN(period) ? 0 : 1;
            if (period == last || double.IsNaN(period))
                continue;
            last = period;
            var at = 0;
            while (at < count && rungs[at] < period)
                at++;
            if (at < count && rungs[at] == period)
                continue;
            if (count == MostRungs)
                return;
            rungs[at..count++].CopyTo(rungs[(at + 1)..]);
            rungs[at] = period;
        }

        if (count >= 4 && values >= 20 * count && Math.Pow(rungs[count - 1] / rungs[0], 1.0 / (count - 1)) > 1.03)
        {
            account.Warn(
                "period_ladder",
                $"Tp takes only {count} values, which distorts a fitted period model and any response that is narrow in period.",
                "Set `spread_periods: true` under `site`.");
        }
    }
}
