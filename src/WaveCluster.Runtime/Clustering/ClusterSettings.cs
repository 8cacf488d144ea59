using WaveCluster.Work;

namespace WaveCluster.Runtime.Clustering;

/// <summary>What a node needs to take its place in a cluster.</summary>
public sealed record ClusterSettings
{
    public const string CoordinatorRole = "coordinator";

    /// <summary>Stands for the roles of all kinds of worker.</summary>
    public const string WorkerRole = "worker";

    public static IReadOnlyList<string> KnownRoles { get; } = [CoordinatorRole, WorkerRole, .. WorkerKinds.All.Select(kind => kind.Name())];

    public required NodeAddress Address { get; init; }

    /// <summary>The interface to listen on, where it is not the one in <see cref="Address"/>.</summary>
    public string? BindHost { get; init; }

    /// <summary>The nodes to join. Any of them may found a cluster where there is none, the first soonest.</summary>
    public required IReadOnlyList<NodeAddress> Seeds { get; init; }

    public required DatabaseAddress Database { get; init; }

    public required IReadOnlyList<string> Roles { get; init; }

    /// <summary>How many units its workers run at once, all kinds together.</summary>
    public required int Slots { get; init; }

    public bool AllowMixedProcessors { get; init; }

    /// <summary>Where set, nodes talk only over TLS, and only to nodes with a certificate from the same authority.</summary>
    public NodeIdentity? Identity { get; init; }

    internal IReadOnlyList<WorkerKind> Kinds => KindsOf(Roles);

    internal int WorkingSlots => Kinds.Count > 0 ? Slots : 0;

    /// <summary>The kinds of worker that a node with these roles has.</summary>
    public static IReadOnlyList<WorkerKind> KindsOf(IReadOnlyList<string> roles) =>
        [.. WorkerKinds.All.Where(kind => roles.Contains(WorkerRole) || roles.Contains(kind.Name()))];
}
