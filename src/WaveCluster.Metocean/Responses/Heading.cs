using System.Runtime.CompilerServices;
using WaveCluster.Metocean.Readers;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Responses;

/// <summary>What the headings of an RAO file mean.</summary>
public enum HeadingConvention
{
    /// <summary>Where the waves come from, clockwise from the bow: 0 is a head sea, and 90 comes from starboard.</summary>
    FromBow,

    /// <summary>Where the waves travel to, anticlockwise from the bow: 180 is a head sea, and 90 comes from starboard.</summary>
    Wamit,
}

/// <summary>A heading as the RAO names it, with the share of the time that the structure meets the waves so.</summary>
internal readonly record struct HeadingShare(double Degrees, double Share);

/// <summary>How a structure meets the waves.</summary>
/// <param name="Bow">Degrees clockwise from north that the bow points to; each sea state's direction then gives its heading.</param>
/// <param name="Relative">In place of that, one heading for all sea states, as the RAO names it.</param>
/// <param name="Spreading">The power n of cosⁿ spreading over ±90°, at or above 0; null for long-crested waves.</param>
public sealed record Heading(
    double? Bow = null, double? Relative = null, HeadingConvention Convention = HeadingConvention.FromBow, double? Spreading = null)
{
    /// <summary>Spread waves are summed as rays this many degrees apart.</summary>
    private const double RayStep = 2;

    /// <summary>The rays on each side of the main one. The next would be at 90°, where there is no energy.</summary>
    private const int RaysEachSide = 44;

    public double? Bow { get; init => field = Require.FiniteOrNull(value); } = Require.FiniteOrNull(Bow);

    public double? Relative { get; init => field = Require.FiniteOrNull(value); } = Require.FiniteOrNull(Relative);

    public double? Spreading { get; init => field = RequireSpreading(value); } = RequireSpreading(Spreading);

    /// <summary>Whether the RAO's headings run the other way round than <see cref="Convention"/> says, so that 90 is from port.</summary>
    internal bool NinetyIsFromPort { get; init; }

    /// <summary>Null mirrors headings that all lie on one side of the centre line, and no others.</summary>
    internal RaoSymmetry? Symmetry { get; init; }

    /// <summary>In place of <see cref="Relative"/>, headings that each hold for a share of the time in every sea state.</summary>
    internal ValueList<HeadingShare> Shares { get; init; } = ValueList<HeadingShare>.None;

    /// <summary>The heading as the RAO names it, in [0, 360); NaN where it is unknown.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Of(double direction)
    {
        var clockwise = direction - (Bow ?? double.NaN);
        var fromBow = NinetyIsFromPort ? -clockwise : clockwise;
        return Conventions.Bearing(Relative ?? (Convention == HeadingConvention.Wamit ? 180 - fromBow : fromBow));
    }

    /// <summary>Those that hold whatever the waves' direction. None where that decides.</summary>
    /// <param name="isSameForAll">Whether the RAO has one curve, so that any heading will do.</param>
    internal IReadOnlyList<HeadingShare> StatedHeadings(bool isSameForAll) =>
        isSameForAll || Relative is not null ? [new HeadingShare(Relative ?? 0, 1)] : Shares;

    /// <summary>Offsets from the main direction, each with its share of the energy.</summary>
    internal (double Offset, double Share)[] Fan()
    {
        if (Spreading is not { } power) return [(0, 1)];
        var fan = Enumerable.Range(-RaysEachSide, 2 * RaysEachSide + 1)
            .Select(i => (Offset: RayStep * i, Share: Math.Pow(double.CosPi(RayStep * i / 180), power)))
            .ToArray();
        var total = fan.Sum(ray => ray.Share);
        return Array.ConvertAll(fan, ray => (ray.Offset, ray.Share / total));
    }

    private static double? RequireSpreading(double? power) =>
        power is null ? null : Require.NotNegative(Require.Finite(power.Value, nameof(Spreading)), nameof(Spreading));
}
