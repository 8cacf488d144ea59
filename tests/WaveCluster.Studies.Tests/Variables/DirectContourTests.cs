using WaveCluster.Results;
using WaveCluster.Studies.Tests.Report;

namespace WaveCluster.Studies.Tests.Variables;

public sealed class DirectContourTests
{
    private const string Direct = "method: contour, kind: direct_iform";
    private const string Quick = "threshold: {storms_per_year: 4}, distribution: exponential";

    [Theory]
    [InlineData("", "method: extremes")]
    [InlineData($", {Quick}", $"method: storm_peaks, {Quick}")]
    [InlineData(", threshold: {percentile: 98}, min_hours: 6", "method: storm_peaks, threshold: {percentile: 98}, min_hours: 6")]
    public void Each_marginal_is_the_variables_own_return_value_and_the_contour_stays_under_it(string keys, string alone)
    {
        using var trial = new Trial($$"""
            return_periods: [20]
            site: {record: made.csv}
            analyses:
              both: { {{Direct}}, variables: [hs, tp]{{keys}} }
              hs: { {{alone}} }
              tp: { {{alone}}, variable: tp}
            """);

        foreach (var name in (string[])["hs", "tp"])
        {
            var marginal = trial.Value("both", $"marginal_{name}", 20);
            Near.Relative(trial.Value(name, "return_value", 20), marginal, 1e-4);
            Assert.InRange(trial.Value("both", $"max_{name}", 20), 0.9 * marginal, marginal);
            Assert.Equal(trial.Column("both", "contour", name).Max(), trial.Value("both", $"max_{name}", 20), tolerance: 1e-6);
        }
    }

    [Fact]
    public void Every_corner_lies_under_all_72_projections_and_on_two_of_them()
    {
        using var trial = new Trial($"return_periods: 1\nsite: {{record: made.csv}}\nanalyses: {{a: {{{Direct}, variables: [hs, tp]}}}}");
        double[] Of(string column) => trial.Column("a", "projections", column);
        var corners = trial.Column("a", "contour", "hs").Zip(trial.Column("a", "contour", "tp")).ToList();

        Assert.Equal(72, Of("level").Length);
        Assert.All(corners, corner =>
        {
            var excesses = Of("weight_hs").Zip(Of("weight_tp"), Of("level"))
                .Select(each => each.First * corner.First + each.Second * corner.Second - each.Third)
                .OrderDescending()
                .ToList();
            Assert.InRange(excesses[0], -1e-6, 1e-6);
            Assert.InRange(excesses[1], -1e-6, 1e-6);
        });
        Assert.Contains("Record", Written.Of(trial).WordsIn("a-contours-hs-tp"));
    }

    [Fact]
    public void A_side_whose_peaks_are_all_calms_lies_at_its_threshold_and_a_signed_variable_is_not_cut()
    {
        using var trial = new Trial(
            $$"""
            return_periods: 50
            site:
              record: {{Weather.Files}}
              variables: {rain: {formula: 'max(0, wind_speed - 8)', unit: mm} }
            analyses:
              fitted: { {{Direct}}, variables: [rain, water_level]}
              chosen: { {{Direct}}, variables: [rain, water_level], threshold: {storms_per_year: 4} }
            """,
            Weather.File);

        foreach (var analysis in (string[])["fitted", "chosen"])
        {
            Assert.Null(trial.Task(analysis).Failure);
            Assert.Equal(0, trial.Column(analysis, "contour", "rain").Min());
            Assert.InRange(trial.Column(analysis, "contour", "water_level").Min(), -1, -0.65);
        }
    }

    [Fact]
    public void A_surface_has_slices_severe_sea_states_and_a_worst_point()
    {
        using var trial = new Trial(
            $$"""
            return_periods: 50
            site: {record: {{Weather.Files}} }
            responses: {load: {type: formula, distribution: gumbel, location: 3 * hs + wind_speed - tp, scale: 2} }
            analyses:
              a: { {{Direct}}, variables: [wind_speed, hs, tp], {{Quick}},
                response: load, slices: {variable: wind_speed, at: [10, 12, 99]} }
            """,
            Weather.File);
        double[] Corners(string name) => trial.Column("a", "contour", name);
        var sliced = trial.Column("a", "slices", "wind_speed");
        var highestInSlices = trial.Column("a", "slices", "hs").Max();
        var severe = trial.Column("a", "severe_sea_states", "class").Zip(trial.Column("a", "severe_sea_states", "hs")).ToDictionary();

        // A linear response is largest at a corner.
        var atCorners = Corners("hs").Zip(Corners("wind_speed"), Corners("tp"))
            .Max(corner => 3 * corner.First + corner.Second - corner.Third);
        Near.Relative(atCorners - 2 * Math.Log(-Math.Log(0.9)), trial.Value("a", "response_at_percentile", 50), 1e-6);
        Assert.Equal(atCorners, 3 * Worst("hs") + Worst("wind_speed") - Worst("tp"), tolerance: 1e-4);
        Assert.Equal([10, 12], sliced.Distinct());
        Assert.Equal(highestInSlices, severe[11], tolerance: 1e-6);
        Assert.Equal(trial.Value("a", "max_hs", 50), severe.Values.Max(), tolerance: 1e-6);
        Assert.Contains(trial.Task("a").Notes, note => note.Text.EndsWith("no slice at 99.", StringComparison.Ordinal));
        Assert.Superset(
            new HashSet<string> { "a-contours-hs-wind_speed", "a-contours-hs-tp", "a-slices-50", "a-severe-sea-states" },
            Written.Of(trial).Plots.Select(plot => plot.Name).ToHashSet());

        double Worst(string name) => trial.Value("a", $"worst_{name}", 50);
    }

