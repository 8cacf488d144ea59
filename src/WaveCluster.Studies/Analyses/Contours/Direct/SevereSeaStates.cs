using WaveCluster.Metocean.Data;
using WaveCluster.Results;
using WaveCluster.Studies.Analyses.Common;

namespace WaveCluster.Studies.Analyses.Contours.Direct;

/// <summary>The largest Hs on a contour in each class of another variable, such as a turbine's severe sea states by wind speed.</summary>
/// <param name="HsAxis">The place of Hs among the contour's variables, as <paramref name="Axis"/> is that of the other.</param>
internal sealed record SevereSeaStates(int HsAxis, int Axis, double ClassWidth)
{
    public static TableKind Kind { get; } = new("severe_sea_states", "Severe sea states", [Columns.ReturnPeriod]);

    public void Add(PointTables tables)
    {
        var given = tables.Variables[Axis];
        var centre = new Quantity(Coordinate.Class.Name, "", Subjects.Of(given));
        var line = new Layer(Mark.Line, "", centre, tables.ColumnOf(HsAxis)) { By = Columns.ReturnPeriod };
        var caption = $"The largest Hs on the contour in each class of {given.Name}, drawn at the centre of the class.";
        var plot = new Plot("severe-sea-states", Kind.Title, caption, [line]) { Up = AxisStyle.FromZero };
        var rows =
            from each in tables.Contours
            let classes = ValueClasses.OfWidth(ClassWidth, each.Contour.Least(Axis), each.Contour.Largest(Axis))
            from index in Enumerable.Range(0, classes.Count)
            let point = each.Contour.Highest(HsAxis, Axis, classes.Lower(index), classes.Upper(index))
            where point is not null
            select (each.Years, Centre: classes.Centre(index), Point: point);

        tables.Add(
            Kind with { Columns = [Columns.ReturnPeriod, centre], Plots = [plot] },
            () => ColumnList.Of(rows).Number(Columns.ReturnPeriod, row => row.Years).Number(centre, row => row.Centre),
            row => row.Point);
    }
}
