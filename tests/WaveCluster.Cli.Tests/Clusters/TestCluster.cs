using System.Diagnostics.CodeAnalysis;
using WaveCluster.Cli.Tests.Processes;
using WaveCluster.Client;

namespace WaveCluster.Cli.Tests.Clusters;

/// <summary>
/// Three real nodes on a real PostgreSQL with default settings, and one study with the files that <c>run</c> writes for it.
/// Tests share it, since starting it takes longer than most faults do.
/// </summary>
public sealed class TestCluster : IAsyncLifetime
{
    private readonly List<TestNode> guests = [];

    /// <summary>The result files of an embedded run of each study that has been begun, and of the last.</summary>
    private readonly Dictionary<string, List<string>> expectedByStudy = [];

    private List<string>? expected;
    private string? id;

    internal Postgres Database { get; } = new();

    internal MadeStudies Studies { get; } = new();

    /// <summary>Null on loopback.</summary>
    internal Network? Network { get; private set; }

    internal List<TestNode> Nodes { get; } = [];

    /// <summary>Further options for the node with an index.</summary>
    internal Func<int, string[]> OptionsOf { get; set; } = _ => [];

    internal Func<int, string> RolesOf { get; set; } = _ => "coordinator,worker";

    internal string Logs => string.Join('\n', Nodes.Concat(guests).SelectMany(node => node.Log.Split('\n')).Order(StringComparer.Ordinal));

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        foreach (var node in Nodes.Concat(guests))
            node.Dispose();
        await Database.DisposeAsync();
        if (Network is not null)
            await Network.DisposeAsync();
        Studies.Dispose();
    }

    /// <summary>Has each node on a host of its own, with a token, https and mutual TLS. A fourth host is left free.</summary>
    internal async Task UseNamespacesAsync()
    {
        await (Network = new Network()).CreateAsync(4);
        var hosts = string.Join(',', Enumerable.Range(0, 4).Select(Network.AddressOf));
        await Child.OutputOfAsync(Child.Wavecluster, "certificates", "--hosts", hosts, "--out", Studies.PathOf("secrets"));
    }

    /// <summary>Has the nodes use mutual TLS on loopback. Their APIs stay open.</summary>
    internal async Task UseTlsAsync()
    {
        await Child.OutputOfAsync(Child.Wavecluster, "certificates", "--hosts", "127.0.0.1", "--out", Studies.PathOf("secrets"));
        OptionsOf = _ => ["--certificate", Studies.PathOf("secrets/node-127.0.0.1.pem"), "--ca", Studies.PathOf("secrets/ca.pem")];
    }

    /// <summary>Starts some of the three nodes, and does not wait for them.</summary>
    internal async Task StartAsync(params int[] indexes)
    {
        if (Nodes.Count == 0)
        {
            await Database.CreateAsync();
            Nodes.AddRange(Enumerable.Range(0, 3).Select(index => NewNode(index, "secrets")));
        }

        foreach (var index in indexes.Where(index => !Nodes[index].IsRunning))
            Start(Nodes[index], index, "secrets", RolesOf(index), "");
    }

    /// <summary>Starts what does not run, as a supervisor would, and waits until all three nodes agree that all is well.</summary>
    internal Task HealAsync() => Eventually.GetAsync("the cluster is whole", SuperviseAsync, isWhole => isWhole);

    /// <summary>Waits until these nodes, and no others, agree that all is well. None of them may exit meanwhile.</summary>
    internal static Task UntilWholeAsync(params TestNode[] nodes) => Eventually.GetAsync(
        "the cluster is whole",
        () =>
        {
            Assert.All(nodes, node => Assert.True(node.IsRunning, $"Node {node.Address} has exited."));
            return IsWholeAsync(nodes);
        },
        isWhole => isWhole);

    /// <summary>Whether a node sees a coordinator and just so many nodes, all of them well.</summary>
    internal static bool IsWhole([NotNullWhen(true)] ClusterStatus? status, int nodes) =>
        status?.Coordinator is not null && status.Nodes.Count == nodes && status.Nodes.All(IsWell);

    /// <summary>Starts a fourth node that only works.</summary>
    internal TestNode AddWorker(string engineTag = "", string secrets = "secrets", string roles = "worker")
    {
        guests.Add(NewNode(3, secrets));
        Start(guests[^1], 3, secrets, roles, engineTag);
        return guests[^1];
    }

    /// <summary>Runs the long study anew, and waits until it is under way on every node.</summary>
    internal Task<ClusterStatus> BeginStudyAsync() => BeginStudyAsync(Studies.Long("long"), unitsDone: 3);

    /// <summary>The same for any study, which must have done more than some units.</summary>
    internal async Task<ClusterStatus> BeginStudyAsync(string study, int unitsDone)
    {
        expected = expectedByStudy.GetValueOrDefault(study) ?? await RunEmbeddedAsync(study);
        expectedByStudy[study] = expected;
        await HealAsync();
        if (id is not null)
            await Nodes[0].AskAsync("delete", id);
        id = (await Nodes[0].AskAsync("submit", study)).TrimEnd('\n');
        return await Nodes[0].UntilAsync(
            "the study is under way",
            status => status.Coordinator is not null && StudyIn(status)?.UnitsDone > unitsDone && status.Nodes.All(node => node.Busy > 0));
    }

    internal StudyInfo? StudyIn(ClusterStatus? status) => status?.Studies.FirstOrDefault(study => study.Id == id);

    internal TestNode CoordinatorIn(ClusterStatus status) => Nodes.Single(node => node.Address == status.Coordinator);

    internal Child FetchResults(TestNode from) => from.Client("results", id!, "--wait", "--out", Studies.PathOf("fetched"));

    internal async Task ExpectEmbeddedBytesAsync(Child fetch)
    {
        using (fetch)
            await fetch.ExpectExitAsync(0);
        Assert.Equal(expected, ResultFiles.Read(Studies.PathOf("fetched")));
        Directory.Delete(Studies.PathOf("fetched"), recursive: true);
    }

    internal Task ExpectEmbeddedBytesAsync(TestNode from) => ExpectEmbeddedBytesAsync(FetchResults(from));

    internal static async Task<List<string>> RunEmbeddedAsync(string study)
    {
        await Child.OutputOfAsync(Child.Wavecluster, "run", study, "--out", study + ".out");
        return ResultFiles.Read(study + ".out");
    }

    private async Task<bool> SuperviseAsync()
    {
        await StartAsync(0, 1, 2);
        return await IsWholeAsync([.. Nodes]);
    }

    private static async Task<bool> IsWholeAsync(TestNode[] nodes)
    {
        foreach (var node in nodes)
        {
            if (!IsWhole(await node.StatusAsync(), nodes.Length))
                return false;
        }

        return true;
    }

    private static bool IsWell(NodeInfo node) => node is { State: "up", Reachable: true, Slots: 1 };

    private TestNode NewNode(int index, string secrets) => Network is null
        ? new TestNode("127.0.0.1", [], [])
        : new TestNode(
            Network.AddressOf(index),
            Network.On(index),
            ["--ca", Studies.PathOf($"{secrets}/ca.pem"), "--token-file", Studies.PathOf($"{secrets}/token")]);

    private void Start(TestNode node, int index, string secrets, string roles, string engineTag)
    {
        string[] certificate = Network is null ? [] : ["--certificate", Studies.PathOf($"{secrets}/node-{Network.AddressOf(index)}.pem")];
        node.Start(
            [
                "--seeds",
                string.Join(',', Nodes.Select(seed => seed.Address)),
                "--roles",
                roles,
                "--slots",
                "1",
                .. certificate,
                .. OptionsOf(index),
            ],
            new Dictionary<string,
            string>
            { ["WAVECLUSTER_DATABASE"] = Database.ConnectionString, ["WAVECLUSTER_ENGINE_TAG"] = engineTag });
    }
}
