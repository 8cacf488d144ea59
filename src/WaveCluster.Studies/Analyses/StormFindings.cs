using WaveCluster.Metocean.Storms;
using WaveCluster.Statistics;
using WaveCluster.Studies.Results;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses;

/// <summary>The rows and the table that every storm method has.</summary>
internal static class StormFindings
{
    /// <summary>Thresholds are tried that these shares of the sea states lie under.</summary>
    private static readonly double[] TrialShares = [0.5, 0.75, 0.9];

    public static IReadOnlyList<Row> Rows { get; } = [new("storms"), new("storms_per_year", "1/year")];

    /// <summary>Fails a fit to too few storms and warns of one to few, with advice on the threshold.</summary>
    /// <exception cref="NotComputableException">There are fewer than <paramref name="least"/>.</exception>
    public static void CheckCount(Findings findings, Site site, StormRule rule, int storms, int least)
    {
        if (storms >= Checks.SmallSample) return;

        // Nobody reads a replicate's messages, and finding the advice would cost more than its fit.
        var remedy = findings.IsReplicate ? "" : MoreStorms(site, rule);
        Checks.SampleSize(findings, storms, least, "storms", remedy);
    }

    /// <summary>How to get more storms. Too low a threshold gives few too, because the storms then run into each other.</summary>
    public static string MoreStorms(Site site, StormRule rule)
    {
        const string Lower = "Lower the threshold.";
        if (site.Observations is not { Rising.IsEmpty: false } observations) return Lower;

        var rising = observations.Rising;
        var best = TrialShares.Select(share => observations.Record.Hs.Span[rising.Span[(int)(share * (rising.Length - 1))]])
            .Prepend(rule.Threshold)
            .MaxBy(threshold => (rule with { Threshold = threshold }).Find(observations).Length);
        if (best < rule.Threshold) return Lower;
        return best > rule.Threshold
            ? $"Raise the threshold: at {rule.Threshold:G3} m the storms run together, and {best:G3} m gives more of them."
            : "Use a longer record, or shorten separation_hours or min_hours.";
    }

    public static void Count(Findings findings, int storms, double years)
    {
        findings.Set("storms", storms);
        findings.Set("storms_per_year", storms / years);
    }

    /// <summary>The peaks of a record's storms, or those of a list at or above the threshold, rising.</summary>
    public static double[] Peaks(Site site, StormRule rule)
    {
        if (site.List is { } list) return Array.FindAll(list.Values, value => value >= rule.Threshold);
        var storms = site.Record.Storms(rule);
        var peaks = new double[storms.Count];
        for (var i = 0; i < peaks.Length; i++) peaks[i] = storms[i].PeakHs;
        Array.Sort(peaks);
        return peaks;
    }

    public static ColumnList<Storm> Table(Site site, IEnumerable<Storm> storms)
    {
        var observations = site.Observations!;
        return Results.Table.Of(storms)
            .Time("start", storm => observations.Record.TimeOf(storm.Rows[0]))
            .Time("peak", storm => observations.Record.TimeOf(storm.PeakRow))
            .Number("hours", "h", storm => storm.Hours)
            .Number("hs", "m", storm => storm.PeakHs)
            .Number("period", "s", storm => observations.MeasuredPeriod(storm.PeakRow, site.Period));
    }

    /// <summary>The sea states from a day before a storm to a day after it.</summary>
    public static ColumnList<int> History(Site site, Storm storm)
    {
        const long Day = 86_400;
        var (observations, record) = (site.Observations!, site.Observations!.Record);
        int RowAt(long time) => record.Times.Span.BinarySearch(time) is var found && found >= 0 ? found : ~found;
        var (first, end) = (RowAt(record.Times.Span[storm.Rows[0]] - Day), RowAt(record.Times.Span[storm.Rows[^1]] + Day + 1));
        return Results.Table.Of(Enumerable.Range(first, end - first))
            .Time("time", record.TimeOf)
            .Number("hs", "m", row => record.Hs.Span[row])
            .Number("period", "s", row => observations.MeasuredPeriod(row, site.Period));
    }
}
