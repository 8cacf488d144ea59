using WaveCluster.Metocean.Contours.Direct;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Sites;
using WaveCluster.Results;
using WaveCluster.Studies.Analyses.Common;

namespace WaveCluster.Studies.Analyses.Contours.Direct;

/// <summary>The key <c>slices</c>.</summary>
/// <param name="Axis">The place of its variable among the contour's.</param>
internal sealed record Slicing(int Axis, IReadOnlyList<double> Values);

/// <summary>The classes of one variable in which the largest Hs is wanted. Both are given by their place among the contour's.</summary>
internal sealed record SevereClasses(int HsAxis, int Axis, double Width);

/// <summary>The tables of a direct contour: its corners, its outlines over the data, its slices and its severe sea states.</summary>
internal sealed record DirectContourTables(IReadOnlyList<Variable> Variables)
{
    /// <summary>The record is thinned to one row in each cell of a grid with so many cells a side.</summary>
    private const int CloudCells = 80;

    /// <summary>Only the slices of so many of the longest return periods are drawn.</summary>
    private const int MostSlicePlots = 2;

    private static readonly Quantity Level = new("level", "Return value of the weighted sum", Subject.Number);
    private static readonly Quantity Simplified = new("exponential_instead", "An exponential tail stands in", Subject.Number);
    private static readonly Quantity Centre = new(Coordinate.Class.Name, "", Subject.Number);

    private static readonly TableKind Corners = new("contour", "The corners of the contour", [Columns.ReturnPeriod]);
    private static readonly TableKind Sections = new("slices", "Slices of the contour", [Columns.ReturnPeriod]);
    private static readonly TableKind Severe = new("severe_sea_states", "Severe sea states", [Columns.ReturnPeriod, Centre]);
    private static readonly TableKind Levels = new("projections", "Projections", [Columns.ReturnPeriod, Level, Quantities.Storms, Simplified]);

    /// <summary>Each gets a column for each variable from its analysis.</summary>
    public static IReadOnlyList<TableKind> Kinds { get; } =
    [
        Corners, Sections, Severe, Levels,
        OutlineKind(Descriptor.AnyVariable, Descriptor.AnyVariable), CloudKind(Descriptor.AnyVariable, Descriptor.AnyVariable),
    ];

    public Slicing? Slices { get; init; }

    public SevereClasses? Classes { get; init; }

    private Quantity[] OfVariables => [.. Variables.Select(VariableQuantities.Column)];

    public void Add(Findings findings, Observations observations, List<(double Years, DirectContour Contour)> contours)
    {
        if (!findings.WantsTables)
            return;

        var isCurve = Variables.Count == Projections.FewestVariables;
        if (!isCurve)
            AddPoints(findings, Corners, contours, contour => contour.Corners);

        foreach (var (across, up) in Planes(Enumerable.Range(0, Variables.Count)))
        {
            var kind = isCurve ? Corners : OutlineKind(Variables[up], Variables[across]);
            AddPoints(findings, kind with { Plots = [OverData(across, up)] }, contours, contour => Outline.Of(contour.Corners, across, up));
            AddCloud(findings, observations, across, up);
        }

        if (Slices is not null)
            AddSlices(findings, Slices, contours);
        if (Classes is not null && contours.Count > 0)
            AddSevere(findings, Classes, contours);
    }

    /// <summary>Each projection as a weighted sum of the variables in their own units, with the level that this sum has.</summary>
    public void AddProjections(Findings findings, Projections projections, List<ProjectionLevels> fits, IReadOnlyList<double> returnPeriods)
    {
        var rows =
            from period in returnPeriods.Index()
            from each in projections.Directions.Zip(fits, (direction, fit) => (Direction: direction, Fit: fit))
            let weights = each.Direction.Zip(projections.Axes, (component, axis) => component / axis.Sd).ToArray()
            let ofMedians = weights.Zip(projections.Axes, (weight, axis) => weight * axis.Median).Sum()
            select (Years: period.Item, Weights: weights, Level: each.Fit.Levels[period.Index] + ofMedians, each.Fit);

        Quantity[] ofWeights = [.. Variables.Select(each => new Quantity($"weight_{each.Name}", $"Weight of {each.Name}", Subject.Number))];
        findings.Table(Levels with { Columns = [.. Levels.Columns, .. ofWeights] }, () =>
        {
            var columns = ColumnList.Of(rows).Number(Columns.ReturnPeriod, row => row.Years);
            foreach (var (axis, weight) in ofWeights.Index())
                columns.Number(weight, row => row.Weights[axis] + 0);

            return columns.Number(Level, row => row.Level)
                .Number(Quantities.Storms, row => row.Fit.Storms)
                .Flag(Simplified, row => row.Fit.IsSimplified);
        });
    }

    private static TableKind OutlineKind(Variable up, Variable across) =>
        new($"outline_{up.Name}_{across.Name}", $"Outline of the contour in {up.Name} and {across.Name}", [Columns.ReturnPeriod]);

    private static TableKind CloudKind(Variable up, Variable across) =>
        new($"rows_{up.Name}_{across.Name}", "The record's rows", [VariableQuantities.Column(across), VariableQuantities.Column(up)])
        {
            IsForPlotsAlone = true,
        };

    /// <summary>Each pair of some axes. Hs is drawn upright, and otherwise the earlier of the two.</summary>
    private IEnumerable<(int Across, int Up)> Planes(IEnumerable<int> axes) =>
        from first in axes
        from second in axes
        where first < second
        select Variables[second] == Variable.Hs ? (first, second) : (second, first);

