using WaveCluster.Metocean.LongTerm;
using WaveCluster.Metocean.Storms;
using WaveCluster.Studies.Keys;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses.AllSeaStates;

internal sealed record DroppedStorms(int Count, StormRule Rule);

internal static class AllSeaStatesKeys
{
    private static readonly Key<string> Count =
        new("count", Kinds.Word("sea_states", "peaks", "storms"), "What counts as one exceedance.") { Default = "sea_states" };

    private static readonly Key<int> Dropped = new("count", Kinds.Whole(0, 100_000), "How many storms to drop.") { Required = true };

    private static readonly Key<DroppedStorms> Without = new(
        "without_largest_storms",
        new Form<DroppedStorms>([Dropped, .. AnalysisKeys.StormKeys], storms => new(storms.Get(Dropped), AnalysisKeys.StormRule(storms))),
        "Drops a record's storms with the highest Hs, and keeps its observed years.");

    public static Form<Draft> Form() =>
        Draft.Form([AnalysisKeys.ResponseKey, AnalysisKeys.OverKey, Count, Without, .. AnalysisKeys.StormKeys], Read);

    private static Analysis Read(AnalysisKeys keys)
    {
        var section = keys.Section;
        var (name, response, count, without) =
            (section.Get(AnalysisKeys.ResponseKey), keys.ResponseOrHs(), section.Get(Count), section.Find(Without));
        var over = keys.Over(needsPeriods: response is not null);
        if (response is null)
        {
            return over == Over.Model && count == "sea_states" && without is null
                ? new ReturnHsAnalysis { ReturnPeriods = keys.ReturnPeriods() }
                : throw section.Fault(
                    AnalysisKeys.ResponseKey,
                    "'hs' is only summed over a model, by sea state.",
                    "Use 'over: model', or storm_peaks for a record's Hs.");
        }

        if (over != Over.Record && (without is not null || count == "storms"))
        {
            throw section.Fault(without is null ? Count : Without, "Storms exist only in a record.", "Set 'over: record'.");
        }

        if (count == "peaks" && !response.HasPeaks)
        {
            throw section.Fault(
                Count, $"The response '{name}' gives only a sea state's largest value, so it has no peaks to count.", "Remove 'count'.");
        }

        Analysis analysis = count == "storms"
            ? new StormCountAnalysis(AnalysisKeys.StormRule(section), without)
            : new AllSeaStatesAnalysis(count == "peaks" ? Counting.Peaks : Counting.SeaStates, without);
        return analysis with { ReturnPeriods = keys.ReturnPeriods(), Response = response, Over = over };
    }
}
