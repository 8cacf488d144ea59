using OxyPlot;

namespace WaveCluster.Reporting.Report.Charts;

/// <summary>How a line is drawn. Widths are in pixels.</summary>
internal sealed record Pen(OxyColor Colour, LineStyle Dash = LineStyle.Solid, double Width = Pen.Usual)
{
    public const double Usual = 2, Thin = 1.3, Hair = 1;
}

/// <summary>How points are drawn.</summary>
/// <param name="Size">The radius, in pixels.</param>
/// <param name="IsOpen">Whether they are white inside.</param>
internal sealed record Markers(double Size, MarkerType Shape = MarkerType.Circle, bool IsOpen = false)
{
    public static Markers Tiny { get; } = new(1.6);

    public static Markers Small { get; } = new(2.6);

    public static Markers Medium { get; } = new(3.6);

    public static Markers Large { get; } = new(4.5);

    public static Markers Highlight { get; } = new(5.2, MarkerType.Diamond, IsOpen: true);
}

/// <summary>How much of what lies under a shaded area it hides, out of 255.</summary>
internal enum Opacity : byte
{
    /// <summary>For bands of which several overlap.</summary>
    Faint = 30,
    Band = 50,
    Area = 130,
    Strong = 180,
}
