using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Responses;

namespace WaveCluster.Metocean.Readers.Responses;

/// <summary>One amplitude, with its frequency or period and its heading as the file gives them.</summary>
internal readonly record struct RaoPoint(int Line, double Abscissa, double? Heading, double Amplitude);

internal enum AngleUnit
{
    Degrees,
    Radians,
}

/// <summary>The amplitudes of an RAO file in any order, whatever its layout.</summary>
/// <param name="Axis">What the file says that the abscissa is; null where it does not say.</param>
/// <param name="Source">Where the amplitudes stood, for the account.</param>
internal sealed record RaoPoints(List<RaoPoint> Points, RaoAxis? Axis, string Source)
{
    /// <summary>Null where the file does not say.</summary>
    public AngleUnit? HeadingUnit { get; init; } = AngleUnit.Degrees;

    /// <summary>Null where the amplitudes are not known to be those of a motion.</summary>
    public MotionUnit? Unit { get; init; }

    /// <summary>See <see cref="Rao.StatedUnit"/>.</summary>
    public string StatedUnit { get; init; } = "";

    public RaoProgram? Program { get; init; }

    public RaoSymmetry? Symmetry { get; init; }

    /// <summary>Whether the format lets each heading have frequencies of its own.</summary>
    public bool FrequenciesMayDiffer { get; init; }
}
