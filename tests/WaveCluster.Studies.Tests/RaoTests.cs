namespace WaveCluster.Studies.Tests;

/// <summary>How a study uses an RAO's headings, and what it says of an RAO that does not suit its seas.</summary>
public sealed class RaoTests
{
    private const string Scatter = "site: {scatter: seas.csv}";

    private const string Seas = "Hs (m) \\ Tp (s),5,6,15\n1,9000,9000,10\n4,300,300,10\n14,0,0,10";

    /// <summary>A record whose waves all come from the east.</summary>
    private static readonly string FromEast = string.Join(
        '\n', Enumerable.Range(0, 48).Select(hour => $"{new DateTime(2001, 1, 1).AddHours(hour):s},4,10,90").Prepend("time,hs,tp,mwd"));

    [Theory]
    [InlineData("rao.4", "heading: 90", 3)]
    [InlineData("rao.txt", "heading: 90", 3)]
    [InlineData("rao.txt", "heading: 0", 2)]
    [InlineData("rao.4", "heading: 90, convention: from_bow", 1)]
    [InlineData("rao.4", "heading: 0, convention: from_bow", 2)]
    [InlineData("rao.4", "heading: 0, convention: from_bow_anticlockwise", 4)]
    [InlineData("rao.4", "heading: 0, convention: wamit_clockwise", 4)]
    [InlineData("rao.4", "heading: 90, convention: wamit_clockwise", 3)]
    public void The_convention_follows_the_content_unless_the_study_states_one(string name, string keys, double gain)
    {
        static string Line(int period, int size) => $"{period} {90 * (size - 1)} 3 {size} 0 {size} 0";
        var lines = Enumerable.Range(1, 4).SelectMany(size => new[] { Line(1, size), Line(60, size) });
        using var trial = Gains(keys, string.Join('\n', lines), name);
        Near.Relative(gain, Gain(trial), 1e-6);
        Assert.Empty(RaoCodes(trial));
    }

    [Fact]
    public void A_convention_that_the_file_does_not_settle_gets_a_warning()
    {
        const string OrcaFlex = "Direction 0\nWP ZA\n1 1\n60 1\nDirection 90\nWP ZA\n1 2\n60 2\nDirection 180\nWP ZA\n1 3\n60 3";
        using var plain = Gains("heading: 90", Flat(0, 90, 180));
        using var orcaFlex = Gains("heading: 90", OrcaFlex);
        using var stated = Gains("heading: 90, convention: from_bow", Flat(0, 90, 180));
        using var relative = Gains("relative_heading: 90", Flat(0, 90, 180));
        Near.Relative(1, Gain(plain), 1e-6);
        Near.Relative(3, Gain(orcaFlex), 1e-6);
        Assert.Contains("heading 0 is taken as a head sea, and 90 as waves from starboard", plain.Warning("a", "rao_convention_assumed"));
        Assert.Contains("heading 180 is taken as a head sea", orcaFlex.Warning("a", "rao_convention_assumed"));
        Assert.Empty(RaoCodes(stated));
        Assert.Empty(RaoCodes(relative));
    }

    [Theory]
    [InlineData("relative_heading: 0", 1, 0, 90)]
    [InlineData("relative_heading: 90", 2, 0, 90)]
    [InlineData("relative_heading: -45", 1.5, 0, 90)]
    [InlineData("relative_heading: 180, symmetry: double", 1, 0, 90)]
    [InlineData("relative_heading: 225, symmetry: both", 1.5, 0, 90)]
    [InlineData("relative_heading: 225, symmetry: fore_aft", 1.5, 0, 90)]
    [InlineData("relative_heading: 225, symmetry: fore_aft", 4, 0, 90, 270, 315)]
    [InlineData("relative_heading: 315, symmetry: none", 2.5, 0, 90, 180, 270)]
    [InlineData("relative_heading: 300, symmetry: port_starboard", 2, 0, 60, 180, 240)]
    [InlineData("relative_heading: 240, symmetry: port_starboard", 4, 0, 120, 180, 240)]
    [InlineData("relative_heading: -30", 1, 30)]
    [InlineData("spreading: 2, heading: 10, symmetry: circular", 1, 30)]
    public void Symmetry_fills_in_the_headings_that_the_file_lacks(string keys, double gain, params int[] headings)
    {
        using var trial = Gains(keys, Flat(headings));
        Near.Relative(gain, Gain(trial), 1e-6);
        Assert.Empty(RaoCodes(trial));
    }

    [Theory]
    [InlineData("relative_heading: 180", "needs heading 180, but the RAO has none between 90 and 270", 0, 90)]
    [InlineData("relative_heading: 45, spreading: 2", "spreading needs", 0, 90)]
    [InlineData("heading: 0", "from any side", 0, 90)]
    [InlineData("relative_heading: 90", "none between 0 and 180", 0, 180)]
    [InlineData("relative_heading: 270, symmetry: none", "none between 180 and 0", 0, 90, 180)]
    [InlineData("relative_heading: 0", "has only heading 30", 30)]
    [InlineData("heading: 0", "has only heading 180", 180)]
    [InlineData("spreading: 2", "has only heading 180", 180)]
    [InlineData("heading: 0, symmetry: circular", "is for one curve", 0, 90)]
    public void A_heading_that_the_rao_does_not_reach_is_refused(string keys, string cause, params int[] headings)
    {
        using var trial = Gains(keys, Flat(headings));
        var fault = Assert.Single(trial.Faults);
        Assert.Contains(cause, fault);
        Assert.Contains("`symmetry", fault);
    }

