using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers;
using static WaveCluster.Metocean.Tests.Readers.Made;

namespace WaveCluster.Metocean.Tests.Readers;

/// <summary>Whatever a reader passes over or guesses, and that could change a design value, is a warning.</summary>
public sealed class PassedOverTests
{
    [Theory]
    [InlineData(-0.4, 2, "50%")]
    [InlineData(34, 4, "25%")]
    public void Another_variable_that_is_named_as_hs_is_warned_of_with_the_share_lost(double value, int every, string share) =>
        Record(Table("time,level", 40, i => $"{Hour(i)},{(i % every == 0 ? value : 1)}"), new() { Hs = "level" })
            .Warns("impossible_values", share, $"{value} under 'level'", "variables");

    [Fact]
    public void Impossible_periods_and_directions_are_warned_of_and_their_codes_are_not()
    {
        Record($"time,hs,tp\n{Hour(0)},2,85").Warns("impossible_periods", "85 under 'tp'");
        Record($"time,hs,mwd\n{Hour(0)},2,2700").Warns("impossible_directions", "2700 under 'mwd'");
        Assert.Empty(Record($"time,hs,tp,mwd\n{Hour(0)},2,99,999\n{Hour(1)},2,0,-99.9").Doubts());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(30)]
    public void A_code_that_passes_for_a_height_is_a_spike_however_long_it_lasts(int rows) =>
        Record(Table("time,hs", 60, i => $"{Hour(i)},{(i >= 10 && i < 10 + rows ? 9.99 : 1.5)}")).Warns("suspect_spikes", "9.99 m");

    [Fact]
    public void A_spike_beside_a_gap_is_doubted_and_a_storm_that_rises_fast_is_not()
    {
        Record(Table("time,hs", 20, i => $"{Hour(i < 10 ? i : i + 50)},{(i == 9 ? 12 : 2)}")).Warns("suspect_spikes", "12 m");
        Assert.Empty(Record(Table("time,hs", 30, i => $"{Hour(i)},{(i < 10 ? 2 : 7 - (i - 10) / 4.0)}")).Doubts());
    }

    [Fact]
    public void Many_zeros_are_warned_of_until_they_are_called_missing()
    {
        var text = Table("time,hs", 100, i => $"{Hour(i)},{(i < 30 ? 0 : 1)}");
        Record(text).Warns("many_calms", "30%", "missing: [0]");
        Assert.Empty(Record(text, new() { Missing = "0" }).Doubts());
    }

    [Fact]
    public void A_few_very_long_periods_in_calms_are_named()
    {
        static Reading<SeaRecord> With(double period) =>
            Record(Table("time,hs,tz", 1000, i => $"{Hour(i)},{0.3 + i % 4 * 0.5},{(i % 100 == 4 ? period : 4 + i % 37 / 10.0)}"));
        With(25).Warns("wild_periods", "10 rows", "25 s with 0.3 m at 2001-01-01 04:00");
        Assert.Empty(With(9).Doubts());
    }

    [Fact]
    public void A_storm_without_its_period_is_warned_of() =>
        Record(Table("time,hs,tp", 50, i => $"{Hour(i)},{(i == 20 ? "3.5," : "2,8")}")).Warns("periods_missing", "3.5 m");

    [Fact]
    public void A_period_may_be_named_as_what_it_is_and_a_name_that_says_otherwise_is_warned_of()
    {
        var text = $"time,hs,period\n{Hour(0)},1,9.03";
        Record(text).Warns("period_not_taken", "`te`", "`tm01`");
        Near.Relative(10, Record(text, new() { Te = "period" }).Value.Tp.Span[0], 1e-12);
        Near.Relative(9.03 * 0.932, Record(text, new() { Tm01 = "period" }).Value.Tz.Span[0], 1e-12);
        Record($"time,hs,Tm01\n{Hour(0)},1,9", new() { Tp = "Tm01" }).Warns("period_mismatch", "`tm01`");
    }

    [Fact]
    public void Guesses_at_the_times_are_warned_of()
    {
        Record("time,hs\n04.03.1996 18:00,1").Warns("date_order_assumed", "date_order");
        Record("hs\n1\n2", new() { StepHours = 3 }).Warns("start_assumed", "start");
    }

    [Fact]
    public void Rows_that_may_have_shifted_or_been_taken_for_remarks_are_warned_of()
    {
        Record("time gust hs tp\n2001031422 12.0 1.5 8\n2001031423 2.25 9.5").Warns("short_rows", "made:3");
        Record($"time,a,b,c,hs\n{Hour(0)},x,y,z,1\nlater,x,y,z,9\n{Hour(1)},x,y,z,1").Warns("rows_passed_over", "made:3");
    }

    [Theory]
    [InlineData("#DIV/0!")]
    [InlineData("#N/A")]
    [InlineData("#REF!")]
    public void A_cell_with_an_error_is_warned_of_in_a_workbook_and_in_text(string error)
    {
        object?[][] diagram = [["Hs/Tp", 5, 7], [0.5, 120, 30], [1.5, 4, error]];
        object?[][] record = [["time", "hs"], [Hour(0), 1], [Hour(1), error]];
        object?[][] maxima = [["year", "hs"], [2001, 6], [2002, error], [2003, 7]];
        foreach (var write in new Func<object?[][], InputFile>[] { rows => File(Workbook(("A", rows))), AsText })
        {
            ScatterReader.Read(write(diagram), null).Warns("error_cells", "count as 0", "made:3", error);
            RecordReader.Read([write(record)], new()).Warns("error_cells", "count as missing", "made:3", error);
            SampleReader.Read(write(maxima)).Warns("values_left_out", "made:3", error);
        }
    }

