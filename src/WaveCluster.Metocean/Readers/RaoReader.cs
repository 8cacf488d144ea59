using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Responses;
using WaveCluster.Metocean.Readers.Tables;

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
}

/// <summary>Reads a response amplitude operator from a table or a WAMIT <c>.4</c> file.</summary>
public static class RaoReader
{
    /// <exception cref="InputException">The file is not an RAO, or leaves open what <paramref name="options"/> do not settle.</exception>
    public static Reading<Rao> Read(InputFile file, RaoOptions options)
    {
        var table = Table.Load(file);
        var points = WamitRao.Read(table, options) ?? RaoMatrix.Read(table, options) ?? RaoColumns.Read(table, options);
        var account = new AccountBuilder();
        return account.For(points.ToRao(table, account));
    }
}
