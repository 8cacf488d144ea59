namespace WaveCluster.Studies.Tests.Operations;

/// <summary>RAOs as engineers use them: scaled, in their own units, at several headings, and where they give nothing.</summary>
public sealed class RaoUseTests
{
    /// <summary>Roll in radians: none in head and following seas, and 0.02 at all periods in beam seas.</summary>
    private const string Roll = "heading (deg),period,roll (rad/m)\n0,1,0\n0,60,0\n90,1,0.02\n90,60,0.02\n180,1,0\n180,60,0";

    private const string OverRecord = "method: all_sea_states, over: record";

    [Theory]
    [InlineData("", 1, "rad", null)]
    [InlineData(", unit: rad", 1, "rad", null)]
    [InlineData(", unit: deg", 57.29578, "deg", null)]
    [InlineData(", unit: mrad", 1000, "mrad", null)]
    [InlineData(", unit: deg, factor: 2", 114.59156, "deg", null)]
    [InlineData(", unit: deg, factor: 57.3", 57.3, "deg", null)]
    [InlineData(", factor: 12", 12, "", null)]
    [InlineData(", unit: m, factor: 12", 12, "m", null)]
    [InlineData(", unit: m", 1, "m", "rao_unit_differs")]
    [InlineData(", unit: MPa", 1, "MPa", "rao_unit_differs")]
    public void A_rotation_keeps_its_unit_or_is_converted_and_a_factor_multiplies(string keys, double gain, string unit, string? code)
    {
        using var plain = Study("relative_heading: 90", OverRecord);
        using var trial = Study($"relative_heading: 90{keys}", OverRecord);

        Near.Relative(gain * Value(plain), Value(trial), 1e-5);
        Assert.Equal(unit, trial.Task("a").Description.Response.Unit);
        Assert.Equal(code, trial.Task("a").Warnings.SingleOrDefault(each => each.Code.StartsWith("rao_", StringComparison.Ordinal))?.Code);
    }

    [Theory]
    [InlineData("kPa", "MPa", 1e-3, null)]
    [InlineData("N/m", "kN", 1e-3, null)]
    [InlineData("kN.m/m", "MNm", 1e-3, null)]
    [InlineData("kip-ft/m", "kNm", 1.355818, null)]
    [InlineData("ft/ft", "ft", 3.280840, null)]
    [InlineData("kNm/m", "MPa", 1, "rao_unit_differs")]
    [InlineData("ksi/ft", "MPa", 1, "rao_unit_assumed")]
    public void The_unit_of_a_load_or_a_stress_is_converted_or_gets_a_warning(string ofFile, string unit, double gain, string? code)
    {
        static Trial Of(string header, string keys) => new(
            $$"""
            return_periods: [10]
            site: {record: made.csv}
            responses: {r: {type: rao, file: flat.csv{{keys}} } }
            analyses: {a: {response: r, {{OverRecord}} } }
            """,
            ("flat.csv", $"period,{header}\n1,1\n60,1"));
        using var plain = Of("amplitude", keys: "");
        using var trial = Of($"amplitude ({ofFile})", $", unit: {unit}");

        Near.Relative(gain * Value(plain), Value(trial), 1e-5);
        Assert.Equal(code, trial.Task("a").Warnings.SingleOrDefault(each => each.Code.StartsWith("rao_", StringComparison.Ordinal))?.Code);
    }

    [Fact]
    public void A_list_of_headings_round_the_circle_counts_head_seas_once()
    {
        using var open = Study("relative_heading: [0, 90, 180, 270]", OverRecord);
        using var closed = Study("relative_heading: [0, 90, 180, 270, 360]", OverRecord);

        Assert.Equal(Value(open), Value(closed));
    }

    [SharedFact]
    public void Wamits_roll_in_degrees_is_its_roll_in_radians_converted()
    {
        using var trial = new Trial("""
            return_periods: [10]
            sweep: {angle: [rad, deg]}
            site: {record: made.csv}
            responses: {r: {type: rao, file: DATA/rao/fpso.4, mode: roll, length_scale: 1, relative_heading: 90, unit: $angle}}
            analyses: {a: {method: all_sea_states, response: r, over: record}}
            """);

        Near.Relative(double.RadiansToDegrees(Value(trial)), trial.Value("a", "return_value", 10, @case: 1), 1e-5);
    }

