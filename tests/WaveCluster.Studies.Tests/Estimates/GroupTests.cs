using System.Text.Json.Nodes;
using WaveCluster.Results;

namespace WaveCluster.Studies.Tests.Estimates;

public sealed class GroupTests
{
    private const string Start = "return_periods: [10]\nresponses: {wave: {type: wave_height}}\n";

    private const string ByMonth = """
        site: {record: record.csv}
        analyses: {a: {method: storm_peaks, threshold: {storms_per_year: 2}, distribution: exponential, by: month, return_periods: 100}}
        """;

    [Theory]
    [InlineData("storm_peaks, threshold: {percentile: 90}, uncertainty: {replicates: 20}, levels: [9]")]
    [InlineData("storm_peaks, threshold: {storms_per_year: 2}, uncertainty: {interval: profile}, distribution: exponential")]
    [InlineData("annual_maxima, distribution: gumbel")]
    [InlineData("random_storm, response: wave, threshold: {percentile: 90}")]
    [InlineData("all_sea_states, response: wave, over: record")]
    [InlineData("all_sea_states, response: hs")]
    [InlineData("lifetime_maximum, response: wave, over: record, design_lives: 25")]
    [InlineData("contour, points: 8")]
    [InlineData("encounter, threshold: {percentile: 90}, replicates: 50")]
    [InlineData("design_wave, response: wave, over: record")]
    public void A_group_is_what_the_site_would_select(string analysis)
    {
        using var grouped = new Trial($$"""
            {{Start}}site: {record: made.csv, months: [1, 2, 3]}
            analyses:
              months: {method: {{analysis}}, by: month}
              sectors: {method: {{analysis}}, by: {sectors: 4} }
            """);
        using var selected = new Trial($$"""
            {{Start}}sweep:
              part: {whole: {m: [1, 2, 3], s: null}, february: {m: 2, s: null}, west: {m: [1, 2, 3], s: [225, 315]} }
            site: {record: made.csv, months: $m, sector: $s}
            analyses: {a: {method: {{analysis}} } }
            """);

        Assert.Equal(EstimatesOf(selected.Task("a", 0), null), EstimatesOf(grouped.Task("months"), null));
        Assert.Equal(EstimatesOf(selected.Task("a", 1), null), EstimatesOf(grouped.Task("months"), 2));
        Assert.Equal(EstimatesOf(selected.Task("a", 2), null), EstimatesOf(grouped.Task("sectors"), 270));
        Assert.Equal([null, 1, 2, 3], grouped.Task("months").Rows.Select(row => row.Place[Coordinate.Month]).Distinct());
        Assert.Null(grouped.Task("sectors").Failure);
    }

    [Fact]
    public void A_group_with_too_little_data_is_empty_with_its_own_warning_and_fails_nothing()
    {
        using var trial = new Trial("""
            site: {record: made.csv}
            analyses: {a: {method: storm_peaks, threshold: 7, distribution: exponential, by: month, return_periods: 10}}
            """);
        var task = trial.Task("a");
        var july = Array.FindIndex(task.Rows, row => row.Place[Coordinate.Month] == 7 && row.ReturnPeriod == 10);

        Assert.Equal(0, trial.Finished.FailedCases);
        Assert.True(double.IsNaN(task.Values[july]));
        Assert.Matches("July.*: Too little data", task.RemarksOn(july).Single(remark => remark.Code == "group_without_value").Message);
        Assert.True(trial.At("a", "return_value", (Coordinate.Month, 1)).Value > 7);
        Assert.Equal(1, Enumerable.Range(1, 12).Sum(month => trial.At("a", "group_share", (Coordinate.Month, month)).Value), 1e-9);
        trial.AssertEmptyCellsAreExplained("a");
    }

