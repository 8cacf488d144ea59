using OxyPlot;
using WaveCluster.Studies.Analyses;
using WaveCluster.Studies.Report.Charts;
using WaveCluster.Studies.Results;

namespace WaveCluster.Studies.Report.Figures;

/// <summary>Value against return period.</summary>
internal static class LevelFigures
{
    /// <summary>Every method's estimate of one subject, in a figure for each of the first sites.</summary>
    public static IEnumerable<Figure> Comparisons(StudyView study, string subject, List<Estimate> estimates)
    {
        var curves = estimates.FindAll(estimate => estimate.IsByReturnPeriod && estimate.Unit == estimates[0].Unit);
        var hasPoints = subject == AnalysisKeys.Hs || curves.Exists(curve => curve.Task.Table("observed") is not null);
        var together = curves.Count <= Palette.Count
            && (!hasPoints || curves.TrueForAll(curve => DataFigures.AreAlike(curve.Task.Site, curves[0].Task.Site)));
        foreach (var site in curves.GroupBy(curve => together ? 0 : curve.Task.SiteIndex).Take(StudyView.MostDrawn))
        {
            var shown = site.Count() <= Palette.Count
                ? [.. site]
                : site.DistinctBy(curve => curve.Task.Analysis).Take(2 * Palette.Count).ToList();
            var place = together ? "" : shown[0].Task.Site.Case;
            var axes = together ? [] : study.Header.Space.SiteAxes;
            var chart = Frame(shown, wide: shown.Count > 1 && shown.Exists(HasCurve));
            DrawAll(chart, shown, each => each.IsForEveryCase ? "" : each.Task.CaseOn(each.Task.Axes.Except(axes)));

            var seen = subject == AnalysisKeys.Hs
                ? [shown[0].Task.Site, .. shown.Select(each => each.Task).Where(IsAnnual)]
                : shown.ConvertAll(each => each.Task);
            var points = seen.Where(task => task.Table("observed") is not null).DistinctBy(PointsName).ToList();
            if (points.Count == 0 && shown is [{ Rows.Length: 1 } lone] && !HasCurve(lone)) continue;
            points.ForEach(task => Observed(chart, task));
            var caption =
                $"{Legend(shown, points.Count > 0)}{(shown.Count < site.Count() ? " Each analysis is shown in its first case." : "")}";
            var title = $"{shown[0].Title} against return period{(place == "" ? "" : $", for {place}")}";
            yield return new Figure($"{ResultFile.SafeName(subject)}-all-methods", title, caption.Trim(), chart);
        }
    }

    public static IEnumerable<Figure> Of(TaskView task)
    {
        if (task.Table("return_levels") is not { } levels
            || Estimate.In(task).FirstOrDefault(each => each.IsByReturnPeriod) is not { } estimate) yield break;
        var name = ResultFile.SafeName(task.Name);
        if (task.Method == "all_sea_states")
        {
            yield return new Figure(
                $"{name}-gumbel-paper",
                "The long-term distribution on Gumbel paper",
                "F is the distribution of a year's largest value. A Gumbel distribution would be a straight line.",
                GumbelPaper(estimate, levels));
            yield break;
        }

        var chart = Frame([estimate], wide: false);
        Draw(chart, estimate, "Estimate", Palette.Blue, LineStyle.Solid);
        var bound = task.Curve("upper_bound");
        chart.Points("Upper bound", bound.Numbers("years"), bound.Numbers("value"), Palette.Red, 4, MarkerType.Triangle);
        var seen = task.Method == "encounter" ? task.Site : task;
        Observed(chart, seen);
        yield return new Figure($"{name}-return-levels", "Return levels", Legend([estimate], seen.Table("observed") is not null), chart);
    }

    private static bool IsAnnual(TaskView task) => task.Analysis == 0
        ? task.SiteSetting("annual_maxima") is not null
        : task.Method == "annual_maxima";

    private static string PointsName(TaskView task) =>
        IsAnnual(task) ? "Annual maxima" : task.Method == "random_storm" ? "Storms' most probable largest" : "Storm peaks";

    private static string Legend(List<Estimate> shown, bool hasPoints) =>
        "Coloured marks are the values asked for."
        + (shown.Exists(each => each.HasInterval) ? " Shading and bars are confidence intervals." : "")
        + (hasPoints ? " Black marks are the site's own extremes, each at the return period that its rank gives it." : "");