    [Theory]
    [InlineData("method: all_sea_states, over: record, return_periods: $years", "return_value")]
    [InlineData("method: all_sea_states, count: peaks, return_periods: $years", "return_value")]
    [InlineData("method: lifetime_maximum, over: record, design_lives: $years", "most_probable")]
    [InlineData("method: design_wave, over: record, return_periods: $years", "height")]
    public void A_quarter_of_the_time_in_beam_seas_is_a_quarter_of_the_years_there(string analysis, string quantity)
    {
        using var mixed = Study("relative_heading: {0: 2, 90: 1, 180: 1}", analysis, "sweep: {years: [40]}");
        using var beam = Study("relative_heading: 90", analysis, "sweep: {years: [10]}");

        Assert.Null(mixed.Task("a").Failure);
        Near.Relative(beam.Value("a", quantity, 10), mixed.Value("a", quantity, 40), 1e-4);
    }

    [Fact]
    public void Weighted_headings_work_with_the_gumbel_asymptote_and_with_intervals()
    {
        const string Analysis = $"{OverRecord}, uncertainty: {{replicates: 20}}, return_periods: $years";
        using var mixed = Study("relative_heading: [0, 90], gumbel_asymptote: true", Analysis, "sweep: {years: [20]}");
        using var beam = Study("relative_heading: 90, gumbel_asymptote: true", Analysis, "sweep: {years: [10]}");

        Near.Relative(beam.Row("a", "return_value", 10).Value, mixed.Row("a", "return_value", 20).Value, 1e-4);
        Near.Relative(beam.Row("a", "return_value", 10).Upper, mixed.Row("a", "return_value", 20).Upper, 1e-4);
    }

    [Theory]
    [InlineData("[0, 90]", "method: extremes", "Sweep over 'relative_heading'")]
    [InlineData("[0, 90]", "method: contour", "several relative headings")]
    [InlineData("[0, 90]", $"{OverRecord}, count: storms, threshold: 5", "several relative headings")]
    [InlineData("{0: 0}", OverRecord, "no heading with a weight above 0")]
    [InlineData("{beam: 1}", OverRecord, "'beam' is not a heading")]
    [InlineData("{90: -1}", OverRecord, "'relative_heading: 90' is '-1'")]
    [InlineData("[0, 270], symmetry: none", OverRecord, "needs heading 270")]
    public void Headings_that_cannot_be_weighed_are_refused(string headings, string analysis, string cause)
    {
        using var trial = Study($"relative_heading: {headings}", analysis);

        Assert.Contains(cause, Assert.Single(trial.Faults));
    }

    [Theory]
    [InlineData("method: all_sea_states", "return_value")]
    [InlineData($"{OverRecord}, uncertainty: {{replicates: 20}}, by: month", "return_value")]
    [InlineData($"{OverRecord}, count: storms, threshold: 5", "return_value")]
    [InlineData("method: lifetime_maximum, design_lives: 10", "most_probable")]
    [InlineData("method: random_storm, threshold: 5", "return_value")]
    [InlineData("method: extremes, by: {sectors: 4, sector_rule: norsok}", "return_value")]
    [InlineData("method: design_wave", "height")]
    [InlineData("method: contour", "response_at_percentile")]
    [InlineData("method: contour, kind: direct_iform, variables: [hs, tp]", "response_at_percentile")]
    public void Roll_in_head_seas_is_0(string analysis, string quantity)
    {
        using var trial = Study("relative_heading: 0", analysis);
        var task = trial.Task("a");
        var values = task.Rows.Index().Where(row => row.Item.Quantity.Name == quantity).Select(row => task.Values[row.Index]);

        Assert.Null(task.Failure);
        Assert.Equal([0], values.Distinct());
        Assert.Contains(task.Warnings, warning => warning.Code == "zero_response");
        Assert.DoesNotContain("Too little data", trial.Printed());
    }

    [Theory]
    [InlineData("gumbel, location: 0, scale: 0", true)]
    [InlineData("weibull_peaks, scale: 0 * hs, shape: 2", true)]
    [InlineData("weibull_peaks, scale: 'max(0, hs - 25)', shape: 2", false)]
    public void A_formula_is_0_too_unless_a_higher_sea_would_wake_it(string distribution, bool isZero)
    {
        using var trial = new Trial($$"""
            site: {record: made.csv}
            responses: {r: {type: formula, distribution: {{distribution}} } }
            analyses: {a: {method: extremes, response: r} }
            """);

        Assert.Equal(isZero ? 0 : double.NaN, Value(trial));
    }

