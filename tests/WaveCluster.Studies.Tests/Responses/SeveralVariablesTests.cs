using WaveCluster.Results;
using WaveCluster.Statistics.Numerics;
using WaveCluster.Studies.Tests.Estimates;

namespace WaveCluster.Studies.Tests.Responses;

/// <summary>Formulas of wind, on a record in which the strongest winds blow over calms and low seas.</summary>
public sealed class SeveralVariablesTests
{
    private const int Years = 6;
    private const double StatesPerYear = 365.25 * 8;

    /// <summary>The wind is undefined, and so missing, where the waves come from under 200 degrees.</summary>
    private const string Site = """
        return_periods: 20
        site:
          record: record.csv
          variables: {wind_speed: {formula: "sqrt(direction - 200) + tp / (1 + hs)"}}
        """;

    private const string OfWind = "{type: formula, distribution: gumbel, location: wind_speed^2, scale: wind_speed}";
    private const string Misspelt = "{type: formula, distribution: gumbel, location: 2 * wind_sped, scale: 1}";
    private const string OfPeaks = "{type: formula, distribution: weibull_peaks, scale: Wind_Speed + hs, shape: 2}";

    private static readonly (string Name, string Text) Record = Made.Record(WithCalms, Years);

    private static readonly Row[] Rows = RowsOf(Years);

    [Theory]
    [InlineData(0)]
    [InlineData(130)]
    public void A_sum_of_wind_alone_is_the_plain_sum_over_every_row_that_has_wind_whole_or_in_blocks(int padding)
    {
        var zeros = string.Concat(Enumerable.Repeat("+0*pow(hs,tp)", padding));
        using var trial = Study(
            $"{{type: formula, distribution: gumbel, location: 'wind_speed^2{zeros}', scale: 'wind_speed{zeros}'}}",
            "method: all_sea_states, over: record",
            padding == 0 ? Years : 4 * Years);
        var rows = padding == 0 ? Rows : RowsOf(4 * Years);
        var expected = LevelAt(rows, 1 / 20.0, (row, level) => 1 - Math.Exp(-row.Hazard(level)));

        Near.Relative(expected, trial.Value("a", "return_value", 20), 5e-5);
        Assert.InRange(trial.Value("a", "contributing_hs", 20), 0, 0.5);
        Near.Relative(1, trial.Column("a", "contributions", "share").Sum(), 2e-3);
    }

    [Fact]
    public void Peaks_and_the_lifetime_maximum_are_the_plain_sums_too()
    {
        using var peaks = Study(OfPeaks, "method: all_sea_states, over: record, count: peaks");
        using var wave = Study(OfPeaks, "method: design_wave, over: record");
        using var life = Study(OfWind, "method: lifetime_maximum, over: record, design_lives: 25, probability: 0.1");
        var ofPeaks = LevelAt(
            Rows, 1 / 20.0, (row, level) => 10_800 / (0.7774 * row.Tp) * Math.Exp(-Math.Pow(level / (row.Wind + row.Hs), 2)));

        Near.Relative(ofPeaks, peaks.Value("a", "return_value", 20), 5e-5);
        Near.Relative(ofPeaks, wave.Value("a", "height", 20), 5e-5);
        Near.Relative(
            LevelAt(Rows, -Math.Log(0.9) / 25, (row, level) => row.Hazard(level)), life.At("a", "design_value").Value, 5e-5);
    }

    [Fact]
    public void Dropping_the_storms_of_hs_keeps_the_calms_and_resamples_and_groups_have_them_too()
    {
        using var whole = Study(OfWind, "method: all_sea_states, over: record, by: month, uncertainty: {replicates: 20}");
        using var without = Study(OfWind, "method: all_sea_states, over: record, without_largest_storms: {count: 2, threshold: 6}");
        var (value, lower, upper) = whole.Row("a", "return_value", 20);
        var july = LevelAt(Rows, 1 / 20.0, (row, level) => row.Month == 7 ? 1 - Math.Exp(-row.Hazard(level)) : 0);

        Near.Relative(value, without.Value("a", "return_value", 20), 1e-4);
        Near.Relative(july, whole.At("a", "return_value", (Coordinate.Month, 7)).Value, 5e-5);
        Assert.InRange(value, lower, upper);
    }

