using WaveCluster.Metocean.LongTerm;
using WaveCluster.Metocean.LongTerm.Blocks;
using WaveCluster.Metocean.Responses;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses.Common;

/// <summary>A record's storms with the highest Hs, which a sum leaves out.</summary>
internal sealed record DroppedStorms(int Count, StormSettings Storms);

/// <summary>One long-term sum that an analysis is about to make.</summary>
/// <param name="SecondsPerState">See <see cref="Responses.ResponseSettings.SecondsPerState"/>.</param>
/// <param name="Rates">Those at which its level will be wanted.</param>
internal sealed record PlannedSum(Over Over, Response Response, double SecondsPerState, Counting Counting, RateRange Rates)
{
    public DroppedStorms? Without { get; init; }

    /// <summary>The sea states for a <see cref="LongTermSum"/> of this response and counting: split into blocks where that pays.</summary>
    public async Task<Climate> ClimateAsync(TaskContext context) =>
        SplitRecord.Pays(this, context) ? await SplitRecord.SumAsync(this, context) : WholeClimate(context.Site);

    public Climate WholeClimate(Site site) =>
        Without is null ? site.Climate(Over) : site.Record.ClimateWithout(Without.Count, Without.Storms.RuleAt(site));
}
