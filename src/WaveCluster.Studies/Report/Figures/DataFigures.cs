using OxyPlot;
using WaveCluster.Studies.Report.Charts;
using WaveCluster.Studies.Results;

namespace WaveCluster.Studies.Report.Figures;

/// <summary>What a site's data look like.</summary>
internal static class DataFigures
{
    private const int MarkedStorms = 20;
    private const double LeastShare = 1e-8;
    private static readonly string[] Months = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
    private static readonly string[] Compass = ["N", "30°", "60°", "E", "120°", "150°", "S", "210°", "240°", "W", "300°", "330°"];

    public static IEnumerable<Figure> Of(TaskView site)
    {
        if (site.Table("series") is { } series) yield return Series(site, series);
        if (site.Table("coverage") is { } coverage) yield return Coverage(coverage, wide: site.Table("rose") is null);
        if (site.Table("rose") is { } rose && rose.Largest("share") > 0) yield return Rose(rose);
        if (site.Table("scatter") is { } scatter) yield return Scatter(site, scatter);
    }

    /// <summary>Whether two sites have the same data, as when a sweep changes only their model.</summary>
    public static bool AreAlike(TaskView one, TaskView other)
    {
        bool Same(string table, string column) =>
            (one.Table(table)?.Numbers(column) ?? []).SequenceEqual(other.Table(table)?.Numbers(column) ?? []);
        return Same("series", "hs_mean") && Same("scatter", "weight") && Same("observed", "value");
    }

    private static Figure Series(TaskView site, Table series)
    {
        var (starts, highest) = (series.Times("start"), series.Numbers("hs_max"));
        var (span, top) = (starts.Length > 1 ? starts[1] - starts[0] : 0, 1.08 * Math.Max(0.1, series.Largest("hs_max")));
        var isThinned = !highest.SequenceEqual(series.Numbers("hs_mean"));
        var middles = Array.ConvertAll(starts, start => isThinned ? start + span / 2 : start);
        var chart = new Chart(Scale.Utc, Scale.Hs with { Min = 0, Max = top }) { IsWide = true, Height = 320 }
            .Band("Highest", middles, new double[starts.Length], highest, Palette.Colour(5), 180)
            .Line("Mean", middles, series.Numbers("hs_mean"), Palette.Blue, width: 1);
        for (var i = 0; i < starts.Length; i++)
        {
            var first = i;
            while (i < starts.Length && double.IsNaN(highest[i])) i++;
            if (i == first) continue;
            var (from, to) = (starts[first], starts[i - 1] + span);
            chart.Shape([new(from, 0), new(from, top), new(to, top), new(to, 0)], Palette.Grid, OxyColors.Undefined);
        }

        var selects = (site.SiteSetting("months") ?? site.SiteSetting("sector")) is not null;
        if (highest.Any(double.IsNaN)) chart.Key(selects ? "Gap, or not selected" : "Gap", Palette.Grid);
        if (site.Table("storms") is { } storms)
        {
            var count = Math.Min(MarkedStorms, storms.Length);
            var name = count == 1 ? "Largest storm" : $"{count} largest storms";
            chart.Points(name, storms.Times("peak")[..count], storms.Numbers("hs")[..count], Palette.Red, 3.5);
        }

        var length = span >= 2 ? $"{span:0} days" : $"{24 * span:0.#} h";
        return new Figure(
            "series", "The record", $"The highest and the mean Hs in each span of {length}. Storms are at least 48 hours apart.", chart);
    }

    private static Figure Coverage(Table coverage, bool wide)
    {
        var (years, months, shares) = (coverage.Numbers("year"), coverage.Numbers("month"), coverage.Numbers("coverage"));
        var labels = Enumerable.Range((int)years[0], (int)(years[^1] - years[0]) + 1).Select(year => $"{year}").ToList();
        var tiles = years.Select(
            (year, i) => new Tile(year - years[0] - 0.46, year - years[0] + 0.46, months[i] - 1.46, months[i] - 0.54, 100 * shares[i]));
        var across = Scale.Steps("Year", labels, wide ? 16 : 8);
        var chart = new Chart(across, Scale.Steps("Month", Months)) { IsWide = wide, Height = wide ? 260 : 380 }
            .Tiles([.. tiles], new Scale("Time observed", "%") { Min = 0, Max = 100 });
        return new Figure(
            "coverage", "Coverage by month", "A white month has no data. Gaps in the stormy season make return values too low.", chart);
    }

