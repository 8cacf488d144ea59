using System.Text.Json.Nodes;
using WaveCluster.Cli.Tests.Processes;

namespace WaveCluster.Cli.Tests.Clusters;

[Collection(nameof(BusyCores))]
public sealed class LocalClusterScriptTests
{
    [PostgresFact]
    public async Task The_script_starts_a_cluster_that_every_client_command_can_use_and_stops_it()
    {
        using var folder = new TempFolder();
        var firstPort = Loopback.FreePort() + 100;
        var environment = new Dictionary<string, string>
        {
            ["WAVECLUSTER"] = Child.Wavecluster,
            ["WAVECLUSTER_STATE"] = folder.Root,
            ["WAVECLUSTER_BASE"] = $"{firstPort}",
            ["WAVECLUSTER_URL"] = $"http://127.0.0.1:{firstPort + 81}",
        };
        async Task<string> RunAsync(int exitCode, params string[] command)
        {
            using var child = new Child(command, folder.Root, environment);
            await child.ExpectExitAsync(exitCode);
            return child.Output;
        }

        try
        {
            await RunAsync(0, Repository.PathOf("deploy/local-cluster.sh"), "start");
            var printed = await RunAsync(0, Child.Wavecluster, "submit", Repository.PathOf("config/studies/north-atlantic.yaml"));
            var id = printed.TrimEnd();

            Assert.Matches("^[0-9a-f]{16}\n\\z", printed);
            Assert.Contains("finished", await RunAsync(0, Child.Wavecluster, "watch", id));
            Assert.Equal(id, (string?)JsonNode.Parse(await RunAsync(0, Child.Wavecluster, "list", "--json"))![0]!["id"]);
            Assert.Equal(3, JsonNode.Parse(await RunAsync(0, Child.Wavecluster, "nodes", "--json"))!.AsArray().Count);

            await RunAsync(0, Child.Wavecluster, "results", id, "--out", "results");
            using var http = new HttpClient();
            var served = await http.GetByteArrayAsync($"{environment["WAVECLUSTER_URL"]}/studies/{id}/files/results.csv");
            Assert.Equal(File.ReadAllBytes(folder.PathOf("results/results.csv")), served);

            await RunAsync(0, Child.Wavecluster, "delete", id);
            await RunAsync(2, Child.Wavecluster, "status", id);
        }
        finally
        {
            await RunAsync(0, Repository.PathOf("deploy/local-cluster.sh"), "stop");
        }

        Assert.All(Directory.GetFiles(folder.Root, "node*.log"), log => Assert.DoesNotMatch("Z (warning|error)", File.ReadAllText(log)));
        Assert.False(File.Exists(folder.PathOf("postgres/data/postmaster.pid")));
    }
}
