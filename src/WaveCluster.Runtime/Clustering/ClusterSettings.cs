using System.Security.Cryptography.X509Certificates;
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

/// <param name="Certificate">With its private key.</param>
public sealed record NodeIdentity(X509Certificate2 Certificate, X509Certificate2Collection Authorities)
{
    public bool Trusts(X509Certificate2 peer)
    {
        using var chain = new X509Chain { ChainPolicy = ChainPolicy() };
        return chain.Build(peer);
    }

    /// <summary>Trusts the cluster's authorities alone, and fetches nothing that a certificate names.</summary>
    internal X509ChainPolicy ChainPolicy()
    {
        var policy = new X509ChainPolicy
        {
            TrustMode = X509ChainTrustMode.CustomRootTrust,
            RevocationMode = X509RevocationMode.NoCheck,
            DisableCertificateDownloads = true,
        };
        policy.CustomTrustStore.AddRange(Authorities);
        return policy;
    }
}
