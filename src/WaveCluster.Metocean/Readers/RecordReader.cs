using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.NetCdf;
using WaveCluster.Metocean.Readers.Records;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Readers;

/// <summary>Reads time series of sea states from text files, workbooks and NetCDF files.</summary>
public static class RecordReader
{
    /// <summary>Reads files of any mix of layouts as one record. Of repeated times, that of the earlier file counts.</summary>
    /// <exception cref="InputException">A file is unreadable or ambiguous, or none has a sea state.</exception>
    public static Reading<SeaRecord> Read(IReadOnlyList<InputFile> files, RecordOptions options)
    {
        ArgumentOutOfRangeException.ThrowIfZero(files.Count);
        var account = new AccountBuilder();
        var series = new Series();

        // One file without waves at the position may be a winter under ice.
        var dry = 0;
        foreach (var file in files)
        {
            Cancellation.ThrowIfRequested();
            if (FileBytes.FormatOf(file) is FileFormat.Text or FileFormat.Workbook)
                new TableRecord(file, options, account).AddTo(series);
            else if (!NetCdfRecord.AddTo(series, file, options, account))
                dry++;
        }

        if (dry == files.Count)
            throw NetCdfRecord.OnLand(files[0], options);

        var record = Timeline.Assemble(series, account);
        if (record.Count == 0)
            throw files[0].Fault(null, "No row has a valid Hs.", "Check the column taken for Hs, or name another: `columns: {hs: NAME}`.");

        Cancellation.ThrowIfRequested();
        RecordReview.Write(record, account);
        return account.For(record);
    }

    /// <summary>The cells or stations of a NetCDF file that have waves, in the file's order.</summary>
    /// <exception cref="InputException">The file is not NetCDF, or has no Hs or no coordinates.</exception>
    public static IReadOnlyList<GeoPosition> WetPoints(InputFile file, RecordOptions? options = null) =>
        FileBytes.FormatOf(file) is FileFormat.NetCdfClassic or FileFormat.NetCdf4
            ? NetCdfRecord.WetPoints(file, options ?? new RecordOptions())
            : throw file.Fault(null, "This is not a NetCDF file, so it has no grid of points.", "Give a NetCDF grid.");
}
