using WaveCluster.Formats;
using WaveCluster.Formats.Tables;
using WaveCluster.Formats.Text;

namespace WaveCluster.Metocean.Readers.Tables;

/// <summary>A small file, held whole, with the marks that group thousands taken out of its numbers.</summary>
internal sealed record TextTable(InputFile File, IReadOnlyList<Row> Rows, bool SplitsAtBlanks, string Description)
{
    public SheetChoice Sheets { get; init; } = SheetChoice.None;

    public static TextTable Load(InputFile file, string? sheet = null)
    {
        using var reader = RowReader.Open(file, sheet);
        var rows = new List<Row>();
        for (long cells = 0; reader.Next();)
        {
            // A row costs as much memory as a few cells, and so does a long text.
            rows.Add(reader.Keep());
            if ((cells += reader.Count + 2 + rows[^1].Text.Length / 64) > Limits.TableCells)
                throw file.Fault(reader.Line, $"The table has more than {Limits.TableCells:N0} cells.", "Keep only what is needed.");
        }

        if (rows.Count == 0)
            throw file.Fault(null, "The file is empty.", "Check that it was saved or fetched whole.");

        RemoveGrouping(file, rows);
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
    /// <returns>No headings where the file has no header.</returns>
    public (ColumnName[] ColumnNames, List<Row> Data) Columns()
    {
        var data = Rows.Where(row => !row.IsComment && Header.IsData(row)).ToList();
        if (data.Count == 0)
            throw File.Fault(null, "The file has no rows of numbers.", "Give a table with a header and a row for each value.");

        // Lines such as "depth, 30" above the header look like data, but a header follows them.
        var width = data.GroupBy(row => row.Cells.Length).MaxBy(group => (group.Count(), group.Key))!.Key;
        bool CouldBeHeader(Row row) => !Header.IsData(row) && Header.Names(row, SplitsAtBlanks, width).Length >= width;
        var first = data.Find(row => row.Cells.Length >= width && Header.IsData(row, strictly: true)) ?? data[0];
        var above = Rows.Where(row => row.Line < first.Line && CouldBeHeader(row)).ToList();
        above.RemoveAll(row => Header.IsUnits(row) || row.Cells.All(cell => Numbers.IsMissing(cell)));
        var header = above.FindLast(row => !row.IsComment && !Header.IsMistyped(row, width))
            ?? above.Find(row => !row.IsComment) ?? above.LastOrDefault();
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

    // Text between rows of numbers is a mistyped row, unless it repeats the header.
    private void RefuseStrays(Row? header, List<Row> data, int width)
    {
        var stray = Rows.FirstOrDefault(row => row.Line > (header ?? data[0]).Line && !row.IsComment
            && ((row.Line > data[0].Line && row.Line < data[^1].Line) || Header.IsMistyped(row, width))
            && !Header.IsData(row) && !Header.IsSummary(row) && !Header.IsUnits(row) && !row.Cells.SequenceEqual(header?.Cells ?? [])
            && !row.Cells.All(cell => Numbers.IsMissing(cell)));
        if (stray is null)
            return;
        throw File.Fault(stray.Line, $"{Wording.Quote(stray.Text)} stands among the numbers.", "Correct the row, or start it with #.");
    }

    // 1,234 and 1.234 can be read two ways; the other numbers of the file show which mark is its decimal mark.
    private static void RemoveGrouping(InputFile file, List<Row> rows)
    {
        var data = rows.FindAll(row => !row.IsComment);
        var cells = data.SelectMany(row => row.Cells);
        bool IsDecimalMark(char mark) => cells.Any(cell => cell.Contains(mark) && !MayBeGrouped(cell, mark) && Numbers.IsNumber(cell));
        var (point, comma) = (IsDecimalMark('.'), IsDecimalMark(','));
        if (!point && !comma && cells.Any(cell => cell.Length == 3 && cell.All(char.IsAsciiDigit))
            && data.Find(row => row.Cells.Any(cell => MayBeGrouped(cell, ','))) is { } doubtful)
        {
            var cell = doubtful.Cells.First(cell => MayBeGrouped(cell, ','));
            throw file.Fault(
                doubtful.Line, $"The comma in '{cell}' may mark decimals or thousands.", "Save it without thousands separators.");
        }

        if (point == comma)
            return;

        var grouping = point ? ',' : '.';
        foreach (var row in data)
        {
            for (var i = 0; i < row.Cells.Length; i++)
                row.Cells[i] = MayBeGrouped(row.Cells[i], grouping) ? string.Concat(row.Cells[i].Split(grouping)) : row.Cells[i];
        }
    }

    public static bool MayBeGrouped(string cell, char mark) =>
        cell.Contains(mark) && cell.TrimStart('-').Split(mark) is [{ Length: >= 1 and <= 3 } head, .. var groups] && head[0] != '0'
        && head.All(char.IsAsciiDigit) && groups.All(group => group.Length == 3 && group.All(char.IsAsciiDigit));
}
