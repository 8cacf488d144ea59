using WaveCluster.Metocean.Contours;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Spectra;

namespace WaveCluster.Metocean.Simulation;

/// <summary>How steep a sea may be.</summary>
internal abstract record SteepnessLimit
{
    public abstract bool Allows(SeaState sea);

    /// <summary>That of DNV-RP-C205, for one of the periods.</summary>
    public sealed record OfDnv(PeriodKind Period) : SteepnessLimit
    {
        public override bool Allows(SeaState sea) => sea.Hs <= SteepnessLimitedContour.HighestHs(sea.Period(Period), Period);
    }

    /// <param name="Steepness">The largest 2π·Hs/(g·Tp²). Above 0.</param>
    public sealed record Fixed(double Steepness) : SteepnessLimit
    {
        public override bool Allows(SeaState sea) => sea.Hs <= Steepness * WaveTheory.DeepWaterLength(sea.Tp);
    }
}

/// <summary>The seas that a simulator may be given. A sea that is lower than an allowed one of the same Tp is allowed too.</summary>
/// <param name="Spectrum">Gives a cell its Tz.</param>
/// <param name="Steepness">Null for no limit.</param>
/// <param name="HighestHs">Metres, above 0. Null for no limit.</param>
internal sealed record SeaLimits(Spectrum Spectrum, SteepnessLimit? Steepness, double? HighestHs)
{
    public bool Allows(SeaState sea) => !(sea.Hs > HighestHs) && Steepness?.Allows(sea) != false;

    public bool Allows(Cell cell) => Allows(Spectrum.SeaState(cell.Hs, cell.Tp, PeriodKind.Tp, Conventions.SecondsPerHour));

    /// <summary>Whether a sea is beyond all allowed cells: outside the limits, or above the lattice's last row within them.</summary>
    public bool IsBeyondCells(SeaState sea) => !Allows(sea) || (sea.Hs > 0 && Cell.LowestHsFrom(sea.Hs) > HighestHs);
}
