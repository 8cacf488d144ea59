using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Windows;

/// <summary>The waits of some rows, in ticks. Each row weighs by its own length.</summary>
internal sealed class WaitTally
{
    private long waiting;
    private long cutShort;
    private long withoutWait;
    private int shortestRow = int.MaxValue;

    public LifeTable Table { get; } = new();

    /// <summary>Whether any of the rows comes before the record's last opening, or is that opening.</summary>
    public bool HasWaits => waiting > 0;

    /// <summary>Of the rows that have a wait, the share whose wait has an end that a gap hides.</summary>
    public double ShareCutShort => (double)cutShort / waiting;

    /// <summary>Of all the rows, the share that comes after the record's last opening.</summary>
    public double ShareWithoutWait => (double)withoutWait / (waiting + withoutWait);

    /// <summary>Null where no row has a wait and a whole observed window ahead of it, so that not even a wait of 0 could be seen.</summary>
    public KaplanMeier? Distribution() =>
        Table.Oldest >= 0 && Table.RiskChangeAt(0) > 0 ? new KaplanMeier(Table, waiting, shortestRow) : null;

    public void AddWaits(SteadyRows rows, bool areCutShort)
    {
        waiting += rows.Ticks;
        cutShort += areCutShort ? rows.Ticks : 0;
        shortestRow = Math.Min(shortestRow, rows.Length);
    }

    public void AddWithoutWait(int ticks) => withoutWait += ticks;

    /// <summary>Counts all that another tally holds, so many times.</summary>
    public void Add(WaitTally other, int times)
    {
        Table.Add(other.Table, times);
        waiting += times * other.waiting;
        cutShort += times * other.cutShort;
        withoutWait += times * other.withoutWait;
        if (times > 0)
            shortestRow = Math.Min(shortestRow, other.shortestRow);
    }
}
