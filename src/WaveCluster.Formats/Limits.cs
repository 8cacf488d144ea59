namespace WaveCluster.Formats;

/// <summary>The sizes past which a file is refused. They are listed in docs/files.md.</summary>
internal static class Limits
{
    public const int Rows = 50_000_000;
    public const int LineLength = 1_000_000;
    public const int Columns = 16_384;

    /// <summary>In all the spectra of a record. They take about as much memory as the most rows do.</summary>
    public const int Densities = 300_000_000;

    /// <summary>For files that are held whole as text: scatter diagrams, samples, RAOs and parameter tables.</summary>
    public const int TableCells = 5_000_000;

    /// <summary>A sheet's rows times its columns, counting the empty cells within its used range.</summary>
    public const int SheetCells = 100_000_000;

    /// <summary>Cells in one time step of a grid.</summary>
    public const int GridCells = 20_000_000;

    /// <summary>Bytes that a compressed NetCDF file, or one chunk of a NetCDF-4 file, may take in memory.</summary>
    public const int BytesInMemory = 256 << 20;

    /// <summary>Real tables shrink 5 to 20 times when packed; a file built to exhaust memory shrinks 1,000 times.</summary>
    private const int MostShrinkage = 100;

    /// <summary>Any file may unpack to this much, however small it is, since that does no harm.</summary>
    private const int HarmlessBytes = 32 << 20;

    /// <summary>The bytes that a packed file of some size may unpack to.</summary>
    public static long Unpacked(long packedBytes) => Math.Max(HarmlessBytes, MostShrinkage * packedBytes);
}
