using WaveCluster.Metocean.Readers;
using static WaveCluster.Metocean.Tests.Readers.Made;

namespace WaveCluster.Metocean.Tests.Readers;

public sealed class ObservedTimeTests
{
    private static readonly RecordOptions Ice = new() { MissingIsCalm = true };

    [Fact]
    public void A_buoy_that_samples_faster_in_storms_observes_all_the_time()
    {
        for (var seed = 0; seed < 20; seed++)
        {
            var random = new Random(seed);
            var minutes = new List<int> { 0 };
            for (var spell = 0; spell < 21; spell++)
            {
                var isStorm = spell % 2 == 1;
                for (var rows = isStorm ? random.Next(2, 150) : random.Next(5, 30); rows > 0; rows--)
                    minutes.Add(minutes[^1] + (!isStorm ? 180 : random.Next(8) == 0 ? 20 * random.Next(2, 8) : 20));
            }

            var hours = At(minutes).Value.Hours.ToArray();
            Near.Relative(minutes[^1] / 60.0, hours[..^1].Sum(), 0.01);
        }
    }

    [Fact]
    public void Rows_that_are_missing_from_a_steady_record_are_gaps()
    {
        var present = Enumerable.Range(0, 400).Where(hour => hour is not (50 or 120 or 122 or 124 or (> 200 and < 230)));
        var reading = At([.. present.Select(hour => 60 * hour)]);
        Assert.All(reading.Value.Hours.ToArray(), hours => Assert.Equal(1, hours));
        Assert.Empty(reading.Doubts());
    }

    [Fact]
    public void An_outage_is_a_gap_in_a_record_that_samples_faster_in_storms()
    {
        int[] calm = [.. Enumerable.Range(0, 9).Select(i => 180 * i)];
        int[] storm = [.. Enumerable.Range(1, 30).Select(i => 1440 + 20 * i)];
        var hours = At([.. calm, .. storm, .. calm.Select(minute => minute + 10_000)]).Value.Hours.ToArray();
        Near.Relative(24 + 10 + 24, hours.Sum(), 0.02);
    }

    [Fact]
    public void Many_short_gaps_are_warned_of() =>
        At([.. Enumerable.Range(0, 500).Where(i => i % 5 > 0).Select(i => 60 * i)]).Warns("short_gaps", "25%");

    [Fact]
    public void A_distinct_row_close_to_another_is_kept_and_adds_no_time()
    {
        var record = Record(Table("time,hs", 21, i => i == 20 ? $"{Hour(24 * 4 + 1.5)},4.9" : $"{Hour(24 * i)},3")).Value;
        Assert.Equal(4.9, record.Hs.ToArray().Max());
        Assert.Equal(20 * 24, record.Hours.ToArray().Sum(), 9);
    }

    [Fact]
    public void A_close_row_is_dropped_only_where_it_repeats_its_neighbour()
    {
        static double[] With(string row) => Record(Table("time,hs,tp", 11, i => i == 10 ? row : $"{Hour(i)},3,8")).Value.Hs.ToArray();
        Assert.Equal(10, With($"{Hour(4.05)},3,8").Length);
        Assert.Equal(11, With($"{Hour(4.05)},3,9").Length);
        Assert.Equal(4, With($"{Hour(4.05)},4,").Max());
    }

    [Fact]
    public void Two_series_a_few_minutes_apart_observe_the_time_once()
    {
        var record = Record(Table("time,hs", 400, i => $"{Hour(i / 2 + i % 2 * 0.1)},{1 + i % 2 * 0.1}")).Value;
        Near.Relative(200, record.Hours.ToArray().Sum(), 0.01);
    }

    [Fact]
    public void One_conflict_is_warned_of_where_it_touches_a_storm()
    {
        static Reading<Data.SeaRecord> With(double hs) =>
            Record(Table("time,hs", 41, i => i == 40 ? $"{Hour(1)},{hs}" : $"{Hour(i)},{1 + i / 10.0}"));
        With(6).Warns("conflicting_times", "2001-01-01 01:00, 1.1 m was kept in place of 6 m");
        Assert.Empty(With(1.3).Doubts());
    }

