using WaveCluster.Cli.Tests.Processes;
using WaveCluster.Client;
using Xunit.Abstractions;

namespace WaveCluster.Cli.Tests.Clusters;

/// <summary>The study's simulator kills the node that started it, as the system does to a node that takes too much memory.</summary>
[Collection(nameof(BusyCores))]
public sealed class DeadlyUnitTests(ITestOutputHelper output) : OwnCluster(output)
{
    private const string Study = $$"""
        return_periods: [100]
        {{GivenSite.Yaml}}
        responses:
          load: {type: simulator, simulator: deadly, max_runs: 200}
        analyses:
          load: {method: all_sea_states, response: load}
        """;

    private string Kills => Cluster.Studies.PathOf("kills");

    [Fact]
    public async Task A_unit_that_kills_a_cluster_of_one_is_given_up()
    {
        string[] options = ["--database", Cluster.Studies.PathOf("node/journal.db"), "--simulator", Simulator(), "--slots", "1"];
        using var node = new TestNode("127.0.0.1", [], []);
        Task<ClusterStatus?> SuperviseAsync()
        {
            if (!node.IsRunning)
                node.Start(options, new Dictionary<string, string>());
            return node.StatusAsync();
        }

        await Eventually.GetAsync("it coordinates", SuperviseAsync, status => status?.Coordinator is not null);
        await ExpectGivenUpAsync(node, SuperviseAsync);
    }

    [PostgresFact]
    public async Task A_unit_that_kills_one_node_of_three_after_another_is_given_up()
    {
        string[] options = ["--simulator", Simulator()];
        Cluster.OptionsOf = _ => options;
        async Task<ClusterStatus?> SuperviseAsync()
        {
            await Cluster.StartAsync(0, 1, 2);
            return await Nodes[0].StatusAsync();
        }

        await Cluster.HealAsync();
        await ExpectGivenUpAsync(Nodes[0], SuperviseAsync);
    }

    /// <summary>
    /// The first run that starts is the deadly one, each time that it is tried. All others succeed.
    /// A run that outlives its node gets another parent, so it kills only a parent whose command line names this script.
    /// </summary>
    private string Simulator() => "deadly=sh " + Cluster.Studies.Write("deadly.sh", $$"""
        cd '{{Cluster.Studies.PathOf("")}}'
        parent_is_node() { ps -ww -o args= -p $PPID | grep -qF "$0"; }
        read -r request
        if mkdir chosen 2>/dev/null; then echo "$request" > deadly; fi
        if grep -qsxF "$request" deadly && parent_is_node; then echo >> kills; kill -KILL $PPID; fi
        echo 1
        """);

    private async Task ExpectGivenUpAsync(TestNode node, Func<Task<ClusterStatus?>> supervise)
    {
        using var submit = node.Client("submit", Cluster.Studies.Write("study.yaml", Study));

        var end = await Eventually.GetAsync("the study fails", supervise, status => status?.Studies is [{ State: StudyStates.Failed }]);

        // The first coordinator does not wait for the journal, so the first kill may come before it is written down.
        Output.WriteLine($"It was given up after {File.ReadAllLines(Kills).Length} kills.");
        Assert.InRange(File.ReadAllLines(Kills).Length, 1, 4);
        Assert.Contains("Its node was lost each time", end!.Studies[0].Failure);
    }
}
