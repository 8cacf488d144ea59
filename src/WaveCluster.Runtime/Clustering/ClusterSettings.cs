using System.Security.Cryptography.X509Certificates;

namespace WaveCluster.Runtime.Clustering;

/// <summary>What a node needs to take its place in a cluster.</summary>
public sealed record ClusterSettings
{
    public const string CoordinatorRole = "coordinator";
    public const string WorkerRole = "worker";

    public required NodeAddress Address { get; init; }

    /// <summary>The interface to listen on, where it is not the one in <see cref="Address"/>.</summary>
    public string? BindHost { get; init; }

    /// <summary>The nodes to join. Only the first may found a cluster.</summary>
    public required IReadOnlyList<NodeAddress> Seeds { get; init; }

    public required DatabaseAddress Database { get; init; }

    public required IReadOnlyList<string> Roles { get; init; }

    /// <summary>How many units it runs at once, if it has the worker role.</summary>
    public required int Slots { get; init; }

    public bool AllowMixedProcessors { get; init; }

    /// <summary>Where set, nodes talk only over TLS, and only to nodes with a certificate from the same authority.</summary>
    public NodeIdentity? Identity { get; init; }

    internal int WorkingSlots => Roles.Contains(WorkerRole) ? Slots : 0;
}

/// <param name="Certificate">With its private key.</param>
public sealed record NodeIdentity(X509Certificate2 Certificate, X509Certificate2Collection Authorities)
{
    public bool Trusts(X509Certificate2 peer)
    {
        using var chain = new X509Chain();
        chain.ChainPolicy.TrustMode = X509ChainTrustMode.CustomRootTrust;
        chain.ChainPolicy.CustomTrustStore.AddRange(Authorities);
        chain.ChainPolicy.RevocationMode = X509RevocationMode.NoCheck;
        chain.ChainPolicy.DisableCertificateDownloads = true;
        return chain.Build(peer);
    }
}
