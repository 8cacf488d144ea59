using WaveCluster.Metocean;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Responses;
using WaveCluster.Metocean.Spectra;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses.Common;

/// <summary>Judges whether a site's seas give an RAO what it needs: their frequencies, directions and spectra.</summary>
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

    /// <summary>Warns where a sum over a model throws away the directions of its record. Call it before the general warning.</summary>
    /// <param name="isAtWorstHeading">Whether the model's sea states got the worst heading.</param>
    public static void DirectionsOfModel(Findings findings, Site site, bool isAtWorstHeading)
    {
        if (!isAtWorstHeading || site.Observations is not { HasDirection: true })
            return;

        findings.Warn(
            "no_direction",
            "The record has directions, but its model has none, so every sea state got the worst heading. The result may be several "
            + "times too severe.",
            "Set 'over: record' to give each sea state its own heading. In place of a contour, use 'method: extremes'.");
    }

    /// <summary>Warns where an RAO responds to shorter waves than measured spectra hold, as a JONSWAP sea shows.</summary>
    public static void TopOfSpectra(Findings findings, Site site, RaoResponse rao, SeaState typical)
    {
        if (site.Spectrum.Kind != SpectrumKind.Measured || HighestSea(site) is not { } row)
            return;
        if (site.Spectrum.MeasuredIn(row) is not { Bands: var bands })
            return;

        var top = bands.Upper(bands.Count - 1);
        var jonswap = typical with { Further = null };
        var shareAbove = 1 - rao.Band.Cover(site.Spectrum, jonswap, top).Variance / rao.Band.Cover(site.Spectrum, jonswap).Variance;
        if (!(shareAbove > BandCover.HarmlessShare))
            return;

        findings.Warn(
            "spectra_miss_response",
            $"The measured spectra end at {top / Math.Tau:0.###} Hz. In a JONSWAP sea, {100 * shareAbove:0}% of this response's variance "
            + "comes from shorter waves, so it may be far too low.",
            "Compare with 'spectrum: {type: jonswap}'.");
    }

    /// <summary>Warns where Torsethaugen's spectrum is made from a Tp that was only guessed from Tz.</summary>
    public static void PeakPeriod(Findings findings, Site site)
    {
        if (site.Settings.Spectrum is not { Kind: SpectrumKind.Torsethaugen, TzOverTp: null } || site.Period != PeriodKind.Tz)
            return;

        findings.Warn(
            "spectrum_lacks_tp",
            "Torsethaugen's spectrum needs Tp, and the site has only Tz. Tp was taken from JONSWAP's ratio, which misses a long swell.",
            "Use data that have Tp, or state 'tz_over_tp'.");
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
        return site.TypicalSea(hs.Centre, period, scatter.Period);
    }
}
