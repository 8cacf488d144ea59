using WaveCluster.Results;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Work;

namespace WaveCluster.Studies.Tests.Estimates;

public sealed class ExtremesTests
{
    private const string OfList = "site: {peaks: list.csv, years: 20}\nanalyses: {a: {method: extremes}}";

    [Fact]
    public void The_shortest_study_gives_values_with_intervals_a_band_and_each_threshold_alone()
    {
        using var trial = new Trial("site: {record: made.csv}\nanalyses: {a: {method: extremes}}");

        var (value, lower, upper) = trial.Row("a", "return_value", 100);
        Assert.True(trial.Value("a", "return_value", 10) < value && lower < value && value < upper);
        Assert.Equal(WorkerKind.Storm, trial.Load().Plan.Kinds[^1]);

        var onCurve = Array.IndexOf(trial.Column("a", "return_levels", "return_period"), 100.0);
        Assert.Equal(upper, trial.Column("a", "return_levels", "value_upper")[onCurve]);
        Assert.Equal([17, 35, 69], trial.Column("a", "thresholds", "storms")[..3]);
        var alone = trial.Column("a", "thresholds", "return_value")[..3];
        Assert.InRange(value, alone.Min(), alone.Max());
        Assert.Contains("a: Extremes, 3-hour sea states, 90% intervals.", trial.Printed());
    }

    [Fact]
    public void A_record_gives_what_the_list_of_its_storms_gives()
    {
        using var record = new Trial("site: {record: made.csv}\nanalyses: {a: {method: extremes, confidence: 0.8}}");
        var years = record.Value("site", "years_observed");
        using var list = new Trial(
            $"site: {{peaks: list.csv, years: {years}}}\nanalyses: {{a: {{method: extremes, confidence: 0.8}}}}",
            Made.List(record.Column("a", "storms", "hs")));

        Assert.Equal(record.Row("a", "return_value", 100), list.Row("a", "return_value", 100));
    }

    [Fact]
    public void A_response_with_no_scatter_gives_what_hs_gives()
    {
        using var trial = new Trial("""
            site: {record: made.csv}
            responses: {twice: {type: formula, distribution: gumbel, location: 2 * hs, scale: 0}}
            analyses: {hs: {method: extremes}, twice: {method: extremes, response: twice}}
            """);

        Near.Relative(2 * trial.Value("hs", "return_value", 100), trial.Value("twice", "return_value", 100), 1e-3);
        Near.Relative(2 * trial.Row("hs", "return_value", 100).Upper, trial.Row("twice", "return_value", 100).Upper, 1e-3);
    }

    [Fact]
    public void A_swell_that_excites_the_structure_is_a_storm_whatever_its_hs()
    {
        using var trial = new Trial(
            """
            return_periods: [1]
            site: {record: record.csv}
            responses: {r: {type: formula, distribution: weibull_peaks, scale: "hs / (1 + pow((tp - 30) / 2, 2))", shape: 2}}
            analyses:
              own: {method: extremes, response: r, associated: [hs, tp]}
              of_hs: {method: random_storm, response: r, threshold: 6}
              counted: {method: all_sea_states, response: r, over: record, count: storms, threshold: 6}
            """,
            Made.Record(sea => sea.Time.Day == 1 && sea.Hs < 3 ? sea with { Tp = 30 } : sea));

        Assert.True(trial.Value("own", "return_value", 1) > 2 * trial.Value("of_hs", "return_value", 1));
        Assert.InRange(trial.At("own", "associated_hs", (Coordinate.Percentile, 50)).Value, 2, 3.2);
        Assert.Equal(30, trial.At("own", "associated_tp", (Coordinate.Percentile, 50)).Value, 1e-3);
        Assert.Matches(@"came in an Hs of (2\.\d+|3) m", trial.Warning("of_hs", "storms_miss_response"));
        Assert.Contains("leave out", trial.Warning("counted", "storms_miss_response"));
    }

    [Fact]
    public void A_response_that_is_next_to_nothing_in_most_seas_has_its_storms_in_the_others()
    {
        using var trial = new Trial("""
            site: {record: made.csv}
            responses: {r: {type: formula, distribution: weibull_peaks, scale: "hs * exp(-pow((tp - 20) / 0.2, 2))", shape: 2}}
            analyses: {a: {method: extremes, response: r}}
            """);

        Assert.Null(trial.Task("a").Failure);
        Assert.InRange(trial.Value("a", "return_value", 10), 2, 40);
    }

