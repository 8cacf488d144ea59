using WaveCluster.Results;
using static WaveCluster.Studies.Analyses.Windows.WindowsMethod;

namespace WaveCluster.Studies.Analyses.Windows;

/// <summary>Doubts about the waits for one duration. The messages hold no figure of one month, so that months can share them.</summary>
internal static class WaitChecks
{
    /// <summary>On a hindcast with gaps punched into it, the mean wait was off by over a tenth from about this share on.</summary>
    private const double AllowedCutShort = 0.25;

    /// <summary>Waits have a long tail, so even this share of them beyond the longest that was seen takes much from the mean.</summary>
    private const double AllowedBeyond = 0.02;

    /// <summary>The last year's stormy season often ends a record without a window. Past this share, more than that is left out.</summary>
    private const double AllowedWithoutWait = 0.25;

    private const string FewerGaps = "Use a record with fewer gaps, such as a hindcast of the same site.";

    /// <param name="findings">At the duration.</param>
    public static void Add(Findings findings, WaitFigures waits, IEnumerable<double> percentiles)
    {
        var window = $"window of {waits.Hours:G6} h";
        if (!waits.IsKnown)
        {
            var cause = waits.Tally.HasWaits
                ? $"Gaps break every {window} that could open at these rows, so they have no waits."
                : $"No row has a wait, because all come after the record's last {window}.";
            findings.Warn("no_waits", cause, waits.Tally.HasWaits ? FewerGaps : "Use a longer record, a shorter duration or higher limits.");
            return;
        }

        if (waits.Tally.ShareWithoutWait > AllowedWithoutWait)
        {
            findings.Warn(
                "rows_without_wait",
                $"Over {100 * AllowedWithoutWait:0}% of the time comes after the record's last {window} and is left out, so windows "
                + "look more common than they are.",
                "Use a longer record, a shorter duration or higher limits.");
        }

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
