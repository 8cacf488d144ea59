using WaveCluster.Cli.Tests.Clusters;
using WaveCluster.Client;

namespace WaveCluster.Cli.Tests.Processes;

[Collection(nameof(BusyCores))]
public sealed class SimulatorRunTests(TestCluster cluster) : IClassFixture<TestCluster>, IDisposable
{
    private readonly LoggedSimulator simulator = new();

    [Fact]
    public async Task A_killed_run_leaves_no_process_and_no_finished_run_is_ever_repeated()
    {
        using (var first = Run(100, "out"))
        {
            await Eventually.TrueAsync("both slots hang", () => simulator.Hanging.Length == 2);
            first.Kill();
            await simulator.NoneHangsAsync();
        }

        simulator.Release();
        using var resumed = Run(100, "out");
        await resumed.ExpectExitAsync(0);
        Assert.Equal((202, 200), (simulator.Started.Length, simulator.Started.Distinct().Count()));

        using var other = Run(50, "out");
        await other.ExpectExitAsync(0);
        Assert.Equal(simulator.Started.Distinct().Count() + 2, simulator.Started.Length);
        Assert.InRange(simulator.Started.Length, 202, 260);

        // Stored runs have no say in which runs a study chooses.
        using var fresh = Run(50, "fresh");
        await fresh.ExpectExitAsync(0);
        Assert.Equal(ResultFiles.Read(simulator.PathOf("fresh")), ResultFiles.Read(simulator.PathOf("out")));
    }

    [Fact]
    public async Task A_simulator_that_is_not_listed_is_bad_input()
    {
        using var run = new Child([Child.Wavecluster, "run", simulator.Study(100), "--out", simulator.PathOf("out")]);
        await run.ExpectExitAsync(2);
        Assert.Contains("simulator logged", run.Errors);
    }

    [PostgresFact]
    public async Task A_cluster_that_is_cancelled_and_then_killed_repeats_only_the_runs_under_way()
    {
        // Only two of the three nodes have the simulator.
        cluster.OptionsOf = index => index < 2 ? ["--simulator", simulator.Listing] : [];
        await cluster.HealAsync();
        var client = cluster.Nodes[2];
        var id = (await client.AskAsync("submit", simulator.Study(100))).Trim();
        await Eventually.TrueAsync("both nodes hang", () => simulator.Hanging.Length == 2);
        await client.AskAsync("cancel", id);
        await simulator.NoneHangsAsync();

        await client.AskAsync("resume", id);
        await Eventually.TrueAsync("both nodes hang again", () => simulator.Hanging.Length == 4);
        cluster.Nodes.ForEach(node => node.Process.Kill());
        await simulator.NoneHangsAsync();

        simulator.Release();
        await cluster.HealAsync();
        await client.UntilAsync("the study ends", status => status.Studies is [{ State: not StudyStates.Running }]);
        await client.AskAsync("results", id, "--out", simulator.PathOf("fetched"));
        Assert.Equal((204, 200), (simulator.Started.Length, simulator.Started.Distinct().Count()));

        using var embedded = Run(100, "out");
        await embedded.ExpectExitAsync(0);
        Assert.Equal(ResultFiles.Read(simulator.PathOf("out")), ResultFiles.Read(simulator.PathOf("fetched")));
    }

    public void Dispose() => simulator.Dispose();

    private Child Run(int returnPeriod, string output) => new(
        [
            Child.Wavecluster, "run", simulator.Study(returnPeriod), "--out", simulator.PathOf(output), "--slots", "2", "--simulator",
            simulator.Listing,
        ]);
}
