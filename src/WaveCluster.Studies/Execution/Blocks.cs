using WaveCluster.Work;

namespace WaveCluster.Studies.Execution;

/// <summary>Independent pieces of one task's work, each giving partial sums.</summary>
/// <param name="Seconds">A rough cost of them all.</param>
/// <param name="Run">A pure function of the block's index. It may run on any thread after the caller has returned.</param>
internal sealed record Blocks(WorkerKind Kind, int Count, double Seconds, Func<int, CancellationToken, byte[]> Run)
{
    /// <summary>See <see cref="UnitGroup.Needs"/>.</summary>
    public string? Needs { get; init; }

    /// <summary>None, or one for each block: see <see cref="IStage.KeyOf"/>. Tasks that ask for the same key share one unit.</summary>
    public IReadOnlyList<ContentHash> Keys { get; init; } = [];

    /// <summary>Blocks of <paramref name="size"/> items, the last perhaps fewer.</summary>
    /// <param name="run">Takes the first item and the one after the last.</param>
    public static Blocks Over(WorkerKind kind, int items, int size, double secondsEach, Func<int, int, CancellationToken, double[]> run) =>
        new(
            kind,
            CountOf(items, size),
            items * secondsEach,
            (block, stop) => Bytes.Of(run(block * size, Math.Min(items, (block + 1) * size), stop)));

    public static int CountOf(int items, int size) => (items + size - 1) / size;
}
