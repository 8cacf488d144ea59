using System.Net;

namespace WaveCluster.Client;

/// <summary>A node refused a request, or none answered in time. The message is meant for the user.</summary>
public sealed class WaveClusterException(string message, HttpStatusCode? status = null, Exception? cause = null) : Exception(message, cause)
{
    /// <summary>Null where no node answered.</summary>
    public HttpStatusCode? Status { get; } = status;
}
