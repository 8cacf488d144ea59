using WaveCluster.Metocean.Contours.Direct;
using WaveCluster.Results;
using WaveCluster.Studies.Analyses.Common;

namespace WaveCluster.Studies.Analyses.Contours.Direct;

/// <summary>Each projection as a weighted sum of the variables in their own units, with the return values of that sum.</summary>
internal static class ProjectionTable
{
    private static readonly Quantity Level = new("level", "Return value of the weighted sum", Subject.Number);
    private static readonly Quantity Simplified = new("exponential_instead", "An exponential tail stands in", Subject.Number);

    public static TableKind Kind { get; } = new("projections", "Projections", [Columns.ReturnPeriod, Level, Quantities.Storms, Simplified]);

    public static void Add(Findings findings, Projections projections, List<ProjectionLevels> fits, IReadOnlyList<double> returnPeriods)
    {
        var axes = projections.Axes;
        var rows =
            from period in returnPeriods.Index()
            from each in projections.Directions.Zip(fits, (direction, fit) => (Direction: direction, Fit: fit))
            let weights = each.Direction.Zip(axes, (component, axis) => component == 0 ? 0 : component / axis.Sd).ToArray()
            let ofMedians = weights.Zip(axes, (weight, axis) => weight * axis.Median).Sum()
            select (Years: period.Item, Weights: weights, Level: each.Fit.Levels[period.Index] + ofMedians, each.Fit);

        var ofWeights = axes.Select(axis => axis.Variable.Name)
            .Select(name => new Quantity($"weight_{name}", $"Weight of {name}", Subject.Number))
            .ToList();
        findings.Table(Kind with { Columns = [.. Kind.Columns, .. ofWeights] }, () =>
        {
            var columns = ColumnList.Of(rows).Number(Columns.ReturnPeriod, row => row.Years);
            foreach (var (axis, weight) in ofWeights.Index())
                columns.Number(weight, row => row.Weights[axis]);

            return columns.Number(Level, row => row.Level)
                .Number(Quantities.Storms, row => row.Fit.Storms)
                .Flag(Simplified, row => row.Fit.IsSimplified);
        });
    }
}