    /// <summary>Ends a little past the longest return period asked for, since bands far beyond it would flatten the rest.</summary>
    private static Chart Frame(List<Estimate> shown, bool wide)
    {
        var asked = shown.SelectMany(each => each.Task.Curve(each.Quantity).Numbers("years")).ToList();
        var longest = Math.Max(Math.Max(100, asked.Max()), shown[0].Task.Site.Table("observed")?.Largest("return_period") ?? 0);
        var across = Scale.ReturnPeriod with { Min = 0.85 * Math.Min(1, asked.Min()), Max = 2.05 * longest };
        return new Chart(across, new Scale(shown[0].Title, shown[0].Unit)) { IsWide = wide, Height = wide ? 420 : 380 };
    }

    /// <summary>Where two methods are compared over several cases, each case has a colour and each method a dash.</summary>
    private static void DrawAll(Chart chart, List<Estimate> shown, Func<Estimate, string> caseOf)
    {
        var (names, cases) = (shown.Select(each => each.Task.Name).Distinct().ToList(), shown.Select(caseOf).Distinct().ToList());
        var byCase = names.Count == 2 && cases.Count > 1 && shown.Exists(HasCurve);
        foreach (var (index, estimate) in shown.Index())
        {
            var (name, steps) = (estimate.Task.Name, caseOf(estimate));
            var (colour, dash) = byCase ? (cases.IndexOf(steps), names.IndexOf(name)) : (index, index);
            Draw(chart, estimate, steps == "" ? name : $"{name}: {steps}", Palette.Colour(colour), Palette.Dash(dash));
        }
    }

    private static bool HasCurve(Estimate estimate) => estimate.Task.Table("return_levels") is not null;

    private static void Draw(Chart chart, Estimate estimate, string name, OxyColor colour, LineStyle dash)
    {
        var (asked, result) = (estimate.Task.Curve(estimate.Quantity), estimate.Task.Result);
        var years = asked.Numbers("years");
        if (estimate.Task.Table("return_levels") is { } levels)
        {
            var periods = levels.Numbers("return_period");
            chart.Band(null, periods, levels.Numbers("value_lower"), levels.Numbers("value_upper"), colour, 30)
                .Line(name, periods, levels.Numbers("value"), colour, dash)
                .Points(null, years, asked.Numbers("value"), colour, 3.5);
            return;
        }

        for (var i = 0; i < years.Length; i++)
        {
            chart.Line(
                null, [years[i], years[i]], [result.LowerAt(estimate.Rows[i]), result.UpperAt(estimate.Rows[i])], colour, width: 1.2);
        }

        chart.Points(name, years, asked.Numbers("value"), colour, 5.5, MarkerType.Diamond, open: true);
    }

    private static void Observed(Chart chart, TaskView task)
    {
        if (task.Table("observed") is not { } seen) return;
        var shape = IsAnnual(task) ? MarkerType.Triangle : MarkerType.Circle;
        chart.Points(PointsName(task), seen.Numbers("return_period"), seen.Numbers("value"), Palette.Ink, 2.8, shape, IsAnnual(task));
    }

    /// <summary>With exceedances that come at a rate of 1/T a year, −ln(−ln F) is ln T.</summary>
    private static Chart GumbelPaper(Estimate estimate, Table levels)
    {
        var (asked, periods) = (estimate.Task.Curve(estimate.Quantity), levels.Numbers("return_period"));
        var (low, high, variates) = (periods[0] / 1.3, periods[^1] * 1.3, levels.Numbers("return_period", Math.Log));
        var up = new Scale("−ln(−ln F)") { Min = Math.Log(low), Max = Math.Log(high) };
        var interval = levels.Find("value_lower") is null ? null : "Confidence interval";
        return new Chart(new Scale(estimate.Title, estimate.Unit), up) { Right = Scale.ReturnPeriod with { Min = low, Max = high } }
            .Line("Long-term distribution", levels.Numbers("value"), variates, Palette.Blue)
            .Line(interval, levels.Numbers("value_lower"), variates, Palette.Blue, LineStyle.Dot, 1.3)
            .Line(null, levels.Numbers("value_upper"), variates, Palette.Blue, LineStyle.Dot, 1.3)
            .Points("Return values", asked.Numbers("value"), asked.Numbers("years", Math.Log), Palette.Red, 4);
    }
}
