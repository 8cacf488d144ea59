using WaveCluster.Results;
using WaveCluster.Studies.Analyses;

namespace WaveCluster.Studies.Modifiers;

/// <summary>Joins the groups' tables of each kind into one, such as <c>return_levels_by_month</c>, with the group in front.</summary>
internal static class GroupTables
{
    public static IEnumerable<Table> Of(IReadOnlyList<GroupResult> groups, Analysis analysis) =>
        from each in groups
        from table in each.Result.Tables
        where !table.Kind.IsForPlotsAlone
        group new Part(each.Group.Position, table) by table.Name into parts
        select Join([.. parts], analysis);

    /// <summary>Without any plots that its analysis gives it. Those of the whole's table show the same for the whole.</summary>
    public static TableKind KindOf(TableKind own, Coordinate coordinate) =>
        new($"{own.Name}_by_{coordinate.Name}", $"{own.Title}, by {coordinate.Label}", [ColumnOf(coordinate), .. own.Columns]);

    private static Quantity ColumnOf(Coordinate coordinate) =>
        new(coordinate.Name, coordinate.Label, coordinate == Coordinate.Month ? Subject.Month : coordinate.Of);

    private static Table Join(List<Part> parts, Analysis analysis)
    {
        var coordinate = parts[0].Group.Coordinate;
        double[] positions = [.. parts.SelectMany(part => Enumerable.Repeat(part.Group.Value, part.Table.Length))];
        var columns = parts.SelectMany(part => part.Table.Columns).DistinctBy(column => column.Name).Select(first => Join(parts, first));
        var ofGroup = new Column(ColumnOf(coordinate), new Estimates(positions), []);
        var own = parts[0].Table.Kind;
        var kind = KindOf(own, coordinate) with { Plots = [.. analysis.PlotsOfGroups(own, ofGroup.Quantity)] };
        return new Table(kind, [ofGroup, .. columns]);
    }

    /// <summary>A group that lacks the column has empty cells.</summary>
    private static Column Join(List<Part> parts, Column first)
    {
        IEnumerable<T> Cells<T>(Func<Column, int, T> cellOf, T empty) =>
            from part in parts
            let column = part.Table.Find(first.Name)
            from row in Enumerable.Range(0, part.Table.Length)
            select column is null ? empty : cellOf(column, row);

        var isText = parts.Exists(part => part.Table.Find(first.Name)?.Texts.Length > 0);
        return isText
            ? first with { Texts = [.. Cells((column, row) => column.Texts[row], "")] }
            : first with { Estimates = Estimates.Of([.. Cells((column, row) => column.Estimates[row], new Bounded(double.NaN))]) };
    }

    private sealed record Part(Position Group, Table Table);
}
