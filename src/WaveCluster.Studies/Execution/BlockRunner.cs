using WaveCluster.Statistics;
using WaveCluster.Work;

namespace WaveCluster.Studies.Execution;

/// <summary>Stops a task that needs blocks which have not been run yet.</summary>
internal sealed class BlocksWantedException(Blocks blocks) : Exception
{
    public Blocks Blocks => blocks;
}

/// <summary>When a task's work becomes units of its own, in seconds on one core. It follows from the study alone.</summary>
/// <param name="BlocksFrom">Blocks that together cost less run at once, on the calling thread.</param>
/// <param name="SumsFrom">A long-term sum that costs less is not cut into blocks at all.</param>
internal sealed record Splitting(double BlocksFrom, double SumsFrom)
{
    /// <summary>With no more tasks than this, they alone cannot keep a cluster busy, so all their blocks become units.</summary>
    private const int FewTasks = 64;

    private const double LongestUnit = 10;

    /// <summary>
    /// Whole sums share the sorting of their record and skip most of it, which blocks cannot. So the more tasks a study has, the more
    /// a sum must cost before it is split.
    /// </summary>
    private const double SumSecondsPerTask = 0.125;

    /// <summary>For work that is already inside a block.</summary>
    public static Splitting Never { get; } = new(double.PositiveInfinity, double.PositiveInfinity);

    public static Splitting ForTasks(long tasks) =>
        tasks <= FewTasks ? new Splitting(0, tasks * SumSecondsPerTask) : new Splitting(LongestUnit, LongestUnit);
}

/// <summary>
/// Lets an analysis be written as plain code and still run on many workers. The first time that a task asks for blocks, it is stopped,
/// and they become units. It is then run again from its start, and the same call returns their journalled results.
/// </summary>
/// <param name="history">The outcomes of the blocks that the task has asked for so far.</param>
internal sealed class BlockRunner(IReadOnlyList<IReadOnlyList<UnitOutcome>> history, Splitting splitting, CancellationToken cancellation)
{
    private int next;

    /// <summary>A runner that never splits, for work that is already inside a block.</summary>
    public static BlockRunner Inline(CancellationToken cancellation) => new([], Splitting.Never, cancellation);

    public bool SplitsSumOf(double seconds) => seconds >= splitting.SumsFrom;

    /// <returns>The numbers of each block, in order.</returns>
    public IReadOnlyList<double[]> Run(Blocks blocks) => [.. RunBytes(blocks).Select(Bytes.ToDoubles)];

    /// <exception cref="NotComputableException">A block failed.</exception>
    public IReadOnlyList<byte[]> RunBytes(Blocks blocks)
    {
        if (blocks.Count == 0 || blocks.Seconds < splitting.BlocksFrom)
            return [.. Enumerable.Range(0, blocks.Count).Select(RunHere)];

        if (next == history.Count) throw new BlocksWantedException(blocks);
        return
        [
            .. history[next++].Select(outcome =>
                outcome.Failure is null ? outcome.Partial : throw new NotComputableException(outcome.Failure)),
        ];

        byte[] RunHere(int block)
        {
            cancellation.ThrowIfCancellationRequested();
            return blocks.Run(block, cancellation);
        }
    }
}
