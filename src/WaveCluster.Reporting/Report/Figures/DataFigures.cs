using System.Globalization;
using OxyPlot;
using WaveCluster.Reporting.Report.Charts;
using WaveCluster.Results;

namespace WaveCluster.Reporting.Report.Figures;

/// <summary>What a site's data look like.</summary>
internal static class DataFigures
{
    private const int MarkedStorms = 20;

    /// <summary>The record's axis ends at this many times its highest value, or of <see cref="LeastTop"/> in a flat calm.</summary>
    private const double Headroom = 1.08, LeastTop = 0.1;

    /// <summary>Half of a month's tile, which leaves a thin line between neighbours.</summary>
    private const double HalfTile = 0.46;

    /// <summary>Classes with a smaller share of a scatter diagram would only stretch its axes.</summary>
    private const double LeastShare = 1e-8;

    /// <summary>A diagram with more classes has no room for a number in each.</summary>
    private const int MostNumberedRows = 36, MostNumberedColumns = 31;

    /// <summary>In pixels.</summary>
    private const int RecordHeight = 320, WideCoverageHeight = 260;

    /// <summary>The height of a scatter diagram follows its rows, within bounds.</summary>
    private const int AxisHeight = 70, RowHeight = 16, LowestDiagram = 340, TallestDiagram = 640;

    /// <summary>Whether two sites have the same data, as when a sweep changes only their model.</summary>
    public static bool AreAlike(TaskView one, TaskView other)
    {
        static IEnumerable<double> DataOf(TaskView site) =>
            from each in site.Plots
            where !each.Table.Kind.IsOfModel
            from column in each.Table.Columns
            from number in column.Numbers
            select number;

        return one.SiteIndex == other.SiteIndex || DataOf(one).SequenceEqual(DataOf(other));
    }

    public static LaidOut Record(PlotData plot)
    {
        var highest = plot.First;
        var mean = plot.Layers[1];
        var starts = highest.X.Values;
        var spanDays = starts.Length > 1 ? starts[1] - starts[0] : 0;
        var isThinned = !highest.Y.Values.SequenceEqual(mean.Y.Values);
        var middles = Array.ConvertAll(starts, start => isThinned ? start + spanDays / 2 : start);
        var top = Headroom * highest.Y.Values.Aggregate(LeastTop, double.MaxNumber);
        var chart = new Chart(Scale.Utc, highest.Y.Scale with { Min = 0, Max = top }) { IsWide = true, Height = RecordHeight }
            .Band(highest.Layer.Label, middles, new double[starts.Length], highest.Y.Values, Palette.Sky, Opacity.Strong)
            .Line(mean.Layer.Label, middles, mean.Y.Values, new Pen(Palette.Blue, Width: Pen.Hair));

        var gaps = Runs.Of(starts.Length, span => double.IsNaN(highest.Y.Values[span])).ToList();
        foreach (var (first, last) in gaps)
        {
            var from = starts[first];
            var to = starts[last] + spanDays;
            chart.Shape([new(from, 0), new(from, top), new(to, top), new(to, 0)], Palette.Grid, OxyColors.Undefined);
        }

        if (gaps.Count > 0)
            chart.Key(plot.Layers[2].Layer.Label, Palette.Grid);
        if (plot.Layers.ElementAtOrDefault(3)?.Where(rank => rank < MarkedStorms) is { } storms)
        {
            var name = storms.Count == 1 ? "Largest storm" : $"{storms.Count} largest storms";
            chart.Points(name, storms.X.Values, storms.Y.Values, Palette.Red, Markers.Medium);
        }

        var length = spanDays >= 2 ? $"{spanDays:0} days" : $"{24 * spanDays:0.#} h";
        return new LaidOut(chart, $"The highest and the mean {highest.Y.Subject.Symbol} are those of each span of {length}.");
    }

    public static LaidOut Coverage(PlotData plot)
    {
        var cells = plot.First;
        var years = cells.X.Values;
        var tiles =
            from cell in Enumerable.Range(0, cells.Count)
            let column = years[cell] - years[0]
            let row = cells.Y.Values[cell] - 1
            select new Tile(column - HalfTile, column + HalfTile, row - HalfTile, row + HalfTile, 100 * cells.Amount.Values[cell]);

        var allYears = Enumerable.Range((int)years[0], (int)(years[^1] - years[0]) + 1);
        var across = Scale.Steps(cells.X.Label, [.. allYears.Select(year => $"{year}")]) with { MaySkipSteps = true };
        var up = Scale.Steps(cells.Y.Label, CultureInfo.InvariantCulture.DateTimeFormat.AbbreviatedMonthNames[..12]);

        // It shares its line with the rose, where there is one.
        var isWide = plot.Task.Plots.All(each => each.Plot.Kind != PlotKind.Rose);
        var chart = new Chart(across, up) { IsWide = isWide, Height = isWide ? WideCoverageHeight : Chart.UsualHeight };
        return new LaidOut(chart.Tiles([.. tiles], new Scale("Time observed", "%") { Min = 0, Max = 100 }));
    }

    public static LaidOut ScatterDiagram(PlotData plot)
    {
        var least = LeastShare * plot.First.Amount.Values.Sum();
        var cells = plot.First.Where(cell => plot.First.Amount.Values[cell] >= least);
        var rows = (cells.YEnd.Max() - cells.Y.Values.Min()) / (cells.YEnd[0] - cells.Y.Values[0]);
        var columns = (cells.XEnd.Max() - cells.X.Values.Min()) / (cells.XEnd[0] - cells.X.Values[0]);
        var isNumbered = rows <= MostNumberedRows && columns <= MostNumberedColumns;
        var tiles = cells.Amount.Values.Select((weight, cell) =>
            new Tile(cells.X.Values[cell], cells.XEnd[cell], cells.Y.Values[cell], cells.YEnd[cell], weight)
            {
                Text = isNumbered ? Brief(weight) : null,
            });

        var height = (int)Math.Clamp(AxisHeight + RowHeight * rows, LowestDiagram, TallestDiagram);
        var chart = new Chart(cells.X.Scale, cells.Y.Scale) { IsWide = true, Height = height }
            .Tiles([.. tiles], cells.Amount.Scale with { IsLog = true });
        var isCut = cells.Count < plot.First.Amount.Values.Count(weight => weight > 0);
        var omitted = isCut ? $"Classes with less than {Digits.Exact(LeastShare)} of the whole are left out." : "";
        return new LaidOut(chart, omitted);
    }

    /// <summary>A weight in so few characters that it fits into its tile.</summary>
    private static string Brief(double weight) => weight switch
    {
        >= 1000 => $"{weight:0}",
        < 0.001 => $"{weight:0e0}",
        _ => $"{weight:G3}",
    };
}
