using WaveCluster.Formats;
using WaveCluster.Formats.Tables;
using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Readers.Records.Columns;
using WaveCluster.Metocean.Readers.Tables;

namespace WaveCluster.Metocean.Readers.Scatter;

/// <summary>A scatter diagram as its file lays it out, without titles and totals.</summary>
/// <param name="Line">That of the labels along the top.</param>
/// <param name="Corner">The text to the left of those labels.</param>
/// <param name="Captions">The other text above and beside the diagram.</param>
internal sealed record ScatterGrid(int Line, string Corner, string[] Captions, ClassLabel[] Rows, ClassLabel[] Columns, double[][] Weights)
{
    /// <summary>The cells that count as 0 because they hold a spreadsheet's error.</summary>
    public DoubtfulLines ErrorCells { get; private init; } = new();

    /// <summary>The rows under the diagram that may be a class whose label was not understood.</summary>
    public DoubtfulLines PassedOver { get; private init; } = new();

    /// <summary>The column, from 0, that gave the labels down the side, where the one before it could have too.</summary>
    public int? DoubtfulSide { get; private init; }

    public static ScatterGrid Find(TextTable table)
    {
        if (FromList(table) is { } listed)
            return listed;

        for (var i = 0; i < Math.Min(table.Rows.Count, 200); i++)
        {
            if (Under(HasLabelsOnTheRight(table.Rows[i]) ? Mirrored(table, table.Rows[i].Cells.Length) : table, i) is { } grid)
                return grid;
        }

        throw table.File.Fault(
            null,
            "No scatter diagram was found.",
            "Give the classes of one axis along the top, those of the other down the side, and the counts between.");
    }

    public ScatterGrid Transposed() =>
        this with { Rows = Columns, Columns = Rows, Weights = [.. Columns.Select((_, j) => Array.ConvertAll(Weights, row => row[j]))] };

    public double MeanOfRows() => Rows.Zip(Weights, (label, row) => label.Middle * row.Sum()).Sum() / Weights.Sum(row => row.Sum());

    private static bool HasLabelsOnTheRight(Row header) =>
        header.Cells.Length is > 2 and < 200 && header.Cells[^1].Contains("hs", StringComparison.OrdinalIgnoreCase)
        && header.Cells[..^1].All(cell => ClassLabel.Parse(cell) is not null);

    private static TextTable Mirrored(TextTable table, int width) => table with
    {
        Rows = [.. table.Rows.Take(1000).Select(row => row with { Cells = [.. Enumerable.Range(1, width).Select(j => row[width - j])] })],
    };