    [Theory]
    [InlineData("relative_heading: 0, spreading: 2")]
    [InlineData("relative_heading: 45, spreading: 100")]
    public void A_fan_whose_energy_stays_out_of_the_gap_is_not_refused(string keys)
    {
        using var trial = Gains(keys, Flat(0, 90));
        Assert.InRange(Gain(trial), 1.25, 1.55);
    }

    [Theory]
    [InlineData("unit: m", null)]
    [InlineData("heading: 40", "rao_has_no_headings")]
    [InlineData("spreading: 2", "rao_has_no_headings")]
    [InlineData("heading: 40, symmetry: circular", null)]
    public void One_curve_without_a_heading_runs_with_any_keys(string keys, string? code)
    {
        using var trial = Gains(keys, "period,rao\n1,2\n60,2");
        Near.Relative(2, Gain(trial), 1e-6);
        Assert.Equal(code, RaoCodes(trial).SingleOrDefault());
    }

    [Theory]
    [InlineData("method: all_sea_states, over: record")]
    [InlineData("method: all_sea_states, count: storms, threshold: 4, over: record")]
    [InlineData("method: lifetime_maximum, design_lives: 20, over: record")]
    [InlineData("method: random_storm, threshold: 4")]
    [InlineData("method: contour")]
    [InlineData("method: all_sea_states, count: peaks, over: record", false)]
    [InlineData("method: design_wave, over: record", false)]
    [InlineData("method: design_wave, heights: {}, over: record", false)]
    public void Every_analysis_warns_of_a_missed_band_and_passes_on_the_readers_warnings(string analysis, bool takesAsymptote = true)
    {
        using var trial = new Trial(
            $$"""
            return_periods: [10]
            site: {record: made.csv}
            responses:
              exact: {type: rao, file: rao.csv, unit: m}
              asymptote: {type: rao, file: rao.csv, unit: m, gumbel_asymptote: true}
            analyses:
              a: {{{analysis}}, response: exact}
              b: {{{analysis}}, response: {{(takesAsymptote ? "asymptote" : "exact")}}}
            """,
            ("rao.csv", "omega,rao,other\n0.7,800,1\n3,10,1"));
        Assert.Equal(["rao_column_assumed", "rao_misses_sea", "rao_size"], RaoCodes(trial, "a"));
        Assert.Equal(["rao_column_assumed", "rao_misses_sea", "rao_size"], RaoCodes(trial, "b"));
        Assert.Contains("the seas that carry the result", trial.Warning("b", "rao_misses_sea"));
    }

    [Theory]
    [InlineData("0.15,1\n1,1", null)]
    [InlineData("0.15,1\n0.4,1\n0.45,0", null)]
    [InlineData("0.15,1\n0.45,1", "the seas that carry the result")]
    [InlineData("0.75,1\n1.1,3\n3,0", "the site's highest seas")]
    public void A_range_is_judged_by_the_sites_own_seas(string rows, string? seas)
    {
        using var trial = new Trial(
            $"return_periods: [10]\n{Scatter}\nresponses: {{r: {{type: rao, file: rao.csv}}}}\n"
            + "analyses: {a: {method: all_sea_states, response: r, over: scatter}}",
            ("seas.csv", Seas),
            ("rao.csv", $"omega,rao\n{rows}"));
        if (seas is null) Assert.Empty(RaoCodes(trial));
        else Assert.Contains(seas, trial.Warning("a", "rao_misses_sea"));
    }

    [Fact]
    public void The_keys_for_reading_reach_the_reader()
    {
        // In deep water, these wave numbers are periods of 60 s and 1 s.
        using var byNumber = Gains("axis: wave_number, depth: infinite", "x,rao\n0.00111786,2\n4.0243035,2");
        using var draught = Gains("part: Light", "Draught Deep\nWP ZA\n1 1\n60 1\nDraught Light\nWP ZA\n1 3\n60 3");
        Near.Relative(2, Gain(byNumber), 1e-6);
        Near.Relative(3, Gain(draught), 1e-6);
        Assert.Empty(RaoCodes(byNumber));
    }

    /// <summary>An RAO of 1 at the first heading, 2 at the second and so on, at all periods.</summary>
    private static string Flat(params int[] headings) => string.Join(
        '\n', headings.Select((heading, i) => $"{heading},1,{i + 1}\n{heading},60,{i + 1}").Prepend("heading (deg),period,rao"));

    /// <summary>A study of the RAO, and of one that is 1 at all periods, in waves from the east.</summary>
    private static Trial Gains(string keys, string rao, string name = "rao.csv") => new(
        $$"""
        return_periods: [1]
        site: {record: east.csv}
        responses:
          tried: {type: rao, file: {{name}}, {{keys}}}
          one: {type: rao, file: one.csv}
        analyses:
          a: {method: all_sea_states, response: tried, over: record}
          one: {method: all_sea_states, response: one, over: record}
        """,
        ("east.csv", FromEast),
        ("one.csv", "period,rao\n1,1\n60,1"),
        (name, rao));

    private static double Gain(Trial trial) => trial.Value("a", "return_value", 1) / trial.Value("one", "return_value", 1);

    private static string[] RaoCodes(Trial trial, string analysis = "a") =>
    [
        .. trial.Task(analysis).Warnings.Select(caveat => caveat.Code)
            .Where(code => code.StartsWith("rao_", StringComparison.Ordinal)).Order(),
    ];
}
