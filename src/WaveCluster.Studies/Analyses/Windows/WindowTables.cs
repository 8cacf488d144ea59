using WaveCluster.Metocean.Windows;
using WaveCluster.Results;
using WaveCluster.Studies.Modifiers;
using static WaveCluster.Studies.Analyses.Windows.WindowsMethod;

namespace WaveCluster.Studies.Analyses.Windows;

/// <summary>The tables and figures of <c>weather_windows</c>.</summary>
internal static class WindowTables
{
    /// <summary>So many of the highest percentiles get a figure by month or sector.</summary>
    private const int MostPercentilesDrawn = 3;

    /// <summary>The distribution of the waits has about so many points, up to this percentile of the longest window's.</summary>
    private const int CurvePoints = 40, CurvePercentile = 99;

    /// <summary>Where nearly all waits are 0, the curve still reaches so far.</summary>
    private const double LeastCurveHours = 24;

    private static readonly Quantity Duration = new(Coordinate.Hours.Name, "Duration", Coordinate.Hours.Of);
    private static readonly Quantity Wait = new("wait", "Wait", Subject.In("h"));
    private static readonly Quantity ShareWithin = new("share_within", "Probability of a window within the wait", Subject.Number);

    // The columns have the rows' names, with labels that are short enough for an axis.
    private static readonly Quantity Workable = new(WorkableShare.Name, "Share of the time", Subject.Number);
    private static readonly Quantity Opens = new(WindowProbability.Name, "Window probability", Subject.Number);

    private static readonly TableKind OfWorkable = new("workable", "Workable time", [Workable]);
    private static readonly TableKind OfWindows = new("windows", "Windows and waits", [Duration, Opens, MeanWait, CutShort]);

    private static readonly TableKind OfWaits = new("waits", "Distribution of the wait", [Duration, Wait, ShareWithin])
    {
        Plots =
        [
            new Plot(
                "waits",
                "How soon a window opens",
                "The share of all starting times at which the wait is no longer than this. At 0 it is the window probability.",
                [new(Mark.Line, "Window of", Wait, ShareWithin) { By = Duration }])
            {
                Across = AxisStyle.FromZero,
                Up = AxisStyle.FromZero,
            },
        ],
    };

    /// <summary>That of the windows gets a column for each percentile from its analysis.</summary>
    public static IReadOnlyList<TableKind> Kinds { get; } = [OfWorkable, OfWindows, OfWaits];

    public static IEnumerable<Plot> PlotsOfGroups(TableKind own, Quantity group, IEnumerable<double> percentiles)
    {
        if (own.Name == OfWorkable.Name)
            return [SharesBy(group)];
        if (own.Name != OfWindows.Name)
            return [];

        var ofPercentiles = percentiles.Order().TakeLast(MostPercentilesDrawn).Select(PercentileColumn);
        return ofPercentiles.Prepend(MeanWait).Select(column => WaitsBy(group, column));
    }

    public static void AddWorkable(Findings findings, double share) =>
        findings.Table(OfWorkable, () => ColumnList.Of([share]).Number(Workable, each => each), banded: Workable);

    public static void AddWindows(Findings findings, IReadOnlyList<WaitFigures> waits, IReadOnlyList<double> percentiles)
    {
        Quantity[] banded = [Opens, MeanWait, .. percentiles.Select(PercentileColumn)];
        ColumnList Fill()
        {
            var columns = ColumnList.Of(waits)
                .Number(Duration, each => each.Hours)
                .Number(Opens, each => each.WindowProbability)
                .Number(MeanWait, each => each.Mean);
            foreach (var percent in percentiles)
                columns.Number(PercentileColumn(percent), each => each.AtPercentile(percent));

            return columns.Number(CutShort, each => each.Tally.ShareCutShort);
        }

        findings.Table(OfWindows with { Columns = [Duration, .. banded, CutShort] }, Fill, banded);
    }

    /// <param name="curveHours">From <see cref="CurveHours"/>.</param>
    public static void AddWaits(Findings findings, IReadOnlyList<WaitFigures> waits, IReadOnlyList<double> curveHours) => findings.Table(
        OfWaits,
        () => ColumnList.Of(waits.SelectMany(_ => curveHours, (figures, wait) => (Figures: figures, Wait: wait)))
            .Number(Duration, point => point.Figures.Hours)
            .Number(Wait, point => point.Wait)
            .Number(ShareWithin, point => point.Figures.ShareWithin(point.Wait)),
        banded: ShareWithin);

    /// <summary>The waits at which the distribution is given: whole ticks, and closest near 0, where it rises fastest.</summary>
    /// <param name="waits">Those of the record itself, so that its resamples have the same points.</param>
    public static double[] CurveHours(IEnumerable<WaitFigures> waits, RecordClock clock)
    {
        static double Reach(WaitFigures each) => double.MinNumber(each.AtPercentile(CurvePercentile), each.Longest);
        var ticks = clock.TicksIn(waits.Where(each => each.IsKnown).Select(Reach).Append(LeastCurveHours).Max());
        var points = Enumerable.Range(0, CurvePoints + 1).Select(point => Math.Round(ticks * Math.Pow((double)point / CurvePoints, 2)));
        return [.. points.Distinct().Select(clock.HoursOf)];
    }

    private static Quantity PercentileColumn(double percent) =>
        new($"wait_at_percentile_{percent}", $"Wait at percentile {percent}", Subject.In("h"));

    private static Plot SharesBy(Quantity group)
    {
        var windows = GroupTables.KindOf(OfWindows, group.Name == Coordinate.Month.Name ? Coordinate.Month : Coordinate.Sector);
        var workable = new Layer(Mark.Line, "Workable", group, Workable);
        var opening = new Layer(Mark.Line, "Window of", Source.In(windows, group), Source.In(windows, Opens))
        {
            By = Source.In(windows, Duration),
            Caption = "The line of a window is the share at which one opens with no wait.",
        };
        var caption = $"The share of each {group.Label}'s time that is under all limits.";
        return new Plot($"workable-by-{group.Name}", $"Workable time by {group.Label}", caption, [workable, opening])
        {
            Up = AxisStyle.FromZero,
        };
    }

    private static Plot WaitsBy(Quantity group, Quantity column) => new(
        $"{column.Name.Replace('_', '-').Replace('.', '-')}-by-{group.Name}",
        $"{column.Label} by {group.Label}",
        $"A wait belongs to the {group.Label} in which it starts.",
        [new(Mark.Line, "Window of", group, column) { By = Duration }])
    {
        Up = AxisStyle.FromZero,
    };
}
