using WaveCluster.Formats;
using WaveCluster.Formats.Tables;
using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Readers.Tables;

namespace WaveCluster.Metocean.Readers.Scatter;

/// <summary>A scatter diagram with the classes of one axis along the top and those of the other down the side.</summary>
internal static class ScatterMatrix
{
    /// <summary>The labels along the top are sought among so many rows.</summary>
    private const int RowsSearched = 200;

    /// <summary>Mirroring copies the table for each row that is tried, so it is done only up to a size that real diagrams have.</summary>
    private const int MostMirroredColumns = 200, MostMirroredRows = 1000;

    /// <summary>Labels count as ordered if this share of their steps go the same way, so that a slip is refused by name later.</summary>
    private const double OrderedShare = 0.7;

    /// <summary>An upper limit meets the next lower one if they are this close, as 1.9 and 2.0 are.</summary>
    private const double WidestJoint = 0.11;

    /// <summary>Null where no row holds the labels of a diagram.</summary>
    public static ScatterGrid? Read(TextTable table)
    {
        foreach (var (index, row) in table.Rows.Take(RowsSearched).Index())
        {
            if (Under(HasLabelsOnTheRight(row) ? Mirrored(table, row.Cells.Length) : table, index) is { } grid)
                return grid;
        }

        return null;
    }

    private static bool HasLabelsOnTheRight(Row header) =>
        header.Cells.Length is > 2 and < MostMirroredColumns && header.Cells[^1].Contains("hs", StringComparison.OrdinalIgnoreCase)
        && header.Cells[..^1].All(cell => ClassLabel.Parse(cell) is not null);

    private static TextTable Mirrored(TextTable table, int width)
    {
        Row Mirror(Row row) => row with { Cells = [.. Enumerable.Range(1, width).Select(j => row[width - j])] };
        return table with { Rows = [.. table.Rows.Take(MostMirroredRows).Select(Mirror)] };
    }

    /// <summary>The diagram whose labels along the top are in the given row, if there is one.</summary>
    private static ScatterGrid? Under(TextTable table, int headerIndex)
    {
        if (TopLabels.In(table, headerIndex) is not { } top)
            return null;

        var header = top.Header;
        var columns = top.Labels;
        var below = top.Below;
        var start = top.FirstCount;

        // The labels down the side are in the last column before the counts that has at least two.
        var side = Enumerable.Range(0, start).LastOrDefault(j => below.Count(row => ClassLabel.Parse(row[j]) is not null) >= 2, -1);
        if (side < 0)
            return null;

        var body = below.FindAll(row => ClassLabel.Parse(row[side]) is not null);
        RefuseStrays(table, top, body, side);
        var rows = body.Select(row => ClassLabel.Parse(row[side])!.Value).ToArray();

        // The lower limits of the classes may stand in the column before.
        ClassLabel[] beside = [.. body.Select(row => ClassLabel.Parse(row[side - 1])).OfType<ClassLabel>()];
        var hasTwoSides = beside.Length == rows.Length;
        var ranges = hasTwoSides ? AsRanges(beside, [.. rows.Cast<ClassLabel?>()]) : null;
        rows = ranges ?? rows;

        // If the first label along the top is broken, the counts under it would pass for the labels down the side.
        var isInDoubt = hasTwoSides && ranges is null && IsOrdered(beside) && !AxisNames.IsAxis(header[side]);
        if (side > 0 && (!IsOrdered(rows) || (isInDoubt && IsBrokenLabel(header[side]))))
            throw NotALabel(table, header, header[side]);
        if ((long)rows.Length * columns.Length > Limits.TableCells)
            return null;

        RemoveGrouping(body, start);
        var captions = table.Rows.Take(headerIndex).Concat(below.Where(row => row.Line < body[0].Line)).Select(row => row.Text)
            .Concat(body.SelectMany(row => row.Cells.Take(side)));
        var errors = new DoubtfulLines();
        double[] WeightsOf(Row row) => [.. columns.Select((_, j) => ScatterGrid.WeightIn(table, row, start + j, errors))];
        double[][] weights = [.. body.Select(WeightsOf)];
        return new ScatterGrid(header.Line, string.Join(' ', header.Cells[..top.FirstLabel]), [.. captions], rows, columns, weights)
        {
            ErrorCells = errors,
            DoubtfulSide = isInDoubt ? side : null,
            PassedOver = PossibleClasses(below.Except(body).Where(row => !row.Cells.SequenceEqual(header.Cells)), side),
        };
    }

    private static bool IsBrokenLabel(string cell) => cell.Length > 0 && (Numbers.IsMissing(cell) || cell.Any(char.IsDigit));

    /// <summary>
    /// The rows outside the diagram that have a count and something like a label. They are only warned of: the highest class often has
    /// a single sea state, and one number does not prove that a row belongs to the diagram.
    /// </summary>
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

