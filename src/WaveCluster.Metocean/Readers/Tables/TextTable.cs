using WaveCluster.Formats;
using WaveCluster.Formats.Tables;
using WaveCluster.Formats.Text;

namespace WaveCluster.Metocean.Readers.Tables;

/// <summary>A small file, held whole, with the marks that group thousands taken out of its numbers.</summary>
internal sealed record TextTable(InputFile File, IReadOnlyList<Row> Rows, bool SplitsAtBlanks, string Description)
{
    /// <summary>Towards the limit on cells, a row costs as much memory as so many cells, and so many characters as much as one.</summary>
    private const int CellsPerRow = 2, CharactersPerCell = 64;

    public SheetChoice Sheets { get; init; } = SheetChoice.None;

    public static TextTable Load(InputFile file, string? sheet = null)
    {
        using var reader = RowReader.Open(file, sheet);
        var rows = new List<Row>();
        long cells = 0;
        while (reader.Next())
        {
            var row = reader.Keep();
            rows.Add(row);
            cells += row.Cells.Length + CellsPerRow + row.Text.Length / CharactersPerCell;
            if (cells > Limits.TableCells)
                throw file.Fault(reader.Line, $"The table has more than {Limits.TableCells:N0} cells.", "Keep only what is needed.");
        }

        if (rows.Count == 0)
            throw file.Fault(null, "The file is empty.", "Check that it was saved or fetched whole.");

        Thousands.RemoveGrouping(file, rows);
        return new TextTable(file, rows, reader.SplitsAtBlanks, reader.Description) { Sheets = reader.Sheets };
    }

    /// <summary>The number in a cell; anything else is refused.</summary>
    public static double Number(InputFile file, Row row, int column, string what) =>
        Numbers.TryParse(row[column], out var value) ? value : throw file.Fault(
            row.Line,
            row[column].Length == 0 ? $"The {what} is missing." : $"The {what} {Wording.Quote(row[column])} is not a number.",
            "Correct the cell.");

    public double Number(Row row, int column, string what) => Number(File, row, column, what);

    /// <summary>The columns and rows of a table that has one header above rows of numbers. Text below the numbers is left out.</summary>
    /// <returns>No names where the file has no header.</returns>
    public (ColumnName[] ColumnNames, List<Row> Data) Columns()
    {
        var data = Rows.Where(row => !row.IsComment && Header.IsData(row)).ToList();
        if (data.Count == 0)
            throw File.Fault(null, "The file has no rows of numbers.", "Give a table with a header and a row for each value.");

        // A line such as "depth, 30" above the header looks like data too, so the data start at the first row of the commonest width.
        var width = data.GroupBy(row => row.Cells.Length).MaxBy(group => (group.Count(), group.Key))!.Key;
        var first = data.Find(row => row.Cells.Length >= width && Header.IsData(row, strictly: true)) ?? data[0];
        var header = HeaderAbove(first, width);
        if (header is null)
        {
            data.RemoveAll(row => row.Line < first.Line && !Numbers.IsNumber(row[0]));
            RefuseStrays(null, data, width);
            return ([], data);
        }

        data.RemoveAll(row => row.Line < header.Line || Header.IsSummary(row));
        if (data.Count == 0)
            throw File.Fault(header.Line, "There are no rows of numbers under the header.", "Add the data.");

        var underHeader = Rows.Where(row => row.Line > header.Line && row.Line < data[0].Line);
        var columnNames = Header.ColumnNames(header, underHeader, SplitsAtBlanks, width);
        if (data.Find(row => row.Cells.Length > columnNames.Length) is { } wide)
            throw Header.TooManyCells(File, wide.Line, wide.Cells.Length, columnNames.Length);

        RefuseStrays(header, data, width);
        return (columnNames, data);
    }

    /// <summary>Of the rows of words that are wide enough, the last that is neither a comment nor a mistyped row is preferred.</summary>
    private Row? HeaderAbove(Row firstData, int width)
    {
        bool CouldBeHeader(Row row) => !Header.IsData(row) && Header.Names(row, SplitsAtBlanks, width).Length >= width
            && !Header.IsUnits(row) && !HasNoValue(row);
        var above = Rows.Where(row => row.Line < firstData.Line && CouldBeHeader(row)).ToList();
        return above.FindLast(row => !row.IsComment && !Header.IsMistyped(row, width))
            ?? above.Find(row => !row.IsComment)
            ?? above.LastOrDefault();
    }

    /// <summary>Text between rows of numbers is a mistyped row, unless it is a total, the units or the header again.</summary>
    private void RefuseStrays(Row? header, List<Row> data, int width)
    {
        bool ShouldBeData(Row row) => (row.Line > data[0].Line && row.Line < data[^1].Line) || Header.IsMistyped(row, width);
        bool IsExplained(Row row) => Header.IsData(row) || Header.IsSummary(row) || Header.IsUnits(row) || HasNoValue(row)
            || row.Cells.SequenceEqual(header?.Cells ?? []);
        var top = (header ?? data[0]).Line;
        if (Rows.FirstOrDefault(row => row.Line > top && !row.IsComment && ShouldBeData(row) && !IsExplained(row)) is { } stray)
            throw File.Fault(stray.Line, $"{Wording.Quote(stray.Text)} stands among the numbers.", "Correct the row, or start it with #.");
    }

    private static bool HasNoValue(Row row) => row.Cells.All(cell => Numbers.IsMissing(cell));
}
