using OxyPlot;
using WaveCluster.Reporting.Report.Charts;
using WaveCluster.Results;

namespace WaveCluster.Reporting.Report.Figures;

/// <summary>One analysis's answer against the swept parameters. Axes that a figure does not show stay as in the first sound case.</summary>
internal sealed class SweepFigures
{
    private const int MostAxes = 4;

    /// <summary>Two axes make a map where the shorter has so many steps. A map skips steps past the other two numbers.</summary>
    private const int LeastMapped = 5, MostColumns = 100, MostRows = 40;

    /// <summary>A map with no more tiles than these has its numbers written in them.</summary>
    private const int MostNumberedColumns = 10, MostNumberedRows = 16;

    /// <summary>A curve with more points than the first is thinned, and one with more than the second has no markers.</summary>
    private const int MostPoints = 400, MostMarked = 30;

    /// <summary>The shading of a map is logarithmic where its largest value is so many times its smallest.</summary>
    private const double LogShadeRatio = 10;

    private static readonly MarkerType[] Shapes = [MarkerType.Circle, MarkerType.Square, MarkerType.Diamond, MarkerType.Triangle];

    private readonly StudyView study;
    private readonly Estimate estimate;
    private readonly TaskView first;

    /// <summary>Those of the estimate, with the longest return period or design life last.</summary>
    private readonly Row[] rows;

    /// <summary>Ends the caption of each figure.</summary>
    private readonly string remarks = "";

    /// <param name="tasks">Those that study the same subject as the estimate's.</param>
    private SweepFigures(StudyView study, Estimate estimate, List<TaskResult> tasks)
    {
        this.study = study;
        this.estimate = estimate;
        first = estimate.Task;
        rows = [.. estimate.Rows.Select(row => first.Result.Rows[row]).OrderBy(row => ResultGrids.ColumnOf(row)?.Value)];
        if (tasks.Exists(task => task.IsAdjusted))
            remarks += " The values are adjusted as their table says.";
        if (tasks.Select(task => task.Rows).Distinct().Any(own => !own.Contains(rows[^1])))
            remarks += " Cases that give another kind of answer are left empty.";
    }

    private Scale Values => new(estimate.Subject.Title, estimate.Subject.Unit);

    /// <summary>For a figure that shows only the last row, such as " for 100 years".</summary>
    private string OfLastRow => NameOf(rows[^1]) is { } name ? $" for {char.ToLowerInvariant(name[0])}{name[1..]}" : "";

    public static IEnumerable<Figure> Of(StudyView study, int analysis)
    {
        // Cases that study different things, such as a crest and a tension, cannot share an axis.
        var bySubject = study.TasksOf(analysis).GroupBy(task => task.Description.Response);
        return bySubject.Take(Outline.MostDrawn).SelectMany(alike => Of(study, [.. alike]));
    }

    private static IEnumerable<Figure> Of(StudyView study, List<TaskResult> tasks)
    {
        // A task's answers come from the general to the particular, as the highest Hs of a contour does before its response.
        var first = study.View(tasks.FirstOrDefault(task => task.Failure is null, tasks[0]));
        var varying = Estimate.In(first).Where(each => each.Place == "" && !tasks.TrueForAll(each.AgreesWith)).ToList();
        var drawn = varying.FindLast(each => each.Quantity.Of == Subject.Response) ?? varying.LastOrDefault();
        return drawn is null ? [] : new SweepFigures(study, drawn, tasks).All();
    }

    private static int[] With(int[] steps, int axis, int step)
    {
        int[] changed = [.. steps];
        changed[axis] = step;
        return changed;
    }

    /// <summary>Keeps the lowest and the highest point of each stretch, so that no resonance is thinned away.</summary>
    private static List<Point> Thin(List<Point> points)
    {
        if (points.Count <= MostPoints)
            return points;

        var stretches = points.Chunk(2 * points.Count / MostPoints + 1);
        static Point[] Ends(Point[] some) => [some.MinBy(point => point.Value)!, some.MaxBy(point => point.Value)!];
        return [.. stretches.SelectMany(some => Ends(some).OrderBy(point => point.Place))];
    }

    private IEnumerable<Figure> All()
    {
        var axes = first.Axes.Select(axis => new SweptAxis(axis, study.Header.Axes[axis]))
            .Where(axis => !IsLeftToMaps(axis) && KeepsSubject(axis))
            .OrderByDescending(axis => axis.Count)
            .Take(MostAxes)
            .ToList();
        if (axes is [var longest, var second, ..])
        {
            if (second.Count >= LeastMapped)
                yield return Map(longest, second);
            if (second.Count <= Palette.Count)
                yield return Family(longest, second);
        }

        foreach (var axis in axes)
            yield return Curves(axis);
    }

    /// <summary>Positions that are too many to name along an axis are shown by <see cref="MapFigures"/> alone.</summary>
    private bool IsLeftToMaps(SweptAxis axis) => study.IsLargeMap && study.Header.Map!.Axes.Contains(axis.Index);

