namespace WaveCluster.Reporting.Report.Charts;

/// <summary>Lays out the names of an axis's steps so that none overprints another.</summary>
/// <param name="Stride">Every so-manyth step is named.</param>
/// <param name="Angle">In degrees. Names that do not fit side by side are turned.</param>
/// <param name="ExtraHeight">What turned names add to the chart, in pixels.</param>
internal sealed record StepMarks(int Stride, double Angle, int ExtraHeight)
{
    /// <summary>In pixels: the space between names side by side, and what a line of text needs across it.</summary>
    private const double Gap = 8, LineHeight = 15;

    /// <summary>A slanted name may reach so many pixels to the left of the plot, under the labels of the other axis.</summary>
    private const double Overhang = 45;

    private static readonly double SlantShare = Math.Sqrt(0.5);

    /// <param name="length">Of the axis, in pixels.</param>
    public static StepMarks Upwards(int steps, double length) => new(StrideFor(LineHeight, length / steps), 0, 0);

    /// <param name="length">Of the axis, in pixels.</param>
    /// <param name="maySkip">Whether a reader can tell the steps that are not named, as with years.</param>
    public static StepMarks Across(IReadOnlyList<string> names, double length, bool maySkip)
    {
        var slot = length / names.Count;
        var widest = names.Max(name => SvgCanvas.WidthOf(name, Chart.FontSize));
        if (widest + Gap <= slot || maySkip)
            return new StepMarks(StrideFor(widest + Gap, slot), 0, 0);

        var fitsSlanted = slot * SlantShare >= LineHeight && widest * SlantShare <= Overhang + slot / 2;
        return fitsSlanted
            ? new StepMarks(1, -45, (int)(widest * SlantShare))
            : new StepMarks(StrideFor(LineHeight, slot), -90, (int)widest);
    }

    /// <summary>The steps that are named.</summary>
    public double[] TicksAmong(int steps) => [.. Enumerable.Range(0, steps).Where(step => step % Stride == 0).Select(step => (double)step)];

    private static int StrideFor(double needed, double slot) => Math.Max(1, (int)Math.Ceiling(needed / slot));
}
