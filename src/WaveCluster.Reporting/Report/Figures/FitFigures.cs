using OxyPlot;
using WaveCluster.Reporting.Report.Charts;

namespace WaveCluster.Reporting.Report.Figures;

/// <summary>Fitted distributions beside their data.</summary>
internal static class FitFigures
{
    /// <summary>Weibull paper starts at this share of the smallest value of the data.</summary>
    private const double Margin = 0.8;

    /// <summary>Where Weibull paper is marked.</summary>
    private static readonly double[] Exceedances = [0.999, 0.99, 0.9, 0.5, 0.1, 0.01, 1e-4, 1e-7];

    public static LaidOut WeibullPaper(PlotData plot)
    {
        static double Variate(double exceedance) => Math.Log(-Math.Log(exceedance));

        var model = plot.First;
        var data = plot.Layers[1];
        var ticks = Array.ConvertAll(Exceedances, Variate);
        var up = model.Y.Scale with { Ticks = ticks, Label = tick => Digits.Exact(Exceedances[Array.IndexOf(ticks, tick)]) };
        var least = data.X.Values.Where(value => value > 0).DefaultIfEmpty(1).Min();

        // Where the model and the data are labelled apart, the axis is named for what both are of.
        var across = model.X.Label == data.X.Label ? model.X.Scale : new Scale(model.X.Subject.Title, model.X.Subject.Unit);
        var chart = new Chart(across with { IsLog = true, Min = Margin * least }, up)
            .Line(model.Layer.Label, model.X.Values, Array.ConvertAll(model.Y.Values, Variate), new Pen(Palette.Sky))
            .Points(data.Layer.Label, data.X.Values, Array.ConvertAll(data.Y.Values, Variate), Palette.Ink, Markers.Small);
        return new LaidOut(chart);
    }

    public static LaidOut Quantiles(PlotData plot)
    {
        var points = plot.First;
        double[] all = [.. points.X.Values, .. points.Y.Values];
        double[] ends = [all.Aggregate(double.MinNumber), all.Aggregate(double.MaxNumber)];
        var chart = new Chart(points.X.Scale, points.Y.Scale)
            .Line("Perfect fit", ends, ends, new Pen(Palette.Blue, LineStyle.Dash, Pen.Thin))
            .Points(points.Layer.Label, points.X.Values, points.Y.Values, Palette.Ink, Markers.Small);
        return new LaidOut(chart);
    }
}
