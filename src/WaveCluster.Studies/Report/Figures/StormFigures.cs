using OxyPlot;
using WaveCluster.Studies.Report.Charts;
using WaveCluster.Studies.Results;

namespace WaveCluster.Studies.Report.Figures;

/// <summary>Figures of the methods that work with storms or years.</summary>
internal static class StormFigures
{
    private const double NinetyFivePercent = 1.96;
    private static readonly Scale Threshold = new("Threshold", "m");

    public static IEnumerable<Figure> Of(TaskView task)
    {
        var (name, chosen) = (ResultFile.SafeName(task.Name), task.Number("threshold"));
        if (task.Table("mean_excess") is { } excess)
        {
            var (levels, means, errors) =
                (excess.Numbers("trial_threshold"), excess.Numbers("mean_excess"), excess.Numbers("standard_error"));
            double[] Bound(int side) => [.. means.Select((mean, i) => mean + side * NinetyFivePercent * errors[i])];
            var chart = new Chart(Threshold, new Scale("Mean excess", "m"))
                .Line("Mean excess", levels, means, Palette.Blue).Band("95% interval", levels, Bound(-1), Bound(1), Palette.Blue)
                .Rule("Chosen", chosen);
            yield return new Figure(
                $"{name}-mean-excess", "Mean excess of the storm peaks", "Above a good threshold it is about a straight line.", chart);
        }

        if (task.Table("threshold_stability")?.Split("return_period") is { } parts)
        {
            var chart = new Chart(Threshold, new Scale("Return value", "m"));
            foreach (var (index, years, rows) in parts)
            {
                chart.Line(Digits.Years(years), rows.Numbers("trial_threshold"), rows.Numbers("return_value"), Palette.Colour(index),
                    Palette.Dash(index));
            }

            yield return new Figure(
                $"{name}-threshold-values", "Return values against the threshold", "Round a good threshold they are level.",
                chart.Rule("Chosen", chosen));
            if (double.IsFinite(task.Value("shape")))
            {
                var shapes = new Chart(Threshold, new Scale("Shape"))
                    .Line("Fitted shape", parts[0].Rows.Numbers("trial_threshold"), parts[0].Rows.Numbers("shape"), Palette.Blue)
                    .Rule("Chosen", chosen);
                yield return new Figure(
                    $"{name}-threshold-shape", "Shape against the threshold", "Few storms make it scatter at the right.", shapes);
            }
        }

        if (task.Table("most_probable_quantiles") is { } quantiles)
        {
            yield return new Figure(
                $"{name}-storm-fit",
                "The storms' most probable largest responses on Weibull paper",
                "The upper end decides the return values.",
                FitFigures.WeibullPaper(quantiles, new Scale("Most probable largest response", quantiles.Unit("data"))));
        }

        if (task.Table("largest_storm") is { } storm) yield return History(name, storm, chosen);
        if (task.Table("annual_maxima") is { } maxima) yield return Years(name, maxima);
    }

    private static Figure History(string name, Table storm, double threshold)
    {
        var (times, response) = (storm.Times("time"), storm.Find("most_probable"));
        var right = response is null ? null : new Scale("Most probable largest response", response.Unit) { Min = 0 };
        var chart = new Chart(Scale.Utc, Scale.Hs with { Min = 0 }) { Right = right }
            .Line("Hs", times, storm.Numbers("hs"), Palette.Blue)
            .Line("Threshold", [times[0], times[^1]], [threshold, threshold], Palette.Ink, LineStyle.Dash, 1);
        if (response is not null)
        {
            chart.Line("Response (right axis)", times, response.Numbers, Palette.Red, LineStyle.Dash, 1.5, right: true);
        }

        var peak = storm.Find("time")!.Texts[Math.Max(0, Array.IndexOf(storm.Numbers("hs"), storm.Largest("hs")))];
        var caption = $"Hs reached {Digits.Rounded(storm.Largest("hs"))} m on {peak[..10]} at {peak[11..16]}. "
            + "A lone spike would suggest a faulty measurement.";
        return new Figure($"{name}-largest-storm", "The largest storm", caption, chart);
    }

    private static Figure Years(string name, Table maxima)
    {
        var (used, dropped, years) =
            (maxima.Where("used", flag => flag == 1), maxima.Where("used", flag => flag == 0), maxima.Numbers("year"));
        var chart = new Chart(Scale.Steps("Year", Array.ConvertAll(years, year => $"{year}"), 9), Scale.Hs with { Min = 0 })
            .Points("Used", used.Numbers("year", year => Array.IndexOf(years, year)), used.Numbers("hs"), Palette.Blue, 4)
            .Points("Dropped for gaps", dropped.Numbers("year", year => Array.IndexOf(years, year)), dropped.Numbers("hs"), Palette.Red, 4,
                open: true);
        return new Figure($"{name}-annual-maxima", "The largest Hs of each year", "The fit assumes that they have no trend.", chart);
    }
}