    /// <summary>The diagram whose labels along the top are in the given row, if there is one.</summary>
    private static ScatterGrid? Under(TextTable table, int headerIndex)
    {
        var header = table.Rows[headerIndex];
        var labels = Array.ConvertAll(header.Cells, ClassLabel.Parse);
        var first = Array.FindIndex(labels, label => label is not null);
        var count = labels.Skip(first).TakeWhile(label => label is not null).Count();
        if (first < 0 || count < 2)
            return null;

        // Blanks leave no trace of an empty corner, and split one of several words.
        var below = table.Rows.Skip(headerIndex + 1).Where(row => !row.IsComment).ToList();
        var start = table.SplitsAtBlanks ? 1 : first;
        if (first == 0 && (!table.SplitsAtBlanks || below.TrueForAll(row => row.Cells.Length <= count)))
            (first, start, count) = (1, 1, count - 1);
        var columns = labels[first..(first + count)].Select(label => label!.Value).ToArray();
        if (count < 2 || !IsOrdered(columns))
            return null;

        // The limits of the classes may stand in two rows, and in two columns.
        if (below.Count > 0 && Limits(columns, [.. columns.Select((_, j) => ClassLabel.Parse(below[0][start + j]))]) is { } ranges
            && ClassLabel.Parse(below[0][start - 1]) is null)
        {
            (columns, below) = (ranges, below[1..]);
        }

        var side = Enumerable.Range(0, start).LastOrDefault(j => below.Count(row => ClassLabel.Parse(row[j]) is not null) >= 2, -1);
        if (side < 0)
            return null;

        var body = below.FindAll(row => ClassLabel.Parse(row[side]) is not null);
        RefuseStrays(table, header, below, body, side, first + count, start + count);
        var rows = body.Select(row => ClassLabel.Parse(row[side])!.Value).ToArray();
        ClassLabel[] beside = [.. body.Select(row => ClassLabel.Parse(row[side - 1])).OfType<ClassLabel>()];
        var hasTwoSides = beside.Length == rows.Length;
        var limits = hasTwoSides ? Limits(beside, [.. rows.Cast<ClassLabel?>()]) : null;
        rows = limits ?? rows;

        // Under a broken first label, the counts would pass for the labels down the side.
        var isInDoubt = hasTwoSides && limits is null && IsOrdered(beside) && !IsAxis(header[side]);
        if (side > 0 && (!IsOrdered(rows) || (isInDoubt && IsBrokenLabel(header[side]))))
            throw NotALabel(table, header, header[side]);
        if ((long)rows.Length * count > Formats.Limits.TableCells)
            return null;

        RemoveGrouping(body, start);
        var captions = table.Rows.Take(headerIndex).Concat(below.Where(row => row.Line < body[0].Line)).Select(row => row.Text)
            .Concat(body.SelectMany(row => row.Cells.Take(side)));
        var errors = new DoubtfulLines();
        double[][] weights = [.. body.Select(row => columns.Select((_, j) => Weight(table, row, start + j, errors)).ToArray())];
        return new ScatterGrid(header.Line, string.Join(' ', header.Cells[..first]), [.. captions], rows, columns, weights)
        {
            ErrorCells = errors,
            DoubtfulSide = isInDoubt ? side : null,
            PassedOver = PossibleClasses(below.Except(body).Where(row => !row.Cells.SequenceEqual(header.Cells)), side),
        };
    }

    private static bool IsAxis(string name) => AxisNames.AxisOf(Meaning.Of(ColumnName.Of(name))?.Quantity) is not null;

    private static bool IsBrokenLabel(string cell) => cell.Length > 0 && (Numbers.IsMissing(cell) || cell.Any(char.IsDigit));

    // The highest class often has a single sea state, which is too little to refuse the row for.
    private static DoubtfulLines PossibleClasses(IEnumerable<Row> others, int side)
    {
        var lines = new DoubtfulLines();
        foreach (var row in others.Where(row => row.Cells.Skip(side + 1).Any(Numbers.IsNumber) && !Header.IsSummary(row)))
        {
            var label = row[side];
            var isOpen = label is ['>' or '≥', ..] || ColumnName.WordsOf(label) is ["over" or "above" or "more" or "higher", ..];
            if (isOpen || label.Any(char.IsDigit) || Numbers.IsError(label))
                lines.Add(row.Line, row.Text);
        }

        return lines;
    }

    // A mistyped label must not pass for a total or a remark, or its class would be lost unseen.
    private static void RefuseStrays(TextTable table, Row header, List<Row> below, List<Row> body, int side, int headerEnd, int bodyEnd)
    {
        static bool IsMistyped(string label) => label.Any(char.IsDigit) && !Header.IsSummary(label) && ClassLabel.Parse(label) is null;
        var stray = below.Find(row => row.Cells.Skip(side + 1).Count(Numbers.IsNumber) >= 2
            && ClassLabel.Parse(row[side]) is null
            && (IsMistyped(row[side]) || (row.Line < body[^1].Line && !Header.IsSummary(row))) && !row.Cells.SequenceEqual(header.Cells));
        var beyond = IsMistyped(header[headerEnd]) || ClassLabel.Parse(header[headerEnd + 1]) is not null;
        if (stray is not null || beyond)
            throw NotALabel(table, stray ?? header, stray?[side] ?? header[headerEnd]);

        // One column of totals may go without a name.
        var width = Math.Max(bodyEnd + 1, header.Cells.Length);
        if (body.Find(row => row.Cells.Length > width && Numbers.IsNumber(row[width])) is { } wide)
            throw Header.TooManyCells(table.File, wide.Line, wide.Cells.Length, header.Cells.Length);
    }

    private static InputException NotALabel(TextTable table, Row row, string cell) => table.File.Fault(
        row.Line, $"{Wording.Quote(cell)} is not the label of a class.", "Write a centre, such as 2.5, or a range, such as 2-3.");

