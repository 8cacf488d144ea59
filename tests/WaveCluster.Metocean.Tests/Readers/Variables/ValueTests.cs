using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers;
using WaveCluster.Metocean.Readers.Variables;
using WaveCluster.Metocean.Readers.Variables.Values;
using static WaveCluster.Metocean.Tests.Readers.Variables.MadeSite;

namespace WaveCluster.Metocean.Tests.Readers.Variables;

/// <summary>Which values of a variable count.</summary>
public sealed class ValueTests
{
    private const int Trials = 200;

    [Fact]
    public void No_rule_of_hs_applies_to_another_variable()
    {
        var site = Site([Hourly("hs,wind_speed,water_level", ",0,-1", "1,44,0", "NaN,,1")], new() { MissingIsCalm = true });
        Assert.Equal([0, 44], site.Values(Variable.WindSpeed)!);
        Assert.Equal([-1, 0, 1], site.Values(Variable.WaterLevel)!);
        Assert.Empty(site.Find(Variable.WindSpeed)!.Doubts());
    }

    [Fact]
    public void A_negative_speed_is_left_out_with_a_warning()
    {
        var site = Site(Hourly("wind_speed", "5", "-2.5", "-1", "6"));
        Assert.Equal([5, 6], site.Values(Variable.WindSpeed)!);
        site.Find(Variable.WindSpeed)!.Warns("negative_values", "1 (33%)", "-2.5");
    }

    [Fact]
    public void A_code_is_removed_where_it_stands_apart_and_kept_among_real_values()
    {
        var random = new Random(17);
        double[] codes = [99, -99.9, 999, -999, 9999, (float)999.9];
        for (var trial = 0; trial < Trials; trial++)
        {
            var code = codes[random.Next(codes.Length)];
            var isAmong = trial % 2 == 0;
            var centre = isAmong ? code : 0;
            var width = Math.Abs(code) * (0.01 + 0.2 * random.NextDouble());
            var values = Enumerable.Range(0, 100).Select(_ => centre + width * (2 * random.NextDouble() - 1)).ToArray();
            foreach (var row in random.GetItems([.. Enumerable.Range(0, values.Length)], random.Next(1, 80)))
                values[row] = code;

            var expected = Array.ConvertAll(values, value => value == code && !isAmong ? double.NaN : value);
            DistantCodes.Remove(values);
            Assert.Equal(expected, values);
        }
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(5, 0)]
    public void Beyond_a_long_tail_one_value_is_real_and_a_repeated_one_is_a_code(int repeats, int kept)
    {
        double[] values = [.. Enumerable.Range(0, 100).Select(i => i % 10.0), 70, .. Enumerable.Repeat(99.0, repeats)];
        DistantCodes.Remove(values);
        Assert.Equal(kept, values.Count(value => value == 99));
    }

    [Fact]
    public void Codes_are_stated_for_all_columns_or_for_one()
    {
        var level = new VariableDefinition(Variable.WaterLevel) { Missing = "0 dry" };
        var site = Site([Hourly("wind_speed,water_level", "0,0", "7,dry", "3,7", "4,1")], new() { Missing = "7" }, level);
        Assert.Equal([0, 3, 4], site.Values(Variable.WindSpeed)!);
        Assert.Equal([1], site.Values(Variable.WaterLevel)!);
    }

    [Fact]
    public void Junk_in_one_column_refuses_only_that_variable()
    {
        var site = Site(Hourly("hs,tp,wind_speed,water_level", "broken,8,5,1", "2,9,6,off"));
        Assert.Equal([5, 6], site.Values(Variable.WindSpeed)!);
        Assert.Equal([8, 9], site.Values(Variable.Tp)!);
        Made.Refused(() => site.Read(RecordView.Waves), "made.csv:2", "'broken'");
        Assert.Equal([1, 2], Site(Hourly("hs,wind_speed", "1,5", "2,off")).Values(Variable.Hs)!);
    }

    [Theory]
    [InlineData("qc", new double[] { 5 })]
    [InlineData("station", new double[] { 5 })]
    [InlineData("wind_qc", new double[] { 5 })]
    [InlineData("wind_speed_flag", new double[] { 5 })]
    [InlineData("hs_qc", new double[] { 5, 6 })]
    [InlineData("current_qc", new double[] { 5, 6 })]
    public void A_flag_applies_unless_it_is_named_after_something_else(string flag, double[] expected)
    {
        var site = Site([Hourly($"hs,wind_speed,{flag}", "1,5,1", "2,6,4")], new() { Flag = flag, Good = ["1"] });
        Assert.Equal(expected, site.Values(Variable.WindSpeed)!);
    }

