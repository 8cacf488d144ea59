using WaveCluster.Formats;
using WaveCluster.Formats.Tables;
using WaveCluster.Formats.Text;
using WaveCluster.Formats.Times;
using WaveCluster.Metocean.Readers.Records.Columns;
using WaveCluster.Metocean.Readers.Tables;

namespace WaveCluster.Metocean.Readers.Records.Tabular;

/// <summary>The first rows of a record's file, told apart into data and words, and the search for the header among the words.</summary>
internal sealed class TopRows
{
    /// <summary>The top ends after so many rows of data in a row. It never has more than so many rows or characters in all.</summary>
    private const int SampleRows = 30, MostRows = 2000, MostCharacters = 4 * Limits.LineLength;

    /// <summary>So many numbers make a row one of data, however many words stand beside them: a time in parts, and a value.</summary>
    private const int NumbersOfData = 4;

    // The signs of a header, and their weights. A title or a table of stations has some of them too.
    private const int NamesHsScore = 16, FitsScore = 8, NamesTimeScore = 4, AdjoinsDataScore = 3, EqualWidthScore = 2, PlainScore = 1;

    private readonly RecordOptions options;
    private readonly List<Row> words = [];

    /// <exception cref="InputException">The file has no rows of data.</exception>
    public TopRows(InputFile file, RecordOptions options)
    {
        this.options = options;
        using var reader = RowReader.Open(file, options.Sheet);
        SplitsAtBlanks = reader.SplitsAtBlanks;
        var run = 0;
        var longestRun = 0;
        var characters = 0;
        while (run < SampleRows && words.Count + Data.Count < MostRows && characters < MostCharacters && reader.Next())
        {
            var row = reader.Keep();
            var isData = IsData(row);
            (isData ? Data : words).Add(row);
            run = isData ? run + 1 : 0;
            characters += row.Text.Length;
            if (run > longestRun)
            {
                longestRun = run;
                LineOfBody = Data[^run].Line;
                Width = Data[^((run + 1) / 2)].Cells.Length;
            }
        }

        if (Data.Count == 0)
        {
            throw words.Count == 0
                ? file.Fault(null, "The file is empty.", "Check that it was saved or fetched whole.")
                : file.Fault(null, "The file has no rows of data.", "Give a header and a row for each sea state.");
        }
    }

    /// <summary>Never empty. The first may belong to another table, such as one of stations.</summary>
    public List<Row> Data { get; } = [];

    public bool SplitsAtBlanks { get; }

    /// <summary>The cells of a typical row of the record's data.</summary>
    public int Width { get; }

    /// <summary>Where the longest run of data starts.</summary>
    private int LineOfBody { get; }

    public static bool NamesHs(string[] cells, RecordOptions options)
    {
        foreach (var cell in cells)
        {
            // Numbers and dates are passed over here, since taking a name apart is slow.
            if (cell.Length < 2 || char.IsAsciiDigit(cell[^1]) && char.IsAsciiDigit(cell[0]))
                continue;
            var columnName = ColumnName.Of(cell);
            if (Meaning.Of(columnName)?.Quantity == Quantity.Hs
                || (options.Hs is { } name && !Numbers.IsNumber(name) && ColumnName.Find([columnName], name) == 0))
            {
                return true;
            }
        }

        return false;
    }

    public static bool NamesTime(string[] names) => Array.Exists(names, name => TimeColumns.IsTimeName(ColumnName.Of(name)));

    /// <summary>Whether a cell holds a time that cannot be taken for a number.</summary>
    public static bool IsDate(string cell) => !Numbers.IsNumber(cell) && TimeText.TryParse(cell, out _);

    public bool NamesHs(string[] cells) => NamesHs(cells, options);

    public string[] NamesIn(Row row) => Header.Names(row, SplitsAtBlanks, Width);

    /// <summary>The rows of either kind above one, in order.</summary>
    public IEnumerable<Row> Above(Row row) => words.Concat(Data).Where(other => other.Line < row.Line).OrderBy(other => other.Line);

    /// <summary>Null where no row of words could be one. Of a header that is repeated, the first counts.</summary>
    public Row? FindHeader()
    {
        var candidates = words.FindAll(row => row.Line < Data[^1].Line && !UnitCodes.IsRow(row));
        var adjoining = candidates.FindLast(row => row.Line < LineOfBody && !Header.IsUnits(row));
        var best = candidates.MaxBy(row => Score(row, adjoinsData: row == adjoining));
        return best is null || Score(best, adjoinsData: false) == 0 ? null : candidates.Find(row => row.Cells.SequenceEqual(best.Cells));
    }

    /// <summary>A row above the header that looks like one of the record's, and belongs to no table of its own.</summary>
    public Row? StrayAbove(Row header) => Data.Find(row =>
        row.Line < header.Line && row.Cells.Length == Width && TimeText.TryParse(row[0], out _)
        && !words.Exists(own => own.Line < row.Line && own.Cells.Length == Width && !NamesHs(own.Cells)));

    private bool IsData(Row row)
    {
        if (row.IsComment || UnitCodes.IsRow(row) || (char.IsLetter(row[0].FirstOrDefault()) && NamesTime([row[0]])))
            return false;

        // A provider's table may have more columns of text than of numbers, and one that says "Hm0" in every row.
        var numbers = row.Cells.Count(Numbers.IsNumber);
        if (numbers > 0 && !SplitsAtBlanks && Array.Exists(row.Cells, IsDate))
            return true;
        return (Header.IsData(row) || (numbers >= NumbersOfData && !SplitsAtBlanks && !NamesTime(row.Cells))) && !NamesHs(row.Cells);
    }

    private int Score(Row row, bool adjoinsData)
    {
        var names = NamesIn(row);
        var namesTime = NamesTime(names);

        // Where Hs is chosen by its position, a list of the file's parameters may be all that names it.
        var namesHs = NamesHs(names) && (namesTime || adjoinsData || !int.TryParse(options.Hs, out _));

        // Empty cells at the end of a row are not counted, so a header may be wider than its data.
        var isWider = names.Length > Width && !SplitsAtBlanks && (namesTime || adjoinsData);
        var fits = isWider || (Math.Abs(names.Length - Width) <= 1 && names.Length > Math.Min(1, Width - 1));
        return (namesHs ? NamesHsScore : 0)
            + (fits ? FitsScore : 0)
            + (namesTime ? NamesTimeScore : 0)
            + (adjoinsData && fits && !namesHs && !row.IsComment ? AdjoinsDataScore : 0)
            + (names.Length == Width ? EqualWidthScore : 0)
            + (row.IsComment ? 0 : PlainScore);
    }
}
