using WaveCluster.Metocean.Contours.Direct;
using WaveCluster.Metocean.Data;
using WaveCluster.Results;
using WaveCluster.Studies.Analyses.Common;

namespace WaveCluster.Studies.Analyses.Contours.Direct;

/// <summary>The direct contour of one return period.</summary>
internal sealed record ContourOfYears(double Years, DirectContour Contour);

/// <summary>Makes tables of points on direct contours, with a column for each of their variables.</summary>
internal sealed class PointTables(IReadOnlyList<Variable> variables, IReadOnlyList<ContourOfYears> contours, Findings findings)
{
    public IReadOnlyList<Variable> Variables => variables;

    public IReadOnlyList<ContourOfYears> Contours => contours;

    public Findings Findings => findings;

    public Quantity ColumnOf(int axis) => VariableQuantities.Column(variables[axis]);

    /// <summary>Each pair of the axes, but for any that is left out. Hs is drawn upright, and otherwise the earlier of the two.</summary>
    public IEnumerable<(int Across, int Up)> Planes(int? without = null) =>
        from first in Enumerable.Range(0, variables.Count)
        from second in Enumerable.Range(0, variables.Count)
        where first < second && first != without && second != without
        select variables[second] == Variable.Hs ? (first, second) : (second, first);

    /// <summary>Adds a table of some points of each contour, with its return period in front.</summary>
    public void Add(TableKind kind, Func<ContourOfYears, IEnumerable<double[]>> pointsOf)
    {
        var points = contours.SelectMany(pointsOf, (contour, point) => (contour.Years, Point: point));
        Add(kind, () => ColumnList.Of(points).Number(Columns.ReturnPeriod, row => row.Years), row => row.Point);
    }

    /// <param name="start">Makes the columns that the kind has already.</param>
    public void Add<T>(TableKind kind, Func<ColumnList<T>> start, Func<T, double[]> pointOf)
    {
        ColumnList Make()
        {
            var columns = start();
            foreach (var (axis, variable) in variables.Index())
                columns.Number(VariableQuantities.Column(variable), row => pointOf(row)[axis]);

            return columns;
        }

        findings.Table(kind with { Columns = [.. kind.Columns, .. variables.Select(VariableQuantities.Column)] }, Make);
    }
}
