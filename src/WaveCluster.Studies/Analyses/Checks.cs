using MathNet.Numerics;
using WaveCluster.Metocean.Responses;
using WaveCluster.Metocean.Spectra;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Studies.Execution;
using WaveCluster.Studies.Responses;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses;

/// <summary>Doubts that several methods share. Each becomes a warning, and docs/warnings.md gives its limit.</summary>
internal static class Checks
{
    /// <summary>A fit to fewer values gets a warning.</summary>
    public const int SmallSample = 20;

    private const double FarBeyond = 5, StretchedShare = 0.01, Improbable = 0.02;

    public static void Extrapolation(Findings findings, Site site, IEnumerable<double> returnPeriods)
    {
        if (site.Years is not { } years || returnPeriods.DefaultIfEmpty().Max() is var longest && longest <= FarBeyond * years * 1.001)
        {
            return;
        }

        findings.Warn(
            "beyond_record",
            $"The return period of {longest:0.##} years is {longest / years:0} times the {years:0.0#} years observed.",
            "Compare several methods, and ask for an interval with 'uncertainty'.");
    }

    /// <summary>What is doubtful in a response itself, given the sea states that carry a result.</summary>
    /// <param name="stretched">The share of the result from sea states in which the response is stretched.</param>
    public static void Response(
        Findings findings, Site site, ResponseSettings settings, Response response, Metocean.SeaState typical, double stretched)
    {
        if (stretched > StretchedShare) findings.Warn(response.StretchCaveat!);
        if (((response as GumbelAsymptote)?.Peaks ?? response) is RaoResponse rao) RaoChecks.Band(findings, site, rao, typical);
        if (response is GumbelAsymptote asymptote && asymptote.Underestimates(typical))
        {
            findings.Warn(
                "asymptote_unsafe",
                "The peaks' Weibull shape is under 1, for which the Gumbel asymptote gives too small extremes.",
                "Remove 'gumbel_asymptote' to use the exact distribution.");
        }

        // The largest of a thousand Rayleigh waves.
        Depth(findings, 1.86 * typical.Hs, settings.Depth);
    }

    /// <summary>Passes on how a response's file was read.</summary>
    public static void Reading(Findings findings, ResponseSettings settings, DataCache cache)
    {
        var account = settings.Account(cache);

        // The reader judged an RAO's range by usual seas. An analysis judges it by the site's own.
        findings.Note(account with { Caveats = [.. account.Caveats.Where(caveat => caveat.Code != RaoBand.MissesSeaCode)] });
    }

    public static void Depth(Findings findings, double height, double? depth)
    {
        if (!(height > WaveTheory.BreakingIndex * depth)) return;
        findings.Warn(
            "depth_limited",
            $"A wave of {height:0.0} m breaks in {depth:0.#} m of water, which allows about {WaveTheory.BreakingIndex * depth:0.0} m.",
            "Use sea states transformed to this depth, or take the breaking height.");
    }

    /// <summary>Counts the independent events of the data above a return value, and warns where chance hardly explains so many.</summary>
    public static void Exceedances(Findings findings, double returnPeriod, double value, int events, double years, string detail = "")
    {
        var expected = years / returnPeriod;
        if (events <= expected * 1.5 || SpecialFunctions.GammaLowerRegularized(events, expected) > Improbable) return;
        findings.Warn(
            "record_exceeds_return_value",
            $"The data pass the {returnPeriod:0.##}-year value of {value:G4} on {events} occasions{detail} in {years:0.#} years, "
            + $"where {expected:G2} are expected.",
            "The fit is too low in the tail: try another fit or distribution.");
    }

    public static void SampleSize(Findings findings, int count, int least, string what, string remedy)
    {
        NotComputableException.ThrowIfFewer(count, least, what, remedy);
        if (count < SmallSample)
        {
            findings.Warn("small_sample", $"The fit rests on only {count} {what}.", $"{remedy} Ask for an interval with 'uncertainty'.");
        }
    }

    /// <summary>Judges the shape of a generalised Pareto or extreme value distribution.</summary>
    /// <param name="rising">What it was fitted to.</param>
    /// <exception cref="NotComputableException">The fit is degenerate.</exception>
    public static void Tail(Findings findings, Distribution fitted, double shape, double[] rising)
    {
        if (shape <= -1)
        {
            throw new NotComputableException($"The fit is degenerate: its shape is {shape:0.00}. Use more data or a simpler distribution.");
        }

        if (findings.IsReplicate) return;
        if (shape is >= 1 or < -0.5)
        {
            var why = shape > 0 ? "the distribution has no mean" : "the usual theory of the estimate fails";
            findings.Warn(
                "degenerate_fit", $"The fit is degenerate: at a shape of {shape:0.00}, {why}.", "Use more data or a simpler distribution.");
        }

        if (shape > (rising.Length < 100 ? 0.2 : 0.3))
        {
            findings.Warn(
                "heavy_tail",
                $"A heavy tail (shape {shape:0.00}) from {rising.Length} values makes long return periods very uncertain.",
                "Compare an exponential or Gumbel fit, and check for a mix of storm types.");
        }

        var end = shape < 0 ? fitted.InverseSurvival(1e-300) : double.PositiveInfinity;
        if (end - rising[^1] > 0.5 * (rising[^1] - rising[0])) return;
        findings.Warn(
            "bounded_tail",
            $"The fitted distribution ends at {end:G3}, {(end > rising[^1] ? "just above" : "below")} the largest value seen, "
            + $"{rising[^1]:G3}.",
            "A later storm may well pass that end: compare an exponential, Weibull or Gumbel fit.");
    }
}
