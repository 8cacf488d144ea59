using WaveCluster.Formats.NetCdf;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Records;
using WaveCluster.Metocean.Readers.Records.NetCdf;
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

    /// <summary>The cells or stations of a NetCDF file that have waves, in the file's order.</summary>
    /// <exception cref="InputException">The file is not NetCDF, or has no Hs or no coordinates.</exception>
    public static IReadOnlyList<GeoPosition> WetPoints(InputFile file, RecordOptions? options = null)
    {
        var record = new VariableFiles([file], options ?? new RecordOptions(), VariableSet.Standard);
        var intake = new Intake(record.Options, record.Variables, Variable.Hs);
        var grids = RecordFile.AllOf([file]).Select(member => member.File).Where(NetCdfFile.Is);
        if (!grids.Any())
            throw file.Fault(null, "This is not a NetCDF file, so it has no grid of points.", "Give a NetCDF grid.");

        return grids.Select(grid => NetCdfRecordReader.WetPoints(grid, intake)).FirstOrDefault(points => points is not null)
            ?? throw record.NoHs();
    }
}
