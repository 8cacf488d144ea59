namespace WaveCluster.Studies.Tests;

/// <summary>Numbers that are doubtful say so, and those that cannot be had fail alone.</summary>
public sealed class DoubtTests
{
    private const string BuoyA = "site: {record: DATA/buoys/a-1996-2005.txt", BuoyB = "site: {record: DATA/buoys/b-1996-2005.txt";
    private const string Pareto = "analyses: {a: {method: storm_peaks, threshold: 4, return_periods: 100}}";

    [Theory]
    [InlineData("storm_peaks", 0, "Raise the threshold")]
    [InlineData("storm_peaks", 30, "Lower the threshold")]
    [InlineData("encounter", 0, "Raise the threshold")]
    [InlineData("random_storm, response: r", 0, "Raise the threshold")]
    [InlineData("random_storm, response: r", 30, "Lower the threshold")]
    public void Too_few_storms_get_the_advice_that_gives_more(string method, double threshold, string advice)
    {
        using var trial = new Trial($$"""
            return_periods: 100
            site: {record: made.csv}
            responses: {r: {type: crest} }
            analyses: {a: {method: {{method}}, threshold: {{threshold}} } }
            """);

        Assert.Contains(advice, trial.Task("a").Failure);
    }

    [Fact]
    public void Years_that_have_no_waves_in_the_selection_are_not_called_poorly_observed()
    {
        using var trial = new Trial("""
            site: {record: made.csv, months: [1], sector: [15, 45]}
            analyses: {a: {method: annual_maxima, distribution: gumbel, return_periods: 10}}
            """);

        Assert.StartsWith("Years with no waves in the selection were dropped", trial.Warning("a", "years_dropped"));
    }

    [Fact]
    public void A_design_life_far_beyond_the_record_is_flagged_for_an_encounter()
    {
        using var trial = new Trial("""
            site: {record: made.csv}
            analyses: {a: {method: encounter, threshold: 6, design_life: 200, probability: 0.1, replicates: 50}}
            """);

        Assert.StartsWith("The design life of 200 years is 17 times", trial.Warning("a", "beyond_record"));
    }

    [Fact]
    public void The_height_of_one_wave_in_n_is_given_as_its_paper_has_it_and_is_alone_in_its_warning()
    {
        using var trial = new Trial(
            "analyses: {a: {method: design_wave, heights: {scale: 0.5, shape: 1}, mean_period: 8, one_in: 100, return_periods: 100}}");
        var task = trial.Task("a");

        var marked = task.Rows.Where((_, row) => task.RemarksOn(row).Any(remark => remark.Code == "one_in_n_of_single_wave"));

        Assert.Equal("height_one_in_n", Assert.Single(marked).Quantity.Name);
        Near.Relative(trial.Value("a", "height", 100) * Math.Sqrt(Math.Log(100) / 2), trial.Value("a", "height_one_in_n", 100), 1e-12);
    }

    [SharedFact]
    public void A_distribution_that_ends_just_above_the_data_is_flagged()
    {
        using var trial = new Trial($"{BuoyA}}}\n{Pareto}");
        Assert.Contains("ends at 7.97", trial.Warning("a", "bounded_tail"));
    }

    [SharedFact]
    public void A_heavy_tail_from_few_storms_is_flagged()
    {
        using var trial = new Trial($"{BuoyB}}}\n{Pareto}");
        Assert.Equal(27, trial.Value("a", "return_value", 100), 0.7);
        Assert.Contains("heavy tail", trial.Warning("a", "heavy_tail"));
    }

    [SharedFact]
    public void A_return_value_that_the_record_keeps_passing_is_flagged()
    {
        using var trial = new Trial(
            $"{BuoyA}, model: {{hs: {{fit: mle}} }} }}\nanalyses: {{a: {{method: all_sea_states, response: hs, return_periods: 20}} }}");
        Assert.Contains("(92 hours)", trial.Warning("a", "record_exceeds_return_value"));
    }

