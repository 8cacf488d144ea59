namespace WaveCluster.Metocean.Responses;

/// <summary>What the headings of an RAO file mean.</summary>
public enum HeadingConvention
{
    /// <summary>Where the waves come from, clockwise from the bow: 0 is a head sea, and 90 comes from starboard.</summary>
    FromBow,

    /// <summary>Where the waves travel to, anticlockwise from the bow: 180 is a head sea, and 90 comes from starboard.</summary>
    Wamit,
}

/// <summary>How a structure meets the waves.</summary>
/// <param name="Bow">Degrees clockwise from north that the bow points to; each sea state's direction then gives its heading.</param>
/// <param name="Relative">In place of that, one heading for all sea states, as the RAO names it.</param>
/// <param name="Spreading">The power n of cosⁿ spreading over ±90°; null for long-crested waves.</param>
public sealed record Heading(
    double? Bow = null, double? Relative = null, HeadingConvention Convention = HeadingConvention.FromBow, double? Spreading = null)
{
    /// <summary>Whether the RAO's headings run the other way round than <see cref="Convention"/> says, so that 90 is from port.</summary>
    internal bool NinetyIsFromPort { get; init; }

    /// <summary>Null mirrors headings that all lie on one side of the centre line, and no others.</summary>
    internal RaoSymmetry? Symmetry { get; init; }

    /// <summary>The heading as the RAO names it, in [0, 360); NaN where it is unknown.</summary>
    public double Of(double direction)
    {
        var clockwise = direction - (Bow ?? double.NaN);
        var fromBow = NinetyIsFromPort ? -clockwise : clockwise;
        return Conventions.Bearing(Relative ?? (Convention == HeadingConvention.Wamit ? 180 - fromBow : fromBow));
    }

    /// <summary>Offsets from the main direction, each with its share of the energy.</summary>
    internal (double Offset, double Share)[] Fan()
    {
        if (Spreading is not { } power) return [(0, 1)];
        var fan = Enumerable.Range(-44, 89).Select(i => (Offset: 2.0 * i, Share: Math.Pow(double.CosPi(i / 90.0), power))).ToArray();
        var total = fan.Sum(ray => ray.Share);
        return Array.ConvertAll(fan, ray => (ray.Offset, ray.Share / total));
    }
}
