using System.Globalization;
using OxyPlot;
using OxyPlot.Axes;

namespace WaveCluster.Studies.Report.Charts;

/// <summary>An axis of a chart. An end that is NaN follows the data.</summary>
internal sealed record Scale(string Name, string Unit = "")
{
    /// <summary>Padding must not take a logarithmic axis to 0 or to infinity, where its ticks would never end.</summary>
    private const double MostDecades = 307;

    public double Min { get; init; } = double.NaN;

    public double Max { get; init; } = double.NaN;

    public bool IsLog { get; init; }

    /// <summary>Its values come from <see cref="Time"/>.</summary>
    public bool IsTime { get; init; }

    public bool IsHidden { get; init; }

    /// <summary>Where it is marked, in place of round numbers.</summary>
    public double[]? Ticks { get; init; }

    public Func<double, string> Label { get; init; } = Digits.Exact;

    public static Scale Hs { get; } = new("Significant wave height Hs", "m");

    public static Scale Utc { get; } = new("Time", "UTC") { IsTime = true };

    public static Scale ReturnPeriod { get; } = new("Return period", "years") { IsLog = true };

    public static double Time(string utc) =>
        DateTimeAxis.ToDouble(DateTime.ParseExact(utc.AsSpan(0, 19), "s", CultureInfo.InvariantCulture));

    /// <summary>Named steps at 0, 1, 2 and so on, of which at most <paramref name="most"/> are marked.</summary>
    public static Scale Steps(string name, IReadOnlyList<string> labels, int most = 12) => new(name)
    {
        Min = -0.5,
        Max = labels.Count - 0.5,
        Ticks = [.. Enumerable.Range(0, labels.Count).Where(step => step % ((labels.Count - 1) / most + 1) == 0)
            .Select(step => (double)step)],
        Label = step => Chart.Shorten(labels[(int)step], Math.Max(8, 72 / Math.Min(most, labels.Count))),
    };

    public bool Holds(double value) => double.IsFinite(value) && (!IsLog || value > 0);

    /// <param name="low">The least value drawn.</param>
    /// <param name="padding">The share of the range left free at an end that follows the data.</param>
    public Axis ToAxis(AxisPosition position, double low, double high, double padding)
    {
        var (min, max) = Range(low, high, padding);
        Axis axis = IsLog ? new MarkedLogAxis(Ticks ?? LogTicks(min, max))
            : IsTime ? new DateTimeAxis { StringFormat = TimeFormat(max - min), IntervalLength = 80, IntervalType = TimeStep(max - min) }
            : new MarkedAxis(Ticks) { IntervalLength = position == AxisPosition.Bottom ? 50 : 30 };
        (axis.Position, axis.Minimum, axis.Maximum, axis.IsAxisVisible) = (position, min, max, !IsHidden);
        (axis.Title, axis.AxisTitleDistance, axis.ClipTitle) = (Chart.Shorten(Unit == "" ? Name : $"{Name} ({Unit})", 60), 12, false);
        (axis.MajorTickSize, axis.MinorTickSize, axis.TicklineColor) = (4, 0, Palette.Faint);
        if (!IsTime) axis.LabelFormatter = Label;
        else if (max - min > 3) axis.MinimumMajorStep = 1;
        if (position != AxisPosition.Right) (axis.MajorGridlineStyle, axis.MajorGridlineColor) = (LineStyle.Solid, Palette.Grid);
        return axis;
    }

    /// <summary>Powers of ten, with their doubles and halves where there is room.</summary>
    public static double[] LogTicks(double min, double max)
    {
        var (decades, ticks) = (Math.Log10(max) - Math.Log10(min), new List<double>());
        double[] steps = decades > 3.2 ? [1] : decades > 1 ? [1, 2, 5] : [1, 1.5, 2, 3, 4, 5, 6, 8];
        for (var power = Math.Floor(Math.Log10(min)); power <= Math.Log10(max); power += 1 + Math.Floor(decades / 10))
        {
            foreach (var step in steps) ticks.Add(step * Math.Pow(10, power));
        }

        return [.. ticks];
    }

    private static string TimeFormat(double days) =>
        days switch { > 1500 => "yyyy", > 200 => "MMM yyyy", > 20 => "d MMM yyyy", > 3 => "d MMM", _ => "d MMM HH:mm" };

    private static DateTimeIntervalType TimeStep(double days) =>
        days switch { > 1500 => DateTimeIntervalType.Years, > 3 and <= 20 => DateTimeIntervalType.Days, _ => DateTimeIntervalType.Auto };

    private (double Min, double Max) Range(double low, double high, double padding)
    {
        double Flat(double value) => IsLog ? Math.Log10(value) : value;
        double Back(double value) => IsLog ? Math.Pow(10, Math.Clamp(value, -MostDecades, MostDecades)) : value;
        (low, high) = (Flat(double.IsNaN(Min) ? low : Min), Flat(double.IsNaN(Max) ? high : Max));

        // Rounding must not look like a trend, nor leave an axis with no length.
        if (!(high - low > 1e-6 * Math.Abs(high)))
        {
            var half = IsTime || IsLog || high == 0 ? 0.5 : 0.05 * Math.Abs(high);
            return (Back(high - half), Back(high + half));
        }

        var free = padding * (high - low);
        return (double.IsNaN(Min) ? Back(low - free) : Min, double.IsNaN(Max) ? Back(high + free) : Max);
    }

    internal static List<double> Within(Axis axis, double[] ticks) =>
        [.. Array.FindAll(ticks, tick => tick >= axis.ActualMinimum && tick <= axis.ActualMaximum)];

    private sealed class MarkedAxis(double[]? ticks) : LinearAxis
    {
        public override void GetTickValues(
            out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues)
        {
            if (ticks is null) base.GetTickValues(out majorLabelValues, out majorTickValues, out _);
            else majorLabelValues = majorTickValues = Within(this, ticks);
            minorTickValues = [];
        }
    }

    private sealed class MarkedLogAxis(double[] ticks) : LogarithmicAxis
    {
        public override void GetTickValues(
            out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues)
        {
            majorLabelValues = majorTickValues = Within(this, ticks);
            minorTickValues = [];
        }
    }
}