    private Plot OverData(int across, int up)
    {
        var x = Variables[across];
        var y = Variables[up];
        var cloud = CloudKind(y, x);
        var isCurve = Variables.Count == Projections.FewestVariables;
        Layer[] layers =
        [
            new(Mark.Loop, "", OfVariables[across], OfVariables[up]) { By = Columns.ReturnPeriod },
            new(Mark.Backdrop, "Record", Source.In(cloud, OfVariables[across]), Source.In(cloud, OfVariables[up]))
            {
                Caption = "The record is thinned where it is dense; every lone row is shown.",
            },
            new(Mark.Highlights, "Worst point", Source.Rows(VariableQuantities.Worst(x)), Source.Rows(VariableQuantities.Worst(y))),
        ];
        var caption = isCurve ? "" : "The outline of the whole surface, whatever the other variables are.";
        return new Plot($"contours-{y.Name}-{x.Name}", $"Contours of {y.Name} and {x.Name}", caption, layers);
    }

    private void AddPoints(
        Findings findings, TableKind kind, List<(double Years, DirectContour Contour)> contours, Func<DirectContour, IEnumerable<double[]>> of)
    {
        var points = contours.SelectMany(each => of(each.Contour), (each, point) => (each.Years, point));
        findings.Table(WithVariables(kind), () => Filled(ColumnList.Of<(double Years, double[] Point)>(points).Number(Columns.ReturnPeriod, row => row.Years), row => row.Point));
    }

    private TableKind WithVariables(TableKind kind) => kind with { Columns = [.. kind.Columns, .. OfVariables] };

    private ColumnList<T> Filled<T>(ColumnList<T> columns, Func<T, double[]> pointOf)
    {
        foreach (var (axis, column) in OfVariables.Index())
            columns.Number(column, row => pointOf(row)[axis]);

        return columns;
    }

    /// <summary>One row from each cell of a fine grid, which keeps the outline of the data and every lone row.</summary>
    private void AddCloud(Findings findings, Observations observations, int across, int up)
    {
        var rows = observations.Rows.ToArray();
        var table = observations.Record.Table;
        Func<int, int> CellsOf(int axis)
        {
            var values = table[Variables[axis]];
            var least = rows.Min(row => values.Span[row]);
            var width = (rows.Max(row => values.Span[row]) - least) / CloudCells;
            return row => (int)((values.Span[row] - least) / width);
        }

        var columnOf = CellsOf(across);
        var lineOf = CellsOf(up);
        var thinned = rows.DistinctBy(row => lineOf(row) * (CloudCells + 1) + columnOf(row));
        findings.Table(CloudKind(Variables[up], Variables[across]), () => ColumnList.Of(thinned)
            .Number(OfVariables[across], row => table[Variables[across]].Span[row])
            .Number(OfVariables[up], row => table[Variables[up]].Span[row]));
    }

    /// <summary>A slice of four variables is a body. It is given by its outline in the first two variables that are left.</summary>
    private void AddSlices(Findings findings, Slicing slices, List<(double Years, DirectContour Contour)> contours)
    {
        var (across, up) = Planes(Enumerable.Range(0, Variables.Count).Except([slices.Axis])).First();
        var cutVariable = Variables[slices.Axis];
        IEnumerable<double[]> Cuts(DirectContour contour) =>
            slices.Values.SelectMany(value => Outline.Of(contour.Section(slices.Axis, value), across, up));

        AddPoints(findings, Sections, contours, Cuts);
        foreach (var each in contours.OrderBy(each => each.Years).TakeLast(MostSlicePlots))
        {
            var loops = new Layer(Mark.Loop, cutVariable.Name, OfVariables[across], OfVariables[up]) { By = OfVariables[slices.Axis] };
            var plot = new Plot($"slices-{each.Years}", $"The {each.Years:0.##}-year contour at values of {cutVariable.Name}", "", [loops]);
            AddPoints(findings, Sections with { Name = $"{Sections.Name}_{each.Years}", IsForPlotsAlone = true, Plots = [plot] }, [each], Cuts);
        }

        foreach (var (years, contour) in contours)
        {
            var missed = slices.Values.Where(value => !contour.Section(slices.Axis, value).Any()).ToList();
            if (missed.Count > 0)
            {
                findings.Note(
                    $"The {years:0.##}-year contour has {cutVariable.Name} from {contour.Least(slices.Axis):G4} to "
                    + $"{contour.Largest(slices.Axis):G4}, and so no slice at {string.Join(", ", missed)}.");
            }
        }
    }

    private void AddSevere(Findings findings, SevereClasses severe, List<(double Years, DirectContour Contour)> contours)
    {
        var given = Variables[severe.Axis];
        var centre = Centre with { Of = Subjects.Of(given) };
        var line = new Layer(Mark.Line, "", centre, OfVariables[severe.HsAxis]) { By = Columns.ReturnPeriod };
        var caption = $"The largest Hs on the contour in each class of {given.Name}, drawn at the centre of the class.";
        var plot = new Plot("severe-sea-states", "Severe sea states", caption, [line]) { Up = AxisStyle.FromZero };
        var rows =
            from each in contours
            let classes = ValueClasses.OfWidth(severe.Width, each.Contour.Least(severe.Axis), each.Contour.Largest(severe.Axis))
            from index in Enumerable.Range(0, classes.Count)
            let point = each.Contour.Highest(severe.HsAxis, severe.Axis, classes.Lower(index), classes.Upper(index))
            where point is not null
            select (each.Years, Centre: classes.Centre(index), Point: point);

        findings.Table(
            WithVariables(Severe with { Columns = [Columns.ReturnPeriod, centre], Plots = [plot] }),
            () => Filled(ColumnList.Of(rows).Number(Columns.ReturnPeriod, row => row.Years).Number(centre, row => row.Centre), row => row.Point));
    }
}
