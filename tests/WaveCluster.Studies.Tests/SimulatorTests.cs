using System.Diagnostics;
using System.Globalization;
using WaveCluster.Studies.Simulators;

namespace WaveCluster.Studies.Tests;

public sealed class SimulatorTests : IDisposable
{
    /// <summary>A Gumbel with location 2·Hs and scale 0.2·Hs, drawn from the seed.</summary>
    private const string Gumbel = """
        awk -F'[:,}]' '{ x = 2 * $2 - 0.2 * $2 * log(-log($10 / 2147483648)); printf "working\n{\"a\": %g, \"b\": %g}\n", x, 10 * x }'
        """;

    private readonly TempFolder folder = new();

    [Fact]
    public void A_simulator_gives_a_value_an_interval_and_a_table_that_gives_the_value_again()
    {
        using var trial = Simulate(
            $"echo run >> '{folder.PathOf("log")}'\n{Gumbel}",
            "output: a",
            "b: {method: lifetime_maximum, response: r, design_lives: 100}");
        var (value, lower, upper) = trial.Row("a", "return_value", 100);
        using var again = new Trial(
            $$"""
            return_periods: 100
            {{GivenSite.Yaml}}
            responses:
              table: {type: table, file: t.csv, distribution: gumbel}
              truth: {type: formula, distribution: gumbel, location: 2 * hs, scale: 0.2 * hs}
            analyses: {table: {method: all_sea_states, response: table}, truth: {method: all_sea_states, response: truth} }
            """,
            ("t.csv", trial.Written("tables/a/simulator_table.csv")));
        Near.Relative(value, again.Value("table", "return_value", 100), 1e-8);
        Near.Relative(again.Value("truth", "return_value", 100), value, 0.06);
        Assert.True(lower < value && value < upper && upper - lower < 0.2 * value);

        // The second analysis wants the same runs, and shares them.
        Assert.Equal(trial.Value("a", "simulator_runs"), File.ReadAllLines(folder.PathOf("log")).Length);
    }

    [Theory]
    [InlineData("echo no licence >&2; exit 3", "Attempt 2 failed: it ended with exit code 3. Its error output: no licence")]
    [InlineData("echo NaN", "printed no finite number, but 'NaN'")]
    [InlineData(Gumbel, "Set 'output' to one of them")]
    public void A_program_that_does_not_work_fails_its_case_with_the_cause(string script, string cause)
    {
        using var trial = Simulate(script, "retries: 1");
        Assert.Contains(cause, trial.Task("a").Failure);
    }

    [Fact]
    public async Task A_run_past_its_time_limit_is_ended_with_its_children()
    {
        using var trial = Simulate($"sleep 600 & echo $! > '{folder.PathOf("child")}'; wait", "retries: 0, time_limit_seconds: 3");
        Assert.Contains("time limit", trial.Task("a").Failure);
        await ProcessState.EndedAsync(File.ReadAllText(folder.PathOf("child")).Trim());
    }

    [Fact]
    public void A_failed_attempt_is_tried_again_and_its_error_output_is_kept()
    {
        var programs = Programs(
            $"[ -e '{folder.PathOf("tried")}' ] || {{ touch '{folder.PathOf("tried")}'; echo hiccup >&2; exit 1; }}\necho 4.5");
        var output = programs.Run(new SimulatorRequest("s", 1, 8, 0, 10_800, 1), TimeSpan.FromMinutes(1), retries: 1, default);
        Assert.Equal(4.5, output.Pick(null));
        Assert.Contains("hiccup", output.Errors);
    }

    [Fact]
    public void A_child_that_keeps_the_streams_open_neither_holds_the_run_up_nor_hides_its_output()
    {
        var programs = Programs($"sleep 600 & echo $! > '{folder.PathOf("child")}'\necho note >&2\necho 4.5");

        var output = programs.Run(new SimulatorRequest("s", 1, 8, 0, 10_800, 1), TimeSpan.FromMinutes(1), retries: 0, default);

        // This throws if the run has waited until the child ended.
        using var child = Process.GetProcessById(int.Parse(File.ReadAllText(folder.PathOf("child")), CultureInfo.InvariantCulture));
        child.Kill();
        Assert.Equal(4.5, output.Pick(null));
        Assert.Equal("note", output.Errors);
    }

    [Fact]
    public void Arguments_reach_the_program_as_they_are_with_no_shell()
    {
        var programs = new SimulatorPrograms([$"s=sh \"{folder.Write("a b.sh", "echo \"$1\" >&2; echo 1")}\" '$(id); x'"]);
        Assert.Equal("$(id); x", programs.Run(new SimulatorRequest("s", 1, 8, 0, 10_800, 1), TimeSpan.FromMinutes(1), 0, default).Errors);
    }

    [Fact]
    public void A_program_that_cannot_be_started_is_a_fault_of_the_machine_and_no_result()
    {
        var program = folder.Write("gone", "");
        var programs = new SimulatorPrograms([$"s={program}"]);
        File.Delete(program);
        var request = new SimulatorRequest("s", 1, 8, 0, 10_800, 1);

        var error = Assert.Throws<IOException>(() => programs.Run(request, TimeSpan.MaxValue, 0, default));

        Assert.Contains($"{program} could not be started", error.Message);
    }

    [Fact]
    public void A_run_stored_in_format_1_keeps_its_key_and_its_meaning()
    {
        var request = new SimulatorRequest("riser@2", 10.079, 14.672, 0, 10_800, 12_345);
        Assert.Equal("dc11af4ea689d3dce079899676e48a2838b8e97ed8fcaec022addc3fad57b225", request.Key.Hex);
        var stored = SimulatorOutput.FromBytes(Convert.FromHexString("010101610000000000001240026f6b"));
        Assert.Equal((4.5, "ok"), (stored.Pick("a"), stored.Errors));
    }

    [Theory]
    [InlineData("oscillator")]
    [InlineData("a b=sh")]
    [InlineData("s=./no-such-program")]
    public void A_wrong_listing_is_refused(string entry) => Assert.Throws<FormatException>(() => new SimulatorPrograms([entry]));

    public void Dispose() => folder.Dispose();

    private SimulatorPrograms Programs(string script) => new([$"s=sh '{folder.Write("s.sh", script)}'"]);

    [Fact]
    public void Extremes_takes_a_simulator_over_a_record()
    {
        using var trial = new Trial("""
            return_periods: 10
            site: {record: made.csv}
            responses:
              r: {type: simulator, simulator: s, max_runs: 200, output: a}
              truth: {type: formula, distribution: gumbel, location: 2 * hs, scale: 0.2 * hs}
            analyses: {a: {method: extremes, response: r}, truth: {method: extremes, response: truth}}
            """)
        { Engine = new StudyEngine(simulators: Programs(Gumbel)) };

        var (value, lower, upper) = trial.Row("a", "return_value", 10);
        Near.Relative(trial.Value("truth", "return_value", 10), value, 0.08);
        Assert.True(lower < value && value < upper);
    }

    private Trial Simulate(string script, string keys, string analysis = "") => new($$"""
        return_periods: 100
        {{GivenSite.Yaml}}
        responses: {r: {type: simulator, simulator: s, max_runs: 400, {{keys}} } }
        analyses: {a: {method: all_sea_states, response: r}, {{analysis}} }
        """)
    { Engine = new StudyEngine(simulators: Programs(script)) };
}
