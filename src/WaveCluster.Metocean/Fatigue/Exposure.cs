using System.Runtime.CompilerServices;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Spectra;

namespace WaveCluster.Metocean.Fatigue;

/// <summary>Some of a mean year's time, with the places at which its damage is tabled.</summary>
/// <param name="Year">Its place in a record's calendar. It is 0 for other sites.</param>
/// <param name="Cell">Among the <see cref="SeaClasses"/>.</param>
/// <param name="Sector">That which its waves come from, or <see cref="Exposure.NoSector"/>.</param>
internal readonly record struct Portion(double Seconds, int Year, int Cell, int Sector);

/// <summary>
/// All the sea states that a structure meets, each with the portions of a mean year that it stands for. Immutable, and safe to share
/// between threads.
/// </summary>
internal sealed class Exposure
{
    /// <summary>Damage is tabled by so many sectors, the first centred on north. The place after the last is for no direction.</summary>
    public const int Sectors = 12, NoSector = Sectors;

    public const double SecondsPerYear = Conventions.HoursPerYear * Conventions.SecondsPerHour;

    private readonly SeaState[] seas;
    private readonly Portion[] portions;
    private readonly int[]? starts;

    /// <param name="starts">The first portion of each sea state, and last their number. Null where each has one.</param>
    public Exposure(SeaState[] seas, Portion[] portions, SeaClasses classes, int[]? starts = null)
    {
        this.seas = seas;
        this.portions = portions;
        this.starts = starts;
        Classes = classes;
    }

    public SeaClasses Classes { get; }

    /// <summary>The calendar years that its portions fall into.</summary>
    public int Years { get; init; } = 1;

    public int Count => seas.Length;

    public ref readonly SeaState this[int index] => ref seas[index];

    /// <summary>A scatter diagram's classes, each at its centre.</summary>
    public static Exposure Of(ScatterDiagram scatter, Spectrum spectrum)
    {
        var classes = new SeaClasses(scatter.HsClasses, scatter.PeriodClasses, scatter.Period);
        var secondsPerWeight = SecondsPerYear / scatter.Weights.Sum(row => row.Sum());
        var cells =
            from height in scatter.HsClasses.Index()
            from period in scatter.PeriodClasses.Index()
            let seconds = secondsPerWeight * scatter.Weights[height.Index][period.Index]
            where seconds > 0 && height.Item.Centre > 0 && period.Item.Centre > 0
            select (spectrum.SeaState(height.Item.Centre, period.Item.Centre, scatter.Period, seconds),
                classes.CellOf(height.Index, period.Index));
        return WithoutDirections([.. cells], classes);
    }

    /// <param name="cells">Each sea state lasts as long as it does in a mean year.</param>
    public static Exposure WithoutDirections(List<(SeaState Sea, int Cell)> cells, SeaClasses classes) => new(
        [.. cells.Select(each => each.Sea)],
        [.. cells.Select(each => new Portion(each.Sea.Seconds, Year: 0, each.Cell, NoSector))],
        classes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<Portion> PortionsOf(int index) =>
        starts is null ? portions.AsSpan(index, 1) : portions.AsSpan(starts[index]..starts[index + 1]);
}
