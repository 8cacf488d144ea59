using WaveCluster.Metocean;
using WaveCluster.Metocean.Readers.Records.Cleaning;
using WaveCluster.Metocean.Responses;
using WaveCluster.Results;
using WaveCluster.Studies.Analyses;
using WaveCluster.Studies.Analyses.Common;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Modifiers;

/// <summary>
/// Answers for an analysis of extremes whose response is 0 in every sea state, as roll is in head seas. Such a response has no storms and
/// no distribution, but its value for any number of years is 0.
/// </summary>
internal sealed record ZeroResponse(Analysis Analysis) : Wrapper(Analysis)
{
    public static Caveat Caveat { get; } = new(
        "zero_response",
        "The response is 0 in every sea state, so its values are 0 and what would describe them is empty.",
        "Check the response. An RAO may have the wrong 'mode' or heading, or lack the 'spreading' that real waves have.");

    public override async Task<Estimator> PrepareAsync(TaskContext context)
    {
        if (!IsZero(Analysis.Response!.Exact(context), context.Site))
            return await Inner.PrepareAsync(context);

        var rest = Analysis.WithoutResponse is { } without ? await without.PrepareAsync(context) : null;
        return async (sample, findings) =>
        {
            if (rest is not null)
                await rest(sample, findings);

            SetZeros(findings);
            ResponseChecks.Reading(findings, Analysis.Response, sample.Cache);
        };
    }

    /// <summary>It stops at the first sea state that has a response. A site with no waves at all has too little data.</summary>
    private bool IsZero(Response response, Site site)
    {
        var seas = SeasOf(site).Where(sea => sea.Hs > 0);

        // A load such as slamming is 0 only until the sea is high enough, so each sea state is also tried at the greatest height.
        return seas.Any() && seas.All(sea => response.In(sea).IsZero && response.In(sea with { Hs = HeightCleaner.Highest }).IsZero);
    }

    private IEnumerable<SeaState> SeasOf(Site site)
    {
        if (Analysis.Over != Over.Record)
        {
            var states = site.Climate(Analysis.Over).At(0, 0).States;
            return Enumerable.Range(0, states.Count).Select(index => states[index]);
        }

        var observations = site.Record.Observations;
        return Enumerable.Range(0, observations.Rows.Length).Select(index => observations[observations.Rows.Span[index]]);
    }

    private void SetZeros(Findings findings)
    {
        foreach (var row in findings.Store.Rows.Where(row => row.Quantity.Of == Subject.Response))
            findings.At(row.Place).Set(row.Quantity, 0);

        LevelPeriods.Set(findings, Analysis.Levels, _ => 0, shortest: 0, band: null);
        if (Analysis.WithoutResponse is not { } rest)
        {
            findings.Warn(Caveat);
            return;
        }

        foreach (var quantity in Analysis.Rows().Except(rest.Rows()).Select(row => row.Quantity))
            findings.About(quantity).Warn(Caveat);
    }
}
