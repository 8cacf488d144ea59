using WaveCluster.Results;
using WaveCluster.Studies.Tests.Report;

namespace WaveCluster.Studies.Tests;

/// <summary>NORSOK's directional rule. With four sectors it doubles the years. Case 0 is all directions.</summary>
public sealed class NorsokTests
{
    private const string Sum = "method: all_sea_states, response: wave, over: record";
    private const string Peaks = "method: storm_peaks, threshold: 5, distribution: exponential";
    private const string Life = "method: lifetime_maximum, response: wave, over: record, probability: 0.1";
    private const string Encounter = "method: encounter, threshold: 5, probability: 0.1, replicates: 50";

    private static readonly int[] Sectors = [1, 2, 3, 4];

    [Theory]
    [InlineData(Sum + ", return_periods: [YEARS]", "return_value")]
    [InlineData(Peaks + ", return_periods: [YEARS]", "return_value")]
    [InlineData("method: annual_maxima, distribution: gumbel, return_periods: [YEARS]", "return_value")]
    [InlineData("method: random_storm, response: wave, threshold: 4, return_periods: [YEARS]", "return_value")]
    [InlineData("method: contour, return_periods: [YEARS]", "max_hs")]
    [InlineData("method: design_wave, response: wave, over: record, return_periods: [YEARS]", "height")]
    [InlineData(Life + ", design_lives: [YEARS]", "design_value")]
    [InlineData(Life + ", design_lives: [YEARS]", "most_probable")]
    [InlineData(Encounter + ", design_life: YEARS", "design_value")]
    public void A_sector_has_its_own_value_for_twice_the_years_up_to_the_value_for_all_directions(string analysis, string answer)
    {
        using var norsok = Study(analysis.Replace("YEARS", "25"), "norsok");
        using var plain = Study(analysis.Replace("YEARS", "25"), "plain");
        using var doubled = Study(analysis.Replace("YEARS", "50"), "plain");
        var whole = plain.Value("a", answer, 25);

        Assert.Equal(whole, norsok.Value("a", answer, 25));
        Assert.Empty(Adjustments(norsok, answer, sector: 0));
        foreach (var sector in Sectors)
        {
            var own = doubled.Value("a", answer, 50, sector);
            Near.Relative(Math.Min(whole, own), norsok.Value("a", answer, 25, sector), 1e-4);
            Assert.Equal([own > whole ? "norsok_capped" : "norsok_adjusted"], Adjustments(norsok, answer, sector));
        }

        Assert.Contains(Sectors, sector => norsok.Value("a", answer, 25, sector) < whole);
    }

    [Theory]
    [InlineData(Sum)]
    [InlineData(Peaks)]
    public void A_sectors_curve_meets_its_rows_at_the_return_periods_that_were_asked_for(string method)
    {
        using var norsok = Study($"{method}, return_periods: [10, 100]", "norsok");

        foreach (var sector in Sectors)
        {
            var curve = norsok.Task("a", sector).Tables.Single(table => table.Name == "return_levels");
            var levels = curve.Find("return_period")!.Numbers.Zip(curve.Find("value")!.Numbers).ToDictionary();
            Assert.Equal(norsok.Value("a", "return_value", 10, sector), levels[10]);
            Assert.Equal(norsok.Value("a", "return_value", 100, sector), levels[100]);
            Assert.Equal(200, norsok.Value("a", "norsok_return_period", 100, sector));
        }

        Assert.Contains(Sectors, sector => norsok.Value("a", "norsok_capped", 100, sector) == 1);
    }

    [Fact]
    public void A_sectors_contour_stands_under_the_years_asked_for_and_peaks_at_its_row()
    {
        using var norsok = Study("method: contour, return_periods: [100]", "norsok");

        foreach (var sector in Sectors)
        {
            var contour = norsok.Task("a", sector).Tables.Single(table => table.Name == "contour");
            Assert.Equal([100], contour.Find("return_period")!.Numbers.Distinct());
            Near.Relative(norsok.Value("a", "max_hs", 100, sector), contour.Find("hs")!.Numbers.Max(), 1e-6);
        }
    }

