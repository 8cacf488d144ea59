using WaveCluster.Metocean;
using WaveCluster.Metocean.Responses;
using WaveCluster.Metocean.Spectra;
using WaveCluster.Studies.Execution;
using WaveCluster.Studies.Responses;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses.Common;

/// <summary>Doubts about a response itself.</summary>
internal static class ResponseChecks
{
    /// <summary>The share of a result that may come from sea states in which the response is stretched.</summary>
    private const double AllowedStretch = 0.01;

    /// <summary>The most probable largest of a thousand Rayleigh waves, in units of Hs.</summary>
    private const double LargestWaveOverHs = 1.86;

    /// <summary>Judges a response in the sea states that carry a result.</summary>
    /// <param name="typical">Of those sea states.</param>
    /// <param name="stretched">The share of the result from sea states in which the response is stretched.</param>
    public static void InSeas(
        Findings findings, Site site, ResponseSettings settings, Response response, SeaState typical, double stretched)
    {
        if (stretched > AllowedStretch)
            findings.Warn(response.StretchCaveat!);

        var asymptote = response as GumbelAsymptote;
        if ((asymptote?.Peaks ?? response) is RaoResponse rao)
        {
            RaoChecks.Band(findings, site, rao, typical);
            RaoChecks.TopOfSpectra(findings, site, rao, typical);
            RaoChecks.PeakPeriod(findings, site);
        }

        if (asymptote is not null && asymptote.Underestimates(typical))
        {
            findings.Warn(
                "asymptote_unsafe",
                "The peaks' Weibull shape is under 1, for which the Gumbel asymptote gives too small extremes.",
                "Remove 'gumbel_asymptote' to use the exact distribution.");
        }

        Depth(findings, LargestWaveOverHs * typical.Hs, settings.Depth);
    }

    /// <summary>Passes on how a response's file was read.</summary>
    public static void Reading(Findings findings, ResponseSettings settings, DataCache cache)
    {
        var account = settings.Account(cache);

        // The reader judged an RAO's range by usual seas. An analysis judges it by the site's own.
        findings.Note(account with { Caveats = [.. account.Caveats.Where(caveat => caveat.Code != RaoBand.MissesSeaCode)] });
    }

    /// <summary>Warns of a wave that would break in the depth, where one is given.</summary>
    public static void Depth(Findings findings, double height, double? depth)
    {
        var breaking = WaveTheory.BreakingIndex * depth;
        if (!(height > breaking))
            return;

        findings.Warn(
            "depth_limited",
            $"A wave of {height:0.0} m breaks in {depth:0.#} m of water, which allows about {breaking:0.0} m.",
            "Use sea states transformed to this depth, or take the breaking height.");
    }
}
