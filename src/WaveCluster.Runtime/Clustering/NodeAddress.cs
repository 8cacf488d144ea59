using System.Globalization;
using System.Net;

namespace WaveCluster.Runtime.Clustering;

/// <summary>Where other nodes reach a node. All nodes must spell it alike, so it is kept in one form.</summary>
public sealed record NodeAddress
{
    private NodeAddress(string host, int port)
    {
        Host = host;
        Port = port;
    }

    /// <summary>In lower case; an IPv6 address has its brackets; <c>localhost</c> is <c>127.0.0.1</c>.</summary>
    public string Host { get; }

    public int Port { get; }

    /// <summary>Reads <c>host:port</c>; null where the text is not that.</summary>
    public static NodeAddress? Parse(string text)
    {
        var colon = text.LastIndexOf(':');
        if (colon < 1 || !int.TryParse(text.AsSpan(colon + 1), NumberStyles.None, CultureInfo.InvariantCulture, out var port))
            return null;

        var host = text[..colon].Trim('[', ']').ToLowerInvariant();
        return (Uri.CheckHostName(host), port) switch
        {
            (UriHostNameType.Unknown or UriHostNameType.Basic, _) or (_, < 1 or > IPEndPoint.MaxPort) => null,
            (UriHostNameType.IPv6, _) => new NodeAddress($"[{IPAddress.Parse(host)}]", port),
            _ => new NodeAddress(host == "localhost" ? "127.0.0.1" : host, port),
        };
    }

    public static bool IsLoopback(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase) || (IPAddress.TryParse(host, out var ip) && IPAddress.IsLoopback(ip));

    public override string ToString() => $"{Host}:{Port}";
}
