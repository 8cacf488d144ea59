using WaveCluster.Statistics;
using WaveCluster.Work;

namespace WaveCluster.Studies.Execution;

/// <summary>
/// Runs a task's blocks. Cheap ones run at once. For the others the task awaits: they become the units of the next stage, and the task
/// goes on when their outcomes are delivered.
/// </summary>
internal sealed class BlockRunner(Splitting splitting, CancellationToken cancellation)
{
    private TaskCompletionSource<IReadOnlyList<UnitOutcome>>? outcomes;

    /// <summary>The blocks that the task is waiting for. Null while it is not waiting.</summary>
    public Blocks? Wanted { get; private set; }

    /// <summary>A runner that never waits, for work that is already inside a block.</summary>
    public static BlockRunner Inline(CancellationToken cancellation) => new(Splitting.Never, cancellation);

    public bool SplitsSumOf(double seconds) => seconds >= splitting.SumsFrom;

    /// <returns>The numbers of each block, in order.</returns>
    /// <exception cref="NotComputableException">A block failed.</exception>
    public async Task<IReadOnlyList<double[]>> RunAsync(Blocks blocks) => [.. (await RunBytesAsync(blocks)).Select(Bytes.ToDoubles)];

    /// <returns>The bytes of each block, in order.</returns>
    /// <exception cref="NotComputableException">A block failed.</exception>
    public async Task<IReadOnlyList<byte[]>> RunBytesAsync(Blocks blocks)
    {
        if (blocks.Count == 0 || blocks.Seconds < splitting.BlocksFrom)
            return [.. Enumerable.Range(0, blocks.Count).Select(block => RunHere(blocks, block))];

        var delivered = await RunAsUnitsAsync(blocks);
        return [.. delivered.Select(outcome => outcome.Failure is { } cause ? throw new NotComputableException(cause) : outcome.Partial)];
    }

    /// <summary>Makes each block a unit, whatever its cost, for a caller that can go on without those that fail.</summary>
    /// <param name="blocks">One or more.</param>
    public Task<IReadOnlyList<UnitOutcome>> RunAsUnitsAsync(Blocks blocks)
    {
        if (Wanted is not null)
            throw new InvalidOperationException("A task must await one round of blocks before it asks for the next.");

        Wanted = blocks;
        outcomes = new();
        return outcomes.Task;
    }

    /// <summary>Lets the task go on, with one outcome for each of the <see cref="Wanted"/> blocks.</summary>
    public void Deliver(IReadOnlyList<UnitOutcome> delivered)
    {
        Wanted = null;
        outcomes!.SetResult(delivered);
    }

    private byte[] RunHere(Blocks blocks, int block)
    {
        cancellation.ThrowIfCancellationRequested();
        return blocks.Run(block, cancellation);
    }
}
