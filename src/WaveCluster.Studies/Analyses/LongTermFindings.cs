using WaveCluster.Metocean;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.LongTerm;
using WaveCluster.Metocean.Responses;
using WaveCluster.Statistics.Numerics;
using WaveCluster.Studies.Responses;
using WaveCluster.Studies.Results;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses;

/// <summary>What every analysis that sums a response over sea states reports besides its own rows.</summary>
internal static class LongTermFindings
{
    /// <summary>The nodes of the three quadratures that a sum over a model compares.</summary>
    private const double ModelStates = 40_000;

    public static double Seconds(SiteSettings site, Over over, ResponseSettings response, int levels) => over == Over.Model
        ? (2 * ModelStates + site.Rows) * response.SecondsPerState + (levels + 2) * ModelStates * 2e-8
        : site.Rows * response.SecondsPerState * Math.Max(1, levels / 3.0);

    /// <summary>Judges a response in the sea states that carry a result, and for an RAO shows it over their spectrum.</summary>
    public static void CheckResponse(
        Findings findings, Site site, ResponseSettings settings, Response response, Contributors contributors, PeriodKind kind)
    {
        if (findings.IsReplicate) return;
        var typical = site.Spectrum.SeaState(
            contributors.Hs, contributors.Period, kind, SiteSettings.UsualSeaStateHours * Conventions.SecondsPerHour);
        Checks.Response(findings, site, settings, response, typical, contributors.Stretched);
        if (response is not RaoResponse rao) return;

        var frequencies = Interpolation.Spaced(0.02, 8 * Math.PI / typical.Tp, 200);
        findings.Table("rao", () => Table.Of(frequencies.Union(rao.Frequencies.Where(frequency => frequency < frequencies[^1])).Order())
            .Number("frequency", "rad/s", frequency => frequency)
            .Number("amplitude", $"{settings.Unit}/m", frequency => rao.Amplitude(frequency, double.NaN))
            .Number("wave_spectrum", "m²·s/rad", frequency => site.Spectrum.Density(typical, frequency)));
    }

    /// <summary>The checks that follow the rows of a sum.</summary>
    public static void Finish(
        Findings findings, TaskContext context, Analysis analysis, Response response, LongTermSum sum, Counting counting)
    {
        if (findings.IsReplicate) return;
        if (sum.Unsettled > 1e-4)
        {
            findings.Warn(
                "integration_not_converged",
                $"On the finest grid, the integral over the model still moved the result by {100 * sum.Unsettled:G2}%.",
                "Smooth the response where it jumps or is very narrow, or sum over the record.");
        }

        if (analysis.Over == Over.Model) ModelCheck.OfResponse(findings, context, analysis.Response!, response, counting);
        Checks.Extrapolation(findings, context.Site, analysis.Horizons);
        Checks.Reading(findings, analysis.Response!, context.Cache);
    }
}
