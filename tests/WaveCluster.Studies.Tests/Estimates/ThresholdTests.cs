namespace WaveCluster.Studies.Tests.Estimates;

/// <summary>Thresholds that follow the data.</summary>
public sealed class ThresholdTests
{
    private const string Start = "return_periods: [10]\nsite: {record: made.csv}\nresponses: {wave: {type: wave_height}}\n";

    [Theory]
    [InlineData("storm_peaks, threshold: T, uncertainty: {replicates: 20}")]
    [InlineData("random_storm, response: wave, threshold: T")]
    [InlineData("encounter, threshold: T, replicates: 50")]
    [InlineData("all_sea_states, response: wave, over: record, count: storms, threshold: T")]
    [InlineData("all_sea_states, response: wave, over: record, without_largest_storms: {count: 2, threshold: T}")]
    public void A_percentile_gives_what_its_value_gives_and_a_row_for_that_value(string analysis)
    {
        double[] sorted = [.. MadeRecord.Seas(years: 12, seed: 1).Select(sea => Math.Round(sea.Hs, 2)).Order()];
        var level = Statistics.Percentile.Of(sorted, 0.98);
        using var trial = new Trial($$"""
            {{Start}}analyses:
              following: {method: {{analysis.Replace("T", "{percentile: 98}", StringComparison.Ordinal)}} }
              stated: {method: {{analysis.Replace("T", $"{level}", StringComparison.Ordinal)}} }
            """);

        Assert.Equal(level, trial.Value("following", "threshold"));
        Assert.Equal(trial.Row("stated", "return_value", 10), trial.Row("following", "return_value", 10));
        Assert.DoesNotContain(trial.Task("stated").Rows, row => row.Quantity.Name == "threshold");
    }

    [Fact]
    public void A_rate_takes_exactly_so_many_peaks_rounded_half_up_even_where_some_equal_the_threshold()
    {
        using var trial = new Trial(
            """
            site: {peaks: list.csv, years: 5}
            analyses: {a: {method: storm_peaks, threshold: {storms_per_year: 1.3}, distribution: exponential, return_periods: 10}}
            """,
            Made.List([3, 5, 5, 5, 5, 6, 7, 8, 9, 10]));

        Assert.Equal(7, trial.Value("a", "storms"));
        Assert.Equal(5, trial.Value("a", "threshold"));
        Assert.Equal(15.0 / 7, trial.Value("a", "scale"), 1e-12);
    }

    [Fact]
    public void A_rate_on_a_record_lists_its_peaks_and_is_redone_in_each_resample()
    {
        using var trial = new Trial(
            $"{Start}analyses: {{a: {{method: storm_peaks, threshold: {{storms_per_year: 4}}, uncertainty: {{replicates: 50}}}}}}");

        var (threshold, lower, upper) = trial.Row("a", "threshold");
        Assert.Equal(48, trial.Column("a", "storms", "hs").Count(peak => peak >= threshold));
        Assert.True(lower < threshold && threshold < upper);
        Assert.Contains("the largest 4 a year", trial.Printed());
    }

    [Fact]
    public void A_rate_that_the_record_cannot_give_fails_with_the_number_that_it_has()
    {
        using var trial = new Trial($"{Start}analyses: {{a: {{method: storm_peaks, threshold: {{storms_per_year: 500}}}}}}");

        Assert.Matches(@"take 6000 peaks and one more as the threshold, and there are \d{3,4}\.", trial.Task("a").Failure);
    }

    [Theory]
    [InlineData("random_storm, response: wave, threshold: {storms_per_year: 3}", "gives only peaks")]
    [InlineData("all_sea_states, response: wave, over: record, count: storms, threshold: {storms_per_year: 3}", "gives only peaks")]
    [InlineData("storm_peaks, threshold: {storms_per_year: 3}, min_hours: 6", "no duration")]
    [InlineData("storm_peaks, threshold: {storms_per_year: 3, percentile: 90}", "exactly one")]
    [InlineData("storm_peaks, threshold: {}", "exactly one")]
    [InlineData("storm_peaks, threshold: {percentile: 101}", "from 0 to 100")]
    [InlineData("storm_peaks, threshold: high", "It must be a number, {percentile")]
    public void A_threshold_that_has_no_meaning_is_refused(string analysis, string fault)
    {
        using var trial = new Trial($"{Start}analyses: {{a: {{method: {analysis}}}}}");

        Assert.Contains(fault, Assert.Single(trial.Faults));
    }
}
