using WaveCluster.Metocean.Contours.Direct;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Sites;
using WaveCluster.Results;
using WaveCluster.Studies.Analyses.Common;

namespace WaveCluster.Studies.Analyses.Contours.Direct;

/// <summary>The corners of a direct contour, and its outline over the data in each pair of its variables.</summary>
internal static class OutlineTables
{
    /// <summary>The record is thinned to one row in each cell of a grid with so many cells a side.</summary>
    private const int CloudCells = 80;

    private static readonly TableKind Corners = new("contour", "The corners of the contour", [Columns.ReturnPeriod]);

    public static IReadOnlyList<TableKind> Kinds { get; } =
        [Corners, OutlineKind(Descriptor.AnyVariable, Descriptor.AnyVariable), CloudKind(Descriptor.AnyVariable, Descriptor.AnyVariable)];

    /// <summary>A contour of two variables is its own outline, so its corners stand in order round it.</summary>
    public static void Add(PointTables tables, Observations observations)
    {
        var isCurve = tables.Variables.Count == Projections.FewestVariables;
        if (!isCurve)
            tables.Add(Corners, each => each.Contour.Corners);

        foreach (var (across, up) in tables.Planes())
        {
            var x = tables.Variables[across];
            var y = tables.Variables[up];
            var plot = OverData(x, y, isCurve ? "" : "The outline of the whole surface, whatever the other variables are.");
            var kind = isCurve ? Corners : OutlineKind(x, y);
            tables.Add(kind with { Plots = [plot] }, each => Outline.Of(each.Contour.Corners, across, up));
            tables.Findings.Table(CloudKind(x, y), () => Cloud(observations, x, y));
        }
    }

    private static TableKind OutlineKind(Variable x, Variable y) =>
        new($"outline_{y.Name}_{x.Name}", $"Outline of the contour in {y.Name} and {x.Name}", [Columns.ReturnPeriod]);

    private static TableKind CloudKind(Variable x, Variable y) =>
        new($"rows_{y.Name}_{x.Name}", "The record's rows", [VariableQuantities.Column(x), VariableQuantities.Column(y)])
        {
            IsForPlotsAlone = true,
        };

    private static Plot OverData(Variable x, Variable y, string caption)
    {
        var across = VariableQuantities.Column(x);
        var up = VariableQuantities.Column(y);
        var cloud = CloudKind(x, y);
        Layer[] layers =
        [
            new(Mark.Loop, "", across, up) { By = Columns.ReturnPeriod },
            new(Mark.Backdrop, "Record", Source.In(cloud, across), Source.In(cloud, up))
            {
                Caption = "The record is thinned where it is dense; every lone row is shown.",
            },
            new(Mark.Highlights, "Worst point", Source.Rows(VariableQuantities.Worst(x)), Source.Rows(VariableQuantities.Worst(y))),
        ];
        return new Plot($"contours-{y.Name}-{x.Name}", $"Contours of {y.Name} and {x.Name}", caption, layers);
    }

    private static ColumnList<int> Cloud(Observations observations, Variable x, Variable y)
    {
        var table = observations.Record.Table;
        var across = table[x];
        var up = table[y];
        var placeAcross = PlaceInRange(observations, across);
        var placeUp = PlaceInRange(observations, up);
        return ColumnList.Of(Thinning.OneInEachCell(observations.Rows.Span, CloudCells, row => (placeAcross(row), placeUp(row))))
            .Number(VariableQuantities.Column(x), row => across.Span[row])
            .Number(VariableQuantities.Column(y), row => up.Span[row]);
    }

    /// <summary>Gives 0 for the selected row with the least value, and 1 for that with the largest.</summary>
    /// <param name="values">They are not all equal.</param>
    private static Func<int, double> PlaceInRange(Observations observations, ReadOnlyMemory<double> values)
    {
        var own = Array.ConvertAll(observations.Rows.ToArray(), row => values.Span[row]);
        var least = own.Min();
        var range = own.Max() - least;
        return row => (values.Span[row] - least) / range;
    }
}
