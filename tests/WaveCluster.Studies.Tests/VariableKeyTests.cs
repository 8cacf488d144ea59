namespace WaveCluster.Studies.Tests;

/// <summary>The key <c>site.variables</c>.</summary>
public sealed class VariableKeyTests
{
    private const string Record = "time,hs,WSPD,GST (knots),GDR\n2001-01-01 00:00,1,4,10,350\n2001-01-01 01:00,2,6,30,80";

    [Theory]
    [InlineData("2x: {column: GST}", "'2x' cannot be the name of a variable")]
    [InlineData("wind speed: {column: GST}", "cannot be the name of a variable")]
    [InlineData("pi: {column: GST}", "'pi' is the name of a constant or a function")]
    [InlineData("gust: {column: GST, formula: hs}", "both 'column' and 'formula'")]
    [InlineData("wind_sped: {unit: knots}", "Did you mean 'wind_speed'?")]
    [InlineData("gust: GST", "It must be a map")]
    [InlineData("gust: {colunm: GST}", "Did you mean 'column'?")]
    [InlineData("gust: {formula: '2 * * hs'}", "at position 5")]
    [InlineData("gust: {formula: '2 * pi'}", "names no variable")]
    [InlineData("gust: {formula: '2 * wind_sped'}", "Did you mean 'wind_speed'?")]
    [InlineData("gust: {formula: '2 * gust'}", "circle: gust needs gust")]
    [InlineData("a: {formula: b}, b: {formula: hs}, hs: {formula: a}", "circle: a needs b, which needs hs, which needs a")]
    [InlineData("a: {column: GST, direction: b}, b: {column: GDR, direction: a}", "is a direction, so it falls into sectors by itself")]
    [InlineData("gust: {column: GST, direction: hs}", "'hs' is not a direction")]
    [InlineData("gust: {column: GST, direction: wind_dir}", "'wind_dir' is not a variable")]
    [InlineData("gust: {column: GST}, Gust: {column: GST}", "defined twice")]
    [InlineData("wind_speed: {unit: beaufort}", "'beaufort' is not a unit of wind_speed")]
    [InlineData("water_level: {unit: m/s}", "m, cm, mm, ft")]
    [InlineData("wind_speed: {kind: signed}", "'kind' has no meaning")]
    [InlineData("wind_speed: {depth: 5}", "'depth' has no meaning")]
    [InlineData("gust: {column: GST, directions: going_to}", "'directions' has no meaning")]
    [InlineData("gust: {formula: hs, missing: [9]}", "'missing' has no meaning")]
    public void A_mistake_is_refused_at_its_line(string variables, string cause)
    {
        using var trial = Of(variables, "hs");
        Assert.StartsWith("3: ", trial.Faults[0]);
        Assert.Contains(cause, trial.Faults[0]);
    }

    [Fact]
    public void Too_many_variables_are_refused()
    {
        using var trial = Of(string.Join(", ", Enumerable.Range(0, 65).Select(i => $"v{i}: {{formula: hs}}")), "hs");
        Assert.Contains("Keep at most 64", Assert.Single(trial.Faults));
    }

    [Theory]
    [InlineData("annual_maxima: r.csv", "'variables' come from a record")]
    [InlineData("record: r.csv, columns: {hs: hs}", "under both 'columns' and 'variables'")]
    public void Variables_must_fit_the_site(string site, string cause)
    {
        using var trial = new Trial(
            $"site: {{{site}, variables: {{hs: {{column: GST}}}}}}\nanalyses: {{a: {{method: statistics}}}}", ("r.csv", Record));
        Assert.Contains(cause, Assert.Single(trial.Faults));
    }

    [Theory]
    [InlineData("gust: {column: GST, unit: km/h}", "gust", 37.04)]
    [InlineData("wind_speed: {column: GST}", "wind_speed", 10.2889)]
    [InlineData("wind_speed: {unit: knots, missing: 4}", "wind_speed", 3.0867)]
    [InlineData("hs: {formula: 1.5 * hs}", "hs", 2.25)]
    [InlineData("gust_dir: {column: GDR, unit: deg}", "gust_dir", 35)]
    [InlineData("gust: {column: GST, direction: whence}, whence: {column: GDR, directions: going_to}", "whence", 215)]
    public void A_definition_decides_the_values(string variables, string studied, double mean)
    {
        using var trial = Of(variables, studied);
        Assert.Equal(mean, trial.Value("a", "mean"), 1e-4);
    }

    [Fact]
    public void A_formula_may_be_swept()
    {
        using var trial = Of("hub: {formula: $law, unit: m/s}", "hub", "sweep: {law: [2 * wind_speed, 3 * wind_speed]}");
        Assert.Equal(10, trial.Value("a", "mean", @case: 0), 1e-9);
        Assert.Equal(15, trial.Value("a", "mean", @case: 1), 1e-9);
    }

    private static Trial Of(string variables, string studied, string sweep = "") => new(
        $"site:\n  record: r.csv\n  variables: {{{variables}}}\nanalyses: {{a: {{method: statistics, variable: {studied}}}}}\n{sweep}",
        ("r.csv", Record));
}
