using System.Text.Json;
using WaveCluster.Studies.Simulators;
using WaveCluster.Studies.Tests.Estimates;

namespace WaveCluster.Studies.Tests.Responses;

/// <summary>What a simulator is sent, from the study file to the program's input.</summary>
public sealed class SimulatedSeasTests : IDisposable
{
    private const string Windy = """
        site:
          record: record.csv
          variables: {wind_speed: {formula: "2 * hs + direction / 20"}, wind_direction: {formula: direction}}
        """;

    /// <summary>The fields of a request, as awk splits it: $2 is Hs, $4 is Tp, $10 the seed and the last but one the last value.</summary>
    private const string OfWaves = "print 2 * $2 - 0.2 * $2 * log(-log($10 / 2147483648))";

    private const string OfWind = "print $2 + $(NF - 1) - 0.05 * $2 * log(-log($10 / 2147483648))";

    private static readonly (string Name, string Text) Record = Made.Record(sea => sea, years: 3);

    private readonly TempFolder folder = new();

    private List<JsonElement> Requests => [.. File.ReadAllLines(folder.PathOf("log")).Select(line => JsonElement.Parse(line))];

    [Fact]
    public void Further_variables_come_last_by_name_and_change_the_key()
    {
        var plain = new SimulatorRequest("riser@2", 10.079, 14.672, 0, 10_800, 12_345);
        var windy = plain with { Variables = [("wind_speed", 21.5), ("a\"b", -1e-7)] };

        Assert.Equal("""{"hs": 10.079, "tp": 14.672, "direction": 0, "duration": 10800, "seed": 12345}""", plain.ToJson());
        Assert.Equal($"{plain.ToJson()[..^1]}, \"a\\u0022b\": -1E-07, \"wind_speed\": 21.5}}", windy.ToJson());
        Assert.Equal(-1e-7, JsonElement.Parse(windy.ToJson()).GetProperty("a\"b").GetDouble());
        Assert.NotEqual(plain.Key, windy.Key);
    }

    [Fact]
    public void Over_a_record_the_wind_is_varied_and_the_result_is_that_of_the_formula()
    {
        using var trial = Simulate(
            Windy,
            OfWind,
            "max_runs: 300, variables: [Wind_Speed, wind_direction]",
            "over: record, uncertainty: {replicates: 20}");
        using var truth = new Trial(
            $$"""
            {{Windy}}
            responses: {r: {type: formula, distribution: gumbel, location: hs + wind_speed, scale: 0.05 * hs} }
            analyses: {a: {method: all_sea_states, response: r, over: record, return_periods: 10} }
            """,
            Record);

        Near.Relative(truth.Value("a", "return_value", 10), trial.Value("a", "return_value", 10), 0.02);
        Assert.Contains(trial.Task("a").Notes, note => note.Text.Contains("of the runs varied wind_speed, so each row"));
        Assert.Contains(trial.Task("a").Notes, note => note.Text.StartsWith("Every run had wind_direction at", StringComparison.Ordinal));
        Assert.StartsWith("hs,tp,runs,location,scale,wind_speed,wind_direction", trial.Written("tables/a/simulator_cells.csv"));
        var shown = trial.Column("a", "simulator_cells", "wind_speed").Union(trial.Column("a", "simulator_variables", "wind_speed"));
        Assert.Equal(shown.Order(), Requests.Select(request => request.GetProperty("wind_speed").GetDouble()).Distinct().Order());
    }

    [Fact]
    public void Over_a_model_each_hs_has_one_wind_and_no_run_passes_the_limits()
    {
        using var trial = Simulate(Windy, OfWind, "max_runs: 120, variables: wind_speed, steepness_limit: 0.04, max_hs: 9");

        Assert.Contains("comes from seas higher or steeper", trial.Warning("a", "simulator_extrapolated"));
        Assert.EndsWith("of 288 or more.", trial.Task("a").Warnings.Single(each => each.Code == "simulator_variables_held").Remedy);
        Assert.DoesNotContain(trial.Task("a").Warnings, warning => warning.Code == "simulator_seas_too_steep");
        var seas = Requests.ConvertAll(each => (Hs: Number(each, "hs"), Tp: Number(each, "tp"), Wind: Number(each, "wind_speed")));
        Assert.All(seas, sea => Assert.True(sea.Hs <= 9 && 2 * Math.PI * sea.Hs / (9.81 * sea.Tp * sea.Tp) <= 0.04));
        Assert.All(seas.GroupBy(sea => sea.Hs), row => Assert.Single(row.DistinctBy(sea => sea.Wind)));
    }

