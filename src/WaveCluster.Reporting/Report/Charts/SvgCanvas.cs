using System.Globalization;
using System.Net;
using System.Text;
using OxyPlot;

namespace WaveCluster.Reporting.Report.Charts;

/// <summary>
/// Where OxyPlot draws. Its own exporter gives every plot the same element ids, so that two cannot share a page, and takes an
/// element for each marker; this one needs no ids, and a dozen bytes a point.
/// </summary>
internal sealed class SvgCanvas : ClippingRenderContext
{
    /// <summary>In sizes of the font: a line's height, and how far the baseline lies under the top, the middle and the bottom.</summary>
    private const double LineHeight = 1.15, UnderTop = 0.9, UnderMiddle = 0.35, UnderBottom = -0.25;

    /// <summary>The letters of Chinese, Japanese and Korean start here, and are as wide as they are high.</summary>
    private const char FirstWideLetter = '\u2e80';

    /// <summary>A point further out than so many pixels is moved in, which changes nothing that can be seen.</summary>
    private const double FarOutside = 1e6;

    private readonly StringBuilder svg = new(1 << 14);

    public SvgCanvas(int width, int height, string title)
    {
        RendersToScreen = false;
        svg.Append(CultureInfo.InvariantCulture, $"<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {width} {height}\" ")
            .Append(CultureInfo.InvariantCulture, $"width=\"{width}\" height=\"{height}\" role=\"img\" fill=\"none\" ")
            .Append("stroke-linejoin=\"round\" font-family=\"Arial,Helvetica,sans-serif\"><title>").Append(Escape(title))
            .Append("</title><rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>");
    }

    /// <summary>Close to that of Arial, and the same on every machine.</summary>
    public static double WidthOf(string text, double fontSize) => fontSize * text.Sum(letter => letter switch
    {
        ' ' or '.' or ',' or ':' or 'i' or 'j' or 'l' or 't' or 'f' or 'r' or '(' or ')' or '-' or '/' => 0.3,
        'm' or 'w' or 'M' or 'W' or '%' => 0.87,
        >= 'A' and <= 'Z' => 0.7,
        >= FirstWideLetter => 1,
        _ => 0.56,
    });

    public string Finish() => svg.Append("</svg>\n").ToString();

    public override void DrawLine(
        IList<ScreenPoint> points, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[]? dashArray,
        LineJoin lineJoin)
    {
        Trace(points, points.Count);
        Paint(OxyColors.Undefined, stroke, thickness, dashArray);
    }

    public override void DrawLineSegments(
        IList<ScreenPoint> points, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[]? dashArray,
        LineJoin lineJoin)
    {
        Trace(points, 2);
        Paint(OxyColors.Undefined, stroke, thickness, dashArray);
    }

    public override void DrawPolygon(
        IList<ScreenPoint> points, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode,
        double[]? dashArray, LineJoin lineJoin)
    {
        Trace(points, points.Count);
        if (points.Count > 0) svg.Append('z');
        Paint(fill, stroke, thickness, dashArray);
    }

    public override void DrawRectangle(
        OxyRect rectangle, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode) =>
        DrawRectangles([rectangle], fill, stroke, thickness, edgeRenderingMode);

    public override void DrawRectangles(
        IList<OxyRect> rectangles, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode)
    {
        svg.Append("<path shape-rendering=\"crispEdges\" d=\"");
        foreach (var each in rectangles)
        {
            Put("M", each.Left).Put(" ", each.Top).Put("H", each.Right);
            Put("V", each.Bottom).Put("H", each.Left).svg.Append('z');
        }

        Paint(fill, stroke, thickness, null);
    }

    public override void DrawEllipse(OxyRect rect, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode) =>
        DrawEllipses([rect], fill, stroke, thickness, edgeRenderingMode);

