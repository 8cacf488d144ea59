using WaveCluster.Metocean.Sites;

namespace WaveCluster.Metocean.Storms;

/// <summary>
/// Gives every selected row of a record to the peak of Hs that is nearest in time. That cuts the whole record into storms with no
/// threshold, so a swell that matters to a structure is in one whatever its Hs.
/// </summary>
internal sealed class StormPartition
{
    public StormPartition(Observations observations)
    {
        var peaks = observations.PeakRows(StormRule.UsualSeparationHours);
        var times = observations.Record.Times.Span;
        Count = Math.Max(1, peaks.Count);
        StormOfRow = new int[times.Length];
        var storm = 0;
        foreach (var row in observations.Rows.Span)
        {
            while (storm + 1 < peaks.Count && times[peaks[storm + 1]] - times[row] < times[row] - times[peaks[storm]])
                storm++;
            StormOfRow[row] = storm;
        }
    }

    public int Count { get; }

    /// <summary>For each row of the record, a number under <see cref="Count"/>.</summary>
    public int[] StormOfRow { get; }
}
