using WaveCluster.Work;

namespace WaveCluster.Studies.Execution;

/// <summary>Works on the items from <paramref name="start"/> up to <paramref name="end"/>, which is not included.</summary>
internal delegate T BlockWork<out T>(int start, int end, CancellationToken cancellation);

/// <summary>Independent pieces of one task's work, each giving partial sums.</summary>
/// <param name="Seconds">A rough cost of them all.</param>
/// <param name="Run">A pure function of the block's index. Many threads may call it at once, even after the task has gone on.</param>
internal sealed record Blocks(WorkerKind Kind, int Count, double Seconds, Func<int, CancellationToken, byte[]> Run)
{
    /// <summary>See <see cref="UnitGroup.Needs"/>.</summary>
    public string? Needs { get; init; }

    /// <summary>None, or one for each block: see <see cref="IStage.KeyOf"/>. Tasks that ask for the same key share one unit.</summary>
    public IReadOnlyList<ContentHash> Keys { get; init; } = [];

    /// <summary>Blocks of <paramref name="size"/> items, the last perhaps fewer, each of which gives numbers.</summary>
    public static Blocks Over(WorkerKind kind, int items, int size, double secondsEach, BlockWork<double[]> run) =>
        OfBytes(kind, items, size, secondsEach, (start, end, cancellation) => Bytes.Of(run(start, end, cancellation)));

    /// <summary>The same for blocks that write their own bytes.</summary>
    public static Blocks OfBytes(WorkerKind kind, int items, int size, double secondsEach, BlockWork<byte[]> run) => new(
        kind,
        CountOf(items, size),
        items * secondsEach,
        (block, cancellation) => run(block * size, Math.Min(items, (block + 1) * size), cancellation));

    public static int CountOf(int items, int size) => (items + size - 1) / size;
}
