using WaveCluster.Statistics;
using WaveCluster.Work;

namespace WaveCluster.Studies.Execution;

/// <summary>Stops a task that needs blocks which have not been run yet.</summary>
internal sealed class BlocksWantedException(Blocks blocks) : Exception
{
    public Blocks Blocks => blocks;
}

/// <summary>
/// Lets an analysis be written as plain code and still run on many workers. The first time that a task asks for blocks, it is stopped,
/// and they become units. It is then run again from its start, and the same call returns their journalled results.
/// </summary>
/// <param name="history">The outcomes of the blocks that the task has asked for so far.</param>
/// <param name="splitAbove">Blocks that together cost fewer seconds run at once, on the calling thread.</param>
internal sealed class BlockRunner(IReadOnlyList<IReadOnlyList<UnitOutcome>> history, double splitAbove, CancellationToken cancellation)
{
    private int next;

    /// <summary>A runner that never splits, for work that is already inside a block.</summary>
    public static BlockRunner Inline(CancellationToken cancellation) => new([], double.PositiveInfinity, cancellation);

    /// <returns>The numbers of each block, in order.</returns>
    public IReadOnlyList<double[]> Run(Blocks blocks) => [.. RunBytes(blocks).Select(Bytes.ToDoubles)];

    /// <exception cref="NotComputableException">A block failed.</exception>
    public IReadOnlyList<byte[]> RunBytes(Blocks blocks)
    {
        if (blocks.Count == 0 || blocks.Seconds < splitAbove)
        {
            return [.. Enumerable.Range(0, blocks.Count).Select(block => blocks.Run(block, cancellation))];
        }

        if (next == history.Count) throw new BlocksWantedException(blocks);
        return
        [
            .. history[next++].Select(outcome =>
                outcome.Failure is null ? outcome.Partial : throw new NotComputableException(outcome.Failure)),
        ];
    }
}
