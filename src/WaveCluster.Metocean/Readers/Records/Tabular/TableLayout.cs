using WaveCluster.Formats.Tables;
using WaveCluster.Formats.Text;
using WaveCluster.Formats.Times;
using WaveCluster.Metocean.Readers.Records.Columns;
using WaveCluster.Metocean.Readers.Records.Spectral;
using WaveCluster.Metocean.Readers.Variables;

namespace WaveCluster.Metocean.Readers.Records.Tabular;

/// <summary>Where a record's header and data are, judged from the first rows of its file.</summary>
/// <param name="Header">Null where the columns are given by position.</param>
/// <param name="Sample">The first rows of data; never empty.</param>
/// <param name="Remarks">The other lines above the data.</param>
internal sealed record TableLayout(Row? Header, ColumnName[] ColumnNames, List<Row> Sample, List<string> Remarks)
{
    /// <summary>Null unless the table has a value for each frequency in place of an Hs.</summary>
    public SpectrumColumns? Spectra { get; init; }

    public static TableLayout Of(InputFile file, RecordOptions options, VariableSet variables)
    {
        var top = new TopRows(file, options);
        var header = top.FindHeader();
        if (SpectrumHeader.LayoutOf(file, top, header, options) is { } ofSpectra && !ofSpectra.HasBandNamedBy(options, variables))
            return ofSpectra;

        var namesPositions = int.TryParse(options.Hs, out _) || variables.Defined.Any(each => int.TryParse(each.Column, out _));
        var isByPosition = namesPositions
            && (header is null || (header.Cells.Length < top.Width && !top.NamesHs(top.NamesIn(header))));
        if (isByPosition)
        {
            var positions = Enumerable.Range(1, top.Data.Max(row => row.Cells.Length)).Select(i => ColumnName.Of($"{i}"));
            return new TableLayout(null, [.. positions], top.Data, [.. top.Above(top.Data[0]).Select(row => row.Text)]);
        }

        if (header is null)
        {
            throw file.Fault(
                top.Data[0].Line, "No header names the columns.", "Add one, or give their positions: `columns: {time: 1, hs: 2}`.");
        }

        if (top.StrayAbove(header) is { } early)
            throw file.Fault(early.Line, $"This row of data stands above the header, in line {header.Line}.", "Put one header first.");

        return Under(header, top);
    }

    /// <param name="header">Some row of data stands below it.</param>
    public static TableLayout Under(Row header, TopRows top)
    {
        var data = top.Data.FindAll(row => row.Line > header.Line);
        var others = top.Above(data[0]).Where(row => row != header).ToList();
        var below = others.Where(row => row.Line > header.Line);
        var columnNames = Readers.Tables.Header.ColumnNames(header, below, top.SplitsAtBlanks, top.Width);
        return new TableLayout(header, WithUnnamedColumns(columnNames, data, top.SplitsAtBlanks), data, others.ConvertAll(row => row.Text));
    }

    public FileColumns ColumnsOf(InputFile file) => new(file, Header?.Line, ColumnNames, Meaning.OfAll(ColumnNames));

    /// <summary>Whether the study reads one of the columns of frequencies by itself, so that their names are not meant as such.</summary>
    private bool HasBandNamedBy(RecordOptions options, VariableSet variables) => variables.Defined.Select(each => each.Column)
        .Append(options.Hs)
        .Any(name => name is not null && Spectra!.Positions.Contains(ColumnName.Find(ColumnNames, name)));

    /// <summary>
    /// Adds the names that a header lacks. Splitting at blanks makes two cells of "2000-01-01 06:00" under one name, and R writes its
    /// row names under none.
    /// </summary>
    private static ColumnName[] WithUnnamedColumns(ColumnName[] columnNames, List<Row> data, bool splitAtBlanks)
    {
        var row = data[data.Count / 2];
        var names = new List<ColumnName>(columnNames);
        for (var i = 1; splitAtBlanks && i <= names.Count && i < row.Cells.Length; i++)
        {
            var named = i < names.Count && TimeColumns.IsTimeName(names[i]);
            if (!named && row[i].Contains(':') && TimeText.TryParse(row[i - 1], out _) && ClockText.TryParse(row[i], out _, out _))
                names.Insert(i, ColumnName.Of("time of day"));
        }

        var rowNames = TimeText.TryParse(row[0], out _)
            ? !names.Exists(TimeColumns.IsTimeName)
            : data[0][0] == "1" && TimeText.TryParse(row[1], out _);
        if (rowNames && data.TrueForAll(other => other.Cells.Length == names.Count + 1))
            names.Insert(0, ColumnName.Of(""));

        return [.. names];
    }
}
