using WaveCluster.Statistics.Distributions;

namespace WaveCluster.Studies.Tests.Estimates;

/// <summary>Profile intervals and trends, as a study asks for them.</summary>
public sealed class LikelihoodTests
{
    private const string WithTrend =
        "site: {annual_maxima: list.csv}\nanalyses: {a: {method: annual_maxima, trend: {at_year: 2030}, return_periods: 100}}";

    [Theory]
    [InlineData("storm_peaks, threshold: 7")]
    [InlineData("storm_peaks, threshold: 7, distribution: weibull2")]
    [InlineData("annual_maxima, distribution: gumbel")]
    [InlineData("annual_maxima, distribution: gumbel, trend: {at_year: 2010}")]
    public void A_profile_interval_leaves_the_value_alone_leans_upwards_and_is_drawn_as_a_band(string analysis)
    {
        using var trial = new Trial($$"""
            return_periods: 100
            site: {record: made.csv}
            analyses:
              plain: {method: {{analysis}} }
              profile: {method: {{analysis}}, uncertainty: {interval: profile, confidence: 0.95} }
            """);

        var (value, lower, upper) = trial.Row("profile", "return_value", 100);
        Assert.Equal(trial.Value("plain", "return_value", 100), value);
        Assert.InRange(value - lower, 0.1, upper - value);
        Assert.Contains(upper, trial.Column("profile", "return_levels", "value_upper"));
        Assert.Equal(0.95, trial.Task("profile").Description.Confidence);
        Assert.DoesNotContain(trial.Task("profile").Rows, row => row.Quantity.Name == "replicates_failed");
    }

    [Theory]
    [InlineData("year", "{0}")]
    [InlineData("winter", "{0}/{1:00}")]
    [InlineData("date", "{0}-11-23")]
    [InlineData("date", "23.11.{0}")]
    public void A_trend_takes_its_years_from_the_list_in_any_order_and_states_the_values_for_one_year(string heading, string format)
    {
        var noise = Made.Draws(new Gumbel(0, 0.3), count: 60);
        var lines = Enumerable.Range(1960, 60).Reverse()
            .Select((year, i) => $"{string.Format(null, format, year, (year + 1) % 100)},{8 + 0.02 * (year - 2030) + noise[i]}");
        using var trial = new Trial(WithTrend, ("list.csv", $"{heading},hs\n{string.Join('\n', lines)}"));

        Assert.Equal(0.02, trial.Value("a", "location_per_year"), 0.005);
        Assert.Equal(8, trial.Value("a", "location"), 0.2);
        Assert.True(trial.Value("a", "trend_p_value") < 1e-6);
        Assert.Contains("location_per_year,,,0.0", trial.Written("results.csv"));
        Assert.Contains(",m/year", trial.Written("results.csv"));
        Assert.DoesNotContain(trial.Task("a").Warnings, warning => warning.Code.StartsWith("trend", StringComparison.Ordinal));
    }

    [Fact]
    public void A_resampled_maximum_keeps_its_year()
    {
        var lines = Made.Draws(new Gumbel(5, 0.1), count: 40).Select((noise, i) => $"{1980 + i},{noise + 0.05 * i}");
        using var trial = new Trial(
            WithTrend.Replace("trend:", "distribution: gumbel, uncertainty: {replicates: 30}, trend:", StringComparison.Ordinal),
            ("list.csv", $"year,hs\n{string.Join('\n', lines)}"));

        var (_, lower, upper) = trial.Row("a", "location_per_year");
        Assert.True(0.04 < lower && lower < upper && upper < 0.06);
    }

    [Fact]
    public void A_trend_that_is_not_shown_or_is_carried_far_gets_a_warning_and_one_with_no_years_fails()
    {
        using var record = new Trial("""
            site: {record: made.csv}
            analyses: {a: {method: annual_maxima, distribution: gumbel, trend: {at_year: 2050}, return_periods: 10}}
            """);
        using var list = new Trial(WithTrend, Made.List(Made.Draws(new Gumbel(5, 1), count: 30)));

        Assert.StartsWith("Chance alone", record.Warning("a", "trend_not_shown"));
        Assert.Equal("The trend of 2001 to 2012 is carried 38 years beyond them.", record.Warning("a", "trend_extrapolated"));
        Assert.Contains("list.csv has no column that gives them all", list.Task("a").Failure);
    }

    [Theory]
    [InlineData("storm_peaks, threshold: 7, fit: moments, uncertainty: {interval: profile}", "fitted by maximum likelihood")]
    [InlineData("all_sea_states, response: hs, uncertainty: {interval: profile}", "needs storm_peaks or annual_maxima")]
    [InlineData("storm_peaks, threshold: 7, uncertainty: {interval: profile, replicates: 10}", "'replicates' has no meaning")]
    [InlineData("annual_maxima, fit: l_moments, trend: {at_year: 2030}", "maximum likelihood alone")]
    [InlineData("annual_maxima, trend: {}", "needs 'at_year'")]
    public void What_has_no_likelihood_is_refused(string analysis, string fault)
    {
        using var trial = new Trial($"return_periods: 10\nsite: {{record: made.csv}}\nanalyses: {{a: {{method: {analysis}}}}}");

        Assert.Contains(fault, Assert.Single(trial.Faults));
    }
}
