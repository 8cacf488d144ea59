using WaveCluster.Metocean.Sites;

namespace WaveCluster.Metocean.Windows;

/// <summary>
/// The waits of a record's selected rows, and of any resample of its years. A drawn year brings its rows with the waits that they have in
/// the record, so a resample cuts no wait at a new year and joins no weather that never met. Safe to share between threads.
/// </summary>
internal sealed class SelectedWaits(WindowSearch search, SelectedTime selected)
{
    private readonly WaitTally ofRecord = search.Tally(selected.RowsByYear.SelectMany(rows => rows));
    private readonly Once<WaitTally[]> byYear = new(() => [.. selected.RowsByYear.Select(search.Tally)]);

    /// <param name="sample">Of the same selection.</param>
    public WaitTally In(RecordSample sample)
    {
        if (!sample.IsResample)
            return ofRecord;

        var sum = new WaitTally();
        foreach (var (year, tally) in byYear.Value.Index())
            sum.Add(tally, sample.DrawCountOfYear(year));
        return sum;
    }
}
