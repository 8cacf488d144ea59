using MathNet.Numerics.Statistics;
using WaveCluster.Results;
using WaveCluster.Studies.Tests.Report;

namespace WaveCluster.Studies.Tests.Variables;

public sealed class StatisticsTests
{
    /// <summary>As the file "made.csv" rounds them.</summary>
    private static readonly Lazy<MadeSea[]> Seas = new(() =>
        [.. MadeRecord.Seas(years: 12, seed: 1).Select(sea => sea with { Hs = AsWritten(sea.Hs), Tp = AsWritten(sea.Tp) })]);

    [Fact]
    public void A_months_figures_are_those_of_its_own_rows()
    {
        using var trial = OfMade("by: month, percentiles: [0, 90], levels: [2]");
        var march = Seas.Value.Where(sea => sea.Time.Month == 3).Select(sea => sea.Hs).ToList();
        double InMarch(string quantity, params (Coordinate, double)[] at) => trial.At("a", quantity, [(Coordinate.Month, 3), .. at]).Value;

        Near.Relative(march.Average(), InMarch("mean"), 1e-12);
        Near.Relative(march.PopulationStandardDeviation(), InMarch("sd"), 1e-12);
        Assert.Equal(march.Max(), InMarch("maximum"));
        Assert.Equal(march.Min(), InMarch("value_at_percentile", (Coordinate.Percentile, 0)));
        Near.Relative(march.QuantileCustom(0.9, QuantileDefinition.R7), InMarch("value_at_percentile", (Coordinate.Percentile, 90)), 1e-12);
        Assert.Equal((double)march.Count(hs => hs < 2) / march.Count, InMarch("share_below", (Coordinate.Level, 2)));
        Assert.Equal((double)march.Count / Seas.Value.Length, InMarch("share"));
        Assert.Equal(1, trial.Value("a", "share"));
    }

    [Fact]
    public void Rows_weigh_by_their_time_where_the_step_changes()
    {
        var start = new DateTime(2001, 1, 1);
        var slow = Enumerable.Range(0, 1000).Select(row => $"{start.AddHours(3 * row):s},1");
        var fast = Enumerable.Range(0, 1000).Select(row => $"{start.AddHours(3000 + row):s},5");
        using var trial = new Trial(
            "site: {record: record.csv}\nanalyses: {a: {method: statistics, percentiles: [70, 80], levels: 5}}",
            ("record.csv", $"time,hs\n{string.Join('\n', slow.Concat(fast))}"));

        Assert.Equal(2, trial.Value("a", "mean"), tolerance: 1e-9);
        Assert.Equal(0.75, trial.At("a", "share_below").Value, tolerance: 1e-9);
        Assert.Equal(1, trial.At("a", "value_at_percentile", (Coordinate.Percentile, 70)).Value);
        Assert.Equal(5, trial.At("a", "value_at_percentile", (Coordinate.Percentile, 80)).Value);
    }

    [Fact]
    public void A_direction_has_a_circular_mean()
    {
        using var trial = new Trial(
            "site: {record: record.csv}\nanalyses: {a: {method: statistics, variable: direction}}",
            Weather.Record("hs,direction", sea => $"1,{(sea.Time.Hour % 6 == 0 ? 350 : 30)}", years: 1));

        Assert.Equal(10, trial.Value("a", "mean"), tolerance: 1e-9);
        Assert.Equal(20.2, trial.Value("a", "sd"), tolerance: 0.05);
    }

    [Fact]
    public void The_interval_of_a_mean_direction_may_span_north()
    {
        using var trial = new Trial(
            "site: {record: record.csv}\nanalyses: {a: {method: statistics, variable: direction, uncertainty: {replicates: 50}}}",
            Weather.Record("hs,direction", sea => $"1,{(sea.Time.Year % 2 == 0 ? 350 : 9)}"));
        var (mean, lower, upper) = trial.Row("a", "mean");

        Assert.Equal(359.5, mean, tolerance: 0.05);
        Assert.InRange(lower, 350, mean);
        Assert.InRange(upper, 360, 369);
    }

    [Fact]
    public void Calms_that_have_a_direction_get_a_warning_whose_remedy_puts_them_in_no_sector()
    {
        const string Analyses = "\nanalyses: {a: {method: statistics, variable: wind_speed, by: {sectors: 4}}}";
        var record = Weather.Record("wind_speed,wind_direction", sea => sea.Time.Hour == 0 ? "0,0" : $"5,{sea.Direction}", years: 2);
        using var plain = new Trial($"site: {{record: record.csv}}{Analyses}", record);
        var warning = Assert.Single(plain.Task("a").Warnings, each => each.Code == "calms_in_sector");
        using var mended = new Trial($"site: {{record: record.csv, variables: {{{warning.Remedy.Split('`')[1]}}}}}{Analyses}", record);

        Assert.StartsWith("Sector 0°: ", warning.Message);
        Assert.Equal(5, mended.At("a", "mean", (Coordinate.Sector, 0)).Value, tolerance: 1e-9);
    }

    [Fact]
    public void Classes_include_their_lower_limit_and_need_twenty_rows()
    {
        using var trial = OfMade("variable: tp, given: {variable: hs, class_width: 0.1}");
        var byClass = Seas.Value.GroupBy(sea => (int)Math.Round(100 * sea.Hs) / 10)
            .Where(rows => rows.Count() >= 20)
            .OrderBy(rows => rows.Key);
        var means = trial.Task("a").Rows.Index().Where(row => row.Item.Quantity.Name == "mean").ToList();

        Assert.Equal(byClass.Select(rows => (2 * rows.Key + 1) / 20.0), means.Select(row => row.Item.Place[Coordinate.Class]!.Value));
        Assert.All(
            byClass.Zip(means),
            each => Near.Relative(each.First.Average(sea => sea.Tp), trial.Task("a").Values[each.Second.Index], 1e-12));
        Assert.Contains("unit,class\n", trial.Written("results.csv"));
    }

