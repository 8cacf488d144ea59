using WaveCluster.Results;
using WaveCluster.Statistics;
using WaveCluster.Studies.Analyses.Common;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses.Contours;

/// <summary>Counts a record's sea states outside each contour, against the number that the model expects.</summary>
internal static class OutsideCount
{
    /// <summary>
    /// Sea states come in storms, so their count scatters far more than a Poisson count does. It is too high only past this many times
    /// the expected number, plus <see cref="OneStorm"/>.
    /// </summary>
    private const double TooManyTimes = 5;

    /// <summary>About how many sea states one severe storm puts outside a contour.</summary>
    private const int OneStorm = 10;

    /// <summary>The probability at which a distribution's quantile is its lower end, to all digits.</summary>
    private const double AtLowerEnd = 1e-300;

    private static readonly Quantity Outside = new("sea_states_outside", "Sea states outside", Subject.Number, Role.Count);

    private static readonly Quantity Expected =
        new("sea_states_expected_outside", "Sea states expected outside", Subject.Number, Role.Check);

    private static readonly Quantity BelowLocation =
        new("sea_states_below_location", "Sea states below the model's lowest Hs", Subject.Number, Role.Count);

    private static readonly Quantity OutsideColumn = Outside with { Name = "outside" };
    private static readonly Quantity BelowColumn = BelowLocation with { Name = "below_location" };
    private static readonly Quantity ExpectedColumn = Expected with { Name = "expected" };

    public static IReadOnlyList<Quantity> Quantities { get; } = [Outside, Expected, BelowLocation];

    public static TableKind Table { get; } =
        new("outside", "Sea states outside each contour", [Columns.ReturnPeriod, OutsideColumn, BelowColumn, ExpectedColumn]);

    /// <param name="contours">Those of <paramref name="settings"/>.</param>
    public static void Add(TaskContext sample, ContourAnalysis settings, IReadOnlyList<ContourOfPeriod> contours, Findings findings)
    {
        if (contours.Count == 0)
            return;

        // The cases of a sweep over responses have the same contours, and so share one count.
        var site = sample.Site;
        var years = string.Join(' ', contours.Select(contour => (contour.Years, contour.ModelYears)));
        var key = (site, settings.Kind, settings.Steepness, settings.LongestPeriod, settings.CountYears, years);
        var counts = sample.Cache.Get(key, () => Count(site, settings.CountYears, contours));
        foreach (var count in counts)
        {
            var atPeriod = findings.At(Coordinate.ReturnPeriod, count.Years);
            atPeriod.Set(Outside, count.Total);
            atPeriod.Set(BelowLocation, count.Calm);
            atPeriod.Set(Expected, count.Expected);
            if (count.Others <= TooManyTimes * count.Expected + OneStorm)
                continue;

            atPeriod.Warn(
                "many_outside_contour",
                $"Besides {count.Calm} calm ones, {count.Others} sea states lie outside the {count.Years:0.##}-year contour, where "
                + $"{count.Expected:0.#} are expected.",
                $"{site.ModelSettings.Alternative}, and look at the contour over the data.");
        }

        findings.Table(Table, () => ColumnList.Of(counts)
            .Number(Columns.ReturnPeriod, count => count.Years)
            .Number(OutsideColumn, count => count.Total)
            .Number(BelowColumn, count => count.Calm)
            .Number(ExpectedColumn, count => count.Expected));
    }

    private static List<CountOutside> Count(Site site, (int First, int Last)? countYears, IReadOnlyList<ContourOfPeriod> contours)
    {
        var observations = site.Observations!;
        var sample = countYears is { } span ? site.Record.Between(span.First, span.Last) : site.Record;
        var rows = Array.FindAll(observations.Rows.ToArray(), row => sample.TimesOf(row) > 0);
        var lowestHs = Math.Max(0, site.Model.Hs.Quantile(AtLowerEnd));
        var kind = site.Model.Period.Kind;
        var calm = 0;
        var others = new int[contours.Count];
        foreach (var row in rows)
        {
            Cancellation.ThrowIfRequested();
            var hs = observations.Record.Hs.Span[row];
            if (hs <= lowestHs)
            {
                calm++;
                continue;
            }

            var period = observations[row].Period(kind);
            for (var i = 0; i < others.Length; i++)
                others[i] += contours[i].Curve.Contains(hs, period) ? 0 : 1;
        }

        double ExpectedOutside(ContourOfPeriod contour) => rows.Length * contour.Curve.ProbabilityOutside;
        return [.. contours.Zip(others, (contour, count) => new CountOutside(contour.Years, calm, count, ExpectedOutside(contour)))];
    }

    /// <param name="Calm">The sea states at or below the model's lowest Hs, which lie outside every contour.</param>
    private sealed record CountOutside(double Years, int Calm, int Others, double Expected)
    {
        public int Total => Calm + Others;
    }
}