    /// <summary>Round markers of one size, each as the round cap of a line with no length.</summary>
    public override void DrawEllipses(
        IList<OxyRect> rectangles, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode)
    {
        if (rectangles.Count == 0) return;
        if (stroke.IsVisible() && thickness > 0) Dots(stroke, rectangles[0].Width + thickness);
        Dots(fill, rectangles[0].Width - (stroke.IsVisible() ? thickness : 0));

        void Dots(OxyColor colour, double diameter)
        {
            svg.Append("<path stroke-linecap=\"round\" d=\"");
            foreach (var each in rectangles) Put("M", each.Center.X).Put(" ", each.Center.Y).svg.Append("h0");
            Paint(OxyColors.Undefined, colour, diameter, null);
        }
    }

    public override void DrawText(
        ScreenPoint p, string text, OxyColor fill, string fontFamily, double fontSize, double fontWeight, double rotation,
        HorizontalAlignment horizontalAlignment, VerticalAlignment verticalAlignment, OxySize? maxSize)
    {
        if (string.IsNullOrEmpty(text)) return;
        var baseline = fontSize * verticalAlignment switch
        {
            VerticalAlignment.Top => UnderTop,
            VerticalAlignment.Middle => UnderMiddle,
            _ => UnderBottom,
        };
        Put("<text x=\"", p.X).Put("\" y=\"", p.Y + baseline).Put("\" font-size=\"", fontSize);
        if (rotation != 0) Put("\" transform=\"rotate(", rotation).Put(" ", p.X).Put(" ", p.Y).svg.Append(')');
        if (horizontalAlignment != HorizontalAlignment.Left)
        {
            svg.Append("\" text-anchor=\"").Append(horizontalAlignment == HorizontalAlignment.Center ? "middle" : "end");
        }

        svg.Append("\" fill=\"").Append(Hex(fill)).Append("\">").Append(Escape(text)).Append("</text>");
    }

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        string.IsNullOrEmpty(text) ? OxySize.Empty : new OxySize(WidthOf(text, fontSize), LineHeight * fontSize);

    /// <summary>An inner <c>svg</c> element hides what overflows it.</summary>
    protected override void SetClip(OxyRect clippingRectangle)
    {
        var box = clippingRectangle;
        Put("<svg x=\"", box.Left).Put("\" y=\"", box.Top).Put("\" width=\"", box.Width).Put("\" height=\"", box.Height);
        Put("\" viewBox=\"", box.Left).Put(" ", box.Top).Put(" ", box.Width).Put(" ", box.Height).svg.Append("\">");
    }

    protected override void ResetClip() => svg.Append("</svg>");

    /// <summary>XML has no way to write most control characters.</summary>
    private static string Escape(string text) =>
        WebUtility.HtmlEncode(string.Concat(text.Select(letter => char.IsControl(letter) || letter >= '\ufffe' ? ' ' : letter)));

    private static string Hex(OxyColor colour) => $"#{colour.R:x2}{colour.G:x2}{colour.B:x2}";

    /// <summary>Writes a text, and then a number to a tenth.</summary>
    private SvgCanvas Put(string before, double number)
    {
        var tenths = (int)Math.Round(10 * Math.Clamp(number, -FarOutside, FarOutside));
        svg.Append(before).Append(tenths < 0 ? "-" : "").Append(Math.Abs(tenths) / 10);
        if (tenths % 10 != 0) svg.Append('.').Append(Math.Abs(tenths) % 10);
        return this;
    }

    private void Trace(IList<ScreenPoint> points, int inEachLine)
    {
        svg.Append("<path d=\"");
        for (var i = 0; i < points.Count; i++) Put(i % inEachLine == 0 ? "M" : " ", points[i].X).Put(" ", points[i].Y);
    }

    /// <summary>Ends a path.</summary>
    private void Paint(OxyColor fill, OxyColor stroke, double thickness, double[]? dashes)
    {
        if (fill.IsVisible()) svg.Append("\" fill=\"").Append(Hex(fill));
        if (fill.IsVisible() && fill.A < byte.MaxValue) Put("\" fill-opacity=\"", fill.A / 255.0);
        if (stroke.IsVisible() && thickness > 0)
        {
            svg.Append("\" stroke=\"").Append(Hex(stroke));
            Put("\" stroke-width=\"", thickness);
            for (var i = 0; i < dashes?.Length; i++) Put(i == 0 ? "\" stroke-dasharray=\"" : " ", dashes[i] * thickness);
        }

        svg.Append("\"/>");
    }
}
