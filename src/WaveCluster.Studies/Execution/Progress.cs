using WaveCluster.Work;

namespace WaveCluster.Studies.Execution;

/// <summary>A task that waits for blocks.</summary>
/// <param name="History">The outcomes of the blocks that it asked for before.</param>
internal sealed record WaitingTask(
    int Task, UnitGroup Wanted, IReadOnlyList<ContentHash> Keys, IReadOnlyList<IReadOnlyList<UnitOutcome>> History);

/// <summary>
/// How far some tasks have come: the partial result of a unit of tasks, and, joined, the state of a stage. Only the engine version
/// that wrote it reads it.
/// </summary>
/// <param name="Finished">Results, as <see cref="Results.ResultCodec"/> writes them.</param>
/// <param name="Failed">The finished tasks that failed.</param>
internal sealed record Progress(IReadOnlyList<byte[]> Finished, IReadOnlyList<int> Failed, IReadOnlyList<WaitingTask> Waiting)
{
    public static Progress None { get; } = new([], [], []);

    /// <summary>About how many bytes it takes.</summary>
    public long Size => Finished.Sum(chunk => (long)chunk.Length)
        + Waiting.SelectMany(task => task.History).SelectMany(round => round).Sum(outcome => (long)outcome.Partial.Length);

    public static Progress Join(IReadOnlyList<Progress> parts) => new(
        [.. parts.SelectMany(part => part.Finished)], [.. parts.SelectMany(part => part.Failed)],
        [.. parts.SelectMany(part => part.Waiting)]);

    public static Progress Read(BinaryReader reader)
    {
        UnitOutcome Outcome() => reader.ReadOptional() is { } failure ? UnitOutcome.Failed(failure) : UnitOutcome.Done(reader.ReadBlob());
        WaitingTask Waiting() => new(
            reader.ReadInt32(),
            new UnitGroup((WorkerKind)reader.ReadByte(), reader.ReadInt32(), reader.ReadOptional()),
            reader.ReadList(() => new ContentHash(reader.ReadString())),
            reader.ReadList(() => reader.ReadList(Outcome)));
        return new Progress(reader.ReadList(reader.ReadBlob), reader.ReadList(reader.ReadInt32), reader.ReadList(Waiting));
    }

    public void Write(BinaryWriter writer)
    {
        writer.WriteList(Finished, chunk => writer.WriteBlob(chunk));
        writer.WriteList(Failed, writer.Write);
        writer.WriteList(Waiting, task =>
        {
            writer.Write(task.Task);
            writer.Write((byte)task.Wanted.Kind);
            writer.Write(task.Wanted.Count);
            writer.WriteOptional(task.Wanted.Needs);
            writer.WriteList(task.Keys, key => writer.Write(key.Hex));
            writer.WriteList(task.History, round => writer.WriteList(round, outcome =>
            {
                writer.WriteOptional(outcome.Failure is "" ? "The unit failed." : outcome.Failure);
                if (outcome.Failure is null) writer.WriteBlob(outcome.Partial);
            }));
        });
    }
}
