using WaveCluster.Results;

namespace WaveCluster.Reporting.Report;

/// <summary>One line of a table of results: what it is, and its values with the rows that they are of.</summary>
internal sealed record GridLine(Cell Label, TaskDescription Description, IReadOnlyList<(Row Row, Cell Value)> Values);

/// <summary>Sets rows of results out as tables, with a column for each return period or design life.</summary>
internal static class ResultGrids
{
    /// <summary>Past this many, columns are skipped evenly.</summary>
    public const int MostColumns = 40;

    /// <summary>Further columns go on in a table of their own.</summary>
    private const int ColumnsInGrid = 8;

    private const int MostListedRows = 20;

    /// <param name="digits">How many are significant.</param>
    public static Cell CellOf(TaskResult task, int row, int digits)
    {
        var isCount = task.Rows[row].Quantity.Role == Role.Count;
        string Text(double number) => isCount ? Digits.Exact(Math.Round(number)) : Digits.Rounded(number, digits);

        return CellOf(task.Estimates[row], Text);
    }

    /// <summary>The position that gives a row its column: its return period, or else its design life, or else its last.</summary>
    /// <remarks>An answer's month or sector gives it a line instead, even where it has no other position.</remarks>
    public static Position? ColumnOf(Row row)
    {
        var positions = row.Place.Positions;
        if (row.Quantity.Role == Role.Answer && positions is [{ Coordinate.IsGroup: true }])
            return null;

        return positions.FirstOrDefault(each => each.Coordinate == Coordinate.ReturnPeriod)
            ?? positions.FirstOrDefault(each => each.Coordinate == Coordinate.DesignLife)
            ?? (positions.Count > 0 ? positions[^1] : null);
    }

    /// <summary>A row's other positions in words, which belong to the label of its line.</summary>
    public static string LinePlace(Row row, TaskDescription description)
    {
        var column = ColumnOf(row);
        if (row.Place.Positions.Count < 2 && column is not null)
            return "";

        return Phrases.List(row.Place.Positions.Where(each => each != column).Select(each => Phrases.Of(each, description)));
    }

    /// <param name="corner">The heading of the labels.</param>
    /// <param name="caption">Stands under the last table.</param>
    public static List<Grid> Of(string corner, IReadOnlyList<GridLine> lines, IEnumerable<string> caption)
    {
        var all = lines.SelectMany(line => line.Values, (line, value) => new GridColumn(ColumnOf(value.Row), line.Description))
            .DistinctBy(column => column.Position)
            .OrderBy(column => column.Rank)
            .ThenBy(column => column.Position?.Value)
            .ToList();
        var evenlySkipped = Enumerable.Range(0, MostColumns).Select(i => all[i * (all.Count - 1) / (MostColumns - 1)]);
        var shown = all.Count <= MostColumns ? all : [.. evenlySkipped];
        if (shown.Count < all.Count)
            caption = caption.Append($"Of {all.Count} columns, {shown.Count} are shown; results.csv has all.");

        var grids = shown.Chunk(ColumnsInGrid).Select(columns => GridOf(corner, lines, columns)).ToList();
        grids[^1] = grids[^1] with { Caption = string.Join(' ', caption) };
        return grids;
    }

    /// <summary>A short table as it stands.</summary>
    public static Grid Listing(Table table, TaskDescription description, string caption)
    {
        static Cell CellIn(Column column, int row)
        {
            if (column.Texts.Length > 0)
                return new Cell(column.Texts[row]);

            var isExact = column.Quantity.Of == Subject.Years || column.Quantity.Role == Role.Count;
            return CellOf(column.Estimates[row], number => isExact ? Digits.Exact(number) : Digits.Rounded(number));
        }

        IReadOnlyList<Cell> Line(int row) => [.. table.Columns.Select(column => CellIn(column, row))];
        var headings = table.Columns.Select(column => new Cell(description.LabelOf(column.Quantity), description.UnitOf(column.Quantity)));
        return new Grid([.. headings], [.. Enumerable.Range(0, Math.Min(table.Length, MostListedRows)).Select(Line)], caption);
    }

    /// <summary>An interval of no width is not shown.</summary>
    private static Cell CellOf(Bounded number, Func<double, string> write) =>
        new(write(number.Value), number.Upper <= number.Lower ? "" : Phrases.Interval(number, write));

    private static Grid GridOf(string corner, IReadOnlyList<GridLine> lines, GridColumn[] columns)
    {
        IReadOnlyList<Cell> Cells(GridLine line)
        {
            var cells = line.Values.ToLookup(value => ColumnOf(value.Row), value => value.Value);
            return [line.Label, .. columns.Select(column => cells[column.Position].FirstOrDefault(new Cell("")))];
        }

        var rows = lines.Select(Cells).Where(cells => cells.Skip(1).Any(cell => cell.Text != ""));
        return new Grid([new Cell(corner), .. columns.Select(column => column.Heading)], [.. rows]);
    }

    /// <param name="Position">Null for values that have no coordinates.</param>
    private sealed record GridColumn(Position? Position, TaskDescription Description)
    {
        /// <summary>Return periods come first, and then design lives.</summary>
        public int Rank => Position?.Coordinate == Coordinate.ReturnPeriod ? 0 : Position?.Coordinate == Coordinate.DesignLife ? 1 : 2;

        public Cell Heading => Position switch
        {
            null => new Cell("Value"),
            { Coordinate.IsHorizon: true } => new Cell(Digits.Years(Position.Value), Position.Coordinate.Label),
            _ when Position.Coordinate == Coordinate.Month => new Cell(Phrases.Of(Position, Description)),
            _ => new Cell(Phrases.ValueOf(Position, Description), Position.Coordinate.Label),
        };
    }
}
