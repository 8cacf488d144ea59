using WaveCluster.Metocean.Readers;
using static WaveCluster.Metocean.Tests.Readers.Made;

namespace WaveCluster.Metocean.Tests.Readers;

/// <summary>What a file's words say of its directions, its time zone and its units.</summary>
public sealed class ConventionTests
{
    [Theory]
    [InlineData("Wave direction relative to true north", false)]
    [InlineData("Wave direction with respect to north", false)]
    [InlineData("Wave direction (0 to 360)", false)]
    [InlineData("Mean direction corrected to true", false)]
    [InlineData("Wave direction (degrees clockwise from north)", false)]
    [InlineData("Direction from which waves come relative to the pier", false)]
    [InlineData("Wave direction (going to)", true)]
    [InlineData("Wave direction (to)", true)]
    [InlineData("wave_to_direction", true)]
    [InlineData("wave_dir_to_deg", true)]
    [InlineData("Direction waves travel towards (clockwise from true north)", true)]
    [InlineData("Wave direction propagating to (relative to north)", true)]
    public void Directions_are_going_to_only_where_the_words_say_so(string words, bool goingTo)
    {
        var file = new MadeNetCdf(1).With("hs", [2.0]).With("mwd", [10.0], ("long_name", words));
        foreach (var reading in new[] { Record($"time,hs,{words}\n{Hour(0)},2,10"), RecordReader.Read([File(file.Bytes())], new()) })
        {
            Assert.Equal([goingTo ? 190 : 10], reading.Value.Direction.ToArray());
            Assert.Empty(reading.Doubts());
        }
    }

    [Fact]
    public void From_wins_over_to_with_a_warning()
    {
        var file = new MadeNetCdf(1).With("hs", [2.0])
            .With("mwd", [10.0], ("standard_name", "sea_surface_wave_to_direction"), ("comment", "Where the waves are coming from."));
        var reading = RecordReader.Read([File(file.Bytes())], new());
        Assert.Equal([10], reading.Value.Direction.ToArray());
        reading.Warns("direction_convention", "directions: going_to");
    }

    [Theory]
    [InlineData("time,hs,Wave propagation direction")]
    [InlineData("time,hs,Wave direction (Cartesian)")]
    [InlineData("# Directions are going to\ntime,hs,mwd")]
    public void A_hint_at_another_convention_is_warned_of_until_the_study_settles_it(string header)
    {
        var text = $"{header}\n{Hour(0)},2,10";
        Assert.Equal(["direction_convention"], Record(text).Doubts());
        Assert.Empty(Record(text, new() { GoingTo = true }).Doubts());
    }

    [Fact]
    public void A_direction_that_may_be_in_radians_or_of_the_wind_is_warned_of()
    {
        Record(Table("time,hs,mwd", 30, i => $"{Hour(i)},2,{0.05 + i / 5.0}")).Warns("direction_doubtful", "radians");
        Record($"time,hs,Wind speed,Direction\n{Hour(0)},2,9,10").Warns("direction_doubtful", "'Wind speed'");
    }

    [Theory]
    [InlineData("Date/Time (AEST),hs", "02:00")]
    [InlineData("time_nzst,hs", "00:00")]
    [InlineData("time (UTC+5.5),hs", "06:30")]
    [InlineData("time (GMT+5:45),hs", "06:15")]
    [InlineData("time [UTC + 9.30],hs", "02:30")]
    [InlineData("time (UTC−3.5),hs", "15:30")]
    [InlineData("time (+10:00),hs", "02:00")]
    [InlineData("time (CET = UTC+1),hs", "11:00")]
    [InlineData("time,hs\nAEST,m", "02:00")]
    [InlineData("# Time zone: UTC+10\ntime,hs", "02:00")]
    [InlineData("Timezone,+08:00\ntime,hs", "04:00")]
    [InlineData("All times are AWST\ntime,hs", "04:00")]
    [InlineData("# Times are UTC\ntime,hs", "12:00")]
    [InlineData("# Time zone of the site: UTC+10\ntime (UTC),hs", "12:00")]
    [InlineData("# Downloaded at 2020-05-01 10:00 AEST\ntime,hs", "12:00")]
    [InlineData("# Time series, missing (-1), sensor offset: +0.5\ntime,hs", "12:00")]
    [InlineData("# UTC offset: +10\ntime,hs", "02:00")]
    [InlineData("# MET Norway time series of SST and GST\ntime(YYYY-MM-DD-HH),hs", "12:00")]
    public void A_zone_that_is_certain_is_applied(string top, string utc)
    {
        var reading = Record($"{top}\n2001-06-01 12:00,2");
        Assert.Equal([$"2001-06-01 {utc}"], reading.Value.Times());
        Assert.Empty(reading.Doubts());
    }

