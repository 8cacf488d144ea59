using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;

namespace WaveCluster.Reporting.Report.Charts;

/// <param name="NarrowSvg">The same laid out for a phone, where the chart is wide.</param>
internal sealed record Drawing(string Svg, string? NarrowSvg);

/// <summary>This part gives a chart its axes and its legend, and draws it.</summary>
internal sealed partial class Chart
{
    /// <summary>In pixels: the whole of the page, half of it, and a phone.</summary>
    private const int WholeWidth = 1080, HalfWidth = 530, PhoneWidth = 440;

    /// <summary>About what the axes' labels and titles take, and the bar of shades, in pixels.</summary>
    private const int SideMargins = 85, UpMargins = 65, ShadeBarWidth = 70;

    /// <summary>On a phone, each entry of a legend takes about a line of this height.</summary>
    private const int LegendLine = 17;

    /// <summary>The share of an axis that is left free at each end. A time axis is long, and needs less.</summary>
    private const double Padding = 0.04, TimePadding = 0.005;

    /// <summary>Call once.</summary>
    public Drawing Draw(string title)
    {
        if (IsRound)
        {
            model.PlotType = PlotType.Cartesian;
            model.PlotAreaBorderThickness = new OxyThickness(0);
        }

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
        if (!IsWide)
            return new Drawing(Render(title, HalfWidth, Height), null);

        var wide = Render(title, WholeWidth, Height);

        // The tiles of a narrow map are too small for their numbers.
        foreach (var number in tileNumbers)
            model.Annotations.Remove(number);
        var legend = LegendLine * model.Series.Count(series => series.Title is not null);
        return new Drawing(wide, Render(title, PhoneWidth, Math.Min(Height, UsualHeight) + legend));
    }

    private string Render(string title, int width, int height)
    {
        var upMarks = y.StepNames is null ? null : StepMarks.Upwards(y.StepNames.Count, height - UpMargins);
        var namesBeside = y.StepNames?.Max(name => SvgCanvas.WidthOf(name, FontSize)) ?? 0;
        var length = Math.Max(width / 4.0, width - SideMargins - namesBeside - (HasTiles ? ShadeBarWidth : 0));
        var acrossMarks = x.StepNames is null ? null : StepMarks.Across(x.StepNames, length, x.MaySkipSteps);

        // Tiles fill their frame, unless an axis is made to start away from them.
        var padding = HasTiles && x.Min != 0 ? 0 : Padding;
        model.Axes.Clear();
        model.Axes.Add(x.ToAxis(AxisPosition.Bottom, across, x.IsTime ? TimePadding : padding, acrossMarks));
        model.Axes.Add(y.ToAxis(AxisPosition.Left, up, padding, upMarks));
        if (shadeAxis is not null)
            model.Axes.Add(shadeAxis);
        if (Right is not null)
        {
            var axis = Right.ToAxis(AxisPosition.Right, upRight, padding);
            axis.Key = RightKey;
            model.Axes.Add(axis);
        }

        var fullHeight = height + (acrossMarks?.ExtraHeight ?? 0);
        var canvas = new SvgCanvas(width, fullHeight, title);
        IPlotModel plot = model;
        plot.Update(updateData: true);
        plot.Render(canvas, new OxyRect(0, 0, width, fullHeight));
        return canvas.Finish();
    }
}
