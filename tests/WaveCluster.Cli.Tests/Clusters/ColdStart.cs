using System.Diagnostics;
using System.Net.NetworkInformation;
using WaveCluster.Cli.Tests.Processes;

namespace WaveCluster.Cli.Tests.Clusters;

/// <summary>Three nodes that start at once, while a loop keeps each core busy.</summary>
internal static class ColdStart
{
    /// <summary>A link that has stayed deaf gets a node downed within this time, so the cluster is watched for so long.</summary>
    private static readonly TimeSpan TimeToDown = TimeSpan.FromSeconds(12);

    /// <summary>Fails if any node exits.</summary>
    /// <param name="paused">The node to pause as soon as another connects to it; null for none.</param>
    /// <returns>How long it took until the cluster was whole.</returns>
    public static async Task<TimeSpan> RunAsync(TestCluster cluster, int? paused, TimeSpan pause)
    {
        var load = Enumerable.Range(0, Environment.ProcessorCount).Select(_ => new Child(["sh", "-c", "while :; do :; done"])).ToList();
        try
        {
            return await StartAndWatchAsync(cluster, paused, pause);
        }
        finally
        {
            load.ForEach(loop => loop.Dispose());
        }
    }

    private static async Task<TimeSpan> StartAndWatchAsync(TestCluster cluster, int? paused, TimeSpan pause)
    {
        await cluster.StartAsync(0, 1, 2);
        var clock = Stopwatch.StartNew();
        if (paused is { } index)
        {
            await UntilCalledAsync(cluster.Nodes[index]);
            await cluster.Nodes[index].Process.PauseAsync(pause);
        }

        await TestCluster.UntilWholeAsync([.. cluster.Nodes]);
        var took = clock.Elapsed;
        await Task.WhenAny([Task.Delay(TimeToDown), .. cluster.Nodes.Select(node => node.Process.ExitAsync())]);
        await TestCluster.UntilWholeAsync([.. cluster.Nodes]);
        return took;
    }

    /// <summary>It looks often, so that the pause falls inside the handshake.</summary>
    private static async Task UntilCalledAsync(TestNode node)
    {
        using var patience = new CancellationTokenSource(Eventually.Patience);
        bool IsCall(TcpConnectionInformation it) => it.State == TcpState.Established && it.LocalEndPoint.Port == node.Port;
        while (!IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpConnections().Any(IsCall))
            await Task.Delay(1, patience.Token);
    }
}
