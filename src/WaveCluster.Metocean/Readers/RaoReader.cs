using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Responses;

namespace WaveCluster.Metocean.Readers;

/// <summary>What an RAO is tabled against.</summary>
public enum RaoAxis
{
    RadPerS,
    Hz,
    Period,

    /// <summary>Radians a metre; in a WAMIT file, times its length scale.</summary>
    WaveNumber,
}

/// <summary>What an RAO's file leaves open.</summary>
public sealed record RaoOptions
{
    /// <summary>1 to 6 for surge, sway, heave, roll, pitch and yaw, where the file has several.</summary>
    public int? Mode { get; init; }

    /// <summary>WAMIT's ULEN in metres, by which its rotations are made non-dimensional.</summary>
    public double? LengthScale { get; init; }

    public RaoAxis? Axis { get; init; }

    /// <summary>Which of a file's bodies, draughts or blocks: its name, or its position from 1.</summary>
    public string? Part { get; init; }

    /// <summary>Metres of water, or infinity, for turning wave numbers into frequencies and back.</summary>
    public double? Depth { get; init; }
}

/// <summary>Reads a response amplitude operator from a table, or from WAMIT, Hydrostar, OrcaFlex, Nemoh, Capytaine or AQWA.</summary>
public static class RaoReader
{
    /// <exception cref="InputException">The file is not an RAO, or leaves open what <paramref name="options"/> do not settle.</exception>
    public static Reading<Rao> Read(InputFile file, RaoOptions options) => new RaoFile(file).Read(options);
}
