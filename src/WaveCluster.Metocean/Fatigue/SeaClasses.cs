using WaveCluster.Metocean.Data;

namespace WaveCluster.Metocean.Fatigue;

/// <summary>The classes of Hs and period by which damage is tabled. A cell is one pair of them.</summary>
internal sealed record SeaClasses(IReadOnlyList<ClassInterval> Heights, IReadOnlyList<ClassInterval> Periods, PeriodKind Period)
{
    /// <summary>Those of a record or a model are so many metres high and seconds wide, from 0.</summary>
    private const double HsWidth = 0.5, PeriodWidth = 1;

    /// <summary>They reach 32 m and 64 s. The last also takes whatever lies beyond.</summary>
    private const int EvenCount = 64;

    public int Count => Heights.Count * Periods.Count;

    public static SeaClasses Even(PeriodKind period) => new(EvenClasses(HsWidth), EvenClasses(PeriodWidth), period);

    public int CellOf(int height, int period) => height * Periods.Count + period;

    /// <summary>Only for the <see cref="Even"/> classes.</summary>
    public int EvenCellOf(SeaState sea) =>
        CellOf((int)Math.Min(EvenCount - 1, sea.Hs / HsWidth), (int)Math.Min(EvenCount - 1, sea.Period(Period) / PeriodWidth));

    private static ClassInterval[] EvenClasses(double width) =>
        [.. Enumerable.Range(0, EvenCount).Select(index => new ClassInterval(index * width, (index + 0.5) * width, (index + 1) * width))];
}