    [Fact]
    public void The_sea_state_of_a_return_value_has_its_periods_its_largest_wave_and_its_crest()
    {
        using var trial = new Trial("""
            return_periods: [100]
            site: {record: made.csv}
            analyses:
              deep: {method: extremes, associated: [tp, tz, direction]}
              shallow: {method: extremes, associated: tp, depth: 25}
            """);
        var hs = trial.Value("deep", "return_value", 100);
        double Associated(string name, double percent) => trial.At("deep", $"associated_{name}", (Coordinate.Percentile, percent)).Value;

        // Twelve years have few storms to go by. The benchmark "coverage" measures the range on many records.
        Near.Relative(MadeRecord.PeakPeriod(hs, score: -1.645), Associated("tp", 5), 0.12);
        Near.Relative(MadeRecord.PeakPeriod(hs, score: 0), Associated("tp", 50), 0.08);
        Near.Relative(MadeRecord.PeakPeriod(hs, score: 1.645), Associated("tp", 95), 0.12);
        Near.Relative(0.7774 * Associated("tp", 50), Associated("tz", 50), 1e-3);
        Assert.InRange(Associated("direction", 50), 245, 275);

        var waves = 3 * 3600 / Associated("tz", 50);
        Near.Relative(hs / 4 * Math.Pow(8.42 * Math.Log(waves), 1 / 2.126), trial.Value("deep", "associated_wave_height", 100), 1e-3);
        Assert.InRange(trial.Value("deep", "associated_crest", 100) / hs, 0.95, 1.1);
        Assert.True(trial.Value("shallow", "associated_crest", 100) > trial.Value("deep", "associated_crest", 100));
        Assert.Contains("breaks in 25 m", trial.Warning("shallow", "depth_limited"));
    }

    [Fact]
    public void A_record_without_periods_keeps_its_values_and_says_why_the_others_are_empty()
    {
        var heights = MadeRecord.Seas(years: 3, seed: 1).Select(sea => $"{sea.Time:s},{sea.Hs:0.00}");
        using var trial = new Trial(
            "site: {record: hs.csv}\nanalyses: {a: {method: extremes, associated: [tp, direction]}}",
            ("hs.csv", $"time,hs\n{string.Join('\n', heights)}"));

        Assert.Null(trial.Task("a").Failure);
        Assert.True(trial.Value("a", "return_value", 100) > 0);
        trial.AssertEmptyCellsAreExplained("a");
    }

    [Theory]
    [InlineData("site: {record: record.csv}\nanalyses: {a: {method: extremes}}", 2, "Hs is constant at 2, so it has no storms.")]
    [InlineData("site: {record: record.csv}\nanalyses: {a: {method: extremes}}", 0, "Hs is never above 0")]
    [InlineData("site: {peaks: list.csv, years: 5}\nanalyses: {a: {method: extremes}}", 3, "All 30 peaks are 3")]
    [InlineData("site: {annual_maxima: list.csv}\nanalyses: {a: {method: extremes}}", 3, "All 30 annual maxima are 3")]
    public void A_constant_series_fails_with_its_cause(string study, double constant, string cause)
    {
        var record = Made.Record(sea => sea with { Hs = constant }, years: 1);
        using var trial = new Trial(study, record, Made.List(Enumerable.Repeat(constant, 30)));

        Assert.Contains(cause, trial.Task("a").Failure);
    }

    [Fact]
    public void Too_few_storms_fail_and_few_get_a_warning()
    {
        using var four = new Trial(OfList, Made.List([4, 5, 6.5, 9]));
        using var six = new Trial(OfList, Made.List([4, 4.2, 4.7, 5, 6.5, 9]));

        Assert.StartsWith("Too little data: 4 storms, and at least 5 are needed.", four.Task("a").Failure);
        Assert.Contains("only 6 storms", six.Warning("a", "small_sample"));
        Assert.StartsWith("The 1-year value is commoner", six.Warning("a", "below_threshold"));
        Assert.DoesNotContain("'uncertainty'", six.Printed());
    }

