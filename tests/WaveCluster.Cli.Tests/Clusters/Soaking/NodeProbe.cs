using System.Globalization;
using System.Net.Http.Headers;
using System.Net.Sockets;
using System.Security.Cryptography.X509Certificates;
using System.Text.Json;
using WaveCluster.Client;

namespace WaveCluster.Cli.Tests.Clusters.Soaking;

/// <summary>Looks at a node from inside its host. It starts no process, so it can look often and leave the cores to the nodes.</summary>
internal sealed class NodeProbe : IDisposable
{
    /// <summary>The state of an established connection, as Linux's tables of sockets write it.</summary>
    private const string Established = "01";

    private static readonly TimeSpan Timeout = TimeSpan.FromSeconds(10);
    private static readonly string[] SocketTables = ["/proc/thread-self/net/tcp", "/proc/thread-self/net/tcp6"];

    private readonly TestCluster cluster;
    private readonly int host;
    private readonly HttpClient http;

    public NodeProbe(TestCluster cluster, int host)
    {
        this.cluster = cluster;
        this.host = host;
        var trust = new X509ChainPolicy { TrustMode = X509ChainTrustMode.CustomRootTrust, RevocationMode = X509RevocationMode.NoCheck };
        trust.CustomTrustStore.ImportFromPemFile(cluster.Studies.PathOf("secrets/ca.pem"));
        var handler = new SocketsHttpHandler { UseProxy = false, ConnectCallback = ConnectAsync };
        handler.SslOptions.CertificateChainPolicy = trust;
        http = new HttpClient(handler) { Timeout = Timeout };
        var token = File.ReadAllText(cluster.Studies.PathOf("secrets/token")).Trim();
        http.DefaultRequestHeaders.Authorization = new AuthenticationHeaderValue("Bearer", token);
    }

    private TestNode Node => cluster.Nodes[host];

    /// <summary>Null where the node does not answer.</summary>
    public async Task<ClusterStatus?> StatusAsync() =>
        await GetAsync("status") is { } json ? JsonSerializer.Deserialize<ClusterStatus>(json, ApiJson.Options) : null;

    /// <summary>How many units of each kind the node's present process has run, by its metrics. Empty where it does not answer.</summary>
    public async Task<Dictionary<string, int>> UnitsRunAsync()
    {
        var metrics = await GetAsync("metrics") ?? "";
        return metrics.Split('\n')
            .Where(line => line.StartsWith("wavecluster_unit_seconds_count{", StringComparison.Ordinal))
            .ToDictionary(
                line => line.Split('"')[1].Replace('_', '-'),
                line => int.Parse(line.Split(' ')[1], CultureInfo.InvariantCulture));
    }

    public bool HasReached(StartStage stage) => stage switch
    {
        StartStage.Launched => Node.IsRunning,
        StartStage.Linked => IsLinked(),
        StartStage.Listening => HasLogged($"listens on {Node.Url}"),
        _ => HasLogged($"Node {Node.Address} is up."),
    };

    /// <summary>A node says this once it has recovered the journal, and then stays the coordinator until it exits.</summary>
    public bool IsCoordinator() => HasLogged("This node is now the coordinator");

    public void Dispose() => http.Dispose();

    private bool HasLogged(string text) => Node.IsRunning && Node.Process.Output.Contains(text, StringComparison.Ordinal);

    private bool IsLinked()
    {
        var ports = cluster.Nodes.ConvertAll(node => $":{node.Port:X4}");
        bool IsNodePort(string address) => ports.Exists(port => address.EndsWith(port, StringComparison.Ordinal));
        var sockets = cluster.Network!.Inside(host, () => SocketTables.Where(File.Exists).SelectMany(File.ReadAllLines).ToList());
        return sockets.Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .Any(columns => columns is [_, var local, var remote, Established, ..] && (IsNodePort(local) || IsNodePort(remote)));
    }

    private async Task<string?> GetAsync(string route)
    {
        try
        {
            return await http.GetStringAsync($"{Node.Url}/{route}");
        }
        catch (Exception error) when (error is HttpRequestException or TaskCanceledException)
        {
            return null;
        }
    }

    private async ValueTask<Stream> ConnectAsync(SocketsHttpConnectionContext context, CancellationToken cancellation)
    {
        var socket = cluster.Network!.Inside(host, () => new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp));
        try
        {
            socket.NoDelay = true;
            await socket.ConnectAsync(context.DnsEndPoint, cancellation);
            return new NetworkStream(socket, ownsSocket: true);
        }
        catch
        {
            socket.Dispose();
            throw;
        }
    }
}
