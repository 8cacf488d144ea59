using System.Globalization;
using OxyPlot;
using WaveCluster.Studies.Report.Charts;
using WaveCluster.Studies.Results;

namespace WaveCluster.Studies.Report.Figures;

/// <summary>One analysis's answer against the swept parameters. Axes that a figure does not show stay as in the first sound case.</summary>
internal sealed class SweepFigures(StudyView study, Estimate estimate)
{
    private const int MostAxes = 4, LeastMapped = 5, MostPoints = 400, MostColumns = 100, MostRows = 40, MostMarked = 30;

    private readonly TaskView first = estimate.Task;
    private readonly Row[] rows =
        [.. estimate.Rows.Select(row => estimate.Task.Result.Rows[row]).OrderBy(row => row.ReturnPeriod ?? row.DesignLife)];

    public static IEnumerable<Figure> Of(StudyView study, int analysis)
    {
        var tasks = study.TasksOf(analysis);
        if (tasks.Count < 2) return [];

        // A task's answers come from the general to the particular, as the highest Hs of a contour before its response.
        var first = study.View(tasks.FirstOrDefault(task => task.Failure is null, tasks[0]));
        return Estimate.In(first).LastOrDefault(each => !tasks.All(each.AgreesWith)) is { } varying
            ? new SweepFigures(study, varying).All()
            : [];
    }

    private static string Horizon(Row row) => row.ReturnPeriod is { } years
        ? Digits.Years(years)
        : $"Life of {Digits.Years(row.DesignLife!.Value)}";

    private IEnumerable<Figure> All()
    {
        int[] axes = [.. first.Axes.OrderByDescending(axis => Labels(axis).Count).Take(MostAxes)];
        if (axes.Length > 1 && Labels(axes[1]).Count >= LeastMapped) yield return Map(axes[0], axes[1]);
        if (axes.Length > 1 && Labels(axes[1]).Count <= Palette.Count) yield return Family(axes[0], axes[1]);
        foreach (var axis in axes) yield return Curves(axis);
    }

    private IReadOnlyList<string> Labels(int axis) => study.Header.Axes[axis].Labels;

    private string Name(int axis) => study.Header.Axes[axis].Name;

    private string Longest => Digits.Years(rows[^1].ReturnPeriod ?? rows[^1].DesignLife!.Value);

    private Scale Values => new(estimate.Title, estimate.Unit);

    private Figure Curves(int axis)
    {
        var (across, places) = Place(axis);
        var chart = new Chart(across, Values);
        foreach (var (index, row) in rows.TakeLast(Palette.Count).Index())
        {
            Curve(chart, Horizon(row), index, axis, places, first.Steps, row);
        }

        return Finish(chart, $"against {Name(axis)}", "", "", axis);
    }

    private Figure Family(int axis, int other)
    {
        var (across, places) = Place(axis);
        var chart = new Chart(across, Values);
        for (var step = 0; step < Labels(other).Count; step++)
        {
            Curve(chart, $"{Name(other)} = {Labels(other)[step]}", step, axis, places, With(first.Steps, other, step), rows[^1]);
        }

        return Finish(chart, $"against {Name(axis)} and {Name(other)}", $" for {Longest}", "", axis, other);
    }

