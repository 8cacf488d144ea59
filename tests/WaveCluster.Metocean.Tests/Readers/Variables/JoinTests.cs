using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers;
using WaveCluster.Metocean.Readers.Records;
using WaveCluster.Metocean.Readers.Variables;
using static WaveCluster.Metocean.Tests.Readers.Variables.MadeSite;

namespace WaveCluster.Metocean.Tests.Readers.Variables;

/// <summary>How files of different variables and steps become one record.</summary>
public sealed class JoinTests
{
    private const int Trials = 100;

    private static readonly RecordView WindAndWaves = RecordView.Waves.Needing(Variable.WindSpeed);

    [Fact]
    public void A_view_has_the_rows_with_all_its_variables_and_the_time_that_they_cover()
    {
        var site = Site(Every(1, "wind.csv", "wind_speed", "1", "2", "3", "4", "5", "6", "7"), Every(3, "waves.csv", "hs", "1", "2", "3"));
        var both = site.Read(WindAndWaves);
        Assert.Equal([1, 4, 7], both.Value.Table.Rounded(Variable.WindSpeed));
        Assert.Equal([3, 3, 3], both.Value.Hours.ToArray());
        Assert.Equal(7, site.Read(new RecordView(Variable.WindSpeed)).Value.Hours.ToArray().Sum());
        Assert.Empty(both.Doubts());
    }

    [Fact]
    public void A_period_and_a_direction_in_another_file_join_the_sea_states()
    {
        InputFile[] files = [Every(1, "hs.csv", "hs", "1", "2", "3", "4"), Every(3, "rest.csv", "T_peak2,mwd", "8,90", "9,100")];
        var record = RecordReader.Read(files, new() { Tp = "T_peak2" }).Value;
        Assert.Equal([8, 8, 9, 9], record.Tp.ToArray());
        Assert.Equal([90, 90, 100, 100], record.Direction.ToArray());
        Assert.Equal([90, 100], Site(files[1]).Values(Variable.Direction)!);
    }

    [Theory]
    [InlineData("height_of_sea,tp")]
    [InlineData("H,wind_speed")]
    [InlineData("H,X")]
    public void A_file_whose_hs_is_misnamed_does_not_vanish_in_silence(string header)
    {
        var reading = RecordReader.Read([Every(1, "a.csv", "hs,tp,wind_speed", "1,8,5"), Every(1, "b.csv", header, "2,9")], new());
        reading.Warns("files_passed_over", "No Hs was found in 'b.csv'");
    }

    [Fact]
    public void What_a_record_lacks_is_refused_with_what_it_has()
    {
        var file = Hourly("wind_speed,tide,GST", "5,,7");
        Made.Refused(() => Site(file).Read(RecordView.Waves), "no significant wave height", "'GST'", "`variable`: wind_speed");
        Made.Refused(() => Site(file).Read(new RecordView(Variable.CurrentSpeed)), "'current_speed'. It has wind_speed.", "'GST'");
        Made.Refused(() => Site(file).Read(new RecordView(Variable.WaterLevel)), "no value in its column of 'water_level'");

        var gust = Own("gust", "GUST");
        Made.Refused(() => Site(file, gust).Read(new RecordView(gust.Variable)), "made.csv:1", "no column 'GUST'", "'GST'");
        Assert.Equal([5], Site(file, gust).Values(Variable.WindSpeed)!);
    }

    [Fact]
    public void Variables_that_share_no_time_are_refused()
    {
        var site = Site(Hourly("hs", "1", "2"), Named("wind.csv", "time,wind_speed\n2005-01-01 00:00,5\n2005-01-01 01:00,6"));
        Made.Refused(() => site.Read(WindAndWaves), "No time has all of hs, wind_speed", "wind_speed runs from 2005-01-01");
    }

    [Fact]
    public void The_sea_states_are_shared_and_each_file_is_opened_no_more_often_than_for_them_alone()
    {
        var opened = 0;
        var plain = Hourly("hs,tp,wind_speed", "1,8,5", "2,9,6");
        var counted = plain with { Open = () => { opened++; return plain.Open(); } };
        RecordReader.Read([counted], new());
        var forSeaStates = opened;

        var site = Site(counted);
        Assert.True(site.Read(RecordView.Waves).Value.Hs.Equals(site.Read(site.MainView()).Value.Hs));
        Assert.Equal([8, 9], site.Read(RecordView.Waves.Needing(Variable.Tp)).Value.Tp.ToArray());
        Assert.Equal(2 * forSeaStates, opened);
    }

    [Fact]
    public void Joined_rows_are_near_in_time_used_once_and_include_all_equal_times()
    {
        var random = new Random(17);
        for (var trial = 0; trial < Trials; trial++)
        {
            var first = Gappy(random, Variable.WindSpeed);
            var second = Gappy(random, Variable.WaterLevel);
            var joined = TimeJoin.Shared(first, second);
            var own = joined[Variable.WindSpeed].ToArray().Select(row => (int)row).ToArray();
            var matched = joined[Variable.WaterLevel].ToArray().Select(row => (int)row).ToArray();

            Assert.Equal(matched.Distinct().Order(), matched);
            Assert.All(own.Zip(matched), pair => Assert.InRange(
                Math.Abs(first.Times.Span[pair.First] - second.Times.Span[pair.Second]) / Conventions.SecondsPerHour,
                0,
                Math.Min(first.Hours.Span[pair.First], second.Hours.Span[pair.Second]) / 2));
            Assert.Empty(first.Times.ToArray().Intersect(second.Times.ToArray()).Except(joined.Times.ToArray()));
            Assert.Equal(first.Count, TimeJoin.Beside(first, second).Count);
        }
    }

    /// <summary>A table of some step and offset with a fifth of its rows missing. Each value is the number of its row.</summary>
    private static RecordTable Gappy(Random random, Variable variable)
    {
        var step = random.GetItems([10, 30, 60, 180], 1)[0];
        var offset = random.GetItems([0, 0, 30, 50], 1)[0];
        long[] times = [.. Enumerable.Range(0, 200).Where(_ => random.Next(5) > 0).Select(row => 60L * (offset + row * step))];
        double[] rows = [.. Enumerable.Range(0, times.Length).Select(row => (double)row)];
        return new RecordTable(times, Steps.HoursOf(times), [new(variable, rows)]);
    }
}
