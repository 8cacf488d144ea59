using System.Security.Cryptography.X509Certificates;

namespace WaveCluster.Client;

/// <summary>How to reach a cluster.</summary>
public sealed class ClientOptions
{
    public const string DefaultUrl = "http://127.0.0.1:7480";

    /// <summary>Any nodes of one cluster. When one does not answer, the next is tried.</summary>
    public IReadOnlyList<Uri> Urls { get; init; } = [new(DefaultUrl)];

    public string? Token { get; init; }

    /// <summary>Where set, HTTPS trusts these authorities and no others.</summary>
    public X509Certificate2Collection? Authorities { get; init; }

    /// <summary>How long to keep trying through a failover.</summary>
    public TimeSpan Patience { get; init; } = TimeSpan.FromMinutes(3);

    /// <summary>How long to keep trying while no node has ever answered, which more likely means a wrong address.</summary>
    public TimeSpan PatienceAtFirst { get; init; } = TimeSpan.FromSeconds(10);

    /// <summary>Told why a request is being tried again, once for each reason.</summary>
    public Action<string>? Retrying { get; init; }
}

/// <summary>A file of a study, to be uploaded.</summary>
/// <param name="Open">Called once for each attempt. The client closes the stream.</param>
public sealed record UploadFile(string Name, Func<Stream> Open);