    private Figure Map(int axis, int other)
    {
        int[] Kept(int of, int most) =>
            [.. Ordered(Place(of).Places, Labels(of).Count).Where((_, i) => i % ((Labels(of).Count - 1) / most + 1) == 0)];
        var (columns, lines, tiles) = (Kept(axis, MostColumns), Kept(other, MostRows), new List<Tile>());
        for (var y = 0; y < lines.Length; y++)
        {
            for (var x = 0; x < columns.Length; x++)
            {
                var value = At(With(With(first.Steps, other, lines[y]), axis, columns[x]), rows[^1]).Value;
                tiles.Add(new Tile(
                    x - 0.5, x + 0.5, y - 0.5, y + 0.5, value, columns.Length <= 10 && lines.Length <= 16 ? Digits.Rounded(value) : null));
            }
        }

        Scale Steps(int of, int[] kept) => Scale.Steps(Name(of), Array.ConvertAll(kept, step => Labels(of)[step]), 10);
        var sizes = tiles.Select(tile => tile.Value).Where(double.IsFinite).DefaultIfEmpty().ToList();
        var chart = new Chart(Steps(axis, columns), Steps(other, lines))
            .Tiles(tiles, Values with { IsLog = sizes.Min() > 0 && sizes.Max() > 10 * sizes.Min() });
        var thinned = tiles.Count < Labels(axis).Count * Labels(other).Count ? " Steps are skipped evenly to fit." : "";
        return Finish(chart, $"over {Name(axis)} and {Name(other)}", $" for {Longest}", thinned, axis, other);
    }

    private Figure Finish(Chart chart, string against, string caption, string remark, params int[] shown)
    {
        var held = first.CaseOn(first.Axes.Except(shown)) is not "" and var steps ? $" With {steps}." : "";
        return new Figure($"{ResultFile.SafeName(first.Name)}-sweep", $"Analysis {first.Name} {against}",
            $"{Wording.Quantity(estimate.Quantity)}{caption}.{held}{remark}", chart);
    }

    /// <returns>Places are null where the steps are names, which no line may join.</returns>
    private (Scale Scale, double[]? Places) Place(int axis)
    {
        double[] numbers =
            [.. Labels(axis).Select(label => double.TryParse(label, CultureInfo.InvariantCulture, out var number) ? number : double.NaN)];
        return Array.TrueForAll(numbers, double.IsFinite)
            ? (new Scale(Name(axis)) { IsLog = numbers.Length <= MostMarked && numbers.Min() > 0 && numbers.Max() >= 50 * numbers.Min() },
                numbers)
            : (Scale.Steps(Name(axis), Labels(axis)), null);
    }

    private static int[] Ordered(double[]? places, int count) => [.. Enumerable.Range(0, count).OrderBy(step => places?[step] ?? step)];

    private void Curve(Chart chart, string name, int index, int axis, double[]? places, int[] steps, Row row)
    {
        var points = Ordered(places, Labels(axis).Count)
            .Select(step => At(With(steps, axis, step), row) with { Place = places?[step] ?? step }).ToList();

        // The lowest and highest of each stretch, so that no resonance is thinned away.
        if (points.Count > MostPoints)
        {
            points = [.. points.Chunk(2 * points.Count / MostPoints + 1)
                .SelectMany(
                    some => new[] { some.MinBy(point => point.Value)!, some.MaxBy(point => point.Value)! }.OrderBy(point => point.Place))];
        }

        double[] Each(Func<Point, double> number) => [.. points.Select(number)];
        var (xs, ys, colour) = (Each(point => point.Place), Each(point => point.Value), Palette.Colour(index));
        if (places is null)
        {
            foreach (var point in points) chart.Line(null, [point.Place, point.Place], [point.Lower, point.Upper], colour, width: 1.2);
            chart.Points(name, xs, ys, colour, 4.5, MarkerType.Circle + index % 4);
            return;
        }

        chart.Band(null, xs, Each(point => point.Lower), Each(point => point.Upper), colour, 30)
            .Line(name, xs, ys, colour, Palette.Dash(index));
        if (points.Count <= MostMarked) chart.Points(null, xs, ys, colour, 3);
    }

    private Point At(int[] steps, Row row) =>
        study.Results.Of(first.Analysis, steps) is var task && Array.IndexOf(task.Rows, row) is >= 0 and var at
        ? new Point(0, task.Values[at], task.LowerAt(at), task.UpperAt(at))
        : new Point(0, double.NaN, double.NaN, double.NaN);

    private static int[] With(int[] steps, int axis, int step)
    {
        int[] changed = [.. steps];
        changed[axis] = step;
        return changed;
    }

    private sealed record Point(double Place, double Value, double Lower, double Upper);
}
