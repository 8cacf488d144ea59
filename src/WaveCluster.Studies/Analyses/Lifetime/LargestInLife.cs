using WaveCluster.Metocean.LongTerm;
using WaveCluster.Metocean.Responses;
using WaveCluster.Studies.Modifiers;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses.Lifetime;

internal sealed record CurvePoint(double Level, double Exceedance, double Density);

/// <summary>
/// The distribution of the largest value in one design life, under the site's rule for sectors. Where the rule caps, each level is
/// exceeded with the smaller of two chances: the sector's own in the lengthened life, and that of all directions in the life itself.
/// </summary>
internal sealed class LargestInLife(Climate climate, Response response, double life, SelectionRule rule, Over over) : IDisposable
{
    private readonly Dictionary<double, LifetimeMaximum> byYears = [];
    private LifetimeMaximum? allDirections;

    /// <summary>The site's own sum.</summary>
    public LongTermSum Sum => Own.Sum;

    private LifetimeMaximum Own => In(life * rule.Factor);

    /// <summary>Null where nothing is capped.</summary>
    private LifetimeMaximum? Cap =>
        allDirections ??= rule.AllDirections is { } site ? new LifetimeMaximum(site.Climate(over), response, life) : null;

    /// <summary>The site's own largest value in any number of years.</summary>
    public LifetimeMaximum In(double years)
    {
        if (!byYears.ContainsKey(years))
            byYears[years] = new LifetimeMaximum(climate, response, years);
        return byYears[years];
    }

    public double ProbabilityOfExceeding(double level) =>
        Math.Min(Own.ProbabilityOfExceeding(level), Cap?.ProbabilityOfExceeding(level) ?? 1);

    public IEnumerable<CurvePoint> Curve(int points)
    {
        var own = PointsOf(Own, points);
        if (Cap is not { } cap)
            return own;

        var uncapped = own.Where(point => point.Exceedance <= cap.ProbabilityOfExceeding(point.Level));
        var capped = PointsOf(cap, points).Where(point => point.Exceedance < Own.ProbabilityOfExceeding(point.Level));
        return uncapped.Concat(capped).OrderBy(point => point.Level);
    }

    public void Dispose()
    {
        foreach (var largest in byYears.Values)
            largest.Dispose();
        allDirections?.Dispose();
    }

    private static IEnumerable<CurvePoint> PointsOf(LifetimeMaximum largest, int points) =>
        largest.Curve(points).Select(point => new CurvePoint(point.Level, point.Exceedance, point.Density));
}
