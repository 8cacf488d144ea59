namespace WaveCluster.Metocean.Readers.Responses;

/// <summary>The units of length in which programs give a wave's amplitude, by which their rotations are divided.</summary>
internal static class LengthUnits
{
    /// <summary>Gravity differs by less than this share from place to place.</summary>
    private const double GravityTolerance = 0.02;

    private static readonly Dictionary<string, double> Metres = new(StringComparer.OrdinalIgnoreCase)
    {
        ["m"] = 1,
        ["cm"] = 0.01,
        ["mm"] = 0.001,
        ["km"] = 1000,
        ["ft"] = 0.3048,
        ["in"] = 0.0254,
    };

    /// <summary>Null for an unknown unit.</summary>
    public static double? MetresIn(string unit) => Metres.TryGetValue(unit, out var metres) ? metres : null;

    /// <summary>The same for the unit in which the acceleration of gravity has this value.</summary>
    public static double? MetresByGravity(double gravity) => Metres.Values.Cast<double?>()
        .FirstOrDefault(metres => Math.Abs(gravity * metres!.Value / Conventions.Gravity - 1) < GravityTolerance);
}
