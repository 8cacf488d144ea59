using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Sites;

/// <summary>Which sea states of a record to keep. The default keeps all.</summary>
public readonly record struct Selection
{
    /// <summary>Bit m is set where month m is left out, so that the default value keeps every month.</summary>
    private readonly int monthsLeftOut;

    /// <param name="months">1 to 12, or null for all.</param>
    public Selection(IEnumerable<int>? months, Sector? sector)
    {
        var allMonths = Enumerable.Range(1, 12);
        var kept = months?.Select(month => Require.Between(month, 1, 12, nameof(months))) ?? allMonths;
        monthsLeftOut = allMonths.Except(kept).Sum(month => 1 << month);
        Sector = sector is { Width: < 360 } ? sector : null;
    }

    public Sector? Sector { get; }

    /// <summary>Those that it keeps, from 1 to 12.</summary>
    internal IEnumerable<int> Months => Enumerable.Range(1, 12).Where(HoldsMonth);

    public bool HoldsMonth(int month) => (monthsLeftOut >> month & 1) == 0;

    public bool Holds(int month, double direction) => HoldsMonth(month) && Sector?.Holds(direction) != false;
}