    [Fact]
    public void Hurricanes_a_bent_tail_and_a_cap_each_get_their_warning_and_a_plain_tail_none()
    {
        var winter = Made.Draws(new GeneralisedPareto(4, 0.7, 0), count: 200);
        using var plain = new Trial($"return_periods: [1, 50]\n{OfList}", Made.List(winter));
        using var hurricanes = new Trial(OfList, Made.List([.. winter, 13, 14.5, 15]));
        using var bent = new Trial(OfList, Made.List([.. winter, .. Made.Draws(new GeneralisedPareto(12, 0.2, 0), count: 25)]));
        using var capped = new Trial(OfList, Made.List(winter.Select(peak => Math.Min(peak, 5.2))));

        Assert.Empty(plain.Task("a").Warnings);
        Assert.StartsWith("The 3 largest events, out to 15, stand far above the rest", hurricanes.Warning("a", "outlying_storms"));
        Assert.Contains(bent.Task("a").Warnings, warning => warning.Code == "thresholds_disagree");
        Assert.Contains("equal it, 5.2", capped.Warning("a", "tied_peaks"));
    }

    [Fact]
    public void Where_every_threshold_is_tied_the_value_is_that_threshold_to_the_last_digit()
    {
        using var trial = new Trial(OfList, Made.List([.. Enumerable.Repeat(5.0, 120), 4, 3]));

        Assert.Equal((5, 5, 5), trial.Row("a", "return_value", 100));
        Assert.Equal(["tied_peaks"], trial.Task("a").Warnings.Select(warning => warning.Code));
    }

    [Fact]
    public void A_level_under_the_storms_is_flagged_and_one_of_0_has_no_return_period()
    {
        using var trial = new Trial("site: {record: made.csv}\nanalyses: {a: {method: extremes, levels: [0, 4]}}");

        Assert.Contains(trial.Task("a").Warnings, warning => warning.Message.StartsWith("The level 4 is under", StringComparison.Ordinal));
        Assert.StartsWith("The level 0 is under", trial.Warning("a", "level_below_fit"));
    }

    [Fact]
    public void Annual_maxima_have_no_value_for_one_year_and_are_not_asked_for_it_unless_the_study_does()
    {
        var maxima = Made.List(Made.Draws(new Gumbel(10, 1), count: 40));
        using var usual = new Trial("site: {annual_maxima: list.csv}\nanalyses: {a: {method: extremes}}", maxima);
        using var asked = new Trial("site: {annual_maxima: list.csv}\nanalyses: {a: {method: extremes, return_periods: [1, 100]}}", maxima);

        var (_, lower, upper) = usual.Row("a", "return_value", 100);
        Assert.InRange(new Gumbel(10, 1).InverseSurvival(0.01), lower, upper);
        Assert.DoesNotContain(usual.Task("a").Values, double.IsNaN);
        Assert.Contains("a year or less", asked.Warning("a", "return_period_too_short"));
    }

    [Theory]
    [InlineData("record: made.csv", "uncertainty: {replicates: 100}", "always gives an interval")]
    [InlineData("record: made.csv", "threshold: 5", "'threshold' is not a key")]
    [InlineData("record: made.csv", "associated: [hs]", "which is what the analysis studies")]
    [InlineData("record: made.csv", "associated: [wind]", "no variable 'wind'. It has hs, tp")]
    [InlineData("record: made.csv", "depth: 30", "'depth' has no meaning")]
    [InlineData("record: made.csv", "shape_prior: {sd: 0}", "'sd' is '0'")]
    [InlineData("peaks: list.csv, years: 9", "associated: [tp]", "'associated' needs a record")]
    [InlineData("peaks: list.csv, years: 9", "response: r", "A response needs a record")]
    [InlineData("model: {hs: {distribution: weibull2, scale: 2, shape: 1.4}}", "", "this method needs a record")]
    public void Keys_that_do_not_suit_it_are_refused_with_their_line(string site, string keys, string fault)
    {
        using var trial = new Trial(
            $"site: {{{site}}}\nresponses: {{r: {{type: crest}}}}\nanalyses:\n  a: {{method: extremes, {keys}}}", Made.List([1, 2, 3]));

        Assert.Matches($"^4: .*{fault}", Assert.Single(trial.Faults));
    }
}