    /// <summary>Whether the subject is the first case's on more than one of an axis's steps.</summary>
    private bool KeepsSubject(SweptAxis axis) =>
        axis.InOrder.Count(step => IsOfSubject(study.Results.Of(first.Analysis, With(first.Steps, axis.Index, step)))) > 1;

    private bool IsOfSubject(TaskResult task) => task.Description.Response == first.Description.Response;

    /// <summary>Null for a row that has no coordinates.</summary>
    private string? NameOf(Row row) => ResultGrids.ColumnOf(row) switch
    {
        null => null,
        var position when position.Coordinate == Coordinate.DesignLife => $"Life of {Digits.Years(position.Value)}",
        var position => Phrases.Of(position, first.Description),
    };

    private Figure Curves(SweptAxis axis)
    {
        var chart = new Chart(axis.Scale, Values);
        foreach (var (index, row) in rows.TakeLast(Palette.Count).Index())
            DrawCurve(chart, NameOf(row), index, axis, first.Steps, row);
        return Finish(chart, $"against {axis.Name}", caption: ".", axis);
    }

    private Figure Family(SweptAxis axis, SweptAxis other)
    {
        var chart = new Chart(axis.Scale, Values);
        foreach (var (step, label) in other.Labels.Index())
            DrawCurve(chart, $"{other.Name} = {label}", step, axis, With(first.Steps, other.Index, step), rows[^1]);
        return Finish(chart, $"against {axis.Name} and {other.Name}", $"{OfLastRow}.", axis, other);
    }

    private Figure Map(SweptAxis across, SweptAxis up)
    {
        var columns = across.Thinned(MostColumns);
        var lines = up.Thinned(MostRows);
        var isNumbered = columns.Length <= MostNumberedColumns && lines.Length <= MostNumberedRows;
        List<Tile> tiles =
        [
            .. from line in lines.Index()
               from column in columns.Index()
               let value = PointAt(With(With(first.Steps, up.Index, line.Item), across.Index, column.Item), rows[^1], place: 0).Value
               select new Tile(
                   Left: column.Index - 0.5,
                   Right: column.Index + 0.5,
                   Bottom: line.Index - 0.5,
                   Top: line.Index + 0.5,
                   value,
                   isNumbered ? Digits.Rounded(value) : null),
        ];

        var sizes = tiles.Select(tile => tile.Value).Where(double.IsFinite).DefaultIfEmpty().ToList();
        var shade = Values with { IsLog = sizes.Min() > 0 && sizes.Max() > LogShadeRatio * sizes.Min() };
        var chart = new Chart(across.ScaleOf(columns), up.ScaleOf(lines)).Tiles(tiles, shade);
        var thinned = tiles.Count < across.Count * up.Count ? " Steps are skipped evenly to fit." : "";
        return Finish(chart, $"over {across.Name} and {up.Name}", $"{OfLastRow}.{thinned}", across, up);
    }

    /// <param name="caption">Follows the label of the quantity.</param>
    private Figure Finish(Chart chart, string against, string caption, params SweptAxis[] shown)
    {
        var held = first.CaseOn(first.Axes.Except(shown.Select(axis => axis.Index)));
        return new Figure(
            $"{ResultFile.SafeName(first.Name)}-sweep",
            $"Analysis {first.Name} {against}",
            first.Description.LabelOf(estimate.Quantity) + caption + (held == "" ? "" : $" With {held}.") + remarks,
            chart);
    }

    /// <param name="index">Chooses its colour.</param>
    private void DrawCurve(Chart chart, string? name, int index, SweptAxis axis, int[] steps, Row row)
    {
        var points = Thin([.. axis.InOrder.Select(step => PointAt(With(steps, axis.Index, step), row, axis.PlaceOf(step)))]);
        double[] Each(Func<Point, double> number) => [.. points.Select(number)];

        var places = Each(point => point.Place);
        var values = Each(point => point.Value);
        var colour = Palette.Colour(index);
        if (!axis.IsNumeric)
        {
            foreach (var point in points)
                chart.Bar(point.Place, point.Lower, point.Upper, colour);
            chart.Points(name, places, values, colour, Markers.Large with { Shape = Shapes[index % Shapes.Length] });
            return;
        }

        chart.Band(null, places, Each(point => point.Lower), Each(point => point.Upper), colour, Opacity.Faint);
        chart.Line(name, places, values, new Pen(colour, Palette.Dash(index)));
        if (points.Count <= MostMarked)
            chart.Points(null, places, values, colour, Markers.Small);
    }

    /// <summary>Its numbers are NaN where that case has no such row, or studies something else.</summary>
    private Point PointAt(int[] steps, Row row, double place)
    {
        var task = study.Results.Of(first.Analysis, steps);
        var index = Array.IndexOf(task.Rows, row);
        return index < 0 || !IsOfSubject(task)
            ? new Point(place, double.NaN, double.NaN, double.NaN)
            : new Point(place, task.Values[index], task.LowerAt(index), task.UpperAt(index));
    }

    private sealed record Point(double Place, double Value, double Lower, double Upper);
}
