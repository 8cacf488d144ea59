using System.IO.Compression;
using System.Text.Json.Nodes;
using WaveCluster.Client;

namespace WaveCluster.Cli.Tests.Clusters;

/// <summary>
/// The fixture is the SQLite database of a node in format 1, with a finished and an unfinished study of another engine version, and
/// the result files that were written then. It must never be made anew.
/// </summary>
public sealed class UpgradeTests
{
    [Fact]
    public async Task A_later_engine_writes_the_results_of_a_finished_study_and_leaves_an_unfinished_one_waiting()
    {
        using var folder = new TempFolder();
        ZipFile.ExtractToDirectory(Repository.PathOf("tests/WaveCluster.Cli.Tests/Fixtures/node-1.zip"), folder.Root);
        using var node = new TestNode("127.0.0.1", [], []);
        node.Start(["--database", folder.PathOf("journal.db")], new Dictionary<string, string>());

        var status = await node.UntilAsync(
            "the unfinished study waits for its engine version",
            status => status.Studies.Any(study => study.Waiting?.Contains("engine version 0.1.0+", StringComparison.Ordinal) == true));
        var finished = Assert.Single(status.Studies, study => study.State == StudyStates.Finished);
        using var fetch = node.Client("results", finished.Id, "--out", folder.PathOf("now"));

        // One of its cases failed, so that the fixture holds a failure too.
        await fetch.ExpectExitAsync(1);
        var tables = Directory.GetFiles(folder.PathOf("results"), "*.csv", SearchOption.AllDirectories);
        Assert.True(tables.Length > 1);
        foreach (var name in tables.Select(path => Path.GetRelativePath(folder.PathOf("results"), path)))
            Assert.Equal(File.ReadAllText(folder.PathOf($"results/{name}")), File.ReadAllText(folder.PathOf($"now/{name}")));

        JsonObject Json(string from) => JsonNode.Parse(File.ReadAllText(folder.PathOf($"{from}/results.json")))!.AsObject();
        var now = Json("now");
        Assert.All(Json("results"), then => Assert.True(JsonNode.DeepEquals(then.Value, now[then.Key]), then.Key));
        Assert.Contains("Finished, on a made record", File.ReadAllText(folder.PathOf("now/report.html")));
        Assert.True(File.Exists(folder.PathOf("now/results.xlsx")));
    }
}