    /// <summary>A mistyped label must not pass for a total or a remark, or its class would be lost without a word.</summary>
    private static void RefuseStrays(TextTable table, TopLabels top, List<Row> body, int side)
    {
        var header = top.Header;
        static bool IsMistyped(string label) => label.Any(char.IsDigit) && !Header.IsSummary(label) && ClassLabel.Parse(label) is null;
        bool HasCountsButNoLabel(Row row) => row.Cells.Skip(side + 1).Count(Numbers.IsNumber) >= 2 && ClassLabel.Parse(row[side]) is null;
        bool IsAmongClasses(Row row) => row.Line < body[^1].Line && !Header.IsSummary(row);
        var stray = top.Below.Find(
            row => HasCountsButNoLabel(row) && (IsMistyped(row[side]) || IsAmongClasses(row)) && !row.Cells.SequenceEqual(header.Cells));
        if (stray is not null)
            throw NotALabel(table, stray, stray[side]);

        var afterLabels = top.FirstLabel + top.Labels.Length;
        if (IsMistyped(header[afterLabels]) || ClassLabel.Parse(header[afterLabels + 1]) is not null)
            throw NotALabel(table, header, header[afterLabels]);

        // One column of totals may go without a name.
        var width = Math.Max(top.FirstCount + top.Labels.Length + 1, header.Cells.Length);
        if (body.Find(row => row.Cells.Length > width && Numbers.IsNumber(row[width])) is { } wide)
            throw Header.TooManyCells(table.File, wide.Line, wide.Cells.Length, header.Cells.Length);
    }

    private static InputException NotALabel(TextTable table, Row row, string cell) => table.File.Fault(
        row.Line, $"{Wording.Quote(cell)} is not the label of a class.", "Write a centre, such as 2.5, or a range, such as 2-3.");

    private static bool IsOrdered(ClassLabel[] labels)
    {
        var steps = labels.Zip(labels.Skip(1), (a, b) => Math.Sign(b.Middle - a.Middle)).ToList();
        return Math.Max(steps.Count(sign => sign > 0), steps.Count(sign => sign < 0)) >= OrderedShare * steps.Count;
    }

    /// <summary>Beside counts such as 293, and with no other decimals among them, 1.337 is a count too.</summary>
    private static void RemoveGrouping(List<Row> body, int start)
    {
        var cells = body.SelectMany(row => row.Cells.Skip(start)).Where(Numbers.IsNumber).ToList();
        if (!cells.Exists(Thousands.IsThreeDigits))
            return;
        foreach (var mark in ".,".Where(mark => cells.TrueForAll(cell => !cell.Contains(mark) || Thousands.MayBeGrouped(cell, mark))))
        {
            foreach (var row in body)
            {
                for (var j = start; j < row.Cells.Length; j++)
                    row.Cells[j] = string.Concat(row.Cells[j].Split(mark));
            }
        }
    }

    /// <summary>The classes, where two lists of numbers are their lower and upper limits in rising or falling order; else null.</summary>
    private static ClassLabel[]? AsRanges(ClassLabel[] lower, ClassLabel?[] upper)
    {
        if (!lower.Zip(upper).All(pair => pair.First.IsCentre && pair.Second?.Upper > pair.First.Lower))
            return null;

        ClassLabel[] ranges = [.. lower.Zip(upper, (from, to) => new ClassLabel(from.Lower, to!.Value.Upper))];
        var neighbours = ranges.Zip(ranges.Skip(1)).ToList();
        var rise = neighbours.TrueForAll(pair => Math.Abs(pair.Second.Lower - pair.First.Upper) < WidestJoint);
        var fall = neighbours.TrueForAll(pair => pair.First.Lower == pair.Second.Upper);
        return rise || fall ? ranges : null;
    }

    /// <summary>The labels along the top of a diagram.</summary>
    /// <param name="Below">The rows under them, without comments.</param>
    /// <param name="FirstLabel">The cell of the header that holds the first.</param>
    /// <param name="FirstCount">The cell of each row that holds the count under the first.</param>
    private sealed record TopLabels(Row Header, ClassLabel[] Labels, List<Row> Below, int FirstLabel, int FirstCount)
    {
        /// <summary>Null unless the row has at least two labels side by side, and in order.</summary>
        public static TopLabels? In(TextTable table, int headerIndex)
        {
            var header = table.Rows[headerIndex];
            var cells = Array.ConvertAll(header.Cells, ClassLabel.Parse);
            var firstLabel = Array.FindIndex(cells, label => label is not null);
            var count = cells.Skip(firstLabel).TakeWhile(label => label is not null).Count();
            if (firstLabel < 0 || count < 2)
                return null;

            // Splitting at blanks loses an empty corner and splits one of several words, so the header's cells are then not the rows'.
            var below = table.Rows.Skip(headerIndex + 1).Where(row => !row.IsComment).ToList();
            var firstCount = table.SplitsAtBlanks ? 1 : firstLabel;
            var cornerIsNumber = firstLabel == 0 && (!table.SplitsAtBlanks || below.TrueForAll(row => row.Cells.Length <= count));
            if (cornerIsNumber)
            {
                firstLabel = 1;
                firstCount = 1;
                count--;
            }

            var labels = cells[firstLabel..(firstLabel + count)].Select(label => label!.Value).ToArray();
            if (count < 2 || !IsOrdered(labels))
                return null;

            // The upper limits of the classes may stand in the next row, which then has no label of its own.
            var ranges = below is [var next, ..] && ClassLabel.Parse(next[firstCount - 1]) is null
                ? AsRanges(labels, [.. Enumerable.Range(firstCount, count).Select(j => ClassLabel.Parse(next[j]))])
                : null;
            return new TopLabels(header, ranges ?? labels, ranges is null ? below : below[1..], firstLabel, firstCount);
        }
    }
}
