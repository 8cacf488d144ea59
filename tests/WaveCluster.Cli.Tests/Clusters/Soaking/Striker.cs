using System.Diagnostics;
using WaveCluster.Cli.Tests.Processes;
using Xunit.Sdk;

namespace WaveCluster.Cli.Tests.Clusters.Soaking;

/// <summary>Does the faults to the cluster.</summary>
internal sealed class Striker(TestCluster cluster, Supervisor supervisor, SoakTally tally)
{
    /// <summary>The exit codes of a process that a signal reaches before it is a node: of an interrupted command, and of SIGTERM.</summary>
    private const int Interrupted = 130, Terminated = 143;

    /// <summary>Often enough for a fault to fall inside a handshake.</summary>
    private static readonly TimeSpan LookEvery = TimeSpan.FromMilliseconds(10);

    private static readonly int[] AllNodes = [.. Enumerable.Range(0, Fault.Nodes)];

    /// <summary>The nodes that were killed last, or all of them at the first start.</summary>
    private int[] starting = AllNodes;

    /// <summary>Starts the nodes that do not run, waits for the moment, and gives the fault with the node that it must hit.</summary>
    public async Task<Fault> AimAsync(Fault fault, StartMoment moment)
    {
        var first = await FirstToReachAsync(moment.Stage, preferred: fault.Node);
        await Task.Delay(moment.Delay);
        await supervisor.RestartAsync();
        return moment.HitsThatNode ? fault with { Node = first } : fault;
    }

    /// <summary>Returns when the fault is over. The cluster may then be far from whole.</summary>
    public async Task StrikeAsync(Fault fault)
    {
        var process = cluster.Nodes[fault.Node].Process;
        switch (fault.Kind)
        {
            case FaultKind.Kill:
                Kill([fault.Node]);
                break;
            case FaultKind.KillAll:
                Kill(AllNodes);
                break;
            case FaultKind.Terminate:
                await TerminateAsync(process, isStarting: fault.Moment is not null);
                break;
            case FaultKind.Freeze:
                await ForAsync(fault.Length, () => SignalAsync(process, "STOP"), () => SignalAsync(process, "CONT"));
                break;
            case FaultKind.StopDatabase:
                await ForAsync(fault.Length, cluster.Database.StopAsync, cluster.Database.StartAsync);
                break;
            case FaultKind.CutOff:
                var network = cluster.Network!;
                await ForAsync(fault.Length, () => network.CutOffAsync(fault.Node), () => network.ReconnectAsync(fault.Node));
                break;
        }
    }

    private async Task<int> FirstToReachAsync(StartStage stage, int preferred)
    {
        var candidates = starting.OrderBy(node => node != preferred).ToList();
        var clock = Stopwatch.StartNew();
        while (true)
        {
            await supervisor.RestartAsync();
            foreach (var node in candidates.Where(node => supervisor.Probes[node].HasReached(stage)))
                return node;

            Assert.True(clock.Elapsed < Eventually.Patience, $"No starting node reached the stage {stage}.");
            await Task.Delay(LookEvery);
        }
    }

    private void Kill(int[] nodes)
    {
        starting = nodes;
        foreach (var process in nodes.Select(node => cluster.Nodes[node].Process))
        {
            supervisor.ExpectExitOf(process);
            process.Kill();
        }
    }

    private async Task TerminateAsync(Child process, bool isStarting)
    {
        supervisor.ExpectExitOf(process);
        await SignalAsync(process, "TERM");
        var exit = process.ExitAsync();
        await supervisor.WhileAsync(exit);

        // The cluster may still be putting this node out for an earlier fault.
        var code = await exit;
        var isProper = code is 0 or Supervisor.Downed || (isStarting && code is Interrupted or Terminated);
        if (!isProper)
            tally.Complain($"A node exited with {code} on SIGTERM. {process.Errors}");
    }

    private async Task ForAsync(TimeSpan length, Func<Task> begin, Func<Task> end)
    {
        await begin();
        await supervisor.WhileAsync(Task.Delay(length));
        await end();
    }

    private static async Task SignalAsync(Child process, string signal)
    {
        try
        {
            await process.SignalAsync(signal);
        }
        catch (XunitException) when (process.HasExited)
        {
            // It was downed just then, which the supervisor sees to.
        }
    }
}
