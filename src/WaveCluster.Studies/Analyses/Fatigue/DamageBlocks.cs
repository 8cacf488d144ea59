using WaveCluster.Metocean.Fatigue;
using WaveCluster.Studies.Execution;
using WaveCluster.Work;

namespace WaveCluster.Studies.Analyses.Fatigue;

/// <summary>Makes Miner's sum in blocks of sea states, which run on sea-state workers and whose partial sums are journalled.</summary>
internal static class DamageBlocks
{
    /// <summary>What one response in one sea state costs, with a share of laying the sea state out.</summary>
    public const double SecondsPerResponse = 2e-7;

    /// <summary>A block has up to so many responses, or more where the blocks would be more than <see cref="MostBlocks"/>.</summary>
    private const double ResponsesInBlock = 150_000;

    /// <summary>Enough to keep a cluster busy.</summary>
    private const int MostBlocks = 64;

    /// <summary>The blocks and their order follow from the sum alone, so it has the same bits wherever they run.</summary>
    public static async Task<DamageSums> SumAsync(MinerSum sum, TaskContext context, bool withBreakdown)
    {
        var count = (int)Math.Min(MostBlocks, Math.Ceiling(sum.Count / ResponsesInBlock * sum.Headings));
        if (count <= 1)
            return sum.Over(0, sum.Count, withBreakdown);

        var partials = await context.Blocks.RunAsync(Blocks.Over(
            WorkerKind.SeaState,
            sum.Count,
            size: Blocks.CountOf(sum.Count, count),
            SecondsPerResponse * sum.Headings,
            (start, end, _) => sum.Over(start, end, withBreakdown).ToNumbers()));

        var whole = sum.NewSums(withBreakdown);
        foreach (var partial in partials)
            whole.Add(partial);

        return whole;
    }
}
