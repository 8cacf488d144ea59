using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace WaveCluster.Reporting.Report.Charts;

/// <summary>A rectangle of a heat map.</summary>
internal sealed record Tile(double Left, double Right, double Bottom, double Top, double Value, string? Text = null);

/// <summary>One plot in the report's style. A point that is not finite is a gap, and a series with a null name has no legend.</summary>
internal sealed partial class Chart(Scale x, Scale y)
{
    /// <summary>In pixels.</summary>
    public const double FontSize = 12.5;

    public const int UsualHeight = 380;

    private const double TileFontSize = 10.5;
    private const int LongestLegend = 64;
    private const int Shades = 64;

    /// <summary>From this share of the way to the darkest shade, a tile's number is white.</summary>
    private const double WhiteFrom = 0.53;

    /// <summary>About what each part takes in the SVG.</summary>
    private const int FrameBytes = 10_000, AnnotationBytes = 130, TileBytes = 90, SeriesBytes = 200, PointBytes = 15;

    private const string RightKey = "right";

    private readonly PlotModel model = new()
    {
        DefaultFontSize = FontSize,
        TextColor = Palette.Ink,
        PlotAreaBorderColor = Palette.Faint,
        Padding = new OxyThickness(left: 6, top: 4, right: 16, bottom: 4),
        TitlePadding = 0,
    };

    private readonly Extent across = new();
    private readonly Extent up = new();
    private readonly Extent upRight = new();
    private readonly List<Annotation> tileNumbers = [];
    private Axis? shadeAxis;

    /// <summary>Whether it takes the whole width of the page, and not half.</summary>
    public bool IsWide { get; init; }

    public int Height { get; init; } = UsualHeight;

    /// <summary>A second vertical axis.</summary>
    public Scale? Right { get; init; }

    /// <summary>Has no frame, and the same length for a unit on both axes.</summary>
    public bool IsRound { get; init; }

    public bool HasTiles => shadeAxis is not null;

    public bool IsEmpty => across.IsEmpty;

    /// <summary>About the size of its SVG, known before it is drawn. A wide chart is drawn twice.</summary>
    public int Bytes
    {
        get
        {
            var tileBytes = IsMap ? MapTileBytes : TileBytes;
            var series = model.Series.Sum(each =>
                each is RectangleSeries map ? tileBytes * map.Items.Count : SeriesBytes + PointBytes * ((LineSeries)each).Points.Count);
            return (IsWide ? 2 : 1) * (FrameBytes + AnnotationBytes * model.Annotations.Count + series);
        }
    }

    /// <summary>Cuts out the middle of a long text, and keeps OxyPlot from taking braces in it for a subscript or a power.</summary>
    public static string Shorten(string text, int most)
    {
        var shortened = text.Length <= most ? text : $"{text[..(most / 2)]}…{text[^((most - 1) / 2)..]}";
        return shortened.Replace("{", "\u200b{", StringComparison.Ordinal);
    }

    public Chart Line(string? name, double[] xs, double[] ys, Pen pen, bool isOnRight = false)
    {
        var line = new LineSeries
        {
            Color = pen.Colour,
            LineStyle = pen.Dash,
            StrokeThickness = pen.Width,
            YAxisKey = isOnRight ? RightKey : null,
            MinimumSegmentLength = 0.5,
        };
        for (var i = 0; i < xs.Length; i++)
            line.Points.Add(Include(xs[i], ys[i], isOnRight) ? new DataPoint(xs[i], ys[i]) : DataPoint.Undefined);
        return line.Points.Exists(point => point.IsDefined()) ? Add(line, name) : this;
    }

    /// <summary>The interval of one point.</summary>
    public Chart Bar(double at, double lower, double upper, OxyColor colour) =>
        Line(null, [at, at], [lower, upper], new Pen(colour, Width: Pen.Thin));

    /// <summary>Shades the space between two curves.</summary>
    public Chart Band(string? name, double[] xs, double[] lower, double[] upper, OxyColor colour, Opacity opacity = Opacity.Band)
    {
        var fill = OxyColor.FromAColor((byte)opacity, colour);
        foreach (var (first, last) in Runs.Of(xs.Length, i => y.Holds(lower[i]) && Include(xs[i], upper[i]) && Include(xs[i], lower[i])))
        {
            var points = Enumerable.Range(first, last - first + 1).ToList();
            var top = points.Select(i => new DataPoint(xs[i], upper[i]));
            var bottom = points.Select(i => new DataPoint(xs[i], lower[i])).Reverse();

            // A run of one point has no area, and shows only by its edge.
            Shape(top.Concat(bottom), fill, edge: first == last ? colour : OxyColors.Undefined);
        }

        return name is null ? this : Key(name, fill);
    }

    public Chart Points(string? name, double[] xs, double[] ys, OxyColor colour, Markers markers)
    {
        var points = new LineSeries
        {
            StrokeThickness = 0,
            Color = colour,
            MarkerType = markers.Shape,
            MarkerSize = markers.Size,
            MarkerFill = markers.IsOpen ? OxyColors.White : colour,
            MarkerStroke = colour,
            MarkerStrokeThickness = markers.IsOpen ? Pen.Thin : 0,
        };
        for (var i = 0; i < xs.Length; i++)
        {
            if (Include(xs[i], ys[i]))
                points.Points.Add(new DataPoint(xs[i], ys[i]));
        }

        return points.Points.Count > 0 ? Add(points, name) : this;
    }

