using WaveCluster.Studies.Results;

namespace WaveCluster.Studies.Report;

/// <summary>Sets rows of results out as tables, with a column for each return period or design life.</summary>
internal static class ResultGrids
{
    private const int MostColumns = 10;

    /// <summary>One number of a table, in the line with its <paramref name="Label"/>.</summary>
    internal sealed record Entry(Cell Label, Row Row, Cell Value);

    public static Cell CellOf(TaskResult task, int row, int digits)
    {
        var (value, lower, upper) = (task.Values[row], task.LowerAt(row), task.UpperAt(row));
        var isCount = task.Rows[row].Unit == "" && double.IsInteger(value) && (value > 1 || double.IsNaN(lower));
        string Text(double number) => isCount ? Digits.Exact(Math.Round(number)) : Digits.Rounded(number, digits);
        return new Cell(Text(value), upper > lower ? $"{Text(lower)} to {Text(upper)}" : "");
    }

    public static Grid Of(string corner, IReadOnlyList<Entry> entries, string caption = "")
    {
        var columns = entries.OrderBy(entry => entry.Row.ReturnPeriod ?? 1e12 + entry.Row.DesignLife)
            .Select(entry => Wording.Horizon(entry.Row)).Distinct().ToList();
        if (columns.Count > MostColumns)
        {
            caption = $"{caption} Of {columns.Count} columns, {MostColumns} are shown; results.csv has all.".TrimStart();
            columns = [.. Enumerable.Range(0, MostColumns).Select(i => columns[i * (columns.Count - 1) / (MostColumns - 1)])];
        }

        IReadOnlyList<Cell> Line(IGrouping<Cell, Entry> line)
        {
            var cells = line.ToLookup(entry => Wording.Horizon(entry.Row), entry => entry.Value);
            return [line.Key, .. columns.Select(column => cells[column].FirstOrDefault(new Cell("")))];
        }

        return new Grid([new Cell(corner), .. columns], [.. entries.GroupBy(entry => entry.Label).Select(Line)], caption);
    }

    /// <summary>The rows that have no return period or design life.</summary>
    public static List<Fact> Facts(TaskResult task, Func<Row, bool>? wanted = null) =>
    [
        .. Enumerable.Range(0, task.Rows.Length)
            .Where(i => task.Rows[i] is { ReturnPeriod: null, DesignLife: null } && wanted?.Invoke(task.Rows[i]) != false)
            .Select(i => new Fact(Name(task.Rows[i]), CellOf(task, i, 4))),
    ];

    /// <summary>The other rows.</summary>
    public static List<Grid> Details(TaskResult task)
    {
        var entries = new List<Entry>();
        for (var i = 0; i < task.Rows.Length; i++)
        {
            var row = task.Rows[i];
            var life = row is { ReturnPeriod: not null, DesignLife: { } years } ? $" in {Digits.Years(years)}" : "";
            if ((row.ReturnPeriod ?? row.DesignLife) is not null)
            {
                entries.Add(new Entry(new Cell(Name(row) + life), row, CellOf(task, i, 4)));
            }
        }

        return [.. entries.GroupBy(entry => entry.Row.ReturnPeriod is null ? "life" : "period").Select(alike => Of("", [.. alike]))];
    }

    /// <summary>A short table as it stands; none where the task lacks it.</summary>
    public static List<Grid> Plain(Table? table, string caption)
    {
        if (table is null) return [];
        IReadOnlyList<Cell> Line(int row) => [.. table.Columns.Select(column => new Cell(
            column.Texts.Length > 0
                ? column.Texts[row]
                : column.Unit == "years" ? Digits.Exact(column.Numbers[row]) : Digits.Rounded(column.Numbers[row])))];
        var headings = table.Columns.Select(column => new Cell(Wording.Quantity(column.Name), column.Unit));
        return [new Grid([.. headings], [.. Enumerable.Range(0, Math.Min(table.Length, 20)).Select(Line)], caption)];
    }

    private static string Name(Row row) =>
        row.Unit is "" or "years" or "1/year" ? Wording.Quantity(row.Quantity) : $"{Wording.Quantity(row.Quantity)} ({row.Unit})";
}