    [Fact]
    public void A_flag_of_one_file_is_not_asked_of_the_files_of_other_variables()
    {
        InputFile[] files = [Every(1, "waves.csv", "hs", "1", "2"), Every(1, "wind.csv", "wind_speed,qc", "5,1", "6,4")];
        var site = Site(files, new() { Flag = "qc", Good = ["1"] });
        Assert.Equal([1, 2], site.Values(Variable.Hs)!);
        Assert.Equal([5], site.Values(Variable.WindSpeed)!);
        Made.Refused(() => Site(files, new() { Flag = "cq", Good = ["1"] }).Find(Variable.WindSpeed)!, "no column 'cq'");
        Made.Refused(() => Site(files, new() { Flag = "qc", Good = ["0"] }).Find(Variable.WindSpeed)!, "Correct `good`");
        Site(files).Find(Variable.WindSpeed)!.Warns("flags_not_applied", "wind_speed up to 6 m/s");
    }

    [Fact]
    public void Excluded_and_repeated_times_are_dropped_from_every_variable()
    {
        InputFile[] files = [Hourly("wind_speed", "5", "50", "7"), Hourly("wind_speed", "40")];
        var wind = Site(files, new() { Exclude = [TimeRange.Parse("2001-01-01 01:00")!.Value] }).Find(Variable.WindSpeed)!;
        Assert.Equal([5, 7], wind.Value.Rounded(Variable.WindSpeed));
        Assert.Contains("the highest 50 m/s", wind.Notes());
        wind.Warns("conflicting_times", "5 m/s was kept in place of 40 m/s");
        Made.Refused(() => Site(files, new() { Exclude = [TimeRange.Parse("2001-01-01")!.Value] }).Find(Variable.WindSpeed)!, "is excluded");
    }

    [Fact]
    public void Columns_of_a_file_without_a_header_are_named_by_position()
    {
        var rain = Own("rain", "2");
        var site = Site([Named("made.csv", "2001-01-01,0\n2001-01-02,45.5")], new() { Time = "1" }, rain);
        Assert.Equal([0, 45.5], site.Values(rain.Variable)!);
    }

    [Fact]
    public void Rows_in_which_a_formula_has_no_value_are_left_out_and_counted()
    {
        var inverse = new VariableDefinition(new Variable("inverse", "inverse", "", VariableKind.Unstated)) { Formula = "1 / wind_speed" };
        var reading = Site(Hourly("wind_speed", "2", "0", "4"), inverse).Find(inverse.Variable)!;
        Assert.Equal([0.5, 0.25], reading.Value.Rounded(inverse.Variable));
        reading.Warns("formula_rows_lost", "1 rows (33%)", "2001-01-01 01:00");
        Made.Refused(() => Site(Hourly("wind_speed", "0"), inverse).Find(inverse.Variable)!, "not a finite number in any row");
    }

    [Fact]
    public void A_formula_of_hs_keeps_its_periods_and_its_rules()
    {
        var site = Site(
            Hourly("hs,tz,mwd", "2,5,350", "20,9,20", "3,,30"),
            new VariableDefinition(Variable.Hs) { Formula = "200 * hs", Unit = "cm" },
            new VariableDefinition(Variable.Tp) { Formula = "1.4 * tz" },
            new VariableDefinition(Variable.Direction) { Formula = "direction + 15" });
        var record = site.Read(RecordView.Waves).Value;
        Assert.Equal([4, 6], record.Hs.ToArray());
        Assert.Equal([7, double.NaN], record.Tp.ToArray());
        Assert.Equal([5, double.NaN], record.Tz.ToArray());
        Assert.Equal([5, 45], record.Direction.ToArray());
    }

    [Fact]
    public void Hs_may_be_made_of_other_variables_or_of_a_named_column()
    {
        var sum = new VariableDefinition(Variable.Hs) { Formula = "sqrt(hs_swell * hs_swell + hs_wind_sea * hs_wind_sea)" };
        var record = Site(Hourly("shts,shww,pp1d", "3,4,9"), sum).Read(RecordView.Waves).Value;
        Assert.Equal([5], record.Hs.ToArray());
        Assert.Equal([9], record.Tp.ToArray());

        var named = new VariableDefinition(Variable.Hs) { Column = "H", Unit = "cm", Missing = "5" };
        Assert.Equal([1.5], Site(Hourly("H", "150", "5"), named).Values(Variable.Hs)!);
        Assert.Equal([3.048], Site(Hourly("H (ft)", "10"), named).Values(Variable.Hs)!);
    }
}
