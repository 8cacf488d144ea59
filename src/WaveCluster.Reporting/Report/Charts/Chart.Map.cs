using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace WaveCluster.Reporting.Report.Charts;

/// <summary>This part lays a chart out as a map, on which a kilometre is as long across as it is up.</summary>
internal sealed partial class Chart
{
    /// <summary>In pixels: the least and the largest height of a map's frame.</summary>
    private const double LowestMap = 160, TallestMap = 480;

    /// <summary>About what a map's tile takes in the SVG.</summary>
    private const int MapTileBytes = 35;

    /// <summary>In pixels, round the frame. They are fixed, so that its shape is known before it is drawn.</summary>
    private static readonly OxyThickness MapMargins = new(left: 68, top: 8, right: 80, bottom: 48);

    private bool IsMap { get; init; }

    /// <summary>A map of two scales with fixed ends. One of them is lengthened where the map would be too flat or too tall.</summary>
    /// <param name="aspect">The length of a unit across, as a share of one up.</param>
    public static Chart ToScale(Scale across, Scale up, double aspect)
    {
        static Scale Lengthened(Scale scale, double length) =>
            scale with { Min = (scale.Min + scale.Max - length) / 2, Max = (scale.Min + scale.Max + length) / 2 };

        var width = HalfWidth - MapMargins.Left - MapMargins.Right;
        var lengthAcross = aspect * (across.Max - across.Min);
        var lengthUp = up.Max - up.Min;
        var height = Math.Round(Math.Clamp(width * lengthUp / lengthAcross, LowestMap, TallestMap));

        // A little room is left round the tiles, so that the frame hides none of their edge.
        var perPixel = (1 + Padding) * Math.Max(lengthAcross / width, lengthUp / height);
        var chart = new Chart(Lengthened(across, perPixel * width / aspect), Lengthened(up, perPixel * height))
        {
            IsMap = true,
            Height = (int)(height + MapMargins.Top + MapMargins.Bottom),
        };
        chart.model.Padding = new OxyThickness(0);
        chart.model.PlotMargins = MapMargins;
        return chart;
    }

    /// <summary>Draws all the tiles of one shade as one shape, which takes a third of the bytes.</summary>
    private sealed class MapTiles : RectangleSeries
    {
        public override void Render(IRenderContext rc)
        {
            foreach (var alike in Items.GroupBy(item => ColorAxis.GetColor(item.Value)))
            {
                List<OxyRect> rectangles = [.. alike.Select(item => new OxyRect(Transform(item.A), Transform(item.B)))];
                rc.DrawRectangles(rectangles, alike.Key, OxyColors.Undefined, thickness: 0, EdgeRenderingMode);
            }
        }
    }
}
