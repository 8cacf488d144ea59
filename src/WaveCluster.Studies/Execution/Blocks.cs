using WaveCluster.Work;

namespace WaveCluster.Studies.Execution;

/// <summary>Independent pieces of one task's work, each giving partial sums.</summary>
/// <param name="Seconds">A rough cost of them all.</param>
/// <param name="Run">A pure function of the block's index. It may run on any thread after the caller has returned.</param>
/// <param name="Needs">See <see cref="UnitGroup.Needs"/>.</param>
internal sealed record Blocks(WorkerKind Kind, int Count, double Seconds, Func<int, CancellationToken, double[]> Run, string? Needs = null)
{
    /// <summary>Blocks of <paramref name="size"/> items, the last perhaps fewer.</summary>
    /// <param name="run">Takes the first item and the one after the last.</param>
    public static Blocks Over(WorkerKind kind, int items, int size, double secondsEach, Func<int, int, CancellationToken, double[]> run) =>
        new(kind, CountOf(items, size), items * secondsEach, (block, stop) => run(block * size, Math.Min(items, (block + 1) * size), stop));

    public static int CountOf(int items, int size) => (items + size - 1) / size;
}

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

    public CancellationToken Cancellation => cancellation;

    /// <summary>A runner that never splits, for work that is already inside a block.</summary>
    public static BlockRunner Inline(CancellationToken cancellation) => new([], double.PositiveInfinity, cancellation);

    /// <returns>The result of each block, in order.</returns>
    public IReadOnlyList<double[]> Run(Blocks blocks)
    {
        if (blocks.Count == 0 || (blocks.Needs is null && blocks.Seconds < splitAbove))
        {
            return [.. Enumerable.Range(0, blocks.Count).Select(block => blocks.Run(block, cancellation))];
        }

        if (next == history.Count) throw new BlocksWantedException(blocks);
        return [.. history[next++].Select(outcome =>
            outcome.Failure is null ? Bytes.ToDoubles(outcome.Partial) : throw new Statistics.NotComputableException(outcome.Failure))];
    }
}