    [Fact]
    public void A_narrow_resonance_is_found_between_the_corners()
    {
        using var trial = new Trial($$"""
            return_periods: 20
            site: {record: made.csv}
            responses: {ring: {type: formula, distribution: gumbel, location: hs * exp(0 - (10 * (tp - 9.3))^2), scale: 0} }
            analyses: {a: { {{Direct}}, variables: [hs, tp], {{Quick}}, response: ring, given: {variable: tp, class_width: 0.05} } }
            """);
        var byPeriod = trial.Column("a", "severe_sea_states", "class").Zip(trial.Column("a", "severe_sea_states", "hs")).ToDictionary();

        Assert.Equal(9.3, trial.Value("a", "worst_period", 20), tolerance: 0.005);
        Near.Relative(byPeriod[9.275], trial.Value("a", "response_at_percentile", 20), 1e-3);
    }

    [Fact]
    public void A_contour_that_is_cut_well_under_a_marginal_says_so()
    {
        using var trial = new Trial(
            $$"""
            return_periods: 10000
            site: {record: made.csv}
            analyses: {a: { {{Direct}}, variables: [hs, tp], threshold: {storms_per_year: 2} } }
            """);
        bool IsCut(string name) => trial.Value("a", $"max_{name}", 1e4) < 0.97 * trial.Value("a", $"marginal_{name}", 1e4);
        var cut = Array.FindAll(["hs", "tp"], IsCut);
        var marked = trial.Task("a").Remarks.Where(placed => placed.Remark.Code == "contour_below_marginal");

        Assert.NotEmpty(cut);
        Assert.Equal(cut.Select(name => $"max_{name}"), marked.Select(placed => placed.Quantity));
    }

    [Fact]
    public void It_has_groups_and_intervals_and_a_period_that_is_too_short_fails_alone()
    {
        using var trial = new Trial($$"""
            return_periods: [0.1, 10]
            site: {record: made.csv, months: [1, 2]}
            analyses:
              a: { {{Direct}}, variables: [hs, tp], threshold: {storms_per_year: 2}, distribution: exponential,
                by: month, uncertainty: {replicates: 10} }
            """);
        var february = trial.At("a", "max_hs", (Coordinate.Month, 2), (Coordinate.ReturnPeriod, 10));

        Assert.True(february.Lower < february.Upper);
        Assert.InRange(february.Value, 8, 20);
        Assert.StartsWith("Too little data: some projections have storms less often than once in 0.1 years.", trial.Task("a").Failure);
    }

    [Fact]
    public void Its_sector_is_of_the_first_variable_that_has_a_direction_and_the_results_say_which()
    {
        using var trial = new Trial(
            $$"""
            return_periods: 10
            site: {record: weather.csv, sector: [0, 180]}
            analyses:
              both: { {{Direct}}, variables: [water_level, wind_speed], {{Quick}} }
              wind: {method: storm_peaks, variable: wind_speed, {{Quick}} }
            """,
            Weather.File);

        Near.Relative(trial.Value("wind", "return_value", 10), trial.Value("both", "marginal_wind_speed", 10), 1e-9);
        Assert.Contains(new Note("Sectors are of wind_direction, which is where the wind comes from."), trial.Task("both").Notes);
        Assert.Contains("each variable's own direction is 0° to 180°", trial.Printed());
    }

    [Fact]
    public void A_constant_variable_fails_the_case_with_its_name()
    {
        using var trial = new Trial($$"""
            return_periods: 10
            site: {record: made.csv, variables: {flat: {formula: 0 * hs + 2} } }
            analyses: {a: { {{Direct}}, variables: [hs, flat]} }
            """);

        Assert.StartsWith("flat is constant at 2", trial.Task("a").Failure);
    }

    [Theory]
    [InlineData("variables: [hs]", "A contour has two to four different variables, and 'variables' names 1.")]
    [InlineData("variables: [hs, HS]", "A contour has two to four different variables")]
    [InlineData("variables: [hs, period]", "The results of a contour use the name 'period' already.")]
    [InlineData("variables: [hs, direction]", "'direction' is a direction")]
    [InlineData("variables: [hs, tz]", "The record has no variable 'tz'. It has hs, tp, direction, period.")]
    [InlineData("variables: [hs, tp], distribution: gpd", "'distribution' has no meaning")]
    [InlineData("variables: [hs, tp], slices: {variable: tp, at: 9}", "A contour of two variables is a curve")]
    [InlineData("variables: [hs, tp], given: {variable: tz, class_width: 1}", "'tz' is not among the contour's variables.")]
    [InlineData("variables: [hs, tp], response: load", "The response 'load' needs wind_speed, which is not among")]
    [InlineData("variables: [hs, tp], by: {sectors: 4, sector_rule: norsok}", "'kind: direct_iform' cannot be used with")]
    public void Keys_that_do_not_go_together_are_refused(string keys, string cause)
    {
        using var trial = new Trial($$"""
            return_periods: 10
            site: {record: made.csv, variables: {period: {formula: 2 * tp} } }
            responses: {load: {type: formula, distribution: gumbel, location: hs + wind_speed, scale: 1} }
            analyses: {a: { {{Direct}}, {{keys}} } }
            """);

        Assert.StartsWith($"4: {cause}", Assert.Single(trial.Faults));
    }
}
