using WaveCluster.Cli.Tests.Clusters;

namespace WaveCluster.Cli.Tests.Processes;

/// <summary>Whatever goes wrong in a command, the user's files and the last good results are still there.</summary>
[Collection(nameof(BusyCores))]
public sealed class SafeRunTests : IDisposable
{
    private readonly MadeStudies studies = new();
    private readonly LoggedSimulator simulator = new();

    private string Out => studies.PathOf("out");

    [Fact]
    public async Task A_data_file_with_the_name_of_a_result_is_refused_before_any_work()
    {
        var record = File.ReadAllText(studies.PathOf("made.csv"));
        studies.Write("results.csv", record);
        studies.Write("s.yaml", "site: {record: results.csv}");

        using var run = new Child([Child.Wavecluster, "run", "s.yaml", "--out", "."], studies.PathOf(""));

        await run.ExpectExitAsync(2);
        Assert.Contains("results.csv: The study reads this file, and its results would replace it.", run.Errors);
        Assert.Equal(record, File.ReadAllText(studies.PathOf("results.csv")));
        Assert.False(Directory.Exists(studies.PathOf(".wavecluster")));
    }

    [Fact]
    public async Task A_study_may_read_the_simulator_table_of_the_results_that_it_replaces()
    {
        simulator.Release();
        await RunAsync(0, simulator.Study(100), ["--simulator", simulator.Listing]);
        var table = File.ReadAllText($"{Out}/tables/load/simulator_table.csv");

        await RunAsync(0, studies.Write("again.yaml", $$"""
            return_periods: 100
            {{GivenSite.Yaml}}
            responses: {load: {type: table, file: out/tables/load/simulator_table.csv, distribution: gumbel} }
            analyses: {load: {method: all_sea_states, response: load} }
            """));

        Assert.Equal(table, File.ReadAllText($"{Out}/tables/load/simulator_table.csv"));
        Assert.False(File.Exists($"{Out}/tables/load/simulator_cells.csv"));
    }

    [Fact]
    public async Task A_refused_run_and_a_damaged_journal_leave_the_last_good_results()
    {
        await RunAsync(0, studies.Short("good"));
        var good = ResultFiles.Read(Out);

        var refusal = await RunAsync(2, simulator.Study(100));
        var journal = studies.Write("out/.wavecluster/journal.db", new string('x', 5000));
        File.Delete($"{journal}-wal");
        var damage = await RunAsync(3, studies.Short("other", c1: 2));

        Assert.Contains("No worker offers simulator logged", refusal);
        Assert.Contains($"Delete the one file {journal},", damage);
        Assert.Equal(good, ResultFiles.Read(Out));
        Assert.True(File.Exists($"{Out}/run.json"));
    }

    [Fact]
    public async Task A_lack_of_memory_is_not_kept_as_a_result()
    {
        var years = string.Join(", ", Enumerable.Range(1, 100));
        var study = studies.Write("large.yaml", $$"""
            return_periods: [{{years}}]
            {{GivenSite.Yaml}}
            analyses: {a: {method: contour, points: 10000} }
            """);

        var lack = await RunAsync(3, study, ["--no-report"], new() { ["DOTNET_GCHeapHardLimit"] = "0x4000000" });
        await RunAsync(0, study, ["--no-report"]);

        Assert.Contains("not enough memory", lack);
        Assert.DoesNotContain("   at ", lack);
        Assert.Matches(@"\na,max_hs,100,,16\.5", File.ReadAllText($"{Out}/results.csv"));
    }

    [Fact]
    public async Task A_simulator_gets_none_of_the_nodes_secrets_and_all_else()
    {
        var script = studies.Write("env.sh", $"env > '{studies.PathOf("env")}'; exec {simulator.Listing.Split('=')[1]}");
        simulator.Release();
        var environment = new Dictionary<string, string>
        {
            ["PGPASSWORD"] = "secret",
            ["PGPASSFILE"] = "secret",
            ["PGSSLKEY"] = "secret",
            ["WAVECLUSTER_TOKEN"] = "secret",
            ["PGPLOT_DIR"] = "plots",
        };

        await RunAsync(0, simulator.Study(100), ["--simulator", $"logged=sh {script}", "--slots", "1"], environment);

        var seen = File.ReadAllText(studies.PathOf("env"));
        Assert.Contains("PGPLOT_DIR=plots", seen);
        Assert.DoesNotContain("=secret", seen);
    }

    [Fact]
    public async Task Several_results_commands_on_one_folder_all_succeed()
    {
        using var node = new TestNode("127.0.0.1", [], []);
        node.Start(["--database", studies.PathOf("node/journal.db")], new Dictionary<string, string>());
        var study = studies.Storms("storms");
        var expected = await TestCluster.RunEmbeddedAsync(study);
        await node.UntilAsync("it coordinates", status => status.Coordinator is not null);
        var id = (await node.AskAsync("submit", study)).Trim();

        await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => node.AskAsync("results", id, "--wait", "--out", Out)));

        Assert.Equal(expected, ResultFiles.Read(Out));
    }

    public void Dispose()
    {
        studies.Dispose();
        simulator.Dispose();
    }

    /// <returns>Its error output.</returns>
    private async Task<string> RunAsync(
        int exitCode, string study, string[]? options = null, Dictionary<string, string>? environment = null)
    {
        using var run = new Child([Child.Wavecluster, "run", study, "--out", Out, .. options ?? []], null, environment);
        await run.ExpectExitAsync(exitCode);
        return run.Errors;
    }
}
