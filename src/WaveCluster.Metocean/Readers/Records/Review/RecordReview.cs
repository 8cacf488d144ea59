using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using WaveCluster.Formats;
using WaveCluster.Metocean.Data;

namespace WaveCluster.Metocean.Readers.Records.Review;

/// <summary>Puts a finished record's facts, and the doubts about it, into its account.</summary>
internal static class RecordReview
{
    /// <summary>A height of at least this share of the record's largest may be among the storms that a design value rests on.</summary>
    public const double StormShare = 0.5;

    /// <summary>Storms last longer than this many hours, so one that passes over such a gap is still seen.</summary>
    private const double LongestShortGap = 12;

    /// <summary>The share of the time in short gaps, or of the sea states without a period, from which it is warned of.</summary>
    private const double Noticeable = 0.1;

    private const int SpikesNamed = 5;

    public static void Write(SeaRecord record, RecordOptions options, AccountBuilder account)
    {
        var summary = RecordSummary.Of(record);
        account.Note(
            $"{record.Count:N0} sea states from {new TimeRange(record.TimeOf(0), record.TimeOf(record.Count - 1))} UTC, "
            + $"every {CommonSteps(record.Hours.Span)}: {summary.YearsObserved:0.###} observed years.");
        CountLacking(record, summary, account);
        ReviewCoverage(summary, options, account);
        ReviewShortGaps(record, summary, account);
        if (summary.LargestStorms.Count > 0)
            account.Note($"Largest storms: {Spell(summary.LargestStorms)}.");
        ReviewSpikes(summary, account);
        PeriodReview.Write(record, account);
    }

    private static string Spell(IEnumerable<NotableSeaState> states) => string.Join(", ", states.Select(state => state.Spell()));

    /// <summary>The steps that cover a tenth of the time or more, the shortest first.</summary>
    [MethodImpl(HotPath.Compiled)]
    private static string CommonSteps(ReadOnlySpan<double> hours)
    {
        var rowsByMinutes = new Dictionary<int, int>();
        var start = 0;
        for (var end = 1; end <= hours.Length; end++)
        {
            if (end < hours.Length && hours[end] == hours[start])
                continue;
            CollectionsMarshal.GetValueRefOrAddDefault(rowsByMinutes, (int)Math.Round(60 * hours[start]), out _) += end - start;
            start = end;
        }

        return SpellCommon(rowsByMinutes);
    }

    private static string SpellCommon(Dictionary<int, int> rowsByMinutes)
    {
        static string Spell(int minutes) => minutes < 60 ? $"{minutes} min" : $"{minutes / 60.0:0.##} h";
        if (rowsByMinutes.Count == 1)
            return Spell(rowsByMinutes.Keys.First());

        double Covered(int minutes) => (double)minutes * rowsByMinutes[minutes];
        var total = rowsByMinutes.Keys.Sum(Covered);
        var least = Math.Min(total / 10, rowsByMinutes.Keys.Max(Covered));
        var common = rowsByMinutes.Keys.Where(minutes => Covered(minutes) >= least).Order().ToList();
        return string.Join(" or ", common.Select(Spell)) + (common.Sum(Covered) < 0.99 * total ? ", and at other steps" : "");
    }

    [MethodImpl(HotPath.Compiled)]
    private static void CountLacking(SeaRecord record, RecordSummary summary, AccountBuilder account)
    {
        var hs = record.Hs.Span;
        var tp = record.Tp.Span;
        var tz = record.Tz.Span;
        var direction = record.Direction.Span;
        int calms = 0, noPeriod = 0, noDirection = 0;
        var highestWithoutPeriod = 0.0;
        for (var i = 0; i < hs.Length; i++)
        {
            if (hs[i] == 0)
            {
                calms++;
            }
            else if ((tp.IsEmpty || double.IsNaN(tp[i])) && (tz.IsEmpty || double.IsNaN(tz[i])))
            {
                noPeriod++;
                highestWithoutPeriod = Math.Max(highestWithoutPeriod, hs[i]);
            }

            if (hs[i] > 0 && !direction.IsEmpty && double.IsNaN(direction[i]))
                noDirection++;
        }

        account.Count("Calms (Hs of 0)", calms);
        account.Count("Sea states without a period", noPeriod);
        account.Count("Sea states without a direction", noDirection);
        var areFilled = noPeriod > 0 && !(tp.IsEmpty && tz.IsEmpty);
        if (areFilled && (noPeriod > Noticeable * hs.Length || highestWithoutPeriod >= summary.LargestStorms[^1].Hs))
        {
            account.Warn(
                "periods_missing",
                $"{noPeriod:N0} sea states ({Wording.Percent((double)noPeriod / hs.Length)}), with an Hs of up to "
                + $"{highestWithoutPeriod:0.##} m, have no period and take the median of their class of Hs.",
                "For a response that depends on the period, compare a sum over the record with one over a model.");
        }
    }

    [MethodImpl(HotPath.Compiled)]
    private static void ReviewShortGaps(SeaRecord record, RecordSummary summary, AccountBuilder account)
    {
        var times = record.Times.Span;
        var hours = record.Hours.Span;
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

    private static void ReviewCoverage(RecordSummary summary, RecordOptions options, AccountBuilder account)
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
            "Rates lean towards the better observed season; use whole years, or compare the seasons with `months`."
            + (options.MissingIsCalm ? "" : " If ice leaves no waves at those times, set `missing_is_calm: true`."));
    }

    private static void ReviewSpikes(RecordSummary summary, AccountBuilder account)
    {
        if (summary.Spikes.Count == 0)
            return;

        account.Note($"Suspect spikes, kept: {summary.Spikes.Count:N0}, the highest {Spell(summary.Spikes.Take(3))}.");
        var least = StormShare * summary.LargestStorms[0].Hs;
        var high = summary.Spikes.Where(spike => spike.Hs >= least).Select(spike => spike.Spell()).ToList();
        if (high.Count > 0)
        {
            account.Warn(
                "suspect_spikes",
                $"Hs jumps to more than twice its neighbours, and back: {Wording.Some(high, SpikesNamed)}.",
                "Check against another source, and list the times of what is false under `exclude`.");
        }
    }
}
