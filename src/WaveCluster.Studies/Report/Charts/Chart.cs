using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace WaveCluster.Studies.Report.Charts;

/// <summary>A rectangle of a heat map.</summary>
internal sealed record Tile(double Left, double Right, double Bottom, double Top, double Value, string? Text = null);

/// <summary>One plot in the report's style. A point that is not finite is a gap, and a series with a null name has no legend.</summary>
internal sealed class Chart(Scale x, Scale y)
{
    private const int Shades = 64;
    private const string RightKey = "right";

    private readonly PlotModel model = new()
    {
        DefaultFontSize = 12.5,
        TextColor = Palette.Ink,
        PlotAreaBorderColor = Palette.Faint,
        Padding = new OxyThickness(6, 4, 16, 4),
        TitlePadding = 0,
    };

    private readonly Extent across = new(), up = new(), upRight = new();
    private bool hasTiles;

    public bool IsWide { get; init; }

    public int Height { get; init; } = 380;

    /// <summary>A second vertical axis.</summary>
    public Scale? Right { get; init; }

    /// <summary>Has no frame, and the same length for a unit on both axes.</summary>
    public bool IsRound { get; init; }

    /// <summary>About the size of its SVG, known before it is drawn.</summary>
    public int Bytes => 10_000 + 130 * model.Annotations.Count + model.Series.Sum(series =>
        series is RectangleSeries map ? 90 * map.Items.Count : 200 + 15 * ((LineSeries)series).Points.Count);

    public bool IsEmpty => across.Low > across.High;

    /// <summary>Cuts out the middle of a long text, and keeps OxyPlot from taking braces in it for a subscript or a power.</summary>
    public static string Shorten(string text, int most) =>
        (text.Length <= most ? text : $"{text[..(most / 2)]}…{text[^((most - 1) / 2)..]}")
        .Replace("{", "\u200b{", StringComparison.Ordinal);

    public Chart Line(
        string? name, double[] xs, double[] ys, OxyColor colour, LineStyle dash = LineStyle.Solid, double width = 2, bool right = false)
    {
        var line = new LineSeries { Color = colour, LineStyle = dash, StrokeThickness = width, YAxisKey = right ? RightKey : null };
        line.MinimumSegmentLength = 0.5;
        for (var i = 0; i < xs.Length; i++) line.Points.Add(Take(xs[i], ys[i], right) ? new DataPoint(xs[i], ys[i]) : DataPoint.Undefined);
        return line.Points.Exists(point => point.IsDefined()) ? Add(line, name) : this;
    }

    /// <summary>Shades the space between two curves.</summary>
    public Chart Band(string? name, double[] xs, double[] lower, double[] upper, OxyColor colour, byte opacity = 50)
    {
        var fill = OxyColor.FromAColor(opacity, colour);
        for (var i = 0; i < xs.Length; i++)
        {
            var start = i;
            while (i < xs.Length && y.Holds(lower[i]) && Take(xs[i], upper[i]) && Take(xs[i], lower[i])) i++;
            if (i == start) continue;
            var outline = new List<DataPoint>();
            for (var at = start; at < i; at++) outline.Add(new DataPoint(xs[at], upper[at]));
            for (var at = i - 1; at >= start; at--) outline.Add(new DataPoint(xs[at], lower[at]));
            Shape(outline, fill, i - start == 1 ? colour : OxyColors.Undefined);
        }

        return name is null ? this : Key(name, fill);
    }

    /// <param name="open">Whether the markers are white inside.</param>
    public Chart Points(
        string? name, double[] xs, double[] ys, OxyColor colour, double size = 2.5, MarkerType shape = MarkerType.Circle, bool open = false)
    {
        var points =
            new LineSeries { StrokeThickness = 0, MarkerType = shape, MarkerSize = size, MarkerFill = open ? OxyColors.White : colour };
        (points.Color, points.MarkerStroke, points.MarkerStrokeThickness) = (colour, colour, open ? 1.3 : 0);
        for (var i = 0; i < xs.Length; i++)
        {
            if (Take(xs[i], ys[i])) points.Points.Add(new DataPoint(xs[i], ys[i]));
        }

        return points.Points.Count > 0 ? Add(points, name) : this;
    }

    /// <summary>A heat map, under whatever is added after it.</summary>
    public Chart Tiles(IReadOnlyList<Tile> tiles, Scale shade)
    {
        var (map, values) = (new RectangleSeries { CanTrackerInterpolatePoints = false }, new Extent());
        var shown = tiles.Where(tile => shade.Holds(tile.Value) && Take(tile.Left, tile.Bottom) && Take(tile.Right, tile.Top)).ToList();
        if (shown.Count == 0) return this;
        foreach (var tile in shown) values.Add(tile.Value);

        double Flat(double value) => shade.IsLog ? Math.Log10(value) : value;
        var like = shade.ToAxis(AxisPosition.Right, values.Low, values.High, 0);
        var (low, high) = (Flat(like.Minimum), Flat(like.Maximum));
        model.Axes.Add(new ShadeAxis(shade.IsLog ? Array.ConvertAll(Scale.LogTicks(like.Minimum, like.Maximum), Flat) : null)
        {
            Position = AxisPosition.Right,
            Minimum = low,
            Maximum = high,
            Title = like.Title,
            ClipTitle = false,
            AxisTitleDistance = 8,
            AxisDistance = 6,
            IntervalLength = 40,
            LabelFormatter = value => shade.Label(shade.IsLog ? Math.Pow(10, value) : value),
            Palette = new OxyPalette(Enumerable.Range(0, Shades).Select(i => Palette.Shade(i / (Shades - 1.0)))),
        });
        foreach (var tile in shown)
        {
            map.Items.Add(new RectangleItem(tile.Left, tile.Right, tile.Bottom, tile.Top, Flat(tile.Value)));
            var ink = Flat(tile.Value) - low > 0.53 * (high - low) ? OxyColors.White : Palette.Ink;
            if (tile.Text is not null) Text(tile.Text, (tile.Left + tile.Right) / 2, (tile.Bottom + tile.Top) / 2, ink, 10.5);
        }

        hasTiles = true;
        return Add(map, null);
    }

