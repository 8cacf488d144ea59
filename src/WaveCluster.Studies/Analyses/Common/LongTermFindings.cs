using WaveCluster.Metocean;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.LongTerm;
using WaveCluster.Metocean.Responses;
using WaveCluster.Results;
using WaveCluster.Studies.Responses;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses.Common;

/// <summary>What every analysis that sums a response over sea states reports besides its own rows. For one run of an estimator.</summary>
internal sealed class LongTermFindings(TaskContext sample, Analysis analysis, Response response)
{
    /// <summary>The nodes of the three quadratures that a sum over a model compares.</summary>
    private const double ModelStates = 40_000;

    /// <summary>What a node costs in the search for one level.</summary>
    private const double SearchSecondsPerState = 2e-8;

    /// <summary>The check against the data finds so many further levels.</summary>
    private const int CheckedLevels = 2;

    /// <summary>Up to so many levels of a record's sum cost no more than one, because they share its terms.</summary>
    private const double LevelsSharingTerms = 3;

    /// <summary>A model is integrated to this relative error.</summary>
    private const double WantedAccuracy = 1e-4;

    /// <summary>The sea state that is typical of those which carry the last result.</summary>
    private SeaState? governing;

    /// <summary>Those that it may add.</summary>
    public static IReadOnlyList<TableKind> Tables { get; } = [RaoTable.Kind, ModelCheck.Table];

    private Site Site => sample.Site;

    /// <summary>A rough cost of finding some levels of a sum.</summary>
    public static double Seconds(SiteSettings site, Over over, ResponseSettings response, int levels)
    {
        if (over != Over.Model)
            return site.Rows * response.SecondsPerState * Math.Max(1, levels / LevelsSharingTerms);

        var terms = (2 * ModelStates + site.Rows) * response.SecondsPerState;
        return terms + (levels + CheckedLevels) * ModelStates * SearchSecondsPerState;
    }

    /// <summary>Judges the response in the sea states that carry one result.</summary>
    /// <param name="findings">Those at the result's return period or design life.</param>
    public void CheckResponse(Findings findings, Contributors contributors, PeriodKind kind)
    {
        if (findings.ValuesOnly)
            return;

        var typical = Site.TypicalSea(contributors.Hs, contributors.Period, kind);
        if (analysis is { Over: Over.Model, Response: RaoSettings })
            RaoChecks.DirectionsOfModel(findings, Site, response.IsStretched(typical));

        ResponseChecks.InSeas(findings, Site, analysis.Response!, response, typical, contributors.Stretched);

        // A mean sea state has no direction and no spectrum of its own, so an RAO that needs those is drawn in a real one.
        var needsRow = analysis is { Over: Over.Record, Response: RaoSettings rao } && !rao.Gaussian(sample).FollowsHsAndTpAlone;
        governing = needsRow ? contributors.Leading ?? typical : typical;
    }

    /// <summary>The checks that follow the rows of a sum over all sea states.</summary>
    /// <param name="counting">How exceedances are counted in the check of a model against the data.</param>
    /// <param name="sum">The analysis's own sum, where it counts in that way, so that the check need not make it again.</param>
    public async Task CheckModelAsync(Findings findings, Counting counting, LongTermSum? sum)
    {
        if (findings.ValuesOnly || analysis.Over != Over.Model || !Site.Settings.HasSeaStates)
            return;

        using var ownSum = sum is null ? new LongTermSum(Site.Climate(Over.Model), response, counting) : null;
        await ModelCheck.OfResponseAsync(findings, sample, sum ?? ownSum!, response, analysis.Response!.SecondsPerState, counting);
    }

    /// <summary>Warns where the integral over a model had not settled on its finest grid.</summary>
    public static void CheckConvergence(Findings findings, LongTermSum sum)
    {
        if (sum.Unsettled <= WantedAccuracy)
            return;

        findings.Warn(
            "integration_not_converged",
            $"On the finest grid, the integral over the model still moved the result by {100 * sum.Unsettled:G2}%.",
            "Smooth the response where it jumps or is very narrow, or sum over the record.");
    }

    /// <summary>Ends an analysis by return period, whose sum counts as its check of the model does.</summary>
    public async Task FinishAsync(Findings findings, LongTermSum sum, Counting counting)
    {
        CheckConvergence(findings, sum);
        await CheckModelAsync(findings, counting, sum);
        Finish(findings, Coordinate.ReturnPeriod);
    }

    /// <summary>Adds an RAO's table, and the warnings that need no sum.</summary>
    /// <param name="horizon">The coordinate of the analysis's <see cref="Analysis.Horizons"/>.</param>
    public void Finish(Findings findings, Coordinate horizon)
    {
        if (findings.ValuesOnly)
            return;

        if (analysis.Response is RaoSettings rao && governing is { } sea)
            RaoTable.Add(findings, rao, sample, sea, "The spectrum is that of the sea state that governs the last value asked for.");
        Checks.Extrapolation(findings, Site, horizon, analysis.Horizons);
        ResponseChecks.Reading(findings, analysis.Response!, sample.Cache);
    }
}
