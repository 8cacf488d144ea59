using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using WaveCluster.Studies;
using WaveCluster.Work;

namespace WaveCluster.Cli.Tests.Processes;

/// <summary><c>wavecluster run</c> as a real process.</summary>
[Collection(nameof(BusyCores))]
public sealed partial class RunTests : IDisposable
{
    private readonly MadeStudies studies = new();

    private string Out => studies.PathOf("out");

    [Fact]
    public async Task A_run_that_is_killed_and_then_interrupted_resumes_and_gives_the_sequential_bytes()
    {
        var study = studies.Long("killed");
        var expected = Task.Run(() => Sequential(study));
        using (var killed = Run(study, "--slots", "1"))
        {
            await Eventually.TrueAsync("units are done", () => UnitsDone(killed) > 2);
            using var second = Run(study);
            await second.ExpectExitAsync(2);
            Assert.Contains("in use", second.Errors);
            killed.Kill();
        }

        int kept;
        using (var interrupted = Run(study, "--slots", "1"))
        {
            await Eventually.TrueAsync("it goes on", () => UnitsDone(interrupted) > 2);
            await interrupted.SignalAsync("TERM");
            await interrupted.ExpectExitAsync(130);
            Assert.Contains("Run the same command", interrupted.Errors);
            Assert.False(File.Exists(Path.Combine(Out, "results.csv")));
            kept = UnitsDone(interrupted);
        }

        await FinishAsync(study);

        Assert.Equal(await expected, ResultFiles.Read(Out));
        Assert.InRange(Count("units_reused"), kept, Count("units_total") - 1);
    }

    [Fact]
    public async Task Storms_and_a_bootstrap_give_the_sequential_bytes_and_a_second_run_reuses_every_unit()
    {
        var study = studies.Storms("storms");

        await FinishAsync(study, "--slots", "3");
        Assert.Equal(0, Count("units_reused"));
        await FinishAsync(study);

        Assert.Equal(Count("units_total"), Count("units_reused"));
        Assert.Equal(Sequential(study), ResultFiles.Read(Out));
    }

    [Fact]
    public Task One_costly_sum_that_is_killed_half_way_resumes_from_its_blocks() =>
        AssertResumesFromBlocksAsync(studies.CostlySum("sum"), unitsBeforeKill: 10);

    [Fact]
    public Task A_contour_in_three_variables_that_is_killed_resumes_from_its_projections() =>
        AssertResumesFromBlocksAsync(studies.Surface("surface"), unitsBeforeKill: 2);

    [Fact]
    public Task A_fatigue_study_that_is_killed_resumes_from_its_partial_sums() =>
        AssertResumesFromBlocksAsync(studies.Fatigue("fatigue"), unitsBeforeKill: 30);

    [Fact]
    public async Task A_changed_study_shares_nothing_with_the_old_and_leaves_the_users_files()
    {
        studies.Write("out/notes.txt", "mine");
        await FinishAsync(studies.Short("changed"));

        var changed = studies.Short("changed", c1: 2);
        await FinishAsync(changed);

        Assert.Equal(0, Count("units_reused"));
        Assert.Equal("mine", File.ReadAllText(Path.Combine(Out, "notes.txt")));
        Assert.Equal(Sequential(changed), ResultFiles.Read(Out).Where(file => !file.StartsWith("notes.txt", StringComparison.Ordinal)));
    }

    [Fact]
    public async Task A_bad_study_exits_with_2_and_leaves_no_folder()
    {
        using var run = Run(studies.Write("bad.yaml", "name: bad\nsite: {record: missing.csv}\n"));

        await run.ExpectExitAsync(2);

        Assert.Contains("bad.yaml:2", run.Errors);
        Assert.DoesNotContain("   at ", run.Errors);
        Assert.False(Directory.Exists(Out));
    }

    [Theory]
    [InlineData("run study.yaml", "--out")]
    [InlineData("run study.yaml --out x --slots 0", "--slots must be")]
    [InlineData("status ../metrics", "is not a study's id")]
    [InlineData("list --url nowhere", "is not a URL")]
    [InlineData("node --port 7400 --seeds 127.0.0.1:7400,127.0.0.1:7401", "SQLite serves one node only")]
    public async Task A_wrong_command_line_exits_with_2(string arguments, string message)
    {
        using var child = new Child([Child.Wavecluster, .. arguments.Split(' ')], studies.PathOf(""));

        await child.ExpectExitAsync(2);

        Assert.Contains(message, child.Errors);
    }

    [Fact]
    public async Task Help_ends_with_examples()
    {
        Assert.Contains("Examples:\n  wavecluster run study.yaml", await Child.OutputOfAsync(Child.Wavecluster, "run", "--help"));
        Assert.Matches(@"^wavecluster \d+\.\d+\.\d+ \(engine ", await Child.OutputOfAsync(Child.Wavecluster, "--version"));
    }

    public void Dispose() => studies.Dispose();

    [GeneratedRegex(@"^(\d+)/\d+ units", RegexOptions.Multiline)]
    private static partial Regex ProgressLine();

    private static int UnitsDone(Child run) =>
        ProgressLine().Matches(run.Output).Select(line => int.Parse(line.Groups[1].Value, provider: null)).LastOrDefault();

    private Child Run(string study, params string[] options) => new([Child.Wavecluster, "run", study, "--out", Out, .. options]);

    private async Task AssertResumesFromBlocksAsync(string study, int unitsBeforeKill)
    {
        var expected = Task.Run(() => Sequential(study));
        int kept;
        using (var killed = Run(study, "--slots", "1"))
        {
            await Eventually.TrueAsync("some blocks are done", () => UnitsDone(killed) > unitsBeforeKill);
            killed.Kill();
            kept = UnitsDone(killed);
        }

        await FinishAsync(study);

        Assert.InRange(Count("units_reused"), kept, Count("units_total") - 1);
        Assert.Equal(await expected, ResultFiles.Read(Out));
    }

    private async Task FinishAsync(string study, params string[] options)
    {
        using var run = Run(study, options);
        await run.ExpectExitAsync(0);
        Assert.DoesNotContain('\e', run.Output);
    }

    private int Count(string name) => (int)JsonNode.Parse(File.ReadAllText(Path.Combine(Out, "run.json")))![name]!;

    private List<string> Sequential(string study)
    {
        ResultFolder.Write(SequentialExecutor.Run(Study.Load(study)).Artifact, studies.PathOf("sequential"));
        return ResultFiles.Read(studies.PathOf("sequential"));
    }
}
