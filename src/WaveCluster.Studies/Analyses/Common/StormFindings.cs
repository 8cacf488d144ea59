using WaveCluster.Metocean.Storms;
using WaveCluster.Results;
using WaveCluster.Statistics;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses.Common;

/// <summary>The peaks, rows and checks that every storm method has.</summary>
internal static class StormFindings
{
    /// <summary>Thresholds are tried that these shares of the sea states lie under.</summary>
    private static readonly double[] TrialShares = [0.5, 0.75, 0.9];

    /// <summary>The rate of storms, and before it their number where they are counted.</summary>
    public static IEnumerable<Row> Rows(bool areCounted = true) =>
        areCounted ? Row.Of(Quantities.Storms, Quantities.StormsPerYear) : Row.Of(Quantities.StormsPerYear);

    public static void SetCount(Findings findings, int storms, double years)
    {
        findings.Set(Quantities.Storms, storms);
        findings.Set(Quantities.StormsPerYear, storms / years);
    }

    /// <summary>Fails a fit to too few storms and warns of one to few, with advice on the threshold.</summary>
    /// <exception cref="NotComputableException">There are fewer than <paramref name="least"/>.</exception>
    public static void CheckCount(Findings findings, Site site, StormRule rule, int storms, int least)
    {
        if (storms >= Checks.SmallSample)
            return;

        // Nobody reads a replicate's messages, and finding the advice would cost more than its fit.
        var remedy = findings.ValuesOnly ? "" : MoreStorms(site, rule);
        Checks.SampleSize(findings, storms, least, "storms", remedy);
    }

    /// <summary>How to get more storms. Too low a threshold gives few too, because the storms then run into each other.</summary>
    public static string MoreStorms(Site site, StormRule rule)
    {
        const string Lower = "Lower the threshold.";
        if (site.Observations is not { Rising.IsEmpty: false } observations)
            return Lower;

        var rising = observations.Rising;
        var best = TrialShares.Select(share => observations.Record.Hs.Span[rising.Span[(int)(share * (rising.Length - 1))]])
            .Prepend(rule.Threshold)
            .MaxBy(threshold => (rule with { Threshold = threshold }).Find(observations).Length);
        if (best < rule.Threshold)
            return Lower;

        return best > rule.Threshold
            ? $"Raise the threshold: at {rule.Threshold:G3} m the storms run together, and {best:G3} m gives more of them."
            : "Use a longer record, or shorten separation_hours or min_hours.";
    }

    /// <summary>The peaks of a record's storms, or those of a list at or above the threshold, rising.</summary>
    public static double[] Peaks(Site site, StormRule rule)
    {
        if (site is ListSite list)
            return Array.FindAll(list.Rising, value => value >= rule.Threshold);

        var storms = site.Record.Storms(rule);
        var peaks = new double[storms.Count];
        for (var i = 0; i < peaks.Length; i++)
            peaks[i] = storms[i].PeakHs;
        Array.Sort(peaks);
        return peaks;
    }
}
