using WaveCluster.Results;

namespace WaveCluster.Studies.Tests.Estimates;

public sealed class AssociatedVariableTests
{
    /// <summary>The sine scatters the wind by ±2 m/s. The swell is missing where the waves come from under 250 degrees.</summary>
    private const string Site = """
        return_periods: 100
        site:
          record: made.csv
          variables:
            wind_speed: {formula: "5 + 2 * hs + 2 * sin(1000 * tp)"}
            water_level: {formula: "-1 - 0.1 * hs"}
            current_speed: {formula: "max(0, 2 - hs / 5)"}
            current_direction: {formula: "180 + 175 * sin(1000 * tp) / abs(sin(1000 * tp))"}
            hs_swell: {formula: "sqrt(direction - 250)"}
        """;

    [Fact]
    public void Signed_variables_zeros_and_directions_go_with_hs_and_cost_it_no_rows()
    {
        using var trial = Study("associated: [wind_speed, water_level, current_speed, current_direction, hs_swell]");
        var hs = trial.Value("a", "return_value", 100);

        Assert.Equal(trial.Value("plain", "return_value", 100), hs);
        Assert.Equal(5 + 2 * hs, Associated(trial, "wind_speed", 50), 1.5);
        Assert.InRange(Associated(trial, "wind_speed", 95) - Associated(trial, "wind_speed", 5), 4, 7);
        Assert.Equal(-1 - 0.1 * hs, Associated(trial, "water_level", 50), 1e-6);
        Assert.Equal(0, Associated(trial, "current_speed", 5));
        Assert.Equal(355, Associated(trial, "current_direction", 5), 1e-6);
        Assert.Equal(5, Associated(trial, "current_direction", 95), 1e-6);
        Assert.InRange(Associated(trial, "hs_swell", 50), 0, 11);
    }

    [Fact]
    public void The_waves_go_with_the_lower_tail_of_a_level_that_is_always_negative()
    {
        using var trial = Study("variable: water_level, tail: lower, associated: [tp, hs, direction]");
        var level = trial.Value("a", "return_value", 100);

        Assert.Equal(-10 * (level + 1), Associated(trial, "hs", 50), 1e-6);
        Near.Relative(MadeRecord.PeakPeriod(Associated(trial, "hs", 50), score: 0), Associated(trial, "tp", 50), 0.12);
        Assert.Equal(level, trial.Column("a", "associated_hs", "value").Min(), 1e-9);
        Assert.DoesNotContain(trial.Task("a").Rows, row => row.Quantity.Name == "associated_crest");
    }

    [Fact]
    public void A_storm_whose_size_is_negative_has_associated_values_too()
    {
        using var trial = Study("variable: water_level, associated: hs");

        Assert.Equal(-10 * (trial.Value("a", "return_value", 100) + 1), Associated(trial, "hs", 50), 1e-6);
    }

    [Theory]
    [InlineData("variable: wind_speed, associated: [Wind_Speed]", "names wind_speed, which is what the analysis studies")]
    [InlineData("associated: [wind_sped]", "no variable 'wind_sped'")]
    public void A_wrong_variable_is_refused(string keys, string fault)
    {
        using var trial = Study(keys);
        Assert.Contains(fault, Assert.Single(trial.Faults));
    }

    private static double Associated(Trial trial, string name, double percent) =>
        trial.At("a", $"associated_{name}", (Coordinate.Percentile, percent)).Value;

    private static Trial Study(string keys) => new($"{Site}\nanalyses: {{plain: {{method: extremes}}, a: {{method: extremes, {keys}}}}}");
}
