using System.Globalization;
using OxyPlot;
using OxyPlot.Axes;

namespace WaveCluster.Reporting.Report.Charts;

/// <summary>An axis of a chart. An end that is NaN follows the data.</summary>
internal sealed record Scale(string Name, string Unit = "")
{
    /// <summary>Padding must not take a logarithmic axis to 0 or to infinity, where its ticks would never end.</summary>
    private const double MostDecades = 307;

    /// <summary>Values that differ by less than this share differ only by rounding, which must not look like a trend.</summary>
    private const double Rounding = 1e-6;

    /// <summary>An axis round one value reaches this share of it to either side.</summary>
    private const double HalfRangeOfOneValue = 0.05;

    /// <summary>In characters.</summary>
    private const int LongestTitle = 60, LongestStepName = 32;

    /// <summary>The least distance between ticks, in pixels.</summary>
    private const double TimeSpacing = 80, AcrossSpacing = 50, UpSpacing = 30;

    /// <summary>The length of <c>2001-12-31T23:00:00</c>.</summary>
    private const int TimeCharacters = 19;

    /// <summary>The spans, in days, past which a time axis is marked by years, by months, by dates, and by days.</summary>
    private const double SpanOfYears = 1500, SpanOfMonths = 200, SpanOfDates = 20, SpanOfDays = 3;

    public double Min { get; init; } = double.NaN;

    public double Max { get; init; } = double.NaN;

    public bool IsLog { get; init; }

    /// <summary>Its values come from <see cref="Time"/>.</summary>
    public bool IsTime { get; init; }

    /// <summary>Whether it is marked only at whole numbers.</summary>
    public bool IsWhole { get; init; }

    public bool IsHidden { get; init; }

    /// <summary>Where it is marked, in place of round numbers.</summary>
    public double[]? Ticks { get; init; }

    /// <summary>The names of its steps at 0, 1, 2 and so on. Null for an axis of numbers.</summary>
    public IReadOnlyList<string>? StepNames { get; private init; }

    /// <summary>Whether a reader can tell the steps between those that are named, as with years.</summary>
    public bool MaySkipSteps { get; init; }

    public Func<double, string> Label { get; init; } = Digits.Exact;

    public static Scale Utc { get; } = new("Time", "UTC") { IsTime = true };

    public static Scale CalendarYears { get; } = new("Year") { IsWhole = true, Label = year => $"{year:0}" };

    /// <summary>From 1 to 12.</summary>
    public static Scale Months { get; } = new("Month")
    {
        Min = 0.5,
        Max = 12.5,
        Ticks = [.. Enumerable.Range(1, 12).Select(month => (double)month)],
        Label = Phrases.Month,
    };

    public static Scale ReturnPeriod { get; } = new("Return period", "years") { IsLog = true };

    /// <summary>A time of the results as a value on a time axis, in days. NaN for an empty cell.</summary>
    public static double Time(string utc) => utc == ""
        ? double.NaN
        : DateTimeAxis.ToDouble(DateTime.ParseExact(utc.AsSpan(0, TimeCharacters), "s", CultureInfo.InvariantCulture));

    public static Scale Steps(string name, IReadOnlyList<string> labels)
    {
        string[] names = [.. labels.Select(label => Chart.Shorten(label, LongestStepName))];
        return new Scale(name) { Min = -0.5, Max = labels.Count - 0.5, StepNames = names, Label = step => names[(int)step] };
    }

    /// <summary>Powers of ten, with their doubles and halves where there is room.</summary>
    public static double[] LogTicks(double min, double max)
    {
        const double MostMarkedDecades = 10;
        var decades = Math.Log10(max) - Math.Log10(min);
        double[] steps = decades switch
        {
            > 3.2 => [1],
            > 1 => [1, 2, 5],
            _ => [1, 1.5, 2, 3, 4, 5, 6, 8],
        };
        var ticks = new List<double>();
        for (var power = Math.Floor(Math.Log10(min)); power <= Math.Log10(max); power += 1 + Math.Floor(decades / MostMarkedDecades))
        {
            foreach (var step in steps)
                ticks.Add(step * Math.Pow(10, power));
        }

        return [.. ticks];
    }

