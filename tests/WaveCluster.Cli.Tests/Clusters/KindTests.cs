using WaveCluster.Cli.Tests.Processes;
using WaveCluster.Client;
using Xunit.Abstractions;

namespace WaveCluster.Cli.Tests.Clusters;

[Collection(nameof(BusyCores))]
public sealed class KindTests(ITestOutputHelper output) : OwnCluster(output)
{
    [PostgresFact]
    public async Task Each_node_runs_only_its_kinds_and_a_study_waits_by_name_for_the_kind_that_none_has()
    {
        var study = Cluster.Studies.Storms("storms");
        var expected = await TestCluster.RunEmbeddedAsync(study);
        Cluster.RolesOf = index => index == 0 ? "coordinator,sea-state" : "coordinator,storm";
        await Cluster.HealAsync();

        var id = (await Nodes[0].AskAsync("submit", study)).Trim();
        var waiting = await Nodes[0].UntilAsync("it waits", status => status.Studies[0].Waiting == "No node has the role replicate.");
        var shown = await Nodes[1].AskAsync("status");
        var replicates = Cluster.AddWorker(roles: "replicate");
        await Nodes[0].AskAsync("results", id, "--wait", "--out", Cluster.Studies.PathOf("fetched"));

        Assert.Equal([new("sea-state", 1, 1, 0, 0), new("storm", 2, 2, 0, 0), new KindInfo("replicate", 0, 0, 0, 1)], waiting.Kinds);
        Assert.Equal(new KindUnits("replicate", 0, 0, 1), waiting.Studies[0].Kinds[^1]);
        Assert.Matches(@"replicate +0 +0/0 +1\n", shown);
        Assert.Equal(expected, ResultFiles.Read(Cluster.Studies.PathOf("fetched")));
        Assert.Empty(await KindsRunAsync(Nodes[0]));
        Assert.Equal(["storm"], (await KindsRunAsync(Nodes[1])).Union(await KindsRunAsync(Nodes[2])));
        Assert.Equal(["replicate"], await KindsRunAsync(replicates));
        Assert.Contains("wavecluster_kind_nodes{kind=\"storm\"} 2\n", await Nodes[0].MetricsAsync());
    }

    private static async Task<string[]> KindsRunAsync(TestNode node)
    {
        var metrics = await node.MetricsAsync();
        string[] kinds = ["sea_state", "storm", "replicate"];
        return Array.FindAll(kinds, kind => metrics.Contains($"unit_seconds_count{{kind=\"{kind}\"}}", StringComparison.Ordinal));
    }
}
