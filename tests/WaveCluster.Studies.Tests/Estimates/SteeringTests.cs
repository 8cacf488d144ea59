using WaveCluster.Statistics.Distributions;

namespace WaveCluster.Studies.Tests.Estimates;

/// <summary>The warnings that lead from the other methods to <c>extremes</c>.</summary>
public sealed class SteeringTests
{
    private const string Vietnam = "site: {record: DATA/hindcasts/era5-vietnam-2000-2010.csv, model: recommended}";

    [Theory]
    [InlineData("all_sea_states, response: hs")]
    [InlineData("contour")]
    [InlineData("all_sea_states, response: r")]
    [InlineData("all_sea_states, response: r, over: record")]
    [InlineData("contour, response: r")]
    public void A_value_that_counts_hours_is_flagged_only_where_storms_last_long(string analysis)
    {
        // Every four days there is a storm, whose peak is held for some rows.
        var peaks = Made.Draws(new Weibull(0.5, 2, 1.4), count: 1100);
        (string, string) Record(int rowsInStorm) => (
            "record.csv",
            "hs,tp\n" + string.Concat(peaks.SelectMany(peak => Enumerable.Range(0, 32).Select(row =>
                row < rowsInStorm ? $"{peak},{4 + peak + row % 3}\n" : $"{peak / 4:0.000},{5 + row % 3}\n"))));
        var study = $$"""
            return_periods: [1]
            site: {record: record.csv, columns: {step_hours: 3, start: 2001-01-01}, model: recommended}
            responses: {r: {type: formula, distribution: gumbel, location: hs, scale: 0.02 * hs} }
            analyses: {a: {method: {{analysis}} } }
            """;
        using var lasting = new Trial(study, Record(rowsInStorm: 14));
        using var brief = new Trial(study, Record(rowsInStorm: 1));

        var task = lasting.Task("a");
        var answers = Enumerable.Range(0, task.Rows.Length).Where(row => task.Rows[row].Quantity.Role == Results.Role.Answer);
        var remedies = answers.Select(row => task.RemarksOn(row).Single(remark => remark.Code == "above_storm_count").Remedy);
        Assert.Contains("'method: extremes'", Assert.Single(remedies.Distinct()));
        Assert.Null(brief.Task("a").Failure);
        Assert.DoesNotContain(brief.Task("a").Warnings, warning => warning.Code == "above_storm_count");
    }

    [SharedFact]
    public void Vietnams_one_year_hs_by_the_hour_is_set_beside_that_by_storm()
    {
        using var trial = new Trial($"{Vietnam}\nanalyses: {{a: {{method: all_sea_states, response: hs, return_periods: 1}}}}");

        Assert.Matches(@"value of 7\.\d+ .* above the (4\.9|5\.0)", trial.Warning("a", "above_storm_count"));
    }

    [Fact]
    public void Storms_of_hs_hold_the_largest_crests()
    {
        using var trial = new Trial("""
            sweep: {threshold: [5, 8.5]}
            site: {record: made.csv}
            responses: {r: {type: crest}}
            analyses: {a: {method: random_storm, response: r, threshold: $threshold, return_periods: 10}}
            """);

        Assert.All([trial.Task("a", 0), trial.Task("a", 1)], task => Assert.Null(task.Failure));
        Assert.DoesNotContain(trial.Results.Tasks.SelectMany(task => task.Warnings), warning => warning.Code == "storms_miss_response");
    }

    [Theory]
    [InlineData(49, "percentile", true)]
    [InlineData(50, "percentile", false)]
    [InlineData(20, "studentised", false)]
    public void A_percentile_interval_needs_fifty_years(int years, string interval, bool isFlagged)
    {
        using var trial = new Trial(
            $$"""
            return_periods: 10
            site: {annual_maxima: list.csv}
            analyses: {a: {method: annual_maxima, distribution: gumbel, uncertainty: {replicates: 50, interval: {{interval}} } } }
            """,
            Made.List(Made.Draws(new Gumbel(10, 1), years)));

        Assert.Equal(isFlagged, trial.Task("a").Warnings.Any(warning => warning.Code == "percentile_interval_too_narrow"));
    }

    [Theory]
    [InlineData("extremes")]
    [InlineData("extremes, response: r")]
    [InlineData("storm_peaks, threshold: 6, distribution: exponential")]
    [InlineData("annual_maxima, distribution: gumbel")]
    [InlineData("encounter, threshold: 6, replicates: 50")]
    [InlineData("random_storm, response: r, threshold: 6")]
    [InlineData("all_sea_states, response: hs")]
    [InlineData("all_sea_states, response: r")]
    [InlineData("contour")]
    [InlineData("contour, response: r")]
    public void A_value_for_over_three_times_the_record_is_flagged_where_the_record_has_passed_it(string analysis)
    {
        using var trial = new Trial(
            $$"""
            site: {record: record.csv}
            responses: {r: {type: crest} }
            analyses: {a: {method: {{analysis}}, return_periods: [35, 37] } }
            """,
            Made.Record(sea => sea.Time == new DateTime(2005, 1, 1) ? sea with { Hs = 28, Tp = 22 } : sea));

        Assert.StartsWith("The 37-year value of", trial.Warning("a", "below_record_maximum"));
    }
}
