using System.Diagnostics;
using WaveCluster.Cli.Tests.Processes;
using Xunit.Abstractions;

namespace WaveCluster.Cli.Tests.Clusters;

/// <summary>One database has one cluster, whichever nodes start and however long the others are away.</summary>
[Collection(nameof(BusyCores))]
public sealed class FoundingTests(ITestOutputHelper output) : OwnCluster(output)
{
    [PostgresFact]
    public async Task The_first_seed_restarts_while_the_others_are_paused_and_one_cluster_remains()
    {
        await Cluster.HealAsync();
        Nodes[0].Process.Kill();
        var pauses = Nodes[1..].ConvertAll(node => node.Process.PauseAsync(TimeSpan.FromSeconds(6.5)));

        await Cluster.StartAsync(0);
        await Task.WhenAll(pauses);

        await Cluster.HealAsync();
        Assert.All(Nodes[1..], node => Assert.Equal(1, node.Lives));
    }

    [PostgresFact]
    public async Task A_cluster_starts_without_its_first_seed_and_ends_the_idle_rival_that_this_seed_later_founds()
    {
        await Cluster.StartAsync(1, 2);
        await TestCluster.UntilWholeAsync(Nodes[1], Nodes[2]);

        // They are away for so long that the first seed takes them for gone.
        await Task.WhenAll(Nodes[1..].Select(node => node.Process.SignalAsync("STOP")));
        await Cluster.StartAsync(0);
        await TestCluster.UntilWholeAsync(Nodes[0]);
        var id = (await Nodes[0].AskAsync("submit", Cluster.Studies.Short("given to the rival"))).Trim();
        await Nodes[0].AskAsync("watch", id);
        await Task.WhenAll(Nodes[1..].Select(node => node.Process.SignalAsync("CONT")));

        var clock = Stopwatch.StartNew();
        await Nodes[0].Process.ExpectExitAsync(3);
        Output.WriteLine($"The rival ended after {clock.Elapsed.TotalSeconds:F1} s.");
        await Nodes[1].UntilAsync("it knows the rival's study", status => status.Studies.Any(study => study.Id == id));
        Output.WriteLine($"Its study was known after {clock.Elapsed.TotalSeconds:F1} s.");
        Assert.Contains("uses the same database", Nodes[0].Log);
        await Cluster.HealAsync();
        Assert.All(Nodes[1..], node => Assert.Equal(1, node.Lives));
    }
}
