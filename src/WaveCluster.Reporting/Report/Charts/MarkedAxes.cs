using OxyPlot.Axes;

namespace WaveCluster.Reporting.Report.Charts;

/// <summary>An axis with no minor ticks, and with the given major ones.</summary>
/// <param name="ticks">Null for round numbers.</param>
internal sealed class MarkedAxis(double[]? ticks) : LinearAxis
{
    public static List<double> Within(Axis axis, double[] ticks) =>
        [.. Array.FindAll(ticks, tick => tick >= axis.ActualMinimum && tick <= axis.ActualMaximum)];

    public override void GetTickValues(
        out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues)
    {
        base.GetTickValues(out _, out var round, out _);
        majorTickValues = ticks is null ? round : Within(this, ticks);
        majorLabelValues = majorTickValues;
        minorTickValues = [];
    }
}

/// <summary>The same for a logarithmic axis.</summary>
internal sealed class MarkedLogAxis(double[] ticks) : LogarithmicAxis
{
    public override void GetTickValues(
        out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues)
    {
        majorTickValues = MarkedAxis.Within(this, ticks);
        majorLabelValues = majorTickValues;
        minorTickValues = [];
    }
}

/// <summary>The same for the bar of shades beside a heat map.</summary>
internal sealed class MarkedShadeAxis(double[]? ticks) : LinearColorAxis
{
    public override void GetTickValues(
        out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues)
    {
        base.GetTickValues(out _, out var round, out _);
        majorTickValues = ticks is null ? round : MarkedAxis.Within(this, ticks);
        majorLabelValues = majorTickValues;
        minorTickValues = [];
    }
}
