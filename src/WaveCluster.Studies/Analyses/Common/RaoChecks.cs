using WaveCluster.Metocean;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Responses;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses.Common;

/// <summary>Judges whether an RAO reaches the frequencies of a site's seas.</summary>
internal static class RaoChecks
{
    /// <summary>The return period, in years, of the highest sea of a site that has only a model.</summary>
    private const double HighestSeaYears = 100;

    /// <summary>
    /// The highest seas get a warning where the variance that the RAO misses in them is more than this share of the variance in the seas
    /// that carry the result. With an RAO that reached them, they might then carry the result themselves.
    /// </summary>
    private const double RivalShare = 0.5;

    /// <summary>Warns where the RAO's band of frequencies misses response that matters.</summary>
    /// <param name="typical">A sea state that is typical of those that contribute most to the result.</param>
    public static void Band(Findings findings, Site site, RaoResponse rao, SeaState typical)
    {
        var carrying = rao.Band.Cover(site.Spectrum, typical);
        if (carrying.MissesResponse)
        {
            findings.Warn(rao.Band.Misses(carrying, $"the seas that carry the result (Tp {typical.Tp:0.#} s)"));
            return;
        }

        // The highest seas may fail to carry the result only because the RAO does not reach them.
        if (HighestSea(site) is not { } highest)
            return;

        var cover = rao.Band.Cover(site.Spectrum, highest);
        if (cover.MissedVariance > RivalShare * carrying.Variance)
        {
            findings.Warn(rao.Band.Misses(cover, $"the site's highest seas (Tp {highest.Tp:0.#} s)"));
        }
    }

    private static SeaState? HighestSea(Site site)
    {
        if (site is ScatterSite scatter)
            return HighestClass(scatter.Diagram, site);

        if (site.Observations is { } observations)
        {
            return observations.Period is null || observations.Rising.IsEmpty ? null : observations[observations.Rising.Span[^1]];
        }

        var hs = site.Model.ReturnHs(HighestSeaYears);
        var medianPeriod = site.Model.Period.At(hs).FromNormal(0);
        return site.Model.SeaState(hs, medianPeriod);
    }

    /// <summary>The highest class of Hs that is not empty, with its mean period.</summary>
    private static SeaState HighestClass(ScatterDiagram scatter, Site site)
    {
        var (hs, weights) = scatter.HsClasses.Zip(scatter.Weights).Last(row => row.Second.Sum() > 0);
        var period = weights.Zip(scatter.PeriodClasses, (weight, periods) => weight * periods.Centre).Sum() / weights.Sum();
        return site.Spectrum.SeaState(hs.Centre, period, scatter.Period, SiteSettings.UsualSeaStateHours * Conventions.SecondsPerHour);
    }
}