    private static Figure Scatter(TaskView site, Table scatter)
    {
        var least = LeastShare * scatter.Numbers("weight").Sum();
        var omitted = scatter.Numbers("weight").Min() < least
            ? $" Classes with less than {Digits.Exact(LeastShare)} of the whole are left out."
            : "";
        scatter = scatter.Where("weight", weight => weight >= least);
        var period = scatter.Find("tz_from") is null ? "tp" : "tz";
        var (left, right, weights) = (scatter.Numbers($"{period}_from"), scatter.Numbers($"{period}_to"), scatter.Numbers("weight"));
        var (bottom, top) = (scatter.Numbers("hs_from"), scatter.Numbers("hs_to"));
        var (rows, columns) = ((top.Max() - bottom.Min()) / (top[0] - bottom[0]), (right.Max() - left.Min()) / (right[0] - left[0]));
        string? Text(double weight) => rows > 36 || columns > 31
            ? null
            : weight >= 1000 ? $"{weight:0}" : weight < 0.001 ? $"{weight:0e0}" : $"{weight:G3}";
        var isRecord = site.Table("series") is not null;
        var height = (int)Math.Clamp(70 + 16 * rows, 340, 640);
        var chart = new Chart(site.Period(ofData: true), Scale.Hs) { IsWide = true, Height = height }.Tiles(
            [.. weights.Select((weight, i) => new Tile(left[i], right[i], bottom[i], top[i], weight, Text(weight)))],
            new Scale(isRecord ? "Sea states" : "Occurrence") { IsLog = true });
        var caption = isRecord ? "The number of sea states in each class." : "How often each class occurs, in the file's own measure.";
        return new Figure("scatter-diagram", "Scatter diagram", caption + omitted, chart);
    }

    private static Figure Rose(Table rose)
    {
        static DataPoint At(double degrees, double radius) =>
            new(radius * double.SinPi(degrees / 180), radius * double.CosPi(degrees / 180));
        var classes = rose.Split("hs_from");
        var directions = classes[0].Rows.Numbers("direction");
        var longest = 100 * directions.Select((_, i) => classes.Sum(part => part.Rows.Numbers("share")[i])).Max();
        var step = longest > 50 ? 20 : longest > 25 ? 10 : 5;
        var reach = Math.Ceiling(longest / step) * step;
        var axis = new Scale("") { IsHidden = true, Min = -1.17 * reach, Max = 1.17 * reach };
        var chart = new Chart(axis, axis) { IsRound = true }.Points(null, [0], [0], Palette.Ink, 1);
        for (var ring = step; ring <= reach; ring += step)
        {
            chart.Shape(Enumerable.Range(0, 72).Select(i => At(5 * i, ring)), OxyColors.Undefined, Palette.Faint);
        }

        for (var i = 0; i < Compass.Length; i++)
        {
            chart.Shape([At(0, 0), At(30 * i, reach)], OxyColors.Undefined, Palette.Grid)
                .Text(Compass[i], At(30 * i, 1.1 * reach).X, At(30 * i, 1.1 * reach).Y, Palette.Ink);
        }

        var inner = new double[directions.Length];
        foreach (var (index, from, rows) in classes.Where(part => part.Rows.Largest("share") > 0))
        {
            var (colour, to) = (Palette.Shade(0.15 + 0.85 * index / (classes.Count - 1)), rows.Numbers("hs_to")[0]);
            chart.Key(double.IsNaN(to) ? $"Hs over {from} m" : $"Hs {from} to {to} m", colour);
            for (var i = 0; i < directions.Length; i++)
            {
                var (start, end) = (inner[i], inner[i] += 100 * rows.Numbers("share")[i]);
                var arc = Enumerable.Range(-3, 7).Select(k => directions[i] + 4.4 * k).ToList();
                chart.Shape([.. arc.Select(angle => At(angle, end)), .. arc.Select(angle => At(angle, start)).Reverse()], colour,
                    OxyColors.Undefined);
            }
        }

        var quiet = directions[Array.IndexOf(inner, inner.Min())] + 15;
        for (var ring = step; ring <= reach; ring += step) chart.Text($"{ring}%", At(quiet, ring).X, At(quiet, ring).Y, Palette.Ink, 11);
        return new Figure("rose", "Wave rose", "The share of the time that waves come from each sector of 30°.", chart);
    }
}