    [SharedFact]
    public void A_model_far_below_the_record_is_flagged()
    {
        using var trial = new Trial($$"""
            {{BuoyB}} }
            responses: {load: {type: generic, c1: 1, c2: 2, c3: 1, c4: 10, c5: 100, c6: 0.1} }
            analyses: {a: {method: all_sea_states, response: load, return_periods: 1} }
            """);
        Assert.Matches(@"1-year value, .*, is [23]\d% below the record's own", trial.Warning("a", "model_differs_from_record"));
    }

    [SharedFact]
    public void The_recommended_model_scores_below_the_best_entry_of_the_contour_benchmark()
    {
        using var trial = new Trial("""
            sweep: {files: [DATA/buoys/a-*.txt, DATA/buoys/b-*.txt, DATA/buoys/c-*.txt]}
            site: {record: $files, fit_years: [1996, 2005], model: recommended}
            analyses: {a: {method: contour, return_periods: 20}}
            """);
        Assert.InRange(
            Enumerable.Range(0, 3).Sum(buoy => Math.Abs(Math.Log(trial.Value("a", "sea_states_outside", 20, buoy) / 11.5))), 0, 1.3);
    }

    [SharedFact]
    public void Spreading_laddered_periods_ends_the_warning()
    {
        using var trial = new Trial(
            "sweep: {spread: [false, true]}\nsite: "
            + "{record: DATA/hindcasts/nora3-2000.csv, columns: {direction: thq}, spread_periods: $spread}");
        Assert.NotEmpty(trial.Warning("site", "period_ladder"));
        Assert.DoesNotContain(trial.Task("site", 1).Warnings, caveat => caveat.Code == "period_ladder");
        Near.Relative(trial.Value("site", "tp_mean"), trial.Value("site", "tp_mean", @case: 1), 0.005);
    }

    [Fact]
    public void On_a_scatter_diagram_the_recommended_model_names_what_it_falls_back_on()
    {
        using var trial = new Trial(
            $"site: {{scatter: '{Repository.PathOf("config/studies/data/north-atlantic.csv")}', model: recommended}}");

        // The last quantile rests on one count in a million.
        Assert.All(
            trial.Column("site", "hs_quantiles", "data").Zip(trial.Column("site", "hs_quantiles", "model")).Take(3..^1),
            hs => Near.Relative(hs.First, hs.Second, 0.03));
        Assert.Contains(
            trial.Task("site").Notes,
            note => note.Text.StartsWith("The recommended model is an exponentiated Weibull", StringComparison.Ordinal));
    }

    [Fact]
    public void Cases_with_too_little_data_fail_alone_with_empty_rows()
    {
        using var trial = new Trial("""
            return_periods: [10]
            sweep:
              part:
                sound: {threshold: 6, sector: null, months: null}
                no_storm: {threshold: 30, sector: null, months: null}
                empty_sector: {threshold: 6, sector: [80.2, 80.4], months: null}
                few_rows: {threshold: 6, sector: [80, 81], months: [1, 2, 3]}
            site: {record: made.csv, sector: $sector, months: $months}
            responses: {crest: {type: crest}}
            analyses:
              peaks: {method: storm_peaks, threshold: $threshold}
              storms: {method: random_storm, response: crest, threshold: $threshold}
              crest: {method: all_sea_states, response: crest, over: record}
            """);
        Assert.Equal(3, trial.Finished.FailedCases);
        Assert.InRange(trial.Value("site", "sea_states", @case: 3), 1, 29);
        Assert.True(trial.Value("peaks", "return_value", 10) > 8 && trial.Value("crest", "return_value", 10, @case: 1) > 8);
        foreach (var (analysis, failed) in new[] { ("peaks", 1), ("storms", 1), ("peaks", 2), ("crest", 2), ("crest", 3) })
        {
            Assert.StartsWith("Too little data", trial.Task(analysis, failed).Failure);
            Assert.Equal(trial.Task(analysis).Rows, trial.Task(analysis, failed).Rows);
            Assert.All(trial.Task(analysis, failed).Values, value => Assert.True(double.IsNaN(value)));
        }
    }

