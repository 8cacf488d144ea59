using WaveCluster.Results;
using WaveCluster.Studies.Tests.Estimates;
using WaveCluster.Studies.Tests.Report;

namespace WaveCluster.Studies.Tests.Variables;

/// <summary>The keys <c>variable</c> and <c>tail</c>.</summary>
public sealed class AnyVariableTests
{
    private const string Moved = """
        return_periods: [2, 100]
        site:
          record: made.csv
          variables:
            sunk: {formula: hs - 100, unit: m}
            mirrored: {formula: 0 - hs, unit: m}
        """;

    public static TheoryData<string> Methods =>
    [
        "extremes",
        "extremes, by: {sectors: 4}",
        "storm_peaks, threshold: {percentile: 97}, uncertainty: {replicates: 20}",
        "storm_peaks, threshold: {storms_per_year: 4}, distribution: exponential, uncertainty: {interval: profile}",
        "annual_maxima, distribution: gumbel, by: month",
        "annual_maxima, distribution: gumbel, trend: {at_year: 2020}",
    ];

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_variable_that_is_negative_throughout_has_the_extremes_of_hs_moved_as_far(string method)
    {
        using var trial = new Trial($"{Moved}\nanalyses:\n  hs: {{method: {method}}}\n  sunk: {{method: {method}, variable: sunk}}");
        var ofHs = ReturnValues(trial.Task("hs"));
        var ofSunk = ReturnValues(trial.Task("sunk"));

        Assert.Null(trial.Task("sunk").Failure);
        Assert.Equal(ofHs.Count, ofSunk.Count);
        Assert.All(ofHs.Zip(ofSunk), pair => Assert.Equal(pair.First.Value - 100, pair.Second.Value, tolerance: 0.01));
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void The_lower_tail_of_a_mirrored_variable_mirrors_every_row_that_has_a_sign(string method)
    {
        using var trial = new Trial($$"""
            {{Moved}}
            analyses:
              upper: {method: {{method}}, levels: [11]}
              lower: {method: {{method}}, levels: [-11], variable: mirrored, tail: lower}
            """);
        var upper = trial.Task("upper");
        var lower = trial.Task("lower");
        string[] withSign = ["threshold", "return_value", "location", "location_per_year"];
        Bounded Mirrored(int row) => withSign.Contains(upper.Rows[row].Quantity.Name)
            ? new Bounded(-upper.Values[row], -upper.UpperAt(row), -upper.LowerAt(row))
            : upper.Estimates[row];

        Assert.Equal(upper.Rows.Select((_, row) => Mirrored(row)), lower.Rows.Select((_, row) => lower.Estimates[row]));
        Assert.Equal(upper.Rows.Select(row => -row.Place[Coordinate.Level]), lower.Rows.Select(row => row.Place[Coordinate.Level]));
        Assert.Equal(Curve("upper").Select(value => -value), Curve("lower"));

        double[] Curve(string analysis) => trial.Column(analysis, "return_levels", "value");
    }

    [Fact]
    public void A_stated_threshold_and_the_messages_have_the_variables_own_sign()
    {
        using var trial = new Trial($$"""
            {{Moved}}
            analyses:
              upper: {method: storm_peaks, threshold: 7, levels: [1]}
              lower: {method: storm_peaks, threshold: -7, levels: [-1], variable: mirrored, tail: lower}
            """);

        Assert.Equal(-trial.Value("upper", "return_value", 100), trial.Value("lower", "return_value", 100));
        Assert.Equal(trial.Column("upper", "mean_excess", "mean_excess")[^1], trial.Column("lower", "mean_excess", "mean_excess")[^1], 1);
        Assert.All(trial.Column("lower", "storms", "value"), peak => Assert.True(peak <= -7));
        Assert.StartsWith("The level -1 is above the mildest value", trial.Warning("lower", "level_below_fit"));
        Assert.Contains("lower: Storm peaks, lower tail, generalised Pareto, below -7 m.", trial.Printed());
        Assert.Contains("mirrored, lower tail (m)", Written.Of(trial).Text);
    }

    [Fact]
    public void A_list_of_annual_minima_is_the_lower_tail_of_a_list()
    {
        double[] maxima = [4.1, 5.3, 4.7, 6.2, 4.4, 5.0, 5.8, 4.9];
        const string Start =
            "return_periods: 50\nsite: {annual_maxima: list.csv}\nanalyses: {a: {method: annual_maxima, distribution: gumbel";
        using var upper = new Trial(Start + "}}", Made.List(maxima));
        using var lower = new Trial(Start + ", tail: lower}}", Made.List(maxima.Select(maximum => 20 - maximum)));

        Assert.Equal(20 - upper.Value("a", "return_value", 50), lower.Value("a", "return_value", 50), tolerance: 1e-6);
    }

    [Fact]
    public void A_speed_has_no_return_value_under_0()
    {
        using var trial = new Trial(
            """
            site: {record: record.csv, variables: {same: {column: wind_speed, kind: signed}}}
            analyses:
              speed: {method: extremes, variable: wind_speed, tail: lower, return_periods: 1000}
              signed: {method: extremes, variable: same, tail: lower, return_periods: 1000}
            """,
            Weather.Record("wind_speed", sea => $"{Math.Max(0.01, sea.Tp - 2):0.00}"));

        Assert.True(trial.Row("signed", "return_value", 1000).Lower < 0);
        Assert.Equal(0, trial.Row("speed", "return_value", 1000).Lower);
    }

    [Fact]
    public void A_variable_that_is_nearly_always_0_is_sent_to_a_threshold()
    {
        using var trial = new Trial("""
            site: {record: made.csv, variables: {rain: {formula: 'max(0, hs - 6)'}}}
            analyses: {a: {method: extremes, variable: rain}}
            """);

        Assert.Matches("^rain is 0 in 95% of its rows or more.*storm_peaks", trial.Task("a").Failure);
    }

    [Fact]
    public void The_zeros_of_a_buoys_barometer_are_no_pressures()
    {
        using var trial = new Trial(
            "site: {record: buoy.txt, variables: {p: {column: BAR}}}\nanalyses: {a: {method: statistics, variable: p}}",
            ("buoy.txt", "YYYY MM DD hh WSPD BAR\n2001 01 01 00 5.0 999.0\n2001 01 01 01 6.0 0.0\n2001 01 01 02 7.0 1003.0\n"));

        Assert.Equal(999, trial.Value("a", "minimum"));
    }

    [Fact]
    public void Sectors_follow_the_variables_own_direction()
    {
        using var trial = new Trial(
            """
            return_periods: 10
            site:
              record: record.csv
              variables: {hub: {formula: 1.25 * wind_speed, unit: m/s}}
            analyses:
              waves: {method: extremes, by: {sectors: 2}}
              wind: {method: extremes, variable: wind_speed, by: {sectors: 2}}
              hub: {method: extremes, variable: hub, by: {sectors: 2}}
            """,
            Weather.Record(
                "hs,direction,wind_speed,wind_direction",
                sea => $"{sea.Hs:0.00},{sea.Direction},{sea.Hs:0.00},{(sea.Direction + 180) % 360}"));
        double In(string analysis, double sector) => trial.At(analysis, "return_value", (Coordinate.Sector, sector)).Value;

        Assert.NotEqual(In("waves", 0), In("waves", 180));
        Assert.Equal(In("waves", 0), In("wind", 180));
        Assert.Equal(In("waves", 180), In("wind", 0));
        Near.Relative(1.25 * In("wind", 0), In("hub", 0), 1e-4);
    }

    [Fact]
    public void Each_analysis_has_the_observed_years_of_its_own_rows()
    {
        using var trial = new Trial(
            """
            return_periods: 10
            site: {record: record.csv}
            analyses:
              hs: {method: extremes}
              wind: {method: extremes, variable: wind_speed}
            """,
            Weather.Record("hs,wind_speed", sea => $"{(sea.Time.Year > 2004 ? $"{sea.Hs:0.00}" : "")},{3 * sea.Hs:0.0}"));
        double Years(string analysis) => trial.Value(analysis, "storms") / trial.Value(analysis, "storms_per_year");

        Assert.Equal(8, Years("hs"), tolerance: 0.01);
        Assert.Equal(12, Years("wind"), tolerance: 0.01);
        Assert.Equal([8, 12], trial.Column("site", "variables", "years_observed"), (one, other) => Math.Abs(one - other) < 0.01);
    }

    [Theory]
    [InlineData("analyses: {a: {method: extremes, variable: wind_speed}}")]
    [InlineData("")]
    public void A_record_with_no_hs_has_its_facts_and_its_report(string analyses)
    {
        using var trial = new Trial($"site: {{record: weather.csv}}\n{analyses}", Weather.File);

        Assert.Equal(0, trial.Finished.FailedCases);
        Assert.Equal(12, trial.Value("site", "years_observed"), tolerance: 0.01);
        Assert.DoesNotContain(trial.Task("site").Rows, row => row.Quantity.Name.StartsWith("hs_", StringComparison.Ordinal));
        Assert.Contains(Written.Of(trial).Plots, plot => plot.Name == "coverage");
    }

    [Fact]
    public void Waves_that_cannot_be_read_do_not_refuse_a_study_of_wind()
    {
        const string Study = "site: {record: record.csv}\nanalyses: {a: {method: extremes, variable: wind_speed}}";
        using var broken = new Trial(Study, Weather.Record("hs,wind_speed", sea => $"broken,{3 * sea.Hs:0.0}", years: 4));
        using var alone = new Trial(Study, Weather.Record("wind_speed", sea => $"{3 * sea.Hs:0.0}", years: 4));

        Assert.Equal(alone.Row("a", "return_value", 100), broken.Row("a", "return_value", 100));
    }

    [Theory]
    [InlineData("variable_mostly_missing", "wind_speed is missing for 67% of the time")]
    [InlineData("variable_missing_in_storms", "wind_speed is missing at 35 of the 35 largest peaks of hs")]
    public void A_variable_that_is_missing_for_most_of_the_record_or_of_its_storms_gets_a_warning(string code, string message)
    {
        bool IsMissing(MadeSea sea) => code == "variable_mostly_missing" ? sea.Time.Year > 2004 : sea.Hs > 7;
        using var trial = new Trial(
            """
            return_periods: 10
            site: {record: record.csv}
            responses: {load: {type: formula, distribution: gumbel, location: hs + wind_speed, scale: 1}}
            analyses:
              hs: {method: extremes}
              wind: {method: extremes, variable: wind_speed}
              load: {method: all_sea_states, response: load, over: record}
            """,
            Weather.Record("hs,tp,wind_speed", sea => $"{sea.Hs:0.00},{sea.Tp:0.0},{(IsMissing(sea) ? "" : $"{3 * sea.Hs:0.0}")}"));

        Assert.StartsWith(message, trial.Warning("wind", code));
        Assert.StartsWith(message, trial.Warning("load", code));
        Assert.DoesNotContain(trial.Task("hs").Warnings, warning => warning.Code == code);
    }

    [Fact]
    public void So_does_one_that_is_missing_in_most_rows_of_a_file_with_no_other_variable()
    {
        using var trial = new Trial(
            "site: {record: record.csv}\nanalyses: {a: {method: extremes, variable: wind_speed}}",
            Weather.Record("wind_speed", sea => sea.Time.Year > 2004 ? "MM" : $"{3 * sea.Hs:0.0}"));

        Assert.StartsWith("wind_speed is missing for 67% of the time", trial.Warning("a", "variable_mostly_missing"));
    }

    [Fact]
    public void A_variable_with_a_longer_step_is_not_missing()
    {
        using var trial = new Trial(
            "site: {record: record.csv}\nanalyses: {a: {method: extremes, variable: wind_speed}}",
            Weather.Record("hs,wind_speed", sea => $"{sea.Hs:0.00},{(sea.Time.Hour % 12 == 0 ? $"{3 * sea.Hs:0.0}" : "")}"));

        Assert.DoesNotContain(trial.Task("a").Warnings, warning => warning.Code.StartsWith("variable_", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("extremes, variable: gust", "no variable 'gust'. It has hs, tp, direction, wind_speed, wind_direction, water_level.")]
    [InlineData("extremes, variable: current_speed", "no variable 'current_speed'. It has hs, tp, direction, wind_speed")]
    [InlineData("extremes, variable: gust, by: {sectors: 4}", "no variable 'gust'")]
    [InlineData("extremes, variable: wind_direction", "'wind_direction' is a direction, which has no extremes.")]
    [InlineData("extremes, variable: water_level, by: {sectors: 4}", "'water_level' has no direction of its own")]
    [InlineData("extremes, variable: wind_speed, response: crest", "'variable' is for a variable, and the analysis has a response.")]
    [InlineData("extremes, tail: lower, response: crest", "'tail' is for a variable")]
    public void A_variable_that_cannot_be_studied_is_refused_at_its_line(string analysis, string cause)
    {
        using var trial = new Trial(
            $"site: {{record: {Weather.Files}}}\nresponses: {{crest: {{type: crest}}}}\nanalyses: {{a: {{method: {analysis}}}}}",
            Weather.File);

        var fault = Assert.Single(trial.Faults);
        Assert.StartsWith("3: ", fault);
        Assert.Contains(cause, fault);
    }

    private static List<Bounded> ReturnValues(TaskResult task) =>
        [.. task.Rows.Index().Where(row => row.Item.Quantity.Name == "return_value").Select(row => task.Estimates[row.Index])];
}
