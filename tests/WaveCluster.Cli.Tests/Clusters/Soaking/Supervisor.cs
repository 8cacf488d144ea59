using WaveCluster.Cli.Tests.Processes;
using WaveCluster.Client;

namespace WaveCluster.Cli.Tests.Clusters.Soaking;

/// <summary>Starts each node again when it has exited, whatever else the soak waits for.</summary>
internal sealed class Supervisor(TestCluster cluster, SoakTally tally) : IDisposable
{
    /// <summary>The exit code of a node that the cluster has put out.</summary>
    public const int Downed = 3;

    private static readonly TimeSpan LookEvery = TimeSpan.FromMilliseconds(100);

    private readonly HashSet<Child> struck = [];

    public List<NodeProbe> Probes { get; } = [.. Enumerable.Range(0, Fault.Nodes).Select(host => new NodeProbe(cluster, host))];

    /// <summary>The index of the node that coordinates, by the nodes' logs. Null for none.</summary>
    public int? Coordinator => Probes.Find(probe => probe.IsCoordinator()) is { } found ? Probes.IndexOf(found) : null;

    /// <summary>Notes that a fault ends this process, so that its exit is not taken for its own doing.</summary>
    public void ExpectExitOf(Child process) => struck.Add(process);

    public async Task RestartAsync()
    {
        if (cluster.Nodes.Count == 0)
            await cluster.StartAsync(0, 1, 2);

        foreach (var (index, node) in cluster.Nodes.Index().Where(each => !each.Item.IsRunning))
        {
            if (!struck.Remove(node.Process))
                await JudgeExitAsync(node);
            await cluster.StartAsync(index);
        }
    }

    public async Task WhileAsync(Task work)
    {
        while (await Task.WhenAny(work, Task.Delay(LookEvery)) != work)
            await RestartAsync();
        await work;
    }

    /// <summary>Runs a client command that must succeed, and gives its output.</summary>
    public async Task<string> AskAsync(params string[] arguments)
    {
        var answer = cluster.Nodes[0].AskAsync(arguments);
        await WhileAsync(answer);
        return await answer;
    }

    /// <summary>Waits until all nodes agree that all is well and on who coordinates, and gives that coordinator's latest word.</summary>
    public async Task<ClusterStatus> UntilWholeAsync() =>
        (await Eventually.GetAsync("the cluster is whole", StatusIfWholeAsync, status => status is not null))!;

    public void Dispose() => Probes.ForEach(probe => probe.Dispose());

    private async Task<ClusterStatus?> StatusIfWholeAsync()
    {
        await RestartAsync();
        ClusterStatus? agreed = null;
        foreach (var probe in Probes)
        {
            var status = await probe.StatusAsync();
            if (!TestCluster.IsWhole(status, Fault.Nodes) || (agreed is not null && agreed.Coordinator != status.Coordinator))
                return null;
            agreed = status;
        }

        return agreed;
    }

    private async Task JudgeExitAsync(TestNode node)
    {
        var code = await node.Process.ExitAsync();
        if (code == Downed)
            tally.NodesDowned++;
        else
            tally.Complain($"Node {node.Address} exited by itself with {code}. {node.Process.Errors}");
    }
}