    [Fact]
    public void A_capped_sector_has_the_period_of_its_own_sea_at_that_height()
    {
        using var norsok = Study("method: contour, return_periods: [100]", "norsok");
        var capped = Sectors.First(sector => norsok.Value("a", "norsok_capped", 100, sector) == 1);
        var years = Enumerable.Range(0, 100).Select(i => 20 + 2.0 * i).ToList();
        using var plain = Study($"method: contour, points: 8, return_periods: [{string.Join(", ", years)}]", "plain");

        var height = norsok.Value("a", "max_hs", 100, capped);
        var below = years.Last(each => plain.Value("a", "max_hs", each, capped) <= height);
        var period = norsok.Value("a", "period_at_max_hs", 100, capped);
        double OwnPeriodAt(double each) => plain.Value("a", "period_at_max_hs", each, capped);

        Assert.InRange(period, OwnPeriodAt(below), OwnPeriodAt(below + 2));
        Assert.NotEqual(norsok.Value("a", "period_at_max_hs", 100), period, 0.001);
    }

    [Fact]
    public void Adjusted_and_capped_values_are_marked_wherever_they_are_shown()
    {
        using var norsok = Study($"{Sum}, return_periods: [10]", "norsok");
        var capped = Sectors.First(sector => norsok.Value("a", "norsok_capped", 10, sector) == 1);
        var adjusted = Sectors.First(sector => norsok.Value("a", "norsok_capped", 10, sector) == 0);

        var report = Written.Of(norsok).MarkedText;
        var answers = Sheets.Records(Sheets.Of(norsok)["answers"]).FindAll(row => "Return value".Equals(row["quantity"]));

        Assert.Contains($" {norsok.Value("a", "return_value", 10, adjusted):0.0}[a]", report);
        Assert.Contains($" {norsok.Value("a", "return_value", 10, capped):0.0}[c]", report);
        Assert.Contains("a: By NORSOK N-003's directional rule, this is the sector's own value for 2 times as many years.", report);
        Assert.Matches("c: NORSOK N-003's directional rule would put .* so it is capped", report);
        Assert.Matches($"{norsok.Value("a", "return_value", 10, capped):0.00} m .*norsok_capped", norsok.Printed());
        Assert.Contains("norsok_capped", $"{answers[capped]["see"]}");
        Assert.Contains("norsok_adjusted", $"{answers[adjusted]["see"]}");
        Assert.DoesNotContain("norsok", $"{answers[0]["see"]}");
    }

    [Fact]
    public void What_goes_with_an_adjusted_value_is_marked_too_and_its_figures_say_so()
    {
        using var norsok = Study("method: contour, response: wave, return_periods: [100]", "norsok");

        var report = Written.Of(norsok);

        Assert.All(Sectors, sector => Assert.Equal(["norsok_adjusted"], Adjustments(norsok, "worst_hs", sector)));
        Assert.Empty(Adjustments(norsok, "worst_hs", sector: 0));
        Assert.Contains("Environmental contours. Under NORSOK's directional rule.", report.Text);
        Assert.Contains("Response at the percentile. The values are adjusted as their table says.", report.Text);
    }

    [Fact]
    public void An_analysis_that_gives_its_own_parameters_is_left_as_it_is_and_says_so()
    {
        const string Given = "method: encounter, location: 5, scale: 1, storms_per_year: 2, return_periods: [100]";
        using var norsok = Study(Given, "norsok");

        Assert.Equal(norsok.Value("a", "return_value", 100), norsok.Value("a", "return_value", 100, 1));
        Assert.Equal(100, norsok.Value("a", "norsok_return_period", 100, 1));
        Assert.Empty(Adjustments(norsok, "return_value", sector: 1));
        Assert.Equal("norsok_not_applied", Assert.Single(norsok.Task("a", 1).Warnings).Code);
    }

    [Fact]
    public void A_value_that_has_no_cap_says_so()
    {
        using var norsok = Study("method: annual_maxima, distribution: gumbel, return_periods: [1, 10]", "norsok");
        var task = norsok.Task("a", 1);

        var uncapped = task.Rows.Where((_, row) => task.RemarksOn(row).Any(remark => remark.Code == "norsok_not_capped"));

        Assert.Equal(double.NaN, norsok.Value("a", "return_value", 1));
        Assert.Equal(1, Assert.Single(uncapped).ReturnPeriod);
    }

    private static Trial Study(string analysis, string rule) => new($$$"""
        sweep: {direction: {sectors: 4}}
        site: {record: made.csv, sector: $direction, sector_rule: {{{rule}}} }
        responses: {wave: {type: wave_height}}
        analyses: {a: { {{{analysis}}} }}
        """);

    private static IEnumerable<string> Adjustments(Trial trial, string answer, int sector)
    {
        var task = trial.Task("a", sector);
        var row = Array.FindIndex(task.Rows, each => each.Quantity.Name == answer);
        return task.RemarksOn(row).Where(remark => remark.Kind == RemarkKind.Adjustment).Select(remark => remark.Code);
    }
}
