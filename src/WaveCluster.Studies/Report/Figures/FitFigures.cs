using OxyPlot;
using WaveCluster.Studies.Report.Charts;
using WaveCluster.Studies.Results;

namespace WaveCluster.Studies.Report.Figures;

/// <summary>Fitted distributions beside their data.</summary>
internal static class FitFigures
{
    private static readonly double[] Exceedances = [0.999, 0.99, 0.9, 0.5, 0.1, 0.01, 1e-4, 1e-7];

    public static IEnumerable<Figure> Of(TaskView site)
    {
        if (site.Table("hs_quantiles") is { } quantiles)
        {
            yield return new Figure(
                "weibull-paper", "Hs on Weibull paper", "A two-parameter Weibull distribution would be a straight line.",
                WeibullPaper(quantiles, Scale.Hs));
            yield return new Figure(
                "hs-quantiles", "Quantiles of Hs", "Points above the line are sea states that the model makes too low.",
                Quantiles(quantiles, "Hs"));
        }

        if (site.Table("period_classes") is not { } classes) yield break;
        var (period, hs) = (site.Period().Name[^2..], classes.Numbers("hs"));
        Chart ByHs(string column, Scale up) => new Chart(Scale.Hs with { Min = 0 }, up)
            .Line("Model", hs, classes.Numbers($"{column}_model"), Palette.Blue)
            .Points("Classes of Hs", hs, classes.Numbers(column), Palette.Ink, 3);
        yield return new Figure(
            "period-mean",
            "The period's mean against Hs",
            "Beyond the last class, the model's periods are an extrapolation.",
            ByHs("log_mean", new Scale($"Mean of ln {period}", $"{period} in s")));
        yield return new Figure(
            "period-spread",
            "The period's spread against Hs",
            "The spread sets the width of a contour.",
            ByHs("log_sd", new Scale($"Standard deviation of ln {period}") { Min = 0 }));
    }

    /// <param name="quantiles">With the columns <c>exceedance</c>, <c>data</c> and <c>model</c>.</param>
    public static Chart WeibullPaper(Table quantiles, Scale across)
    {
        static double Variate(double exceedance) => Math.Log(-Math.Log(exceedance));
        var ticks = Array.ConvertAll(Exceedances, Variate);
        string Label(double tick) => Digits.Exact(Exceedances[Array.IndexOf(ticks, tick)]);
        var up = new Scale("Probability of exceedance") { Ticks = ticks, Label = Label };
        var (variates, least) =
            (quantiles.Numbers("exceedance", Variate), quantiles.Numbers("data").Where(value => value > 0).DefaultIfEmpty(1).Min());
        return new Chart(across with { IsLog = true, Min = 0.8 * least }, up)
            .Line("Model", quantiles.Numbers("model"), variates, Palette.Colour(5), width: 2.5)
            .Points("Data", quantiles.Numbers("data"), variates, Palette.Ink, 2);
    }

    /// <param name="quantiles">With the columns <c>data</c> and <c>model</c>.</param>
    public static Chart Quantiles(Table quantiles, string name)
    {
        var (model, data, unit) = (quantiles.Numbers("model"), quantiles.Numbers("data"), quantiles.Unit("data"));
        double[] ends = [model.Concat(data).Aggregate(double.MinNumber), model.Concat(data).Aggregate(double.MaxNumber)];
        return new Chart(new Scale($"{name} of the model", unit), new Scale($"{name} of the data", unit))
            .Line("Perfect fit", ends, ends, Palette.Blue, LineStyle.Dash, 1.3)
            .Points("Quantiles", model, data, Palette.Ink, 2.2);
    }
}
