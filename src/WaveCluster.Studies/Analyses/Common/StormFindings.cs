using WaveCluster.Metocean.Storms;
using WaveCluster.Results;
using WaveCluster.Statistics;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses.Common;

/// <summary>The rows and checks that every storm method has.</summary>
internal static class StormFindings
{
    /// <summary>Thresholds are tried at these percentiles.</summary>
    private static readonly double[] TrialPercentiles = [50, 75, 90];

    /// <summary>The number and the rate of storms.</summary>
    public static IEnumerable<Row> Rows() => Row.Of(Quantities.Storms, Quantities.StormsPerYear);

    /// <summary>The same after any threshold that follows the data.</summary>
    /// <param name="storms">Null where none are counted, which leaves only the rate.</param>
    public static IEnumerable<Row> Rows(StormSettings? storms) =>
        storms is null ? Row.Of(Quantities.StormsPerYear) : [.. storms.Rows(Quantities.Threshold), .. Rows()];

    public static void SetCount(Findings findings, int storms, double years)
    {
        findings.Set(Quantities.Storms, storms);
        findings.Set(Quantities.StormsPerYear, storms / years);
    }

    /// <summary>Fails a fit to too few storms and warns of one to few, with advice on the threshold.</summary>
    /// <exception cref="NotComputableException">There are fewer than <paramref name="least"/>.</exception>
    public static void CheckCount(Findings findings, Site site, StormSettings settings, int storms, int least)
    {
        if (storms >= Checks.SmallSample)
            return;

        // Nobody reads a replicate's messages, and finding the advice would cost more than its fit.
        var remedy = findings.ValuesOnly ? "" : MoreStorms(site, settings);
        Checks.SampleSize(findings, storms, least, "storms", remedy);
    }

    /// <summary>How to get more storms. Too low a threshold gives few too, because the storms then run into each other.</summary>
    public static string MoreStorms(Site site, StormSettings settings)
    {
        var view = site.Settings.View;
        var milder = view.IsOfLowerTail ? "Raise the threshold." : "Lower the threshold.";
        if (!settings.HasSpans)
            return "Ask for more storms a year.";

        if (site.Observations is not { Rows.IsEmpty: false } observations)
            return milder;

        var rule = settings.RuleAt(site);
        var best = TrialPercentiles.Select(observations.AtPercentile)
            .Prepend(rule.Threshold)
            .MaxBy(threshold => Series.OfStudied(observations).Storms(rule with { Threshold = threshold }).Length);
        if (best < rule.Threshold)
            return milder;

        string Spell(double level) => Tail.Of(view).Spell(level, view.Studied);
        return best > rule.Threshold
            ? $"{(view.IsOfLowerTail ? "Lower" : "Raise")} the threshold: at {Spell(rule.Threshold)} the storms run together, and "
                + $"{Spell(best)} gives more of them."
            : "Use a longer record, or shorten separation_hours or min_hours.";
    }
}
