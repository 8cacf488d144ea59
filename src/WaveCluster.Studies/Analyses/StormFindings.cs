using WaveCluster.Metocean.Storms;
using WaveCluster.Studies.Results;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses;

/// <summary>The rows and the table that every storm method has.</summary>
internal static class StormFindings
{
    public static IReadOnlyList<Row> Rows { get; } = [new("storms"), new("storms_per_year", "1/year")];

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