    [Fact]
    public void Other_sheets_with_tables_are_warned_of_until_one_is_named()
    {
        object?[][] rows = [["Hs/Tp", 5, 7], [0.5, 120, 30], [1.5, 4, 2]];
        var diagrams = File(Workbook(("January", rows), ("Notes", [["Made"]]), ("Year", rows)));
        ScatterReader.Read(diagrams, null).Warns("several_sheets", "'January'", "in 'Year' too");
        Assert.Empty(ScatterReader.Read(diagrams, null, "Year").Codes());

        object?[][] year = [["time", "hs"], [Hour(0), 1], [Hour(1), 2]];
        RecordReader.Read([File(Workbook(("2001", year), ("2002", year)))], new()).Warns("several_sheets", "'2002'");

        object?[][] rao = [["period", "amplitude"], [4, 0], [30, 1]];
        RaoReader.Read(File(Workbook(("Heave", rao), ("Pitch", rao))), new()).Warns("several_sheets", "'Pitch'");
    }

    [Theory]
    [InlineData("Hs/Te,9.03,18.06\n0.5,1,1\n1.5,1,1", PeriodKind.Tp, 10)]
    [InlineData("Energy period (s)\nHs,9.03,18.06\n0.5,1,1\n1.5,1,1", PeriodKind.Tp, 10)]
    [InlineData("Hm0/Tm-10,9.03,18.06\n0.5,1,1\n1.5,1,1", PeriodKind.Tp, 10)]
    [InlineData("hs,te,count\n0.5,9.03,1\n1.5,18.06,1", PeriodKind.Tp, 10)]
    [InlineData("Hs/Tm01,10,20\n0.5,1,1\n1.5,1,1", PeriodKind.Tz, 9.32)]
    public void A_diagram_by_another_period_is_converted(string text, PeriodKind kind, double first)
    {
        var reading = ScatterReader.Read(File(text), null);
        Assert.Equal(kind, reading.Value.Period);
        Near.Relative(first, reading.Value.PeriodClasses[0].Centre, 1e-12);
        Assert.Equal(["period_converted"], reading.Codes());
    }

    [Fact]
    public void Axes_may_state_the_energy_period_and_are_doubted_where_the_diagram_says_otherwise()
    {
        const string Rows = ",9.03,18.06\n0.5,1,1\n1.5,1,1";
        Refused(() => ScatterReader.Read(File($"Hs/T{Rows}"), null), "te (energy)");
        Near.Relative(10, ScatterReader.Read(File(Rows), new(ScatterAxis.Hs, ScatterAxis.Te)).Value.PeriodClasses[0].Centre, 1e-12);
        ScatterReader.Read(File($"Hs/Te{Rows}"), new(ScatterAxis.Hs, ScatterAxis.Tp)).Warns("period_mismatch", "`te`");
    }

    [Theory]
    [InlineData("Hs/Tp,5,7\n0-1,90,30\n1-2,4,5\n>2,,1", "open_class")]
    [InlineData("Hs/Tp,5,7\n0.5,90,30\n1.5,4,5\n2.5x,,1", "rows_passed_over")]
    [InlineData("Hs/Tp,5,7\n0.5,90,30\n1.5,4,5\nHigher,1,1", "rows_passed_over")]
    public void A_top_class_that_is_guessed_or_passed_over_is_warned_of(string text, string code) =>
        Assert.Equal([code], ScatterReader.Read(File(text), null).Codes());

    [Theory]
    [InlineData("0")]
    [InlineData("-9")]
    public void A_missing_year_written_as_a_low_number_is_left_out_with_a_warning(string code)
    {
        var reading = SampleReader.Read(File($"year,hs\n2001,7\n2002,{code}\n2003,9\n2004,6\n2005,8"));
        Assert.Equal([7, 9, 6, 8], reading.Value.Values);
        reading.Warns("values_left_out", "made:3");
    }

    [Fact]
    public void A_zero_among_values_near_it_is_kept()
    {
        var levels = SampleReader.Read(File("level\n0.2\n0\n-0.1\n0.5\n0.3\n0.9"));
        Assert.Equal(6, levels.Value.Values.Length);
        Assert.Empty(levels.Codes());
        SampleReader.Read(File("load\n2\n0\n9\n30\n14")).Warns("zeros_kept", "missing: [0]");
    }

    [Fact]
    public void A_stated_unit_and_missing_code_apply_to_lists_and_diagrams()
    {
        var options = new RecordOptions { HsUnit = "cm", Missing = "888 lost" };
        var list = SampleReader.ReadWith(File("year,hs\n2001,700\n2002,888.0\n2003,lost\n2004,900"), options);
        Assert.Equal([7, 9], list.Value.Values);
        Assert.Empty(list.Codes());
        Assert.Equal(1.5, ScatterReader.ReadWith(File("Hs/Tp,5,7\n50,1,1\n150,1,1"), null, options).Value.HsClasses[1].Centre);
    }

    [Fact]
    public void A_mistyped_value_in_a_list_without_a_header_is_refused() =>
        Refused(() => SampleReader.Read(File("4\n3\n9.x\n5")), "made:3");

    [Fact]
    public void A_parameter_table_with_two_responses_is_warned_of() => ParameterTableReader
        .Read(File("hs,tp,surge location,heave location,scale\n1,5,1,2,1\n2,5,1,2,1"), ["location", "scale"])
        .Warns("several_columns", "'surge location'", "'heave location'");

    private static InputFile AsText(object?[][] rows) => File(string.Join('\n', rows.Select(row => string.Join(',', row))));
}