    [Fact]
    public void A_contour_keeps_its_own_curve_where_its_response_is_0()
    {
        using var none = Study("relative_heading: 0", "method: contour");
        using var some = Study("relative_heading: 90", "method: contour");

        Assert.Equal(some.Value("a", "max_hs", 10), none.Value("a", "max_hs", 10));
        Assert.DoesNotContain(none.Task("a").RemarksOn(0), remark => remark.Code == "zero_response");
    }

    [Fact]
    public void A_sum_over_the_model_of_a_record_with_directions_names_the_way_to_use_them()
    {
        using var model = Study("heading: 260, convention: from_bow", "method: all_sea_states");
        using var record = Study("heading: 260, convention: from_bow", OverRecord);

        Assert.StartsWith("Set 'over: record'", Assert.Single(model.Task("a").Warnings, each => each.Code == "no_direction").Remedy);
        Assert.DoesNotContain(record.Task("a").Warnings, each => each.Code == "no_direction");
    }

    [Theory]
    [InlineData("relative_heading: 45", 0.01, "The RAO is that of heading 45°.")]
    [InlineData("relative_heading: 0, spreading: 2", 0.007231, "heading 0°, with spreading of power 2.")]
    [InlineData("relative_heading: {0: 3, 90: 1}", 0.01, "root mean square of 2 headings")]
    [InlineData("heading: 225, convention: from_bow", 0.01, "heading 45°")]
    public void The_plot_of_the_rao_follows_its_heading_and_spreading(string keys, double amplitude, string caption)
    {
        using var trial = Study(keys, OverRecord, site: "record: made.csv, variables: {direction: {formula: 270 + 0 * hs}}");

        Near.Relative(amplitude, trial.Column("a", "rao", "amplitude").Max(), 1e-3);
        Assert.Contains(caption, trial.Task("a").Tables.Single(table => table.Name == "rao").Caption);
    }

    [Fact]
    public void Each_sea_states_response_is_listed_on_request()
    {
        const string Record = """
            time,hs,tp,direction
            2001-01-01 00:00,4,10,90
            2001-01-01 03:00,0,,
            2001-01-01 06:00,2,8,45
            2001-01-01 09:00,3,9,0
            """;
        using var trial = Study("heading: 0", "method: short_term", site: "record: four.csv", files: ("four.csv", Record));
        double[] Column(string name) => trial.Column("a", "sea_states", name);
        var peaks = 10_800 / Column("response_period")[0];

        Assert.Equal([0.02, 0, 0.005, 0], Column("sd").Select(sd => Math.Round(sd, 4)));
        Assert.Equal([90, double.NaN, 45, 0], Column("heading"));
        Near.Relative(7.774, Column("response_period")[0], 0.005);
        Near.Relative(Column("sd")[0] * Math.Sqrt(2 * Math.Log(peaks)), Column("most_probable")[0], 1e-4);
        Assert.Equal(Column("most_probable")[0], trial.Value("a", "largest_most_probable"));
        Assert.Contains("2001-01-01T03:00:00Z,3,0,,,,,0,,0", trial.Written("tables/a/sea_states.csv"));
    }

    [Fact]
    public void The_list_takes_any_response_and_a_scatter_diagram()
    {
        using var trial = new Trial(
            """
            site: {scatter: seas.csv}
            responses: {load: {type: formula, distribution: gumbel, location: hs * tp, scale: 1}}
            analyses: {a: {method: short_term, response: load}}
            """,
            ("seas.csv", "Hs (m) \\ Tp (s),5,7,9\n1,90,10,0\n2,3,0,1\n3,0,1,0"));

        Assert.Equal([5, 7, 10, 18, 21], trial.Column("a", "sea_states", "most_probable"));
    }

    private static double Value(Trial trial) => trial.Value("a", "return_value", 10);

    private static Trial Study(
        string keys, string analysis, string sweep = "", string site = "record: made.csv", params (string, string)[] files) => new(
        $$"""
        return_periods: [10]
        site: { {{site}} }
        responses: {r: {type: rao, file: roll.csv, {{keys}} } }
        analyses: {a: {response: r, {{analysis}} } }
        {{sweep}}
        """,
        [("roll.csv", Roll), .. files]);
}
