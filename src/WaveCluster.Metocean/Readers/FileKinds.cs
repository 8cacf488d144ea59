using WaveCluster.Formats;
using WaveCluster.Formats.Tables;
using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Readers.Records.Columns;
using WaveCluster.Metocean.Readers.Records.Tabular;
using WaveCluster.Metocean.Readers.Responses;

namespace WaveCluster.Metocean.Readers;

/// <summary>What a data file is for.</summary>
public enum FileKind
{
    Record,
    Scatter,
    Sample,
    Rao,
    Table,
}

/// <summary>Guesses which reader suits a file, for when no study says.</summary>
public static class FileKinds
{
    /// <summary>Judges by the first rows. What is like nothing else is a record.</summary>
    /// <exception cref="InputException">The file cannot be opened.</exception>
    public static FileKind Guess(InputFile file, string? sheet = null)
    {
        if (RaoFormats.ReaderOf(file, sheet) is not null)
            return FileKind.Rao;
        if (FileContent.FormatOf(file) is not (FileFormat.Text or FileFormat.Workbook))
            return FileKind.Record;

        var rows = new List<Row>();
        using var reader = RowReader.Open(file, sheet);
        for (var characters = 0; rows.Count < 100 && characters < Limits.LineLength && reader.Next(); characters += rows[^1].Text.Length)
            rows.Add(reader.Keep());
        return rows.Count == 0 ? FileKind.Record : GuessFrom(rows);
    }

    private static FileKind GuessFrom(List<Row> rows)
    {
        var names = rows.SelectMany(row => row.Cells).Where(cell => !Numbers.IsNumber(cell)).Select(cell => ColumnName.Of(cell)).ToList();
        var typical = rows[rows.Count * 2 / 3];
        bool Names(params string[] words) => names.Exists(name => name.Has(words));
        var namesSeaStates = Names("hs", "hm0", "tp", "tz", "te");
        var dated = Array.Exists(typical.Cells, TopRows.IsDate);
        if (dated || (Names("time", "date", "day", "dd", "d", "hour", "hh", "epoch", "timestamp") && !Names("amplitude", "rao")))
            return FileKind.Record;
        if (Names("scale", "location", "shape") && Names("tp"))
            return FileKind.Table;
        if (Names("amplitude", "rao", "amp", "imag", "imaginary") || Names(RaoModes.Names) || WamitRao.IsWamitLine(typical)
            || typical[1] is [.., 'j', ')'] || (!namesSeaStates && rows.Exists(RaoMatrix.ListsHeadings)))
            return FileKind.Rao;
        if (typical.Cells.Count(cell => cell.Any(char.IsDigit)) <= 2 && rows.TrueForAll(row => row.Cells.Count(Numbers.IsNumber) <= 2))
            return FileKind.Sample;

        var namesWaveColumns = names.Count(name => Meaning.Of(name) is not null) > 1 && !Names("count", "probability", "percent");
        if (namesWaveColumns && typical.Cells.Length < 6)
            return FileKind.Record;

        // The W of a longitude in a title is no frequency.
        var namesFrequency = names.Exists(name => RaoAxes.Of(name) is RaoAxis.Hz or RaoAxis.RadPerS);
        return namesFrequency && !namesSeaStates ? FileKind.Rao : FileKind.Scatter;
    }
}