    [Fact]
    public void Extremes_finds_the_storms_of_the_wind_in_calms()
    {
        using var trial = Study("{type: formula, distribution: gumbel, location: wind_speed, scale: 0}", "method: extremes");

        Near.Relative(Rows.Max(row => row.Wind), trial.Column("a", "storms", "most_probable").Max(), 1e-5);
        Assert.Equal(0, Rows.MaxBy(row => row.Wind)!.Hs);
    }

    [Theory]
    [InlineData("method: random_storm, threshold: 5")]
    [InlineData("method: all_sea_states, over: record, count: storms, threshold: 5")]
    public void Storms_of_hs_read_the_wind_and_warn_where_they_miss_its_events(string analysis)
    {
        const string Wind = "(sqrt(direction - 200) + tp / (1 + hs))";
        using var named = Study(OfWind, analysis);
        using var written = Study($"{{type: formula, distribution: gumbel, location: {Wind}^2 + 0 * wind_speed, scale: {Wind}}}", analysis);

        Near.Relative(written.Value("a", "return_value", 20), named.Value("a", "return_value", 20), 1e-9);
        Assert.Contains("came in an Hs of 0 m", named.Warning("a", "storms_miss_response"));
    }

    [Theory]
    [InlineData("method: all_sea_states")]
    [InlineData("method: lifetime_maximum, design_lives: 20")]
    [InlineData("method: contour")]
    public void Over_a_model_it_is_an_input_error_that_says_what_to_use(string analysis)
    {
        using var trial = Study(OfWind, analysis);
        var fault = Assert.Single(trial.Faults);

        Assert.StartsWith("6: The response 'r' reads wind_speed", fault);
        Assert.Contains("'over: record', or for a contour 'kind: direct_iform'", fault);
    }

    [Theory]
    [InlineData(Site, "{method: extremes}")]
    [InlineData(Site, "{method: extremes, response: r}")]
    [InlineData(Site, "{method: all_sea_states, response: r}")]
    [InlineData(GivenSite.Yaml, "{method: all_sea_states, response: r, return_periods: 1}")]
    public void A_misspelt_variable_is_shown_in_its_formula(string site, string analysis)
    {
        using var trial = new Trial($"{site}\nresponses: {{r: {Misspelt}}}\nanalyses: {{a: {analysis}}}", Record);

        Assert.StartsWith("5: In 'location' at position 5, 'wind_sped' is not one of hs, tp, tz, direction, wind_speed,", trial.Faults[0]);
    }

    private static MadeSea WithCalms(MadeSea sea) => sea.Time.DayOfYear % 20 == 0 && sea.Time.Hour == 6 ? sea with { Hs = 0 } : sea;

    private static Row[] RowsOf(int years) =>
        [.. MadeRecord.Seas(years, seed: 1).Select(WithCalms).Where(sea => sea.Direction >= 200).Select(sea => new Row(sea))];

    private static Trial Study(string response, string analysis, int years = Years) => new(
        $"{Site}\nresponses: {{r: {response}}}\nanalyses: {{a: {{response: r, {analysis}}}}}",
        years == Years ? Record : Made.Record(WithCalms, years));

    /// <summary>The level at which the terms of all rows give a rate a year.</summary>
    private static double LevelAt(Row[] rows, double rate, Func<Row, double, double> term) =>
        Roots.Between(level => rows.Sum(row => term(row, level)) * StatesPerYear / rows.Length - rate, 1, 5000)!.Value;

    /// <summary>A sea state as the record's file has it.</summary>
    private sealed class Row(MadeSea sea)
    {
        public double Hs { get; } = Math.Round(sea.Hs, 2);

        public double Tp { get; } = Math.Round(sea.Tp, 2);

        public int Month => sea.Time.Month;

        public double Wind => Math.Sqrt(sea.Direction - 200) + Tp / (1 + Hs);

        public double Hazard(double level) => Math.Exp((Wind * Wind - level) / Wind);
    }
}
