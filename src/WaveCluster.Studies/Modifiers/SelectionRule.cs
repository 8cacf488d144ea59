using WaveCluster.Results;
using WaveCluster.Statistics.Numerics;
using WaveCluster.Studies.Analyses;
using WaveCluster.Studies.Analyses.Common;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Modifiers;

/// <summary>A value for a return period or a design life, after a <see cref="SelectionRule"/>.</summary>
internal sealed class Level
{
    private readonly double years;
    private readonly Lazy<double>? yearsOfCap;

    public Level(double value, double years)
    {
        Value = value;
        this.years = years;
    }

    /// <summary>A value that was capped. Its years take a search, which is made only if they are wanted.</summary>
    public Level(double value, Func<double> findYears)
    {
        Value = value;
        yearsOfCap = new Lazy<double>(findYears);
    }

    public double Value { get; }

    public bool IsCapped => yearsOfCap is not null;

    /// <summary>The years for which the site's own sea gives this value. All that goes with the value is found for these.</summary>
    public double Years => yearsOfCap?.Value ?? years;
}

/// <summary>How the return periods and design lives that a study asks for become values, where its site is part of a record.</summary>
/// <param name="Factor">Multiplies them, by NORSOK's rule.</param>
/// <param name="AllDirections">The same site with no sector. Null where that rule caps nothing.</param>
/// <param name="Caps">What the same analysis found there.</param>
internal sealed record SelectionRule(double Factor, Site? AllDirections, FindingsStore? Caps)
{
    /// <summary>In the logarithm of the years. The value then meets its cap to far more digits than any method has.</summary>
    private const double SearchAccuracy = 1e-8;

    /// <summary>A search gives up after so many halvings of the years.</summary>
    private const int MostHalvings = 40;

    private static readonly ColumnName CurveYears = new(ReturnLevels.Curve.Name, Columns.ReturnPeriod.Name);
    private static readonly ColumnName CurveValues = new(ReturnLevels.Curve.Name, Columns.Value.Name);

    private static readonly Remark CappedByNorsok = new(
        RemarkKind.Adjustment,
        "norsok_capped",
        "NORSOK N-003's directional rule would put the sector's value beyond that for all directions, so it is capped at that.");

    private static readonly Remark CappedAtWhole = new(
        RemarkKind.Adjustment,
        "capped_at_whole",
        "The group's own storms would put its value beyond that of the whole record, which cannot be, so it is capped at that.");

    /// <summary>Leaves every value as the method gives it.</summary>
    public static SelectionRule Plain { get; } = new(1, null, null);

    public static Remark NotCapped { get; } = new(
        RemarkKind.Warning,
        "norsok_not_capped",
        "This method has no value for all directions here, so the sector's value could not be capped as NORSOK's rule asks.",
        "Compare it with the value for all directions by another method.");

    /// <summary>What the analysis found for the whole record, where its site is a group that may not pass that.</summary>
    public FindingsStore? Whole { get; init; }

    /// <summary>What the analysis found for the wider selections that cap this one.</summary>
    public FindingsStore[] Ceilings => (Caps, Whole) switch
    {
        (null, null) => [],
        _ => [.. new[] { Whole, Caps }.OfType<FindingsStore>()],
    };

    public bool LacksCap(Quantity quantity, Place place) => Caps is not null && double.IsNaN(Caps.Get(quantity, place).Value);

    /// <param name="levelAt">Gives the selection's own value for any number of years, and rises with them.</param>
    public Level LevelOf(Quantity quantity, Place place, double years, Func<double, double> levelAt)
    {
        var lengthened = years * Factor;
        var value = levelAt(lengthened);
        var cap = CapOf(quantity, place).Value;
        return value > cap ? new Level(cap, () => YearsOf(cap, levelAt, lengthened)) : new Level(value, lengthened);
    }

    /// <summary>The least that a wider selection has in a row. Infinity, which caps nothing, where none has anything.</summary>
    public Bounded CapOf(Quantity quantity, Place place)
    {
        var cap = new Bounded(double.PositiveInfinity, double.PositiveInfinity, double.PositiveInfinity);
        foreach (var ceiling in Ceilings)
            cap = cap.AtMost(ceiling.Get(quantity, place));
        return cap;
    }

    /// <summary>Caps a point of a return-level curve at the curves of the wider selections.</summary>
    public Bounded CapOnCurve(double years, Bounded point)
    {
        foreach (var ceiling in Ceilings)
        {
            if (ceiling.Find(CurveYears) is { } periods)
                point = point.AtMost(ceiling.Find(CurveValues)!.Estimates[Array.IndexOf(periods.Numbers, years)]);
        }

        return point;
    }

    /// <summary>The return period at which the capped curve reaches a level, from that at which the selection's own does.</summary>
    public Bounded PeriodOf(Quantity quantity, Place place, Bounded ownYears) =>
        Ceilings.Aggregate(ownYears.Select(years => years / Factor), (years, ceiling) => years.AtLeast(ceiling.Get(quantity, place)));

    public bool IsCappedByNorsok(Level level, Quantity quantity, Place place) =>
        level.IsCapped && Caps?.Get(quantity, place).Value == level.Value;

    /// <summary>What marks a value in the results. Null where the rule left it as it was.</summary>
    public Remark? RemarkOn(Level level, Quantity quantity, Place place)
    {
        if (level.IsCapped)
            return IsCappedByNorsok(level, quantity, place) ? CappedByNorsok : CappedAtWhole;

        return Factor == 1 ? null : new Remark(
            RemarkKind.Adjustment,
            "norsok_adjusted",
            $"By NORSOK N-003's directional rule, this is the sector's own value for {Factor:0.##} times as many years.");
    }

    /// <summary>The years at which a curve falls to a cap that it passes at <paramref name="longest"/>.</summary>
    private static double YearsOf(double cap, Func<double, double> levelAt, double longest)
    {
        double Excess(double logYears) => Computable.OrNaN(() => levelAt(Math.Exp(logYears))) - cap;

        var upper = Math.Log(longest);
        for (var halving = 0; halving < MostHalvings; halving++)
        {
            var lower = upper - Math.Log(2);
            var excess = Excess(lower);
            if (excess <= 0)
                return Math.Exp(Roots.Between(Excess, lower, upper, SearchAccuracy) ?? lower);

            // The curve ends above the cap, so its last point is the nearest that the sector has.
            if (double.IsNaN(excess))
                break;
            upper = lower;
        }

        return Math.Exp(upper);
    }
}
