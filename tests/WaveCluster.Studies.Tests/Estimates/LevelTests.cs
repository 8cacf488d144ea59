using WaveCluster.Results;
using WaveCluster.Statistics.Distributions;

namespace WaveCluster.Studies.Tests.Estimates;

/// <summary>The return periods of stated levels.</summary>
public sealed class LevelTests
{
    private const string Quantity = "return_period_of_level";

    [Theory]
    [InlineData("", "extremes")]
    [InlineData("", "extremes, response: wave")]
    [InlineData("", "storm_peaks, threshold: 6")]
    [InlineData("", "annual_maxima, distribution: gumbel")]
    [InlineData("", "random_storm, response: wave, threshold: 6")]
    [InlineData("", "all_sea_states, response: hs")]
    [InlineData("", "all_sea_states, response: wave")]
    [InlineData("", "all_sea_states, response: wave, over: record, count: storms, threshold: 5")]
    [InlineData("", "encounter, threshold: 6, replicates: 50")]
    [InlineData("", "design_wave, response: wave, over: record")]
    [InlineData(", sector: [135, 180], sector_rule: norsok", "storm_peaks, threshold: 4, distribution: exponential")]
    [InlineData(", sector: [240, 285], sector_rule: norsok", "extremes")]
    public void The_return_period_of_a_return_value_is_its_own(string site, string analysis)
    {
        string Study(string keys) => $$"""
            return_periods: [2, 300]
            output: {tables: false}
            site: {record: made.csv{{site}} }
            responses: {wave: {type: wave_height} }
            analyses: {a: {method: {{analysis}}{{keys}} } }
            """;
        using var first = new Trial(Study(""));
        var task = first.Task("a");
        var values = task.Rows.Index().Where(row => row.Item.Quantity.Role == Role.Answer).Select(row => task.Values[row.Index]).ToList();
        using var second = new Trial(Study($", levels: [{string.Join(", ", values)}]"));

        Near.Relative(2, second.At("a", Quantity, (Coordinate.Level, values[0])).Value, 2e-3);
        Near.Relative(300, second.At("a", Quantity, (Coordinate.Level, values[1])).Value, 2e-3);
    }

    [Theory]
    [InlineData("extremes")]
    [InlineData("storm_peaks, threshold: 6, uncertainty: {interval: profile}")]
    public void The_upper_end_of_a_return_value_has_its_return_period_as_the_lower_end_of_its_own(string analysis)
    {
        string Study(string keys) => $"return_periods: 5\nsite: {{record: made.csv}}\nanalyses: {{a: {{method: {analysis}{keys}}}}}";
        using var first = new Trial(Study(""));
        var (_, lower, upper) = first.Row("a", "return_value", 5);
        using var second = new Trial(Study($", levels: [{lower}, {upper}]"));

        Near.Relative(5, second.At("a", Quantity, (Coordinate.Level, upper)).Lower, 1e-3);
        Near.Relative(5, second.At("a", Quantity, (Coordinate.Level, lower)).Upper, 1e-3);
    }

    [Theory]
    [InlineData("")]
    [InlineData(", uncertainty: {replicates: 100}")]
    [InlineData(", uncertainty: {interval: profile}")]
    public void A_level_beyond_either_end_of_the_fit_is_empty_and_says_why(string interval)
    {
        using var trial = new Trial(
            $$"""
            site: {peaks: list.csv, years: 20}
            analyses: {a: {method: storm_peaks, threshold: 4, levels: [3, 6, 30], return_periods: 10{{interval}} } }
            """,
            Made.List(Made.Draws(new GeneralisedPareto(4, 2, -0.4), count: 200)));

        Assert.Null(trial.Task("a").Failure);
        Assert.Equal(new Bounded(double.NaN), trial.At("a", Quantity, (Coordinate.Level, 3)));
        Assert.Equal(new Bounded(double.NaN), trial.At("a", Quantity, (Coordinate.Level, 30)));
        Assert.InRange(trial.At("a", Quantity, (Coordinate.Level, 6)).Value, 0.2, 0.6);
        Assert.Contains("level 30", trial.Warning("a", "level_beyond_fit"));
        Assert.Contains("level 3 ", trial.Warning("a", "level_below_fit"));
    }

    [Theory]
    [InlineData("extremes")]
    [InlineData("storm_peaks, threshold: 6, uncertainty: {replicates: 200}")]
    public void A_level_that_the_tail_may_not_reach_has_an_interval_with_no_upper_end(string analysis)
    {
        using var trial = new Trial($$"""
            site: {record: made.csv}
            analyses: {a: {method: {{analysis}}, return_periods: 10, levels: 16} }
            """);

        var (years, lower, upper) = trial.At("a", Quantity, (Coordinate.Level, 16));
        Assert.True(lower < years && double.IsNaN(upper));
        Assert.Contains("no upper end", trial.Warning("a", "level_interval_open"));
        Assert.DoesNotContain(trial.Task("a").Warnings, warning => warning.Code == "replicates_failed");
        Assert.Matches(@"level=16 [\d.]+ [\d.]+ or more years", trial.Printed());
    }

    [Fact]
    public void A_studentised_interval_of_a_return_period_stays_above_0()
    {
        using var trial = new Trial("""
            site: {record: made.csv}
            analyses:
              a: {method: storm_peaks, threshold: 7, distribution: exponential, levels: 16, return_periods: 10,
                  uncertainty: {replicates: 100, interval: studentised}}
            """);

        var (years, lower, upper) = trial.At("a", Quantity, (Coordinate.Level, 16));
        Assert.True(0 < lower && lower < years && years < upper);
    }
}
