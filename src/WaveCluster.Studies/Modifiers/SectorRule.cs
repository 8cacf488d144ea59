using WaveCluster.Results;
using WaveCluster.Statistics.Numerics;
using WaveCluster.Studies.Analyses;
using WaveCluster.Studies.Analyses.Common;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Modifiers;

/// <summary>A value for a return period or a design life, after the site's rule for sectors.</summary>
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

/// <summary>How the return periods and design lives that a study asks for become values, where its site is one sector.</summary>
/// <param name="Factor">Multiplies them.</param>
/// <param name="AllDirections">The same site with no sector. Null where nothing is capped.</param>
/// <param name="Caps">What the same analysis found there.</param>
internal sealed record SectorRule(double Factor, Site? AllDirections, FindingsStore? Caps)
{
    /// <summary>In the logarithm of the years. The value then meets its cap to far more digits than any method has.</summary>
    private const double SearchAccuracy = 1e-8;

    /// <summary>A search gives up after so many halvings of the years.</summary>
    private const int MostHalvings = 40;

    private static readonly ColumnName CurveYears = new(ReturnLevels.Curve.Name, Columns.ReturnPeriod.Name);
    private static readonly ColumnName CurveValues = new(ReturnLevels.Curve.Name, Columns.Value.Name);

    private static readonly Remark CappedRemark = new(
        RemarkKind.Adjustment,
        "norsok_capped",
        "NORSOK N-003's directional rule would put the sector's value above that for all directions, so it is capped at that.");

    /// <summary>Leaves every value as the method gives it.</summary>
    public static SectorRule Plain { get; } = new(1, null, null);

    public static Remark NotCapped { get; } = new(
        RemarkKind.Warning,
        "norsok_not_capped",
        "This method has no value for all directions here, so the sector's value could not be capped as NORSOK's rule asks.",
        "Compare it with the value for all directions by another method.");

    public bool LacksCap(Quantity quantity, Place place) => Caps is not null && double.IsNaN(CapOf(quantity, place));

    /// <param name="levelAt">Gives the sector's own value for any number of years, and rises with them.</param>
    public Level LevelOf(Quantity quantity, Place place, double years, Func<double, double> levelAt)
    {
        var lengthened = years * Factor;
        var value = levelAt(lengthened);
        var cap = CapOf(quantity, place);
        return value > cap ? new Level(cap, () => YearsOf(cap, levelAt, lengthened)) : new Level(value, lengthened);
    }

    /// <summary>The value of a row for all directions. NaN, which caps nothing, where there is none.</summary>
    public double CapOf(Quantity quantity, Place place) => Caps?.Get(quantity, place) ?? double.NaN;

    /// <summary>Caps a point of a return-level curve at the curve for all directions.</summary>
    public double CapOnCurve(double years, double value)
    {
        if (Caps?.Find(CurveYears) is not { } periods)
            return value;

        var cap = Caps.Find(CurveValues)!.Numbers[Array.IndexOf(periods.Numbers, years)];
        return value > cap ? cap : value;
    }

    /// <summary>What marks a value in the results. Null where the rule left it as it was.</summary>
    public Remark? RemarkOn(Level level)
    {
        if (level.IsCapped)
            return CappedRemark;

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