    [Fact]
    public void Without_limits_steep_seas_and_cells_that_fail_are_warnings()
    {
        using var trial = Simulate(GivenSite.Yaml, $"if ($4 < 4.5) exit 7; {OfWaves}", "max_runs: 150, retries: 0");

        Assert.Null(trial.Task("a").Failure);
        Assert.Matches(@"^\d+ of the 150 runs were steeper than DNV's limit", trial.Warning("a", "simulator_seas_too_steep"));
        Assert.StartsWith("The program gave up in", trial.Warning("a", "simulator_failed_cells"));
        var failed = Requests.Select(request => Number(request, "tp")).Where(tp => tp < 4.5);
        Assert.Equal(failed.Order(), trial.Column("a", "simulator_failures", "tp").Order());
        Assert.Contains("exit code 7", trial.Written("tables/a/simulator_failures.csv"));
    }

    [Fact]
    public void The_runs_give_a_direct_contours_response_an_interval_and_its_own_rows_none()
    {
        using var trial = new Trial(
            """
            return_periods: 10
            site: {record: record.csv}
            responses: {r: {type: simulator, simulator: s, max_runs: 120}}
            analyses: {a: {method: contour, kind: direct_iform, variables: [hs, tp], threshold: {storms_per_year: 8}, response: r}}
            """,
            Record)
        { Engine = new StudyEngine(simulators: Programs(OfWaves)) };
        var response = trial.Row("a", "response_at_percentile", 10);

        Near.Relative((2 - 0.2 * Math.Log(-Math.Log(0.9))) * trial.Value("a", "max_hs", 10), response.Value, 0.1);
        Assert.True(response.Lower < response.Upper);
        Assert.True(double.IsNaN(trial.Row("a", "max_hs", 10).Lower));
    }

    [Fact]
    public void Only_the_failure_of_the_program_itself_counts_as_giving_up()
    {
        var request = new SimulatorRequest("s", 1, 8, 0, 10_800, 1);
        string FailureOf(SimulatorPrograms programs) =>
            Assert.Throws<Statistics.NotComputableException>(() => programs.Run(request, TimeSpan.FromMinutes(1), 0, default)).Message;

        Assert.True(SimulatorPrograms.GaveUp(request, FailureOf(Programs("exit 1"))));
        Assert.False(SimulatorPrograms.GaveUp(request, FailureOf(SimulatorPrograms.None)));
    }

    [Theory]
    [InlineData(Windy, "variables: [wind_sped]", "No variable is called 'wind_sped'. Did you mean 'wind_speed'?")]
    [InlineData(Windy, "variables: [seed]", "Every run has its own 'seed' already.")]
    [InlineData(GivenSite.Yaml, "variables: wind_speed", "with its 'variables', needs a record")]
    [InlineData(GivenSite.Yaml, "steepness_limit: 15", "a number from 0.005 to 0.2")]
    [InlineData(GivenSite.Yaml, "steepness_limit: te", "tz, tp")]
    [InlineData(GivenSite.Yaml, "max_hs: 0", "a number from 0.1 to 100")]
    public void A_wrong_key_is_refused(string site, string keys, string fault)
    {
        using var trial = Simulate(site, OfWaves, keys);
        Assert.Contains(fault, trial.Faults[0]);
    }

    public void Dispose() => folder.Dispose();

    private static double Number(JsonElement request, string name) => request.GetProperty(name).GetDouble();

    private SimulatorPrograms Programs(string script) =>
        new([$"s=awk -F [:,}}] -f '{folder.Write("s.awk", $"{{ print $0 >> \"{folder.PathOf("log")}\"; {script} }}")}'"]);

    private Trial Simulate(string site, string script, string keys, string analysis = "uncertainty: {replicates: 20}") => new(
        $$"""
        return_periods: 10
        {{site}}
        responses: {r: {type: simulator, simulator: s, {{keys}} } }
        analyses: {a: {method: all_sea_states, response: r, {{analysis}} } }
        """,
        Record)
    { Engine = new StudyEngine(simulators: Programs(script)) };
}
