using Xunit.Abstractions;

namespace WaveCluster.Cli.Tests.Clusters;

/// <summary>For tests of how a cluster starts, each of which needs a cluster and a database of its own.</summary>
public abstract class OwnCluster(ITestOutputHelper output) : IAsyncLifetime
{
    protected TestCluster Cluster { get; } = new();

    private protected List<TestNode> Nodes => Cluster.Nodes;

    protected ITestOutputHelper Output => output;

    public Task InitializeAsync() => Task.CompletedTask;

    public Task DisposeAsync()
    {
        output.WriteLine(Cluster.Logs);
        return Cluster.DisposeAsync();
    }
}