    private static bool IsOrdered(ClassLabel[] labels)
    {
        var steps = labels.Zip(labels.Skip(1), (a, b) => Math.Sign(b.Middle - a.Middle)).ToList();
        return Math.Max(steps.Count(sign => sign > 0), steps.Count(sign => sign < 0)) >= 0.7 * steps.Count;
    }

    // Beside counts such as 293, and with no other decimals among them, 1.337 is a count too.
    private static void RemoveGrouping(List<Row> body, int start)
    {
        var cells = body.SelectMany(row => row.Cells.Skip(start)).Where(Numbers.IsNumber).ToList();
        if (!cells.Exists(cell => cell.Length == 3 && cell.All(char.IsAsciiDigit)))
            return;
        foreach (var mark in ".,".Where(mark => cells.TrueForAll(cell => !cell.Contains(mark) || TextTable.MayBeGrouped(cell, mark))))
        {
            foreach (var row in body)
            {
                for (var j = start; j < row.Cells.Length; j++)
                    row.Cells[j] = string.Concat(row.Cells[j].Split(mark));
            }
        }
    }

    private static ClassLabel[]? Limits(ClassLabel[] lower, ClassLabel?[] upper) =>
        lower.Zip(upper).All(pair => pair.First.IsCentre && pair.Second?.Upper > pair.First.Lower)
        && lower.Skip(1).Zip(upper).Count(pair => Math.Abs(pair.First.Lower - pair.Second!.Value.Upper) < 0.11) is var joined
        && (joined == lower.Length - 1 || lower.Zip(upper.Skip(1)).All(pair => pair.First.Lower == pair.Second!.Value.Upper))
            ? [.. lower.Zip(upper, (a, b) => new ClassLabel(a.Lower, b!.Value.Upper))]
            : null;

    private static double Weight(TextTable table, Row row, int column, DoubtfulLines errors)
    {
        if (Numbers.IsError(row[column]))
            errors.Add(row.Line, row[column]);
        if (Numbers.IsMissing(row[column]))
            return 0;
        var weight = Numbers.TryParse(row[column].AsSpan().TrimEnd("%‰ \u00A0"), out var value)
            ? value
            : table.Number(row, column, "count");
        return weight >= 0
            ? weight
            : throw table.File.Fault(row.Line, $"The count {weight} is negative.", "Leave an empty class empty, or write 0.");
    }

    /// <summary>A diagram written as a list, with a row of Hs, period and count for each cell.</summary>
    private static ScatterGrid? FromList(TextTable table)
    {
        var header = table.Rows.Take(50).FirstOrDefault(row => row.Cells.Length == 3 && IsAxis(row[0]) && IsAxis(row[1])
            && ColumnName.Of(row[2]).Has(
                "count", "counts", "n", "probability", "p", "percent", "occurrence", "occurrences", "frequency", "weight"));
        if (header is null)
            return null;

        var cells = new Dictionary<(ClassLabel Row, ClassLabel Column), double>();
        var errors = new DoubtfulLines();
        var below = table.Rows.Where(row => row.Line > header.Line && !row.IsComment);
        foreach (var row in below.Where(row => !Header.IsSummary(row) && !Header.IsUnits(row)))
        {
            if (ClassLabel.Parse(row[0]) is not { } a || ClassLabel.Parse(row[1]) is not { } b
                || !cells.TryAdd((a, b), Weight(table, row, 2, errors)))
            {
                throw table.File.Fault(row.Line, $"{Wording.Quote(row.Text)} is not a new pair of classes.", "Give each cell once.");
            }
        }

        var rows = cells.Keys.Select(key => key.Row).Distinct().ToArray();
        var columns = cells.Keys.Select(key => key.Column).Distinct().ToArray();
        if ((long)rows.Length * columns.Length > Formats.Limits.TableCells)
            return null;

        double[][] weights = [.. rows.Select(a => Array.ConvertAll(columns, b => cells.GetValueOrDefault((a, b))))];
        return new ScatterGrid(header.Line, $"{header[0]} {header[1]}", [], rows, columns, weights) { ErrorCells = errors };
    }
}
