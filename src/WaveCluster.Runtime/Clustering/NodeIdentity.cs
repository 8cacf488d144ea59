using System.Security.Cryptography.X509Certificates;

namespace WaveCluster.Runtime.Clustering;

/// <summary>What a node shows to its peers over TLS, and the authorities whose certificates it accepts from them.</summary>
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
