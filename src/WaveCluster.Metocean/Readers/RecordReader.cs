using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Records.Grids;
using WaveCluster.Metocean.Readers.Variables;

namespace WaveCluster.Metocean.Readers;

/// <summary>Reads time series of sea states from text files, workbooks and NetCDF files, and from zip files of those.</summary>
public static class RecordReader
{
    /// <summary>
    /// Reads files of any mix of layouts as one record. Of repeated times, that of the earlier file counts. A file without Hs adds only
    /// the periods and the direction that it has.
    /// </summary>
    /// <exception cref="InputException">A file is unreadable or ambiguous, or none has a sea state.</exception>
    public static Reading<SeaRecord> Read(IReadOnlyList<InputFile> files, RecordOptions options)
    {
        ArgumentOutOfRangeException.ThrowIfZero(files.Count);
        var record = new VariableFiles(files, options, VariableSet.Standard);
        return SeaStateReader.Read(record) ?? throw record.NoHs();
    }

    /// <summary>The cells or stations of a NetCDF file that have waves at any time, in the file's order.</summary>
    /// <exception cref="InputException">The file is not NetCDF, or has no Hs or no coordinates.</exception>
    public static IReadOnlyList<GeoPosition> WetPoints(InputFile file, RecordOptions? options = null)
    {
        using var grids = new SharedGrids(threads: 1);
        return Records.Grids.WetPoints.Of([grids.Share(file, file)], options ?? new RecordOptions(), GeoBox.World, grids);
    }
}
