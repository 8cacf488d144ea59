using OxyPlot;
using WaveCluster.Studies.Report.Charts;
using WaveCluster.Studies.Results;

namespace WaveCluster.Studies.Report.Figures;

/// <summary>Figures in the plane of period and Hs.</summary>
internal static class SeaStateFigures
{
    private const double HalfCell = 0.25, LeastShare = 1e-4;
    private const int MostContourPoints = 720;

    public static IEnumerable<Figure> Of(TaskView task)
    {
        var name = ResultFile.SafeName(task.Name);
        if (task.Table("contributions") is { } map) yield return Contributions(task, name, map.Split("return_period")[^1]);
        else if (task.Method == "contour" && task.Table("contour") is { } contours) yield return Contours(task, name, contours);
        if (task.Table("simulator_cells") is not { } cells) yield break;

        var chart = new Chart(new Scale("Peak period Tp", "s"), Scale.Hs);
        for (var (least, index) = (1, 0); least <= cells.Largest("runs"); least *= 4, index++)
        {
            var some = cells.Where("runs", runs => runs >= least && runs < 4 * least);
            chart.Points($"{least} to {4 * least - 1} runs", some.Numbers("tp"), some.Numbers("hs"), Palette.Shade(0.3 + 0.15 * index),
                2.5 + 1.3 * index);
        }

        yield return new Figure($"{name}-simulator-runs", "Where the simulator was run", "Each mark is one sea state.", chart);
    }

    private static Figure Contributions(TaskView task, string name, TablePart map)
    {
        var (hs, periods, shares) = (map.Rows.Numbers("hs"), map.Rows.Numbers("period"), map.Rows.Numbers("share"));
        var tiles = shares.Select(
            (share, i) => new Tile(periods[i] - HalfCell, periods[i] + HalfCell, hs[i] - HalfCell, hs[i] + HalfCell, 100 * share))
            .Where(tile => tile.Value >= 100 * LeastShare).ToList();
        var contour = task.Table("contour");
        var cloud = contour is null ? task.Site.Table("sea_states") : null;
        var period = task.Period(ofData: contour is null);
        var (longest, highest) =
            (contour?.Largest("period") ?? cloud?.Columns[1].Numbers.Max() ?? 0, contour?.Largest("hs") ?? cloud?.Largest("hs") ?? 0);
        var chart = new Chart(
            period with { Min = 0, Max = 1.05 * tiles.Select(tile => tile.Right).Append(longest).Max() },
            Scale.Hs with { Min = 0, Max = 1.05 * tiles.Select(tile => tile.Top).Append(highest).Max() });
        if (cloud?.Find(period.Name[^2..].ToLowerInvariant()) is { } seen)
        {
            chart.Points("Record", seen.Numbers, cloud.Numbers("hs"), Palette.Faint, 1.2);
        }

        chart.Tiles(tiles, new Scale("Share of the exceedances", "%") { IsLog = true });
        if (contour is not null)
        {
            Loop(chart, $"{Digits.Exact(map.Key)}-year IFORM contour", contour, "hs", Palette.Ink, LineStyle.Solid, 1.3);
        }

        chart.Points("Weighted mean", [task.Value("contributing_period", map.Key)], [task.Value("contributing_hs", map.Key)], Palette.Red,
            5, MarkerType.Diamond, open: true);
        return new Figure(
            $"{name}-contributions",
            $"The sea states that give the {Digits.Exact(map.Key)}-year value",
            "Cells are 0.5 m by 0.5 s. Those with less than 0.01% are left out.",
            chart);
    }

    private static Figure Contours(TaskView task, string name, Table contours)
    {
        var chart = new Chart(task.Period() with { Min = 0 }, Scale.Hs with { Min = 0 }) { Height = 420 };
        var caption = "";
        if (task.Site.Table("sea_states") is { } cloud)
        {
            chart.Points("Record", cloud.Columns[1].Numbers, cloud.Numbers("hs"), Palette.Faint, 1.6);
            caption = "The record is thinned where it is dense; every lone sea state is shown.";
        }
        else if (task.Site.Table("scatter") is { } scatter && task.Period() == task.Period(ofData: true))
        {
            double[] Centres(int from) =>
                [.. scatter.Columns[from].Numbers.Zip(scatter.Columns[from + 1].Numbers, (low, high) => (low + high) / 2)];
            chart.Points("Classes with data", Centres(2), Centres(0), Palette.Faint, 2.5, MarkerType.Square);
        }

        foreach (var (index, years, curve) in contours.Split("return_period"))
        {
            Loop(chart, Digits.Years(years), curve, "hs", Palette.Colour(index), Palette.Dash(index), 2);
            Loop(chart, null, curve, "hs_lower", Palette.Colour(index), LineStyle.Dot, 1);
            Loop(chart, null, curve, "hs_upper", Palette.Colour(index), LineStyle.Dot, 1);
        }

        var worst = task.Curve("worst_hs").Numbers("value");
        chart.Points("Worst sea state", task.Curve("worst_period").Numbers("value"), worst, Palette.Ink, 5, MarkerType.Diamond, open: true);
        if (contours.Find("hs_lower") is not null) caption += " Dotted lines bound the confidence interval of Hs at each point.";
        return new Figure($"{name}-contours", "Environmental contours", caption.TrimStart(), chart);
    }

    private static void Loop(Chart chart, string? name, Table curve, string hs, OxyColor colour, LineStyle dash, double width)
    {
        var stride = (curve.Length - 1) / MostContourPoints + 1;
        double[] Closed(double[] values) => [.. values.Where((_, i) => i % stride == 0), values[0]];
        chart.Line(name, Closed(curve.Numbers("period")), Closed(curve.Numbers(hs)), colour, dash, width);
    }
}
