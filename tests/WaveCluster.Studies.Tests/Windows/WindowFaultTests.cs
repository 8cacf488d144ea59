using WaveCluster.Results;
using static WaveCluster.Studies.Tests.Windows.MadeWindows;

namespace WaveCluster.Studies.Tests.Windows;

/// <summary>Bad input, and limits that leave no waits.</summary>
public sealed class WindowFaultTests
{
    private const string Responses = """
        responses:
          heave: {type: crest}
          water_level: {type: crest}
          height: {type: wave_height}
          steep: {type: crest, distribution: forristall, depth: 30}
          load: {type: formula, distribution: gumbel, location: hs, scale: 0.1}
        """;

    [Theory]
    [InlineData("limits: {hs: 2}, hours: [3, 0.5]", "A window of 0.5 h is shorter than the record's step of 1 h")]
    [InlineData("limits: {wind_sped: 9}", "called 'wind_sped'. Did you mean 'wind_speed'?")]
    [InlineData("limits: {haeve: 1}", "Did you mean 'heave'?")]
    [InlineData("limits: {wind_speed: 9}", "The record has no variable 'wind_speed'. It has hs, tp.")]
    [InlineData("limits: {tz: 9}", "The record has no variable 'tz'. It has hs, tp.")]
    [InlineData("limits: {water_level: 1}", "'water_level' is both a variable and a response.")]
    [InlineData("limits: {height: 1}", "'height' has no significant amplitude")]
    [InlineData("limits: {steep: 1}", "'steep' has no significant amplitude")]
    [InlineData("limits: {load: 1}", "'load' has no significant amplitude")]
    [InlineData("limits: {hs: high}", "'hs' is 'high'. It must be a number.")]
    [InlineData("limits: {}", "'limits' names 0 limits.")]
    [InlineData("limits: 2", "It must be a map")]
    [InlineData("hours: 3", "'a' needs 'limits'.")]
    [InlineData("limits: {hs: 2}, hours: 0", "It must be a number above 0.")]
    [InlineData("limits: {hs: 2}, percentiles: 50", "'percentiles' has no meaning")]
    public void A_mistake_is_refused_at_its_line(string keys, string expected)
    {
        using var trial = new Trial(Study(keys, more: Responses), Record("...#..."));

        var fault = Assert.Single(trial.Faults);
        Assert.StartsWith("2: ", fault);
        Assert.Contains(expected, fault);
    }

    [Theory]
    [InlineData("hs: 1, tp: 20", "The limits are never met: no row has hs under 1 m, and the least is 1 m.")]
    [InlineData("hs: 2, tp: 9", "never met together. Of the rows, 25% have hs under 2 m and 75% have tp under 9 s.")]
    public void Limits_that_are_never_met_name_the_obstacle(string limits, string expected)
    {
        using var withWindow = new Trial(Study($"limits: {{{limits}}}, hours: 2"), Record("###L###L"));
        using var without = new Trial(Study($"limits: {{{limits}}}"), Record("###L###L"));

        Assert.Equal(0, withWindow.Value("a", "workable_share"));
        Assert.Contains(expected, withWindow.Task("a").Failure);
        Assert.Contains(expected, without.Warning("a", "never_workable"));
        withWindow.AssertEmptyCellsAreExplained("a");
    }

    [Theory]
    [InlineData("#....###...#", false)]
    [InlineData("#....#.. ..#", true)]
    public void A_window_that_never_opens_fails_alone_and_gives_the_longest_run(string hours, bool blamesGaps)
    {
        using var trial = new Trial(Study("limits: {hs: 2}, hours: [2, 5]"), Record(hours));
        var failure = trial.Task("a").Failure!;

        Assert.Contains("No window of 5 h opens: the limits are never met for longer than 4 h at a time.", failure);
        Assert.Equal(blamesGaps, failure.Contains("gaps may hide one", StringComparison.Ordinal));
        Assert.True(trial.For(2, "mean_wait") > 0);
        trial.AssertEmptyCellsAreExplained("a");
    }

    [Fact]
    public void A_month_after_the_last_window_has_a_share_and_no_waits()
    {
        using var trial = new Trial(Study("limits: {hs: 2}, hours: 3, by: month"), Record(new string('.', 100) + new string('#', 800)));

        Assert.Null(trial.Task("a").Failure);
        Assert.Equal(0, trial.At("a", "workable_share", (Coordinate.Month, 3)).Value);
        Assert.Equal(double.NaN, trial.For(3, "mean_wait", (Coordinate.Month, 3)));
        Assert.StartsWith("March: No row has a wait", trial.Warning("a", "no_waits"));
        Assert.Contains("rows_without_wait", trial.Codes());
        Assert.Contains("only one spell", trial.Warning("a", "few_windows"));
    }

    [Fact]
    public void A_percentile_beyond_what_the_gaps_show_is_empty()
    {
        using var trial = new Trial(
            Study("limits: {hs: 2}, hours: 2, percentiles: [10, 90]"), Record("#.....##########     ##......"));

        Assert.Equal(0, trial.For(2, "wait_at_percentile", (Coordinate.Percentile, 10)));
        Assert.Equal(double.NaN, trial.For(2, "wait_at_percentile", (Coordinate.Percentile, 90)));
        Assert.Equal(11 / 23.0, trial.For(2, "share_cut_short"));
        Assert.Contains("Percentile 90", trial.Warning("a", "percentile_beyond_record"));
        Assert.Contains("mean_wait_too_short", trial.Codes());
        Assert.Contains("waits_cut_short", trial.Codes());
    }
}