    [Fact]
    public void A_warning_on_the_whole_does_not_mark_its_groups_in_any_file()
    {
        using var trial = new Trial(ByMonth, Made.Record(sea => sea.Time == new DateTime(2005, 7, 1) ? sea with { Hs = 20 } : sea));

        Assert.Contains("below_record_maximum", CodesOn(trial, month: null));
        Assert.Contains("below_record_maximum", CodesOn(trial, month: 7));
        Assert.Equal(["beyond_record"], CodesOn(trial, month: 1));

        var warnings = JsonNode.Parse(trial.Written("results.json"))!["warnings"]!.AsArray();
        var ofWhole = warnings.First(warning => $"{warning!["code"]}" == "below_record_maximum")!;
        Assert.Equal("""[{"return_period":100,"month":null}]""", ofWhole["at"]!.ToJsonString());
        Assert.True(File.Exists(trial.Folder.PathOf("out/results.xlsx")));
    }

    [Fact]
    public void A_group_above_the_whole_gets_a_warning()
    {
        // The largest storms are squeezed together. The whole is fitted to those alone, and a month to lesser ones too.
        using var trial = new Trial(ByMonth, Made.Record(sea => sea with { Hs = Math.Min(sea.Hs, 7 + sea.Hs / 10) }));

        var whole = trial.Value("a", "return_value", 100);
        var above = Enumerable.Range(1, 12).Where(month => trial.At("a", "return_value", (Coordinate.Month, month)).Value > whole).ToList();
        Assert.InRange(above.Count, 1, 11);
        Assert.Equal(above, Enumerable.Range(1, 12).Where(month => CodesOn(trial, month).Contains("group_above_whole")));
    }

    [Theory]
    [InlineData("by: month")]
    [InlineData("by: {sectors: 72}")]
    [InlineData("by: {sectors: 8}, response: wave")]
    [InlineData("by: {sectors: 8, sector_rule: norsok}")]
    public void With_extremes_every_group_has_a_value_and_an_interval_under_the_wholes_and_a_capped_one_is_marked(string keys)
    {
        using var trial = new Trial($$"""
            {{Start}}site: {record: made.csv}
            analyses: {a: {method: extremes, return_periods: [10, 10000], levels: [9], {{keys}} } }
            """);
        var task = trial.Task("a");
        var values = task.Rows.Index().Where(row => row.Item is { Quantity.Name: "return_value", Place.Group: not null }).ToList();
        var capped = 0;
        foreach (var (index, row) in values)
        {
            var whole = trial.At("a", "return_value", (Coordinate.ReturnPeriod, row.Years!.Value));
            var own = task.Estimates[index];
            var isCapped = own.Value == whole.Value;
            Assert.True(own.Lower <= own.Value && own.Value <= own.Upper && own.Lower < own.Upper, $"{own}");
            Assert.Equal(own, own.AtMost(whole));
            Assert.Equal(isCapped ? 1 : 0, trial.At("a", "capped", [.. row.Place.Positions.Select(at => (at.Coordinate, at.Value))]).Value);
            Assert.Equal(isCapped, task.RemarksOn(index).Any(remark => remark.Code is "capped_at_whole" or "norsok_capped"));
            capped += isCapped ? 1 : 0;
        }

        Assert.InRange(capped, 1, values.Count - 1);
        var ofLevels = task.Values.Where((_, row) => task.Rows[row].Place[Coordinate.Level] is not null).ToList();
        Assert.DoesNotContain(ofLevels, years => years < ofLevels[0]);
        trial.AssertEmptyCellsAreExplained("a");
    }

    [Theory]
    [InlineData(200, 1)]
    [InlineData(200, 97)]
    public void Any_200_sea_states_get_a_value_and_an_interval_with_the_shape_of_the_whole(int count, int stepsApart)
    {
        var first = new DateTime(2003, 1, 1);
        var east = Enumerable.Range(0, count).Select(index => first.AddHours(3 * stepsApart * index)).ToHashSet();
        using var trial = new Trial(
            "site: {record: record.csv}\nanalyses: {a: {method: extremes, by: {sectors: 4}, return_periods: 100, associated: tp}}",
            Made.Record(sea => sea with { Direction = east.Contains(sea.Time) ? 90 : 270 }));

        var (value, lower, upper) = trial.At("a", "return_value", (Coordinate.Sector, 90));
        Assert.True(0 < value && lower < value && value <= upper);
        Assert.Equal(1, trial.At("a", "shape_borrowed", (Coordinate.Sector, 90)).Value);
        Assert.Equal(0, trial.At("a", "shape_borrowed", (Coordinate.Sector, 270)).Value);
        Assert.StartsWith("Sectors 0°, 180°: Too little data: 0 sea states", trial.Warning("a", "group_without_value"));
        trial.AssertEmptyCellsAreExplained("a");
    }

