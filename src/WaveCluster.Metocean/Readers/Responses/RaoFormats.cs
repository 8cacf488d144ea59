using WaveCluster.Formats;
using WaveCluster.Formats.Tables;
using WaveCluster.Formats.Text;

namespace WaveCluster.Metocean.Readers.Responses;

/// <summary>Tells a program's own RAO file by a line that only that program writes.</summary>
internal static class RaoFormats
{
    /// <summary>OrcaFlex's markers may be added far down in another program's listing. The others stand in the first lines.</summary>
    private const int MostRows = 10_000;

    private static readonly (Func<Row, bool> IsMarker, Func<RaoRequest, RaoPoints> Read)[] Readers =
    [
        (HydrostarRao.IsMarker, HydrostarRao.Read),
        (OrcaFlexRao.IsMarker, OrcaFlexRao.Read),
        (NemohRao.IsMarker, NemohRao.Read),
        (CapytaineRao.IsMarker, CapytaineRao.Read),
        (AqwaRao.IsMarker, AqwaRao.Read),
    ];

    /// <summary>Null where no program is known by a line of text. For a format that is not read, the reader refuses it by name.</summary>
    public static Func<RaoRequest, RaoPoints>? ReaderOf(InputFile file, string? sheet = null)
    {
        if (UnreadFormat.OfBytes(file) is { } binary)
            return binary.Refuse;
        if (FileContent.FormatOf(file) is not (FileFormat.Text or FileFormat.Workbook))
            return null;

        var firstNumbers = new List<Row>();
        foreach (var row in ProgramText.Rows(file, sheet).Take(MostRows))
        {
            if (Array.TrueForAll(row.Cells, Numbers.IsNumber))
            {
                if (firstNumbers.Count < UnreadFormat.RowsToJudge)
                    firstNumbers.Add(row);
            }
            else if (Array.Find(Readers, reader => reader.IsMarker(row)).Read is { } read)
            {
                return read;
            }
            else if (UnreadFormat.OfLine(row) is { } unread)
            {
                return unread.Refuse;
            }
        }

        return UnreadFormat.OfNumbers(firstNumbers) is { } coefficients ? coefficients.Refuse : null;
    }
}
