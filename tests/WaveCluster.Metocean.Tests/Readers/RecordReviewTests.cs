using WaveCluster.Metocean.Readers;
using static WaveCluster.Metocean.Tests.Readers.Made;

namespace WaveCluster.Metocean.Tests.Readers;

public sealed class RecordReviewTests
{
    [Fact]
    public void Coverage_is_shown_by_year_and_month_and_gaps_in_one_season_are_warned_of()
    {
        Assert.Empty(Record(Table("time,hs", 730, day => $"{Hour(24 * day)},1")).Codes());

        var reading = Record(Table("time,hs", 730, day => $"{Hour(24 * day)},{(day is >= 365 and < 365 + 73 ? 99 : 1)}"));
        var years = RecordSummary.Of(reading.Value).Coverage;
        Assert.Equal([(2001, 1), (2002, 0.8)], years.Select(year => (year.Year, year.Share)));
        Assert.Equal([0, 0, 17 / 31.0, 1], years[1].Months.Take(4));
        Assert.Equal(["seasonal_gaps"], reading.Codes());
    }

    [Fact]
    public void The_largest_storms_are_listed_once_each_and_a_spike_is_kept_but_doubted()
    {
        static double Hs(int hour) => hour == 300 ? 12 : Math.Max(1, 8 - Math.Abs(hour - 100) / 4.0);
        var reading = Record(Table("time,hs", 400, hour => $"{Hour(hour)},{Hs(hour)}"));
        var summary = RecordSummary.Of(reading.Value);
        Assert.Equal([12, 8, 1], summary.LargestStorms.Select(storm => storm.Hs));
        Assert.Equal([new NotableSeaState(new DateTime(2001, 1, 13, 12, 0, 0), 12)], summary.Spikes);
        Assert.Contains("suspect_spikes", reading.Codes());
    }

    [Theory]
    [InlineData(1.1, true)]
    [InlineData(1.01, false)]
    public void Periods_on_a_coarse_ladder_are_warned_of(double ratio, bool warned) => Assert.Equal(
        warned,
        Record(Table("time,hs,tp", 1000, i => $"{Hour(i)},1,{3 * Math.Pow(ratio, i % 25):0.00}")).Codes().Contains("period_ladder"));

    [Theory]
    [InlineData("time,hs,thq", "1,90", "direction_convention")]
    [InlineData("time,hs_0,hs_1", "1,2", "several_heights")]
    [InlineData("time,hs,tp", "45,8", "impossible_values")]
    public void A_doubt_is_warned_of(string header, string values, string code) =>
        Assert.Contains(code, Record($"{header}\n{Hour(0)},{values}\n{Hour(1)},1,8").Codes());

    [Fact]
    public void Two_sites_in_one_record_are_warned_of() =>
        Assert.Contains("conflicting_times", Record(Table("time,hs", 20, i => $"{Hour(i / 2)},{1 + i % 2}")).Codes());
}
