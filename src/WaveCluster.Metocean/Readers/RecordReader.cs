using WaveCluster.Formats;
using WaveCluster.Formats.NetCdf;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers.Records;
using WaveCluster.Metocean.Readers.Records.NetCdf;
using WaveCluster.Metocean.Readers.Records.Review;
using WaveCluster.Metocean.Readers.Records.Tabular;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Readers;

/// <summary>Reads time series of sea states from text files, workbooks and NetCDF files, and from zip files of those.</summary>
public static class RecordReader
{
    /// <summary>Reads files of any mix of layouts as one record. Of repeated times, that of the earlier file counts.</summary>
    /// <exception cref="InputException">A file is unreadable or ambiguous, or none has a sea state.</exception>
    public static Reading<SeaRecord> Read(IReadOnlyList<InputFile> files, RecordOptions options)
    {
        ArgumentOutOfRangeException.ThrowIfZero(files.Count);
        var intake = new Intake(options);

        // A grid without waves at the position may be a winter under ice, so it is refused only if no other file has waves.
        InputFile? firstDry = null;
        var hasWaves = false;
        foreach (var file in files.SelectMany(file => Unpacked(file, intake)))
        {
            Cancellation.ThrowIfRequested();
            var isWet = AddRows(file, intake);
            hasWaves |= isWet;
            firstDry ??= isWet ? null : file;
        }

        if (!hasWaves)
            throw NetCdfRecordReader.OnLand(firstDry!, options);

        var table = Timeline.Assemble(intake);
        intake.Finish();
        if (table.Count == 0)
            throw NoSeaStates(files[0], intake);

        Cancellation.ThrowIfRequested();
        var record = new SeaRecord(table);
        RecordReview.Write(record, options, intake.Account);
        return intake.Account.For(record);
    }

    /// <summary>The cells or stations of a NetCDF file that have waves, in the file's order.</summary>
    /// <exception cref="InputException">The file is not NetCDF, or has no Hs or no coordinates.</exception>
    public static IReadOnlyList<GeoPosition> WetPoints(InputFile file, RecordOptions? options = null)
    {
        var intake = new Intake(options ?? new RecordOptions());
        var grid = Unpacked(file, intake).First();
        return NetCdfFile.Is(grid)
            ? NetCdfRecordReader.WetPoints(grid, intake)
            : throw file.Fault(null, "This is not a NetCDF file, so it has no grid of points.", "Give a NetCDF grid.");
    }

    /// <returns>False for a grid that has no waves at the position.</returns>
    private static bool AddRows(InputFile file, Intake intake)
    {
        if (NetCdfFile.Is(file))
            return NetCdfRecordReader.Add(file, intake);
        new TableRecordReader(file, intake).Add();
        return true;
    }

    /// <summary>A file itself, or those in a zip file that have an Hs. A download often has the wind in a file of its own.</summary>
    private static IEnumerable<InputFile> Unpacked(InputFile file, Intake intake)
    {
        if (FileContent.FormatOf(file) != FileFormat.Archive)
        {
            yield return file;
            yield break;
        }

        var withoutHs = new List<string>();
        var members = 0;
        foreach (var member in MembersOf(file))
        {
            members++;
            if (HasHs(member, intake.Options))
                yield return member;
            else
                withoutHs.Add(member.ShortName());
        }

        // Where no member has an Hs, one is read all the same, so that its refusal lists the columns that it does have.
        if (withoutHs.Count == members)
            yield return MembersOf(file).FirstOrDefault(NetCdfFile.Is) ?? MembersOf(file).First();
        if (withoutHs.Count > 0)
        {
            intake.Account.Warn(
                "files_passed_over",
                $"No Hs was found in {Wording.QuoteAll(withoutHs)} of {file.ShortName()}, so nothing was read from there.",
                "If waves or their periods are in there, unpack the zip file and look at them with `wavecluster inspect`.");
        }
    }

    private static IEnumerable<InputFile> MembersOf(InputFile archive) =>
        Archive.Members(archive).Select(member => InputFile.FromBytes(member.Name, member.Bytes));

    private static bool HasHs(InputFile file, RecordOptions options) =>
        NetCdfFile.Is(file) ? NetCdfRecordReader.HasHs(file, options) : TableRecordReader.HasHs(file, options);

    private static InputException NoSeaStates(InputFile file, Intake intake)
    {
        if (intake.Account.Exclusions.Exists(exclusion => exclusion.SeaStates > 0))
            return file.Fault(null, "Every sea state is excluded.", "Shorten the spans under `exclude`.");
        return intake.Labels.Applied is { } flags
            ? file.Fault(null, $"No row has a valid Hs and a good flag. {flags}.", "Correct `good`.")
            : file.Fault(null, "No row has a valid Hs.", "Check the column taken for Hs, or name another: `columns: {hs: NAME}`.");
    }
}
