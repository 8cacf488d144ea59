namespace WaveCluster.Work;

/// <summary>Which worker runs a unit. The numbers are stored in journals.</summary>
public enum WorkerKind
{
    SeaState = 0,
    Storm = 1,
    Replicate = 2,
}

public static class WorkerKinds
{
    public static IReadOnlyList<WorkerKind> All { get; } = [WorkerKind.SeaState, WorkerKind.Storm, WorkerKind.Replicate];

    /// <summary>What users call the kind, in a node's roles and in its status.</summary>
    public static string Name(this WorkerKind kind) => kind switch
    {
        WorkerKind.SeaState => "sea-state",
        WorkerKind.Storm => "storm",
        WorkerKind.Replicate => "replicate",
        _ => throw new ArgumentOutOfRangeException(nameof(kind), kind, "There is no such kind of worker."),
    };
}
