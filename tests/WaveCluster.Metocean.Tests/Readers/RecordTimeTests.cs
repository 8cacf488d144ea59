using WaveCluster.Metocean.Readers;
using static WaveCluster.Metocean.Tests.Readers.Made;

namespace WaveCluster.Metocean.Tests.Readers;

public sealed class RecordTimeTests
{
    [Theory]
    [InlineData("1996-03-14T18:30:00Z")]
    [InlineData("1996-03-14 19:30:00.000+01:00")]
    [InlineData("1996-03-14T15:00-0330")]
    [InlineData("1996-03-14 18:30 UTC")]
    [InlineData("1996-03-14-18-30")]
    [InlineData("1996/3/14 18:29:45")]
    [InlineData("14.03.1996 18.30")]
    [InlineData("14/03/96 18:30")]
    [InlineData("96-03-14 18:30")]
    [InlineData("3/14/1996 6:30 PM")]
    [InlineData("14-Mar-1996 18:30:00")]
    [InlineData("Thursday, March 14, 1996 6:30 pm")]
    [InlineData("19960314T183000")]
    [InlineData("199603141830")]
    [InlineData("19960314.183000")]
    [InlineData("826828200")]
    [InlineData("826828200000")]
    [InlineData("35138.7708333")]
    [InlineData("729098.7708333")]
    public void A_time_is_read_in_any_usual_spelling(string time) =>
        Assert.Equal(["1996-03-14 18:30"], Record($"time;hs\n{time};1").Value.Times());

    [Theory]
    [InlineData("04.03.1996;18:30")]
    [InlineData("1996-03-04;1830")]
    [InlineData("1996-03-04;183000")]
    [InlineData("1996-03-04;18,5")]
    [InlineData("1996-03-04;18.30")]
    [InlineData("35128;0.7708333")]
    public void The_time_of_day_may_have_its_own_column(string time) =>
        Assert.Equal(["1996-03-04 18:30"], Record($"date;time;hs\n{time};1").Value.Times());

    [Fact]
    public void A_header_can_say_what_times_count_from() =>
        Assert.Equal(["1990-01-02 01:30"], Record("time (hours since 1990-01-01),hs\n25.5,1").Value.Times());

    [Fact]
    public void A_date_that_can_be_read_two_ways_is_refused_until_its_order_is_stated()
    {
        const string Text = "time,hs\n01/02/2003 06:00,1\n01/02/2003 07:00,1";
        Refused(() => Record(Text), "made:2:", "01/02/2003", "date_order");
        Assert.Equal("2003-02-01 06:00", Record(Text, new() { DateOrder = DateOrder.DayFirst }).Value.Times()[0]);
        Assert.Equal("2003-01-02 06:00", Record(Text.Replace("time", "time (MM/DD/YYYY)", StringComparison.Ordinal)).Value.Times()[0]);
    }

    [Theory]
    [InlineData("dd/MM/yyyy HH:mm", 72)]
    [InlineData("M/d/yyyy H:mm", 72)]
    [InlineData("yy-MM-dd HH:mm", 72)]
    [InlineData("dd/MM/yy HH:mm", 24 * 45)]
    public void The_order_of_day_and_month_follows_from_the_whole_file(string format, int hours)
    {
        var start = new DateTime(2003, 2, 4);
        var record = Record(Table("time,hs", hours, i => $"{start.AddHours(i).ToString(format, null)},1")).Value;
        Assert.Equal((start, start.AddHours(hours - 1)), (record.TimeOf(0), record.TimeOf(hours - 1)));
    }

    [Fact]
    public void Month_first_and_day_first_dates_in_one_column_get_the_right_times()
    {
        var days = Enumerable.Range(0, 120).Select(i => new DateTime(2018, 11, 1).AddDays(i)).ToArray();
        var reading = Record(
            Table("time,hs", days.Length, i => $"{days[i].ToString(days[i].Year == 2018 ? "M/d/yyyy" : "d/M/yyyy", null)},1"));
        Assert.Equal(days, days.Select((_, row) => reading.Value.TimeOf(row)));
        Assert.Contains("mixed_date_order", reading.Codes());
    }

    [Fact]
    public void Mixed_dates_that_their_neighbours_cannot_settle_are_refused() =>
        Refused(() => Record("time,hs\n1/20/2018,1\n3/9/2018,1\n20/10/2018,1"), "made:3:", "03/09/2018");

    [Fact]
    public void A_file_without_times_takes_a_stated_step_and_keeps_its_gaps()
    {
        var record = Record("hs\n1\nNaN\n2\n3\n4", new() { StepHours = 3, Start = new DateTime(1990, 1, 1) }).Value;
        Assert.Equal(["1990-01-01 00:00", "1990-01-01 06:00", "1990-01-01 09:00", "1990-01-01 12:00"], record.Times());
    }

    [Fact]
    public void A_stated_offset_applies_to_times_without_their_own() => Assert.Equal(
        ["2000-12-31 14:00", "2001-01-01 01:00"],
        Record($"time,hs\n{Hour(0)},1\n{Hour(1)}Z,1", new() { UtcOffsetHours = 10 }).Value.Times());

    [Fact]
    public void Repeated_backward_and_jittered_times_are_rounded_and_sorted_and_the_first_counts()
    {
        var reading = Record($"time,hs\n{Hour(2.001)},3\n{Hour(0)},1\n{Hour(0.999)},2\n{Hour(2)},9\n{Hour(1)},2\n{Hour(3)},4");
        Assert.Equal([1, 2, 3, 4], reading.Value.Hs.ToArray());
        Assert.Equal("2001-01-01 01:00", reading.Value.Times()[1]);
        Assert.Contains("first was kept: 2, 1 with another Hs", reading.Notes());
    }

    [Fact]
    public void Five_years_at_three_hours_and_five_at_one_are_ten_observed_years()
    {
        const int Coarse = 5 * 2922;
        var record = Record(Table("time,hs", 4 * Coarse, i => $"{Hour(i < Coarse ? 3 * i : 2 * Coarse + i)},1")).Value;
        Assert.Equal(10, RecordSummary.Of(record).YearsObserved, 9);
    }

    [Fact]
    public void Gaps_and_a_wandering_clock_do_not_change_the_step()
    {
        var random = new Random(1);
        var record = Record(Table("time,hs", 500, i => $"{Hour(i + random.Next(3) / 60.0)},{(i % 5 == 0 ? 99 : 1)}")).Value;
        Assert.Equal(Enumerable.Repeat(1.0, 400), record.Hours.ToArray());
    }

    [Fact]
    public void One_observation_split_over_two_rows_is_one_sea_state()
    {
        var record = Record(Table("time,hs,tp,mwd", 8, i => $"{Hour(i / 2 + i % 2 / 6.0)},2,{(i % 2 == 0 ? "9,MM" : "MM,270")}")).Value;
        Assert.Equal([1, 1, 1, 1], record.Hours.ToArray());
        Assert.Equal([9, 9, 9, 9], record.Tp.ToArray());
        Assert.Equal([270, 270, 270, 270], record.Direction.ToArray());
    }

    [Fact]
    public void Files_of_different_layouts_make_one_record()
    {
        InputFile[] files = [File($"time,hs\n{Hour(1)},2\n{Hour(2)},3"), File("YY MM DD hh DPD WVHT\n01 1 1 0 7 1\n01 1 1 1 8 9")];
        var record = RecordReader.Read(files, new()).Value;
        Assert.Equal([1, 2, 3], record.Hs.ToArray());
        Assert.Equal([7, double.NaN, double.NaN], record.Tp.ToArray());
    }
}
