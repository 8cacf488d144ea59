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
    private const int RowsToJudge = 100;

    /// <summary>A list of peaks has a value, and perhaps a year or a date beside it.</summary>
    private const int MostNumbersInSample = 2;

    /// <summary>A table that names wave parameters and has at least so many columns is taken for a scatter diagram.</summary>
    private const int LeastScatterColumns = 6;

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
        var characters = 0;
        while (rows.Count < RowsToJudge && characters < Limits.LineLength && reader.Next())
        {
            rows.Add(reader.Keep());
            characters += rows[^1].Text.Length;
        }

        return rows.Count == 0 ? FileKind.Record : GuessFrom(rows);
    }

    private static FileKind GuessFrom(List<Row> rows)
    {
        var names = rows.SelectMany(row => row.Cells).Where(cell => !Numbers.IsNumber(cell)).Select(cell => ColumnName.Of(cell)).ToList();

        // A row two thirds down is past the titles and before the totals.
        var typical = rows[rows.Count * 2 / 3];
        bool Names(params string[] words) => names.Exists(name => name.Has(words));
        var namesSeaStates = Names("hs", "hm0", "tp", "tz", "te");
        var dated = Array.Exists(typical.Cells, TopRows.IsDate);
        if (dated || (Names("time", "date", "day", "dd", "d", "hour", "hh", "epoch", "timestamp") && !Names("amplitude", "rao")))
            return FileKind.Record;
        if (Names("scale", "location", "shape") && Names("tp"))
            return FileKind.Table;

        var namesAmplitudes = Names("amplitude", "rao", "amp", "imag", "imaginary") || Names(RaoModes.Names);
        var hasComplexNumbers = typical[1] is [.., 'j', ')'];
        var listsHeadings = !namesSeaStates && rows.Exists(RaoMatrix.ListsHeadings);
        if (namesAmplitudes || hasComplexNumbers || listsHeadings || WamitRao.IsWamitLine(typical))
            return FileKind.Rao;

        var isNarrow = typical.Cells.Count(cell => cell.Any(char.IsDigit)) <= MostNumbersInSample
            && rows.TrueForAll(row => row.Cells.Count(Numbers.IsNumber) <= MostNumbersInSample);
        if (isNarrow)
            return FileKind.Sample;

        var namesWaveColumns = names.Count(name => Meaning.Of(name) is not null) > 1 && !Names("count", "probability", "percent");
        if (namesWaveColumns && typical.Cells.Length < LeastScatterColumns)
            return FileKind.Record;

        // Annual maxima may have other series beside them, such as an index of the climate.
        if (Names("year") && SampleReader.IsYear(Numbers.ParseOrNaN(typical[0])))
            return FileKind.Sample;

        // "W" names a frequency, but in the title of a scatter diagram it is a longitude.
        var namesFrequency = names.Exists(name => RaoAxes.Of(name) is RaoAxis.Hz or RaoAxis.RadPerS);
        return namesFrequency && !namesSeaStates ? FileKind.Rao : FileKind.Scatter;
    }
}