    [Fact]
    public void A_response_that_is_commoner_than_a_groups_storms_is_carried_on_downwards_and_does_not_fall_to_0()
    {
        using var trial = new Trial("""
            site: {record: made.csv, months: [1, 2]}
            responses: {tension: {type: formula, distribution: gumbel, location: 900 + 50 * hs, scale: 5 * hs}}
            analyses: {a: {method: extremes, response: tension, by: month, return_periods: [0.3, 0.6, 1, 2]}}
            """);
        Bounded January(double years) => trial.At("a", "return_value", (Coordinate.Month, 1), (Coordinate.ReturnPeriod, years));

        Bounded[] rising = [January(0.3), January(0.6), January(1), January(2)];
        Assert.InRange(rising[0].Lower, 900, 1300);
        Assert.All(rising, each => Assert.True(each.Lower < each.Value && each.Value < each.Upper));
        Assert.All(rising.Zip(rising.Skip(1)), pair => Assert.Equal(pair.First, pair.First.AtMost(pair.Second)));
        Assert.Contains(trial.Task("a").Warnings, warning => warning.Code == "below_threshold");
    }

    [Fact]
    public void Rounding_that_ties_a_months_storms_does_not_flatten_its_tail()
    {
        const string Study = "site: {record: record.csv}\nanalyses: {a: {method: extremes, by: month, return_periods: 100}}";
        using var fine = new Trial(Study, Made.Record(sea => sea));
        using var coarse = new Trial(Study, Made.Record(sea => sea with { Hs = Math.Max(0.5, Math.Round(sea.Hs)) }));

        Assert.All(Enumerable.Range(1, 12), month =>
        {
            var unrounded = fine.At("a", "return_value", (Coordinate.Month, month));
            Assert.InRange(coarse.At("a", "return_value", (Coordinate.Month, month)).Value, unrounded.Lower, unrounded.Upper);
        });
    }

    [Fact]
    public void Sectors_say_so_where_the_largest_storms_have_no_direction()
    {
        var lines = MadeRecord.Seas(years: 5, seed: 1).Select(sea => $"{sea.Time:s},{sea.Hs:0.00},{(sea.Hs > 8 ? "" : sea.Direction)}");
        using var trial = new Trial(
            "site: {record: record.csv}\nanalyses: {a: {method: extremes, by: {sectors: 2}, return_periods: 10}}",
            ("record.csv", $"time,hs,direction\n{string.Join('\n', lines)}"));

        Assert.Matches("^Every sector: A few .* 5 of the 5 largest storms", trial.Warning("a", "directions_missing"));
    }

    [Fact]
    public void An_empty_group_is_marked_by_its_own_cause_alone()
    {
        using var trial = new Trial("""
            site: {record: made.csv, months: [1, 7]}
            analyses: {a: {method: storm_peaks, threshold: 7, distribution: exponential, by: month, return_periods: 100, levels: 1}}
            """);
        var task = trial.Task("a");

        var ofJuly = Enumerable.Range(0, task.Rows.Length).Where(row => task.Rows[row].Place[Coordinate.Month] == 7);
        Assert.Equal(["group_without_value"], ofJuly.SelectMany(task.RemarksOn).Select(remark => remark.Code).Distinct());
        Assert.Contains("beyond_record", CodesOn(trial, month: 1));
    }

    [Fact]
    public void A_month_that_is_all_calm_has_the_value_0()
    {
        using var trial = new Trial(
            "site: {record: record.csv}\nanalyses: {a: {method: extremes, by: month, return_periods: 100, associated: tp}}",
            Made.Record(sea => sea.Time.Month == 2 ? sea with { Hs = 0 } : sea));

        Assert.Equal(0, trial.At("a", "return_value", (Coordinate.Month, 2)).Value);
        trial.AssertEmptyCellsAreExplained("a");
    }

