using WaveCluster.Metocean.Fatigue;
using WaveCluster.Studies.Execution;
using WaveCluster.Work;

namespace WaveCluster.Studies.Analyses.Fatigue;

/// <summary>Makes Miner's sum in blocks of sea states. Where that pays they run on sea-state workers, and are journalled.</summary>
internal static class DamageBlocks
{
    /// <summary>What one response in one sea state costs, with a share of laying the sea state out.</summary>
    public const double SecondsPerResponse = 2e-7;

    /// <summary>A block has about so many responses, or more where the blocks would be more than <see cref="MostBlocks"/>.</summary>
    private const int LeastResponsesInBlock = 150_000;

    /// <summary>Enough to keep a cluster busy.</summary>
    private const int MostBlocks = 64;

    /// <summary>The blocks and their order follow from the sum alone, so it has the same bits wherever they run.</summary>
    public static async Task<DamageSums> SumAsync(MinerSum sum, TaskContext context, bool withBreakdown)
    {
        var secondsEach = SecondsPerResponse * sum.Headings;
        var count = (int)Math.Clamp((long)sum.Count * sum.Headings / LeastResponsesInBlock, 1, MostBlocks);
        var blocks = Blocks.Over(
            WorkerKind.SeaState,
            sum.Count,
            size: Math.Max(1, Blocks.CountOf(sum.Count, count)),
            secondsEach,
            (start, end, _) => sum.Over(start, end, withBreakdown).ToNumbers());
        var runner = context.Blocks.SplitsSumOf(blocks.Seconds) ? context.Blocks : BlockRunner.Inline(CancellationToken.None);

        var whole = sum.NewSums(withBreakdown);
        foreach (var partial in await runner.RunAsync(blocks))
            whole.Add(partial);

        return whole;
    }
}