    public bool Holds(double value) => double.IsFinite(value) && (!IsLog || value > 0);

    /// <summary>A value as a distance along the axis.</summary>
    public double Flatten(double value) => IsLog ? Math.Log10(value) : value;

    /// <param name="drawn">The values that the chart has on this axis.</param>
    /// <param name="padding">The share of the range left free at an end that follows the data.</param>
    /// <param name="marks">How its steps are named, where it has steps.</param>
    public Axis ToAxis(AxisPosition position, Extent drawn, double padding, StepMarks? marks = null)
    {
        var (min, max) = Range(drawn, padding);
        var ticks = marks?.TicksAmong(StepNames!.Count) ?? Ticks;
        var spacing = position == AxisPosition.Bottom ? AcrossSpacing : UpSpacing;
        Axis axis = IsLog ? new MarkedLogAxis(ticks ?? LogTicks(min, max))
            : IsTime ? TimeAxis(days: max - min)
            : new MarkedAxis(ticks) { IntervalLength = spacing, MinimumMajorStep = IsWhole ? 1 : 0 };
        axis.Position = position;
        axis.Minimum = min;
        axis.Maximum = max;
        axis.IsAxisVisible = !IsHidden;
        axis.Angle = marks?.Angle ?? 0;
        axis.Title = Chart.Shorten(Phrases.Heading(Name, Unit), LongestTitle);
        axis.AxisTitleDistance = 12;
        axis.ClipTitle = false;
        axis.MajorTickSize = 4;
        axis.MinorTickSize = 0;
        axis.TicklineColor = Palette.Faint;
        if (!IsTime)
            axis.LabelFormatter = Label;
        if (position != AxisPosition.Right)
        {
            axis.MajorGridlineStyle = LineStyle.Solid;
            axis.MajorGridlineColor = Palette.Grid;
        }

        return axis;
    }

    private static DateTimeAxis TimeAxis(double days) => new()
    {
        IntervalLength = TimeSpacing,
        MinimumMajorStep = days > SpanOfDays ? 1 : 0,
        StringFormat = days switch
        {
            > SpanOfYears => "yyyy",
            > SpanOfMonths => "MMM yyyy",
            > SpanOfDates => "d MMM yyyy",
            > SpanOfDays => "d MMM",
            _ => "d MMM HH:mm",
        },
        IntervalType = days switch
        {
            > SpanOfYears => DateTimeIntervalType.Years,
            > SpanOfDays and <= SpanOfDates => DateTimeIntervalType.Days,
            _ => DateTimeIntervalType.Auto,
        },
    };

    private (double Min, double Max) Range(Extent drawn, double padding)
    {
        double Restore(double flat) => IsLog ? Math.Pow(10, Math.Clamp(flat, -MostDecades, MostDecades)) : flat;

        var low = Flatten(double.IsNaN(Min) ? drawn.Low : Min);
        var high = Flatten(double.IsNaN(Max) ? drawn.High : Max);
        if (!(high - low > Rounding * Math.Abs(high)))
        {
            var half = IsTime || IsLog || IsWhole || high == 0 ? 0.5 : HalfRangeOfOneValue * Math.Abs(high);
            return (Restore(high - half), Restore(high + half));
        }

        var free = padding * (high - low);
        return (double.IsNaN(Min) ? Restore(low - free) : Min, double.IsNaN(Max) ? Restore(high + free) : Max);
    }
}

/// <summary>The least and the largest of the values added so far.</summary>
internal sealed class Extent
{
    public double Low { get; private set; } = double.PositiveInfinity;

    public double High { get; private set; } = double.NegativeInfinity;

    public bool IsEmpty => Low > High;

    public void Add(double value)
    {
        Low = Math.Min(Low, value);
        High = Math.Max(High, value);
    }
}
