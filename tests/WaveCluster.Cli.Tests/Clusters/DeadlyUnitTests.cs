using WaveCluster.Cli.Tests.Processes;
using WaveCluster.Client;
using Xunit.Abstractions;

namespace WaveCluster.Cli.Tests.Clusters;

/// <summary>The study's simulator kills the node that started it, as the system does to a node that takes too much memory.</summary>
[Collection(nameof(BusyCores))]
public sealed class DeadlyUnitTests(ITestOutputHelper output) : OwnCluster(output)
{
    private const string Study = """
        return_periods: [100]
        site:
          model:
            hs: {location: 0.4, scale: 2.25, shape: 1.286}
            tp: {mean: {a0: 1.09, a1: 1.019, a2: 0.2}, variance: {b0: 0.005, b1: 0.1022, b2: -0.36}}
        responses:
          load: {type: simulator, simulator: deadly, max_runs: 200}
        analyses:
          load: {method: all_sea_states, response: load}
        """;

    [Fact]
    public async Task A_unit_that_kills_a_cluster_of_one_does_so_three_times()
    {
        var script = Cluster.Studies.Write("deadly.sh", "kill -KILL $PPID\n");
        using var node = new TestNode("127.0.0.1", [], []);
        Task<ClusterStatus?> SuperviseAsync()
        {
            if (!node.IsRunning)
            {
                string[] options = ["--database", Cluster.Studies.PathOf("node/journal.db"), "--simulator", $"deadly=/bin/sh {script}"];
                node.Start([.. options, "--slots", "1"], new Dictionary<string, string>());
            }

            return node.StatusAsync();
        }

        await Eventually.GetAsync("it coordinates", SuperviseAsync, status => status?.Coordinator is not null);
        using var submit = node.Client("submit", Cluster.Studies.Write("study.yaml", Study));
        var end = await Eventually.GetAsync("the study fails", SuperviseAsync, status => status?.Studies is [{ State: StudyStates.Failed }]);

        // The first coordinator does not wait for the journal, so the first kill may come before it is written down.
        Assert.InRange(node.Lives - 1, 3, 4);
        Assert.Contains("Its node was lost each time", end!.Studies[0].Failure);
    }
}