    [Fact]
    public void Months_and_resamples_have_the_classes_of_the_whole_record()
    {
        using var trial = OfMade("variable: tp, given: {variable: hs, class_width: 4}, by: month, uncertainty: {replicates: 10}");
        var inJanuary = trial.At("a", "share", (Coordinate.Month, 1), (Coordinate.Class, 6));
        var inJuly = Array.FindIndex(trial.Task("a").Rows, row => row.Place[Coordinate.Month] == 7 && row.Place[Coordinate.Class] == 10);

        Assert.Equal(Seas.Value.Count(sea => sea is { Time.Month: 1, Hs: >= 4 and < 8 }) / (double)Seas.Value.Length, inJanuary.Value);
        Assert.InRange(inJanuary.Value, inJanuary.Lower, inJanuary.Upper);
        Assert.True(double.IsNaN(trial.Task("a").Values[inJuly]));
        Assert.Contains(trial.Task("a").RemarksOn(inJuly), remark => remark.Code == "few_rows_in_class");
        Assert.Null(trial.Task("a").Failure);
    }

    [Fact]
    public void Each_table_is_a_matrix_in_the_workbook_and_a_figure_in_the_report()
    {
        using var trial = OfMade("by: month, classes: [1, 2, 4], scatter: {variable: tp, classes: 5}, rose: {sectors: 4}");
        var sheets = Sheets.Of(trial);
        var seas = Seas.Value;
        double Cell(string sheet, string line, string column) =>
            (double)sheets[sheet].Single(row => Equals(row[0], line))[Array.IndexOf(sheets[sheet][0], column)]!;
        double Share(Func<MadeSea, bool> holds) => (double)seas.Count(holds) / seas.Length;

        Near.Relative(
            100 * Share(sea => sea is { Hs: >= 2 and < 4, Tp: >= 10 and < 15 }), Cell("matrix a scatter", "2 to 4", "10 to 15"), 1e-9);
        Near.Relative(Share(sea => sea is { Hs: < 1, Direction: >= 315 or < 45 }), Cell("matrix a rose", "0 to 1", "0"), 1e-9);
        Near.Relative(Share(sea => sea.Hs < 2), Cell("matrix a non_exceedance_by_mont", "2", "All"), 1e-9);
        Near.Relative(
            Share(sea => sea is { Hs: < 2, Time.Month: 7 }) / Share(sea => sea.Time.Month == 7),
            Cell("matrix a non_exceedance_by_mont", "2", "Jul"),
            1e-9);
        Assert.Equal(100, trial.Column("a", "scatter", "percent").Sum(), tolerance: 1e-9);
        Assert.Equal(13, sheets["a summary_by_month"].Count);
        Assert.Superset(
            new HashSet<string> { "a-scatter-diagram", "a-rose", "a-non-exceedance", "a-non-exceedance-by-month", "a-summary-by-month" },
            Written.Of(trial).Plots.Select(plot => plot.Name).ToHashSet());
    }

    [Fact]
    public void A_rose_says_how_much_of_the_time_has_no_direction()
    {
        using var trial = new Trial(
            "site: {record: record.csv}\nanalyses: {a: {method: statistics, rose: true}}",
            Weather.Record("hs,direction", sea => $"{sea.Hs:0.00},{(sea.Time.Year == 2001 ? "" : sea.Direction)}", years: 4));

        Assert.StartsWith("25% of the time has no direction", trial.Warning("a", "rose_incomplete"));
        Assert.Equal(1, trial.Column("a", "rose", "share").Sum(), tolerance: 1e-9);
    }

    [Theory]
    [InlineData("given: {variable: tp, class_width: 0.001}", "and the limit is 1,000. Use wider classes.")]
    [InlineData("classes: 1e-300", "and the limit is 1,000. Use wider classes.")]
    public void Too_many_classes_fail_the_case_with_their_cause(string keys, string cause)
    {
        using var trial = OfMade(keys);

        Assert.EndsWith(cause, trial.Task("a").Failure);
    }

    [Theory]
    [InlineData("given: {variable: hs, class_width: 1}", "'given' names hs, which is what the analysis studies.")]
    [InlineData("scatter: wind_speed", "The record has no variable 'wind_speed'. It has hs, tp, direction.")]
    [InlineData("variable: direction, rose: true", "'direction' is a direction itself.")]
    [InlineData("return_periods: 10", "'return_periods' has no meaning")]
    public void Keys_that_do_not_go_together_are_refused(string keys, string cause)
    {
        using var trial = OfMade(keys);

        Assert.StartsWith($"2: {cause}", Assert.Single(trial.Faults));
    }

    [Fact]
    public void A_sweep_axis_may_not_be_called_class()
    {
        using var trial = new Trial("""
            sweep: {class: [1, 2]}
            site: {record: made.csv}
            analyses: {a: {method: statistics, given: {variable: tp, class_width: $class}}}
            """);

        Assert.Contains("have a column 'class', and so has the sweep", Assert.Single(trial.Faults));
    }

    private static double AsWritten(double value) => double.Parse($"{value:0.00}", provider: null);

    private static Trial OfMade(string keys) => new($"site: {{record: made.csv}}\nanalyses: {{a: {{method: statistics, {keys}}}}}");
}