    /// <summary>A heat map, under whatever is added after it.</summary>
    public Chart Tiles(IReadOnlyList<Tile> tiles, Scale shade)
    {
        bool IsShown(Tile tile) => shade.Holds(tile.Value) && Include(tile.Left, tile.Bottom) && Include(tile.Right, tile.Top);

        var shown = tiles.Where(IsShown).ToList();
        if (shown.Count == 0)
            return this;

        shadeAxis = ShadeAxis(shade, shown);
        var map = IsMap ? new MapTiles() : new RectangleSeries();
        map.CanTrackerInterpolatePoints = false;
        foreach (var tile in shown)
        {
            var value = shade.Flatten(tile.Value);
            map.Items.Add(new RectangleItem(tile.Left, tile.Right, tile.Bottom, tile.Top, value));
            if (tile.Text is null)
                continue;

            var isDark = value - shadeAxis.Minimum > WhiteFrom * (shadeAxis.Maximum - shadeAxis.Minimum);
            var middle = new DataPoint((tile.Left + tile.Right) / 2, (tile.Bottom + tile.Top) / 2);
            Text(tile.Text, middle, isDark ? OxyColors.White : Palette.Ink, TileFontSize);
            tileNumbers.Add(model.Annotations[^1]);
        }

        return Add(map, null);
    }

    /// <summary>A filled outline under the series, which does not widen the axes.</summary>
    public Chart Shape(IEnumerable<DataPoint> outline, OxyColor fill, OxyColor edge)
    {
        var shape = new PolygonAnnotation
        {
            Fill = fill,
            Stroke = edge,
            StrokeThickness = 0.7,
            Layer = AnnotationLayer.BelowSeries,
            MinimumSegmentLength = 0.1,
        };
        shape.Points.AddRange(outline);
        model.Annotations.Add(shape);
        return this;
    }

    /// <summary>An entry of the legend for a filled area.</summary>
    public Chart Key(string name, OxyColor fill) =>
        Add(new LineSeries { StrokeThickness = 0, Color = fill, MarkerType = MarkerType.Square, MarkerSize = 6, MarkerFill = fill }, name);

    /// <summary>Dashed lines across the whole plot, which must have something else in it already.</summary>
    public Chart Rules(string name, double[] values, bool isUpright)
    {
        var shown = IsEmpty ? [] : values.Where((isUpright ? x : y).Holds).Take(Palette.Count).ToList();
        foreach (var value in shown)
        {
            (isUpright ? across : up).Add(value);
            var type = isUpright ? LineAnnotationType.Vertical : LineAnnotationType.Horizontal;
            var rule = new LineAnnotation { Type = type, X = value, Y = value, Color = Palette.Ink, LineStyle = LineStyle.Dash };
            model.Annotations.Add(rule);
        }

        var inLegend = new LineSeries { Color = Palette.Ink, LineStyle = LineStyle.Dash, StrokeThickness = Pen.Hair };
        return shown.Count == 0 ? this : Add(inLegend, name);
    }

    public Chart Text(string text, DataPoint at, OxyColor colour, double size = FontSize)
    {
        model.Annotations.Add(new Words(text, at) { TextColor = colour, FontSize = size });
        return this;
    }

    private static MarkedShadeAxis ShadeAxis(Scale shade, List<Tile> tiles)
    {
        var values = new Extent();
        foreach (var tile in tiles)
            values.Add(tile.Value);

        // OxyPlot's bar of shades is linear, so a logarithmic one is drawn on the logarithms.
        var like = shade.ToAxis(AxisPosition.Right, values, padding: 0);
        return new MarkedShadeAxis(shade.IsLog ? Array.ConvertAll(Scale.LogTicks(like.Minimum, like.Maximum), shade.Flatten) : null)
        {
            Position = AxisPosition.Right,
            Minimum = shade.Flatten(like.Minimum),
            Maximum = shade.Flatten(like.Maximum),
            Title = like.Title,
            ClipTitle = false,
            AxisTitleDistance = 8,
            AxisDistance = 6,
            IntervalLength = 40,
            LabelFormatter = value => shade.Label(shade.IsLog ? Math.Pow(10, value) : value),
            Palette = new OxyPalette(Enumerable.Range(0, Shades).Select(i => Palette.Shade(i / (Shades - 1.0)))),
        };
    }

    /// <summary>Widens the axes to hold a point.</summary>
    /// <returns>Whether the point can be drawn.</returns>
    private bool Include(double atX, double atY, bool isOnRight = false)
    {
        if (!x.Holds(atX) || !(isOnRight ? Right! : y).Holds(atY))
            return false;

        // What lies beyond a fixed end is cut off, and must not stretch the other axis.
        var isCutOff = atX < x.Min || atX > x.Max || (!isOnRight && (atY < y.Min || atY > y.Max));
        if (!isCutOff)
        {
            across.Add(atX);
            (isOnRight ? upRight : up).Add(atY);
        }

        return true;
    }

    private Chart Add(Series series, string? name)
    {
        series.Title = name is null ? null : Shorten(name, LongestLegend);
        model.Series.Add(series);
        return this;
    }

    /// <summary>Centred text with no box round it.</summary>
    private sealed class Words(string text, DataPoint at) : TransposableAnnotation
    {
        public override void Render(IRenderContext rc) => rc.DrawText(
            Transform(at), text, TextColor, null, FontSize, FontWeights.Normal, 0, HorizontalAlignment.Center, VerticalAlignment.Middle);
    }
}