    [Fact]
    public void Norsoks_rule_is_the_same_from_the_site_and_from_the_key_and_lengthens_only_the_sectors()
    {
        using var ofSite = new Trial(
            "site: {record: made.csv, sector_rule: norsok}\nanalyses: {a: {method: extremes, by: {sectors: 8}, return_periods: 10}}");
        using var ofKey = new Trial("""
            site: {record: made.csv}
            analyses:
              a: {method: extremes, by: {sectors: 8, sector_rule: norsok}, return_periods: 10}
              plain: {method: extremes, by: {sectors: 8}, return_periods: 40}
            """);

        Assert.Equal(ofSite.Task("a").Values, ofKey.Task("a").Values);
        Assert.Equal(10, ofKey.Value("a", "norsok_return_period", 10));
        Assert.Equal(40, ofKey.At("a", "norsok_return_period", (Coordinate.Sector, 90)).Value);
        double East(string analysis) => ofKey.At(analysis, "return_value", (Coordinate.Sector, 90)).Value;
        Assert.Equal(East("plain"), East("a"));
    }

    [Fact]
    public void Groups_have_their_columns_their_tables_their_lines_and_a_figure()
    {
        using var trial = new Trial("""
            return_periods: [100]
            site: {record: made.csv}
            analyses: {months: {method: extremes, by: month}, sectors: {method: extremes, by: {sectors: 4}, levels: 10}}
            """);

        Assert.Contains(",value,lower,upper,unit,month,sector,level", trial.Written("results.csv"));
        Assert.StartsWith("month,return_period,value,value_lower,value_upper", trial.Written("tables/months/return_levels_by_month.csv"));
        Assert.Matches(@"months return_value month=7 100 \d\.\d+ \d\.\d+ to ", trial.Printed());

        ResultFolder.Write(trial.Finished.Artifact, trial.Folder.PathOf("all"));
        var report = File.ReadAllText(trial.Folder.PathOf("all/report.html"));
        Assert.All(["months: July", "Analysis months by month", "Analysis sectors by sector"], text => Assert.Contains(text, report));
        Assert.DoesNotContain("stroke-dasharray", File.ReadAllText(trial.Folder.PathOf("all/plots/01-hs-all-methods.svg")));
    }

    [Theory]
    [InlineData("site: {record: made.csv}", "extremes, by: week", "It must be month, or")]
    [InlineData("site: {record: made.csv}", "extremes, by: {sectors: 1}", "'sectors' is '1'")]
    [InlineData("site: {record: made.csv, sector: [0, 90]}", "extremes, by: {sectors: 4}", "keeps only one sector")]
    [InlineData("site: {peaks: list.csv, years: 3}", "extremes, by: month", "'by' needs a record")]
    [InlineData("site: {record: made.csv}", "encounter, location: 4, scale: 1, storms_per_year: 2, by: month", "would be alike")]
    [InlineData("site: {record: made.csv}\nsweep: {month: [12, 48]}", "extremes, by: month, separation_hours: $month", "a column 'month'")]
    public void Groups_that_have_no_meaning_are_refused(string start, string analysis, string fault)
    {
        using var trial = new Trial($"{start}\nreturn_periods: 10\nanalyses: {{a: {{method: {analysis}}}}}", Made.List([1, 2, 3]));

        Assert.Contains(fault, Assert.Single(trial.Faults));
    }

    private static List<string> CodesOn(Trial trial, double? month)
    {
        var task = trial.Task("a");
        var row = Array.FindIndex(task.Rows, each => each.Place[Coordinate.Month] == month && each.Years == 100);
        return [.. task.RemarksOn(row).Select(remark => remark.Code)];
    }

    private static List<Bounded> EstimatesOf(TaskResult task, double? group) =>
    [
        .. from row in task.Rows.Index()
           where row.Item.Place.Group?.Value == @group && row.Item.Quantity.Name != "group_share"
           select task.Estimates[row.Index],
    ];
}
