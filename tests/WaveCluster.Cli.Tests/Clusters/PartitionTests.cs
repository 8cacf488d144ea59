using WaveCluster.Cli.Tests.Processes;
using Xunit.Abstractions;

namespace WaveCluster.Cli.Tests.Clusters;

/// <summary>A secured cluster in network namespaces. Both sides of the partition still reach the database.</summary>
[Collection(nameof(BusyCores))]
public sealed class PartitionTests(TestCluster cluster, ITestOutputHelper output) : IClassFixture<TestCluster>, IDisposable
{
    [NamespaceFact]
    public async Task The_coordinator_is_cut_off_and_a_node_from_another_authority_cannot_join()
    {
        await cluster.UseNamespacesAsync();
        var old = cluster.CoordinatorIn(await cluster.BeginStudyAsync());
        var survivor = cluster.Nodes.First(node => node != old);

        await cluster.Network!.CutOffAsync(cluster.Nodes.IndexOf(old));

        await old.Process.ExpectExitAsync(3);
        await survivor.UntilAsync("the majority has a coordinator", it => it.Coordinator is not null);

        // A client in a namespace is slow to answer, so only the log is sure to show the study as it was taken over.
        await Eventually.TrueAsync("it took over in mid-study", () => cluster.Logs.Contains("coordinator, of 1 studies (1 running)"));

        var foreign = cluster.Studies.PathOf("foreign");
        await Child.OutputOfAsync(Child.Wavecluster, "certificates", "--hosts", Network.AddressOf(3), "--out", foreign);
        File.AppendAllText(Path.Combine(foreign, "ca.pem"), File.ReadAllText(cluster.Studies.PathOf("secrets/ca.pem")));
        var stranger = cluster.AddWorker(secrets: "foreign");
        await cluster.ExpectEmbeddedBytesAsync(survivor);
        await Eventually.TrueAsync("the stranger is turned away", () => survivor.Log.Contains("not signed by this cluster's authority"));
        Assert.DoesNotContain((await survivor.StatusAsync())!.Nodes, node => node.Address == stranger.Address);
        Assert.DoesNotContain(File.ReadAllText(cluster.Studies.PathOf("secrets/token")).Trim(), cluster.Logs);
    }

    public void Dispose() => output.WriteLine(cluster.Logs);
}