    /// <summary>A filled outline under the series, which does not widen the axes.</summary>
    public Chart Shape(IEnumerable<DataPoint> outline, OxyColor fill, OxyColor edge)
    {
        var shape = new PolygonAnnotation { Fill = fill, Stroke = edge, StrokeThickness = 0.7, Layer = AnnotationLayer.BelowSeries };
        shape.MinimumSegmentLength = 0.1;
        shape.Points.AddRange(outline);
        model.Annotations.Add(shape);
        return this;
    }

    /// <summary>An entry of the legend for a filled area.</summary>
    public Chart Key(string name, OxyColor fill) => Add(
        new LineSeries { StrokeThickness = 0, Color = fill, MarkerType = MarkerType.Square, MarkerSize = 6, MarkerFill = fill }, name);

    /// <summary>An upright line across the whole plot.</summary>
    public Chart Rule(string name, double at)
    {
        if (!x.Holds(at) || IsEmpty) return this;
        across.Add(at);
        model.Annotations.Add(
            new LineAnnotation { Type = LineAnnotationType.Vertical, X = at, Color = Palette.Ink, LineStyle = LineStyle.Dash });
        return Add(new LineSeries { Color = Palette.Ink, LineStyle = LineStyle.Dash, StrokeThickness = 1 }, name);
    }

    public Chart Text(string text, double atX, double atY, OxyColor colour, double size = 12)
    {
        model.Annotations.Add(new Words(text, new DataPoint(atX, atY)) { TextColor = colour, FontSize = size });
        return this;
    }

    /// <summary>Call once.</summary>
    public string ToSvg(string title)
    {
        var padding = hasTiles ? 0 : 0.04;
        model.Axes.Insert(0, x.ToAxis(AxisPosition.Bottom, across.Low, across.High, x.IsTime ? 0.005 : padding));
        model.Axes.Insert(1, y.ToAxis(AxisPosition.Left, up.Low, up.High, padding));
        if (Right is not null)
        {
            model.Axes.Add(Right.ToAxis(AxisPosition.Right, upRight.Low, upRight.High, padding));
            model.Axes[^1].Key = RightKey;
        }

        if (IsRound) (model.PlotType, model.PlotAreaBorderThickness) = (PlotType.Cartesian, new OxyThickness(0));
        model.Legends.Add(new Legend
        {
            LegendPlacement = LegendPlacement.Outside,
            LegendPosition = IsRound ? LegendPosition.RightMiddle : LegendPosition.TopLeft,
            LegendOrientation = IsRound ? LegendOrientation.Vertical : LegendOrientation.Horizontal,
            LegendSymbolLength = 24,
            LegendItemSpacing = 16,
            LegendLineSpacing = 3,
            LegendPadding = 0,
            LegendMargin = 6,
        });

        var width = IsWide ? 1080 : 530;
        var canvas = new SvgCanvas(width, Height, title);
        IPlotModel plot = model;
        plot.Update(updateData: true);
        plot.Render(canvas, new OxyRect(0, 0, width, Height));
        return canvas.Finish();
    }

    private bool Take(double atX, double atY, bool right = false)
    {
        if (!x.Holds(atX) || !(right ? Right! : y).Holds(atY)) return false;

        // What lies beyond a fixed end is cut off, and must not stretch the other axis.
        if (atX < x.Min || atX > x.Max || (!right && (atY < y.Min || atY > y.Max))) return true;
        across.Add(atX);
        (right ? upRight : up).Add(atY);
        return true;
    }

    private Chart Add(Series series, string? name)
    {
        series.Title = name is null ? null : Shorten(name, 64);
        model.Series.Add(series);
        return this;
    }

    private sealed class Extent
    {
        public double Low { get; private set; } = double.PositiveInfinity;

        public double High { get; private set; } = double.NegativeInfinity;

        public void Add(double value) => (Low, High) = (Math.Min(Low, value), Math.Max(High, value));
    }

    private sealed class ShadeAxis(double[]? ticks) : LinearColorAxis
    {
        public override void GetTickValues(
            out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues)
        {
            if (ticks is null) base.GetTickValues(out majorLabelValues, out majorTickValues, out _);
            else majorLabelValues = majorTickValues = Charts.Scale.Within(this, ticks);
            minorTickValues = [];
        }
    }

    /// <summary>Centred text with no box round it.</summary>
    private sealed class Words(string text, DataPoint at) : TransposableAnnotation
    {
        public override void Render(IRenderContext rc) =>
            rc.DrawText(Transform(at), text, TextColor, null, FontSize, 400, 0, HorizontalAlignment.Center, VerticalAlignment.Middle);
    }
}
