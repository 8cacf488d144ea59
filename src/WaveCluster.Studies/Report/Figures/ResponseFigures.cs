using OxyPlot;
using WaveCluster.Studies.Report.Charts;
using WaveCluster.Studies.Results;

namespace WaveCluster.Studies.Report.Figures;

/// <summary>The largest value in a design life, and a structure's transfer function.</summary>
internal static class ResponseFigures
{
    public static IEnumerable<Figure> Of(TaskView task)
    {
        var name = ResultFile.SafeName(task.Name);
        if (task.Table("lifetime_maximum") is { } lifetime)
        {
            var across = new Scale(Wording.Title(task, task.Response), lifetime.Unit("value"));
            yield return Exceedance(task, name, across, lifetime.Split("design_life"));
            if (lifetime.Find("density") is not null) yield return Density(task, name, across, lifetime.Split("design_life"));
        }

        if (task.Table("rao") is not { } rao) yield break;
        var frequencies = rao.Numbers("frequency");
        var spectrum = new Scale("Wave spectrum", rao.Unit("wave_spectrum")) { Min = 0 };
        var unit = rao.Unit("amplitude") is ['/', ..] ? "per m" : rao.Unit("amplitude");
        var amplitude = new Scale("RAO amplitude", unit) { Min = 0 };
        var chart = new Chart(new Scale("Frequency", "rad/s") { Min = 0 }, spectrum) { Right = amplitude }
            .Band("Wave spectrum", frequencies, new double[rao.Length], rao.Numbers("wave_spectrum"), Palette.Colour(5), 130)
            .Line("RAO (right axis)", frequencies, rao.Numbers("amplitude"), Palette.Red, right: true);
        yield return new Figure($"{name}-rao", "The RAO over the design spectrum",
            "The spectrum is that of the sea state that governs the last value asked for.", chart);
    }

    private static Figure Exceedance(TaskView task, string name, Scale across, List<TablePart> lives)
    {
        var (chart, variable) = (new Chart(across, new Scale("Probability of exceedance") { IsLog = true, Min = 1e-3, Max = 1.2 }), false);
        foreach (var (index, life, rows) in lives)
        {
            var (values, widened) = (rows.Numbers("value"), rows.Numbers("exceedance_with_variability"));
            chart.Line($"In {Digits.Years(life)}", values, rows.Numbers("exceedance"), Palette.Colour(index));
            if (double.IsNaN(task.Value("location_sd"))) continue;
            chart.Line(null, values, widened, Palette.Colour(index), LineStyle.Dash);
            variable = true;
        }

        var design = task.Curve("design_value").Numbers("value");
        chart.Points("Design value", design, Array.ConvertAll(design, _ => task.Number("probability")), Palette.Ink, 5, MarkerType.Diamond,
            open: true);
        var (conventional, chances) = (task.Curve("conventional_value"), task.Curve("conventional_exceedance"));
        chart.Points("From one sea state", conventional.Numbers("value"), chances.Numbers("value"), Palette.Ink, 3.5);
        var caption = variable
            ? "Dashed lines include the uncertainty of the fitted parameters."
            : "The chance that a level is passed at least once in the design life.";
        return new Figure($"{name}-lifetime-exceedance", "Exceedance of the lifetime maximum", caption, chart);
    }

    private static Figure Density(TaskView task, string name, Scale across, List<TablePart> lives)
    {
        var chart = new Chart(across, new Scale("Probability density", across.Unit == "" ? "" : $"per {across.Unit}") { Min = 0 });
        foreach (var (index, life, rows) in lives)
        {
            var mode = task.Value("most_probable", life);
            chart.Line($"In {Digits.Years(life)}", rows.Numbers("value"), rows.Numbers("density"), Palette.Colour(index))
                .Line(null, [mode, mode], [0, rows.Largest("density")], Palette.Colour(index), LineStyle.Dot, 1.3);
        }

        return new Figure(
            $"{name}-lifetime-density", "Density of the lifetime maximum", "A dotted line marks the most probable value.", chart);
    }
}