    [Theory]
    [InlineData("time (CET),hs")]
    [InlineData("time (EST),hs")]
    [InlineData("time (WAT),hs")]
    [InlineData("Local time,hs")]
    [InlineData("time (Europe/Oslo),hs")]
    [InlineData("time (Etc/GMT+5),hs")]
    [InlineData("time (UTC+5.2),hs")]
    [InlineData("time (AEST/AEDT),hs")]
    [InlineData("# Times are in local standard time\ntime,hs")]
    [InlineData("# Times are UTC; local time is UTC+10\ntime,hs")]
    [InlineData("# Time zone of the site: UTC+10\ntime,hs")]
    [InlineData("time (+10),hs")]
    [InlineData("# Start time 2001-06-01 12:00 AEST\ntime,hs")]
    [InlineData("# Time zone: UTC+1\n# Times: UTC+2\ntime,hs")]
    public void A_zone_that_is_uncertain_is_warned_of_until_the_offset_is_stated(string top)
    {
        var text = $"{top}\n2001-06-01 12:00,2";
        Assert.Equal(["2001-06-01 12:00"], Record(text).Value.Times());
        Record(text).Warns("time_zone", "utc_offset_hours");
        Assert.Empty(Record(text, new() { UtcOffsetHours = 1 }).Doubts());
        Assert.Empty(Record(text.Replace("12:00,2", "12:00Z,2", StringComparison.Ordinal)).Doubts());
    }

    [Fact]
    public void A_zone_may_follow_a_time_or_have_a_column()
    {
        Assert.Equal(["2001-06-01 02:00"], Record("time,hs\n2001-06-01 12:00 AEST,2").Value.Times());
        Assert.Equal(["2001-06-01 02:00"], Record("time,timezone,hs\n2001-06-01 12:00,AEST,2").Value.Times());
        Assert.Equal(["2001-06-01 02:00"], Record("time (AEST),hs\n37043.5,2").Value.Times());
        Record("time,timezone,hs\n2001-06-01 12:00,PST,2").Warns("time_zone", "PST");
    }

    [Fact]
    public void A_netcdf_time_that_calls_itself_local_is_warned_of_until_the_offset_is_stated()
    {
        var file = File(new MadeNetCdf(1, "hours since 2001-06-01 12:00", longName: "local time").With("hs", [2.0]).Bytes());
        RecordReader.Read([file], new()).Warns("time_zone", "local time");

        var stated = RecordReader.Read([file], new() { UtcOffsetHours = 10 });
        Assert.Equal(["2001-06-01 02:00"], stated.Value.Times());
        Assert.Empty(stated.Doubts());
    }

    [Theory]
    [InlineData("0.1 m", 25)]
    [InlineData("1/100 m", 250)]
    [InlineData("1e-3 m", 2500)]
    [InlineData("10^-2 m", 250)]
    [InlineData("m/10", 25)]
    [InlineData("dm", 25)]
    public void A_unit_may_have_a_factor(string unit, double value)
    {
        var file = new MadeNetCdf(1).With("hs", [value], ("units", unit)).With("tp", [85.0], ("units", "0.1 s"));
        var text = $"time,Hs ({unit}),Tp (0.1 s)\n{Hour(0)},{value},85";
        foreach (var record in new[] { Record(text).Value, RecordReader.Read([File(file.Bytes())], new()).Value })
            Assert.Equal((2.5, 8.5), (record.Hs.Span[0], record.Tp.Span[0]));
    }

    [Theory]
    [InlineData("time,Hs (m x 10)")]
    [InlineData("time,Hs (fathoms)")]
    [InlineData("# Wave heights in feet\ntime,hs")]
    public void Metres_that_are_assumed_against_the_files_words_are_warned_of(string top)
    {
        Assert.Equal(["unit_assumed"], Record($"{top}\n{Hour(0)},12").Doubts());
        Assert.Empty(Record($"{top}\n{Hour(0)},12", new() { HsUnit = "ft" }).Doubts());
    }

    [Fact]
    public void Feet_that_nothing_names_give_seas_too_steep_to_exist() =>
        Record(Table("time,hs,tp", 10, i => $"{Hour(i)},{9 + i / 10.0},7")).Warns("sea_too_steep", "hs_unit");
}
