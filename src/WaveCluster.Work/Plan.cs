namespace WaveCluster.Work;

/// <summary>What comes next in a job: a <see cref="Stage"/>, or <see cref="Finished"/>.</summary>
public abstract record Plan;

/// <summary>Units that may run in any order and on any node.</summary>
/// <param name="Groups">The units, at least one, numbered from 0 through the groups in order.</param>
/// <param name="UnitsToCome">How many units later stages are expected to add. For showing progress only.</param>
/// <param name="State">See <see cref="Content"/>.</param>
public sealed record Stage(IReadOnlyList<UnitGroup> Groups, int UnitsToCome, byte[] State) : Plan
{
    public Stage(IReadOnlyList<UnitGroup> Groups, int UnitsToCome, ChunkedBytes Content)
        : this(Groups, UnitsToCome, State: []) => this.Content = Content;

    public int Units => Groups.Sum(group => group.Count);

    /// <summary>The state that <see cref="IJob.Open(Stream)"/> needs. It may be many gigabytes.</summary>
    public ChunkedBytes Content { get; init; } = new(State);

    /// <summary><see cref="Content"/> as one array, for a state of under 2 GB.</summary>
    public byte[] State
    {
        get => Content.ToArray();
        init => Content = new ChunkedBytes(value);
    }
}

/// <summary>The end of a job.</summary>
/// <param name="Artifact">See <see cref="Content"/>.</param>
/// <param name="FailedCases">How many cases could not be computed.</param>
public sealed record Finished(byte[] Artifact, int FailedCases) : Plan
{
    public Finished(ChunkedBytes Content, int FailedCases)
        : this(Artifact: [], FailedCases) => this.Content = Content;

    /// <summary>The artifact: everything that the result files are written from. It may be many gigabytes.</summary>
    public ChunkedBytes Content { get; init; } = new(Artifact);

    /// <summary><see cref="Content"/> as one array, for an artifact of under 2 GB.</summary>
    public byte[] Artifact
    {
        get => Content.ToArray();
        init => Content = new ChunkedBytes(value);
    }
}

/// <summary>Consecutive units for the same kind of worker.</summary>
/// <param name="Needs">Where set, only an engine that <see cref="IEngine.Offers"/> this may run them.</param>
public sealed record UnitGroup(WorkerKind Kind, int Count, string? Needs = null);
