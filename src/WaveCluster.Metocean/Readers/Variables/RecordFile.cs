using WaveCluster.Formats;
using WaveCluster.Metocean.Readers.Records;
using WaveCluster.Metocean.Readers.Records.NetCdf;
using WaveCluster.Metocean.Readers.Records.Tabular;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Readers.Variables;

/// <summary>One file of a record, which may have come out of a zip file.</summary>
/// <param name="Place">Its position among the record's files, with those in a zip file counted one by one.</param>
internal sealed record RecordFile(int Place, InputFile File, bool IsFromZip)
{
    /// <summary>Each file in a zip file is unpacked when its turn comes.</summary>
    public static IEnumerable<RecordFile> AllOf(IReadOnlyList<InputFile> files)
    {
        var place = 0;
        foreach (var file in files)
        {
            Cancellation.ThrowIfRequested();
            if ((file.Shared?.Format ?? FileContent.FormatOf(file)) != FileFormat.Archive)
            {
                yield return new RecordFile(place++, file, IsFromZip: false);
                continue;
            }

            foreach (var member in file.Shared?.Members ?? Archive.Members(file).Select(each => InputFile.FromBytes(each.Name, each.Bytes)))
                yield return new RecordFile(place++, member, IsFromZip: true);
        }
    }

    public FileOutcome Add(IColumnPlan plan, Intake intake)
    {
        Cancellation.ThrowIfRequested();
        if (GridFile.Is(File))
            return NetCdfRecordReader.Add(File, plan, intake);

        return LayoutFor(intake.Options, intake.Variables) is { } layout
            ? TableRecordReader.Add(File, layout, plan, intake)
            : FileOutcome.Lacking;
    }

    /// <summary>Null for a file from a zip file that is no table, such as a licence. One that the study lists is refused.</summary>
    public TableLayout? LayoutFor(RecordOptions options, VariableSet variables)
    {
        try
        {
            return TableLayout.Of(File, options, variables);
        }
        catch (InputException error) when (IsFromZip && error.InnerException is null)
        {
            return null;
        }
    }
}
