using WaveCluster.Results;
using static WaveCluster.Studies.Analyses.Windows.WindowsMethod;

namespace WaveCluster.Studies.Analyses.Windows;

/// <summary>Doubts about the waits for one duration. The messages hold no figure of one month, so that months can share them.</summary>
internal static class WaitChecks
{
    /// <summary>Gaps punched into a hindcast moved the mean wait by about 5% where they cut a tenth short, and by 14% at half.</summary>
    private const double AllowedCutShort = 0.25;

    /// <summary>Waits have a long tail, so even this share of them beyond the longest that was seen takes much from the mean.</summary>
    private const double AllowedBeyond = 0.02;

    /// <summary>The last year's stormy season often ends a record without a window. Past this share, more than that is left out.</summary>
    private const double AllowedWithoutWait = 0.25;

    /// <summary>The long waits are the times between runs. A mean of fewer such times is uncertain by a third or more.</summary>
    private const int FewRuns = 10;

    /// <summary>Where a window is open for more than this share of the time, the runs are few only because they are long.</summary>
    private const double NearlyAlways = 0.9;

    private const string FewerGaps = "Use a record with fewer gaps, such as a hindcast of the same site.";
    private const string MoreWindows = "Use a longer record, a shorter duration or higher limits.";

    /// <param name="findings">At the duration.</param>
    /// <param name="longRuns">How many runs of the whole record have room for the window.</param>
    public static void Add(Findings findings, WaitFigures waits, int longRuns, IEnumerable<double> percentiles)
    {
        if (longRuns < FewRuns && !(waits.WindowProbability > NearlyAlways))
        {
            var spells = longRuns == 1 ? "one spell" : $"{longRuns} spells";
            findings.Warn(
                "few_windows", $"The record has only {spells} with room for a {WindowOf(waits)}, so the waits are uncertain.", MoreWindows);
        }

        if (waits.IsKnown)
        {
            CheckEndOfRecord(findings, waits);
            CheckGaps(findings, waits, percentiles);
        }
        else if (waits.Tally.HasWaits)
        {
            findings.Warn("no_waits", $"No wait is known, because a gap lies within every row's {WindowOf(waits)}.", FewerGaps);
        }
        else
        {
            findings.Warn("no_waits", $"No row has a wait, because all come after the record's last {WindowOf(waits)}.", MoreWindows);
        }
    }

    private static string WindowOf(WaitFigures waits) => $"window of {waits.Hours:G6} h";

    private static void CheckEndOfRecord(Findings findings, WaitFigures waits)
    {
        var window = WindowOf(waits);
        if (waits.Tally.ShareWithoutWait > AllowedWithoutWait)
        {
            findings.Warn(
                "rows_without_wait",
                $"Over {100 * AllowedWithoutWait:0}% of the time comes after the record's last {window} and is left out, so windows "
                + "look more common than they are.",
                MoreWindows);
        }
    }

    private static void CheckGaps(Findings findings, WaitFigures waits, IEnumerable<double> percentiles)
    {
        var window = WindowOf(waits);
        if (waits.Tally.ShareCutShort > AllowedCutShort)
        {
            findings.Warn(
                "waits_cut_short",
                $"Gaps cut short over {100 * AllowedCutShort:0}% of the waits for a {window}, so the figures rest on few whole windows "
                + "and may be far off.",
                $"See {CutShort.Name}. {FewerGaps}");
        }

        if (waits.ShareBeyond > AllowedBeyond)
        {
            findings.About(MeanWait).Warn(
                "mean_wait_too_short",
                $"Over {100 * AllowedBeyond:0}% of the waits for a {window} outlast the longest that the gaps let the record show. The "
                + "mean is cut there, and so is too short.",
                FewerGaps);
        }

        foreach (var percent in percentiles.Where(percent => double.IsNaN(waits.AtPercentile(percent))))
        {
            findings.At(Coordinate.Percentile, percent).Warn(
                "percentile_beyond_record",
                $"Percentile {percent} of the waits for a {window} lies beyond the longest that the gaps let the record show, so it is "
                + "empty.",
                FewerGaps);
        }
    }
}
