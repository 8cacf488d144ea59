using WaveCluster.Metocean.Readers.Tables;

namespace WaveCluster.Metocean.Readers.Records;

/// <summary>Where a record's header and data are, judged from the first rows of its file.</summary>
/// <param name="Header">Null where the columns are given by position.</param>
/// <param name="Sample">The first rows of data; never empty.</param>
internal sealed record TableLayout(Row? Header, Heading[] Headings, List<Row> Sample)
{
    private const int MostRowsAboveData = 2000;
    private const int SampleRows = 30;

    /// <summary>Outweighs all other signs of a header.</summary>
    private const int HasHs = 16;

    public static TableLayout Of(InputFile file, RecordOptions options)
    {
        using var reader = RowReader.Open(file, options.Sheet);
        var (words, data) = (new List<Row>(), new List<Row>());
        var (run, characters) = (0, 0);
        while (run < SampleRows && words.Count + data.Count < MostRowsAboveData && characters < 4 * Limits.LineLength && reader.Next())
        {
            var row = reader.Keep();
            var isData = !row.IsComment && Tables.Header.IsData(row) && !NamesHs(row.Cells, options)
                && !(char.IsLetter(row[0].FirstOrDefault()) && TimeColumns.IsTimeName(Heading.Of(row[0])));
            (isData ? data : words).Add(row);
            run = isData ? run + 1 : 0;
            characters += row.Text.Length;
        }

        if (data.Count == 0)
        {
            throw words.Count == 0
                ? file.Fault(null, "The file is empty.", "Check that it was saved or fetched whole.")
                : file.Fault(null, "The file has no rows of data.", "Give a header and a row for each sea state.");
        }

        var width = data[data.Count / 2].Cells.Length;
        var (header, best) = (default(Row), 0);
        foreach (var row in words)
        {
            var score = row.Line < data[^1].Line ? Score(row, Tables.Header.Names(row, reader.SplitsAtBlanks, width), width, options) : 0;
            if (score > best)
                (header, best) = (row, score);
        }

        if (best < HasHs && int.TryParse(options.Hs, out _) && (header is null || header.Cells.Length < width))
            return new TableLayout(null, [.. Enumerable.Range(1, data.Max(row => row.Cells.Length)).Select(i => Heading.Of($"{i}"))], data);
        if (header is null)
        {
            throw file.Fault(
                data[0].Line, "No header names the columns.", "Add one, or give their positions: `columns: {time: 1, hs: 2}`.");
        }

        if (data.Find(row => row.Line < header.Line && row.Cells.Length == width && TimeText.TryParse(row[0], out _)) is { } early)
            throw file.Fault(early.Line, $"This row of data stands above the header, in line {header.Line}.", "Put one header first.");

        data.RemoveAll(row => row.Line < header.Line);
        var below = words.FindAll(row => row.Line > header.Line && row.Line < data[0].Line);
        var headings = Tables.Header.Headings(header, below, reader.SplitsAtBlanks, width);
        return new TableLayout(header, WithUnnamedColumns(headings, data, reader.SplitsAtBlanks), data);
    }

    public static bool NamesHs(string[] cells, RecordOptions options)
    {
        foreach (var cell in cells)
        {
            if (cell.Length < 2 || char.IsAsciiDigit(cell[^1]) && char.IsAsciiDigit(cell[0]))
                continue;
            var heading = Heading.Of(cell);
            if (Meaning.Of(heading)?.Quantity == Quantity.Hs
                || (options.Hs is { } name && !Numbers.IsNumber(name) && Heading.Find([heading], name) == 0))
            {
                return true;
            }
        }

        return false;
    }

    // A title or a list of variables may name Hs too, but the header also names the time and is as wide as the data.
    private static int Score(Row row, string[] names, int width, RecordOptions options) =>
        (NamesHs(names, options) ? HasHs : 0)
        + (Math.Abs(names.Length - width) <= 1 && names.Length > Math.Min(1, width - 1) ? 8 : 0)
        + (Array.Exists(names, name => TimeColumns.IsTimeName(Heading.Of(name))) ? 4 : 0)
        + (names.Length == width ? 2 : 0)
        + (row.IsComment ? 0 : 1);

    // Blanks split "2000-01-01 06:00" under one name; R writes row names under none.
    private static Heading[] WithUnnamedColumns(Heading[] headings, List<Row> data, bool splitAtBlanks)
    {
        var row = data[data.Count / 2];
        var names = new List<Heading>(headings);
        for (var i = 1; splitAtBlanks && i <= names.Count && i < row.Cells.Length; i++)
        {
            var named = i < names.Count && TimeColumns.IsTimeName(names[i]);
            if (!named && row[i].Contains(':') && TimeText.TryParse(row[i - 1], out _) && TimeText.TryParseClock(row[i], out _, out _))
                names.Insert(i, Heading.Of("time of day"));
        }

        var rowNames = TimeText.TryParse(row[0], out _)
            ? !names.Exists(TimeColumns.IsTimeName)
            : data[0][0] == "1" && TimeText.TryParse(row[1], out _);
        if (rowNames && data.TrueForAll(other => other.Cells.Length == names.Count + 1))
            names.Insert(0, Heading.Of(""));

        return [.. names];
    }
}