    [Theory]
    [InlineData("3 5 6.5 7.3 7.7 7.9 7.95 7.98 7.99 8")]
    [InlineData("4 4.02 4.05 4.1 4.2 4.4 4.9 6 9 25")]
    public void A_degenerate_gev_is_never_silent(string maxima)
    {
        using var trial = new Trial(
            "site: {annual_maxima: m.csv}\nanalyses: {a: {method: annual_maxima, return_periods: 50}}",
            ("m.csv", $"hs\n{maxima.Replace(' ', '\n')}"));
        Assert.Contains("degenerate", trial.Task("a").Failure ?? trial.Warning("a", "degenerate_fit"));
    }

    [Fact]
    public void A_last_year_of_a_few_hours_is_dropped_and_listed()
    {
        using var trial = new Trial(
            "site: {record: [made.csv, more.csv]}\nanalyses: {a: {method: annual_maxima, distribution: gumbel, return_periods: 50}}",
            ("more.csv", "time,hs\n2014-01-01 00:00,1\n2014-01-01 03:00,1.1\n"));
        Assert.Equal(12, trial.Value("a", "years_used"));
        Assert.Contains("2013 (0%), 2014 (0%)", trial.Warning("a", "years_dropped"));
    }

    [Theory]
    [InlineData("{type: crest, distribution: forristall, depth: 15}", "forristall_capped")]
    [InlineData("{type: wave_height, depth: 25}", "depth_limited")]
    [InlineData("{type: table, file: t.csv, distribution: gumbel}", "table_edge")]
    [InlineData("{type: formula, distribution: weibull_peaks, scale: hs, shape: 0.8, gumbel_asymptote: true}", "asymptote_unsafe")]
    public void A_response_used_beyond_its_range_is_flagged(string response, string code)
    {
        using var trial = new Trial(
            $"{GivenSite.Yaml}\nresponses: {{r: {response} }}\nanalyses: "
            + $"{{a: {{method: all_sea_states, response: r, return_periods: 100}} }}",
            ("t.csv", "hs,tp,location,scale\n2,5,10,1\n2,20,10,1\n8,5,50,5\n8,20,60,6\n"));
        Assert.NotEmpty(trial.Warning("a", code));
    }

    [Theory]
    [InlineData(10, false)]
    [InlineData(80, true)]
    public void A_sector_of_a_record_that_lacks_directions_is_flagged_or_fails(int percentMissing, bool fails)
    {
        var rows = Enumerable.Range(0, 1000).Select(i => $"{i * 3600L + 1_000_000_000},2,8,{(i < 10 * percentMissing ? "" : 90)}");
        using var trial = new Trial(
            "site: {record: r.csv, sector: [0, 180]}", ("r.csv", $"time,hs,tp,direction\n{string.Join('\n', rows)}"));
        Assert.StartsWith($"{percentMissing}% of the sea states", trial.Warning("site", "directions_missing"));
        Assert.Equal(fails ? 1 : 0, trial.Finished.FailedCases);
    }

    [Fact]
    public void A_step_that_changes_with_the_sea_is_flagged()
    {
        var hours = Enumerable.Range(0, 1000).Concat(Enumerable.Range(0, 400).Select(i => 1000 + 3 * i));
        var rows = hours.Select(hour => $"{hour * 3600L + 1_000_000_000},{(hour < 1000 ? 1 : 2)}");
        using var trial = new Trial("site: {record: r.csv}", ("r.csv", $"time,hs\n{string.Join('\n', rows)}"));
        Assert.Contains("mean Hs of 1.29 m", trial.Warning("site", "step_biases_fit"));
    }

    [Fact]
    public void A_design_wave_that_would_break_is_flagged()
    {
        using var trial = new Trial(
            "analyses: {a: {method: design_wave, heights: {scale: 2, shape: 1.1}, mean_period: 6, depth: 30, return_periods: 100}}");
        Assert.Contains("steeper than 1/7", trial.Warning("a", "wave_too_steep"));
        Assert.Contains("breaks in 30 m", trial.Warning("a", "depth_limited"));
    }

    [Fact]
    public void A_design_life_too_short_for_the_storm_rate_is_an_error()
    {
        using var trial = new Trial(
            "analyses: {a: {method: encounter, location: 4, scale: 1, storms_per_year: 0.1, design_life: 1, probability: 0.5}}");
        Assert.Contains("too short for the storm rate", trial.Task("a").Failure);
    }
}