    [Theory]
    [InlineData("NaN")]
    [InlineData("-999")]
    [InlineData(null)]
    public void Winters_under_ice_count_as_calms_where_the_study_says_so(string? code)
    {
        static bool IsIce(int day) => day % 365 is >= 30 and < 120;
        var days = Enumerable.Range(0, 730).Where(day => code is not null || !IsIce(day)).ToList();
        var text = Table("time,hs,tz", days.Count, i => $"{Hour(24 * days[i])},{(IsIce(days[i]) ? $"{code},{code}" : "2,6")}");
        Record(text).Warns("seasonal_gaps", "missing_is_calm");

        var reading = Record(text, Ice);
        Assert.Equal(730 * 24, reading.Value.Hours.ToArray().Sum());
        Assert.Equal(180, reading.Value.Hs.Span.Count(0));
        Assert.Equal(code is null ? ["calms_doubtful"] : [], reading.Codes());
    }

    [Theory]
    [InlineData("NaN")]
    [InlineData("1")]
    public void A_flagged_or_impossible_height_is_no_calm(string third)
    {
        string[] cells = ["1,0", "1,0", $"{third},0", "1,0", "9,1", "1,0", "45,0", "1,0", "1,0", "1,0"];
        var record = Record(Table("time,hs,flag", 10, i => $"{Hour(i)},{cells[i]}"), Ice with { Flag = "flag", Good = ["0"] }).Value;
        Assert.Equal(8, record.Count);
    }

    [Fact]
    public void A_value_in_a_later_file_comes_before_a_calm() => Assert.Equal(
        [1, 5], RecordReader.Read([File($"time,hs\n{Hour(0)},1\n{Hour(1)},NaN"), File($"time,hs\n{Hour(1)},5")], Ice).Value.Hs.ToArray());

    [Fact]
    public void Calms_between_hourly_waves_are_warned_of() =>
        Record(Table("time,hs", 120, i => $"{Hour(i / 6.0)},{(i % 6 == 0 ? 2 : 99)}"), Ice).Warns("calms_doubtful", "83%");

    [Fact]
    public void Excluded_spans_become_gaps_and_are_listed()
    {
        var text = Table("time,hs", 96, i => $"{Hour(i)},{(i == 10 ? 14 : 2)}");
        Record(text).Warns("suspect_spikes", "14 m at 2001-01-01 10:00", "exclude");

        var reading = Record(text, Excluding("2001-01-01 11:00+01:00", "2001-01-02", "2001-01-04 20:00/2001-01-04"));
        Assert.Equal(96 - 1 - 24 - 4, reading.Value.Hours.ToArray().Sum());
        Assert.Contains("removed by `exclude`: 29, in 2001-01-01 10:00 (1, the highest 14 m at 2001-01-01 10:00)", reading.Notes());
        Assert.Empty(reading.Doubts());

        Record(text, Excluding("2001-01-01 10:30")).Warns("nothing_excluded", "2001-01-01 10:30");
        Refused(() => Record(text, Excluding("2000-01-01/2002-01-01")), "Every sea state is excluded");
    }

    [Theory]
    [InlineData("01/02/2001")]
    [InlineData("2001-02-30")]
    [InlineData("2001-01-02/2001-01-01")]
    [InlineData("2001")]
    [InlineData("")]
    public void A_span_that_is_uncertain_or_backward_is_not_read(string text) => Assert.Null(TimeRange.Parse(text));

    private static RecordOptions Excluding(params string[] spans) =>
        new() { Exclude = [.. spans.Select(span => TimeRange.Parse(span)!.Value)] };

    private static Reading<Data.SeaRecord> At(List<int> minutes) =>
        Record(Table("time,hs", minutes.Count, i => $"{Hour(minutes[i] / 60.0)},{1 + i % 7 / 10.0}"));
}
