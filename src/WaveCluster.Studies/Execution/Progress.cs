using WaveCluster.Work;

namespace WaveCluster.Studies.Execution;

/// <summary>The outcomes of the blocks that a task has asked for so far, round by round.</summary>
internal sealed record BlockHistory(IReadOnlyList<IReadOnlyList<UnitOutcome>> Rounds)
{
    public static BlockHistory None { get; } = new([]);

    public BlockHistory With(IReadOnlyList<UnitOutcome> round) => new([.. Rounds, round]);
}

/// <summary>A task that waits for blocks.</summary>
/// <param name="Keys">See <see cref="Blocks.Keys"/>.</param>
internal sealed record WaitingTask(int Task, UnitGroup Wanted, IReadOnlyList<ContentHash> Keys, BlockHistory History)
{
    public ContentHash? KeyOf(int block) => Keys.Count > 0 ? Keys[block] : null;
}

/// <summary>
/// How far some tasks have come. It is the partial result of a unit of tasks, and, joined, the state of a stage. Only the engine version
/// that wrote it reads it.
/// </summary>
/// <param name="Finished">Results, each a chunk of the study's artifact.</param>
/// <param name="Failed">The finished tasks that failed.</param>
internal sealed record Progress(IReadOnlyList<byte[]> Finished, IReadOnlyList<int> Failed, IReadOnlyList<WaitingTask> Waiting)
{
    public static Progress None { get; } = new([], [], []);

    public static Progress Join(IReadOnlyList<Progress> parts) => new(
        [.. parts.SelectMany(part => part.Finished)],
        [.. parts.SelectMany(part => part.Failed)],
        [.. parts.SelectMany(part => part.Waiting)]);

    /// <summary>Reads what <see cref="ToChunks"/> gave.</summary>
    public static Progress Read(BinaryReader reader) =>
        new(reader.ReadList(reader.ReadBlob), reader.ReadList(reader.ReadInt32), reader.ReadList(() => ReadWaiting(reader)));

    /// <summary>Its bytes. The large arrays within it are passed on as they are, so nothing needs to hold the whole.</summary>
    public IEnumerable<byte[]> ToChunks() =>
    [
        .. Bytes.AsList(Finished, Bytes.AsBlob),
        Bytes.Write(writer => writer.WriteList(Failed, writer.Write)),
        .. Bytes.AsList(Waiting, ChunksOf),
    ];

    private static IEnumerable<byte[]> ChunksOf(WaitingTask task)
    {
        var start = Bytes.Write(writer =>
        {
            writer.Write(task.Task);
            writer.Write((byte)task.Wanted.Kind);
            writer.Write(task.Wanted.Count);
            writer.WriteOptional(task.Wanted.Needs);
            writer.WriteList(task.Keys, key => writer.Write(key.Hex));
        });
        return [start, .. Bytes.AsList(task.History.Rounds, round => Bytes.AsList(round, ChunksOf))];
    }

    private static IEnumerable<byte[]> ChunksOf(UnitOutcome outcome)
    {
        // An empty cause would be read as no failure.
        var failure = Bytes.Write(writer => writer.WriteOptional(outcome.Failure is "" ? "The unit failed." : outcome.Failure));
        return outcome.Failure is null ? [failure, .. Bytes.AsBlob(outcome.Partial)] : [failure];
    }

    private static WaitingTask ReadWaiting(BinaryReader reader)
    {
        UnitOutcome ReadOutcome() => reader.ReadOptional() is { } cause ? UnitOutcome.Failed(cause) : UnitOutcome.Done(reader.ReadBlob());
        return new WaitingTask(
            Task: reader.ReadInt32(),
            Wanted: new UnitGroup((WorkerKind)reader.ReadByte(), Count: reader.ReadInt32(), Needs: reader.ReadOptional()),
            Keys: reader.ReadList(() => new ContentHash(reader.ReadString())),
            History: new BlockHistory(reader.ReadList(() => reader.ReadList(ReadOutcome))));
    }
}
