using System.Text.Json;
using WaveCluster.Cli.Tests.Processes;
using WaveCluster.Client;

namespace WaveCluster.Cli.Tests.Clusters;

/// <summary>A node's place in a test cluster, and the processes that have filled it.</summary>
/// <param name="enter">Put before a command to run it on this node's host; empty on loopback.</param>
/// <param name="credentials">The options that a client of this node needs.</param>
internal sealed class TestNode(string host, string[] enter, string[] credentials) : IDisposable
{
    private static readonly HttpClient Http = new(new SocketsHttpHandler { UseProxy = false }) { Timeout = TimeSpan.FromSeconds(10) };

    private readonly List<Child> lives = [];

    public int Port { get; } = Loopback.FreePort();

    public string Address => $"{host}:{Port}";

    public string Url { get; } = $"{(credentials.Length > 0 ? "https" : "http")}://{host}:{Loopback.FreePort()}";

    public Child Process => lives[^1];

    public bool IsRunning => lives is [.., { HasExited: false }];

    /// <summary>How many times it has been started.</summary>
    public int Lives => lives.Count;

    public string Log => string.Concat(lives.Select(life => life.Output + life.Errors));

    public void Start(IEnumerable<string> options, IReadOnlyDictionary<string, string> environment) => lives.Add(new Child(
        [.. enter, Child.Wavecluster, "node", "--host", host, "--port", $"{Port}", "--http", Url, .. credentials, .. options],
        environment: environment));

    /// <summary>Starts a client command against this node.</summary>
    public Child Client(params string[] arguments) => new([.. enter, Child.Wavecluster, .. arguments, "--url", Url, .. credentials]);

    public async Task<string> AskAsync(params string[] arguments)
    {
        using var client = Client(arguments);
        await client.ExpectExitAsync(0);
        return client.Output;
    }

    /// <summary>Null while the node does not listen.</summary>
    public async Task<ClusterStatus?> StatusAsync()
    {
        if (enter.Length > 0)
        {
            using var client = Client("status", "--json");
            return await client.ExitAsync() == 0 ? Parse(client.Output) : null;
        }

        try
        {
            return Parse(await Http.GetStringAsync($"{Url}/status"));
        }
        catch (Exception error) when (error is HttpRequestException or TaskCanceledException)
        {
            return null;
        }
    }

    public Task<string> MetricsAsync() => Http.GetStringAsync($"{Url}/metrics");

    public async Task<ClusterStatus> UntilAsync(string what, Func<ClusterStatus, bool> condition) =>
        (await Eventually.GetAsync(what, StatusAsync, status => status is not null && condition(status)))!;

    public void Dispose() => lives.ForEach(life => life.Dispose());

    private static ClusterStatus? Parse(string json) => JsonSerializer.Deserialize<ClusterStatus>(json, ApiJson.Options);
}
