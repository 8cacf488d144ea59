using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers;
using static WaveCluster.Metocean.Tests.Readers.Made;

namespace WaveCluster.Metocean.Tests.Readers;

/// <summary>Made files with the traits of providers' own. Each holds an Hs of 1.5 m and then one of 2.25 m.</summary>
public sealed class ProviderLayoutTests
{
    private const string WindWaveT02 = "sea_surface_wind_wave_mean_period_from_variance_spectral_density_second_frequency_moment";

    private static readonly double[] Heights = [1.5, 2.25];

    [Theory]
    [InlineData(';')]
    [InlineData(',')]
    [InlineData('\t')]
    public void A_table_may_have_more_text_than_numbers(char separator)
    {
        const string Words = "Somewhere out at sea;Significant wave height in the spectral domain;Hm0;cm;Surface water;Ordinary sampling";
        var text = "Made 2020\nPLACE;WHAT;CODE;UNIT;MEDIUM;SAMPLING;DATUM;TIJD;WAARDE\n"
            + $"{Words};14-03-2001;22:00:00;150\n{Words};14-03-2001;23:00:00;225";
        AssertRead(Record(text.Replace(';', separator), new() { Hs = "WAARDE", HsUnit = "cm" }));
    }

    [Theory]
    [InlineData("2", ';')]
    [InlineData("2", '\t')]
    [InlineData("Value", ',')]
    public void Tables_of_stations_and_parameters_may_stand_above_the_data(string hs, char separator) => AssertRead(Record(
        """
        Station;Number;Latitude;Longitude
        MADE;1;58.0;18.0

        Parameter;Description;Unit
        Significant wave height;null;m

        Start time;End time;Depth
        1990-01-01 00:00:00;2020-01-01 00:00:00;0.0

        Date time (UTC);Value;Sensor;;Remarks:
        2001-03-14 22:00:00;1.5;A;;Made data
        2001-03-14 23:00:00;2.25;A
        """.Replace(';', separator),
        new() { Hs = hs }));

    [Fact]
    public void The_time_of_day_is_found_apart_from_the_date() =>
        AssertRead(Record("dag;hs;klok\n14-03-2001;1.5;22:00\n14-03-2001;2.25;23:00"));

    [Theory]
    [InlineData(1000, 1)]
    [InlineData(1007, 100)]
    public void A_row_of_unit_codes_gives_the_units(int code, double factor)
    {
        var reading = Record(
            "Made\nTime\tSign. Wave Height\tSign. Wave Height, W\tSign. Wave Height, S\tMean Wave Direction\n"
            + $"Unit\t100078\t{code}\t0\t100078\t1000\t0\t100078\t1000\t0\t100081\t2400\t0\n"
            + $"2001-03-14 21:00:00\t1E-35\t1E-35\t1E-35\t1E-35\n"
            + $"2001-03-14 22:00:00\t{1.5 * factor}\t1\t1\t{Math.PI}\n2001-03-14 23:00:00\t{2.25 * factor}\t1\t1\t-1E-030");
        AssertRead(reading);
        Assert.Equal([180, double.NaN], reading.Value.Direction.ToArray());
    }

    [Theory]
    [InlineData("WVHT,SwH,WWH")]
    [InlineData("WVHT,SWH,WWH")]
    [InlineData("Significant wave height,Significant height of total swell,Significant height of wind waves")]
    [InlineData("Significant height of wind and swell waves,Significant height of swell,x")]
    [InlineData("Hs total (wind sea + swell),Hs swell,Hs wind sea")]
    [InlineData("hs_0,hs_p1,hs_sw3")]
    public void Swell_is_neither_taken_nor_offered_as_hs(string names)
    {
        AssertRead(Record($"time,{names}\n2001-03-14 22:00,1.5,1,1\n2001-03-14 23:00,2.25,1,1"));
        var reversed = string.Join(',', Enumerable.Reverse(names.Split(',')));
        AssertRead(Record($"time,{reversed}\n2001-03-14 22:00,1,1,1.5\n2001-03-14 23:00,1,1,2.25"));
    }

    [Fact]
    public void The_names_of_wavewatch_give_tz_and_the_mean_direction()
    {
        var file = Waves()
            .With("t02", [5.0, 6], ("long_name", "mean period T02"), ("standard_name", WindWaveT02))
            .With("dp", [10.0, 10], ("long_name", "peak direction"), ("standard_name", "sea_surface_wave_peak_direction"))
            .With("dir", [20.0, 30], ("long_name", "wave mean direction"), ("standard_name", "sea_surface_wave_from_direction"));
        var text = "time,hs,t02,dp,dir\n2001-03-14 22:00,1.5,5,10,20\n2001-03-14 23:00,2.25,6,10,30";
        foreach (var reading in new[] { Read(file), Record(text) })
        {
            AssertRead(reading);
            Assert.Equal([5, 6], reading.Value.Tz.ToArray());
            Assert.Equal([20, 30], reading.Value.Direction.ToArray());
        }
    }

    [Fact]
    public void The_mean_period_of_wavewatch_is_converted_and_a_true_wind_sea_period_is_not_taken()
    {
        var first = WindWaveT02.Replace("second", "first", StringComparison.Ordinal);
        Near.Relative(9.32, Read(Waves().With("t01", [10.0, 10], ("standard_name", first))).Value.Tz.Span[0], 1e-12);
        Assert.True(Read(Waves().With("t02", [5.0, 5], ("standard_name", WindWaveT02), ("long_name", "wind sea period"))).Value.Tz.IsEmpty);
    }

    [Fact]
    public void The_names_of_ndbc_give_both_periods_and_the_direction_of_the_waves()
    {
        var reading = Read(Times().With("wind_dir", [1.0, 1], ("standard_name", "wind_from_direction"))
            .With("wave_height", Heights, ("long_name", "Significant Wave Height"), ("units", "meters"))
            .With("dominant_wpd", [8.0, 9], ("long_name", "Dominant Wave Period"), ("units", "seconds"))
            .With("average_wpd", [5.0, 6], ("long_name", "Average Wave Period"), ("units", "seconds"))
            .With("mean_wave_dir", [20.0, 30], ("long_name", "Mean Wave Direction"), ("units", "degrees_true")));
        AssertRead(reading);
        Assert.Equal((8, 5, 20), (reading.Value.Tp.Span[0], reading.Value.Tz.Span[0], reading.Value.Direction.Span[0]));
    }

    [Fact]
    public void A_variable_with_no_further_dimension_comes_first()
    {
        var reading = Read(Times().Along("partition", "hs", [1, 0.5, 1, 0.5]).With("VAVH", Heights)
            .Along("frequency", "mwd", [1, 2, 1, 2]).Along("partition", "dirm", [3, 4, 3, 4]).With("dp", [20.0, 30]));
        AssertRead(reading);
        Assert.Equal([20, 30], reading.Value.Direction.ToArray());
        Assert.True(Read(Waves().Along("frequency", "mwd", [1, 2, 1, 2])).Value.Direction.IsEmpty);
    }

    [Fact]
    public void A_missing_value_may_have_another_type_than_its_variable()
    {
        static MadeNetCdf Three() => new(3, "hours since 2001-03-14 22:00");
        AssertRead(Read(Three().With("hs", [1.5f, 2.25f, 9.99f], ("missing_value", 9.99))));
        AssertRead(Read(Three().With("hs", [1.5, 2.25, 9.99], ("missing_value", 9.99f))));
        AssertRead(Read(Three().With("hs", [1.5f, 2.25f, 9.99f], ("missing_value", "9.99"))));
        AssertRead(Read(Three().With<short>("hs", [150, 225, 999], ("scale_factor", 0.01f), ("missing_value", 9.99f))));
        AssertRead(Read(Three().With<short>("hs", [150, 225, 999], ("scale_factor", "0.01"), ("missing_value", 999.0))));
    }

    [Theory]
    [InlineData("ms", 3.6e6)]
    [InlineData("msec", 3.6e6)]
    [InlineData("us", 3.6e9)]
    [InlineData("ns", 3.6e12)]
    [InlineData("s", 3600)]
    [InlineData("mins", 60)]
    public void A_time_may_count_in_any_unit(string unit, double step) =>
        AssertRead(Read(new MadeNetCdf(2, $"{unit} since 2001-03-14 22:00", step).With("hs", Heights)));

    [Fact]
    public void A_time_in_months_is_refused_for_its_units() =>
        Refused(() => Read(new MadeNetCdf(2, "months since 2001-01-01").With("hs", Heights)), "'months since 2001-01-01'");

    [Fact]
    public void Heights_beyond_a_files_valid_range_and_rows_without_a_time_are_warned_of()
    {
        Read(Times().With("hs", [1.5, 12], ("valid_max", 10.0))).Warns("outside_valid_range", "12 m");
        Read(new MadeNetCdf(2, step: 1e30).With("hs", Heights)).Warns("rows_passed_over", "no valid time");
    }

    [Fact]
    public void Files_of_two_places_are_warned_of()
    {
        static InputFile At(double latitude) => File(Waves().With("lat", [latitude, latitude]).With("lon", [3.0, 3]).Bytes());
        RecordReader.Read([At(55), At(56)], new()).Warns("several_series", "111 km");
    }

    [Fact]
    public void A_zip_file_is_read_as_the_files_in_it()
    {
        var first = new MadeNetCdf(1, "hours since 2001-03-14 22:00").With("swh", [1.5]).Bytes();
        var second = "time,hs\n2001-03-14 23:00,2.25"u8.ToArray();
        var wind = Times().With("u10", [5.0, 6]).Bytes();
        AssertRead(RecordReader.Read([File(Zip(("b/2.csv", second), ("1.nc", first), ("__MACOSX/._1.nc", [0, 5])))], new()));

        var download = RecordReader.Read([File(Zip(("oper.nc", wind), ("wave.nc", first), ("licence.txt", "Made"u8.ToArray())))], new());
        Assert.Equal([1.5], download.Value.Hs.ToArray());
        download.Warns("files_passed_over", "'licence.txt', 'oper.nc'");
        Refused(() => RecordReader.Read([File(Zip(("oper.nc", wind)))], new()), "made/oper.nc", "no significant wave height", "'u10'");
        Assert.Equal(FileKind.Record, FileKinds.Guess(File(Zip(("wave.nc", first)))));
        Assert.Equal(4, RecordReader.WetPoints(File(Zip(("grid.nc", NetCdfTests.Bytes("grid-4.nc"))))).Count);
    }

    [Fact]
    public void A_zip_file_that_is_damaged_or_no_record_is_refused()
    {
        var bytes = Zip(("a.csv", "time,hs\n2001-03-14 23:00,2.25"u8.ToArray()));
        Refused(() => ScatterReader.Read(File(bytes), null), "zip file", "Unpack");
        bytes[bytes.AsSpan().IndexOf("2.25"u8)] = (byte)'7';
        Refused(() => RecordReader.Read([File(bytes)], new()), "zip file is damaged");
    }

    [Fact]
    public void A_zip_file_that_is_changed_anywhere_gives_a_refusal_or_the_same_record()
    {
        var whole = Zip(("a.nc", Waves().Bytes()));
        var random = new Random(1);
        for (var trial = 0; trial < 1500; trial++)
        {
            byte[] bytes = [.. whole];
            bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
            var error = Xunit.Record.Exception(() => AssertRead(RecordReader.Read([File(bytes)], new())));
            Assert.True(error is null or InputException, error?.ToString());
        }
    }

    private static MadeNetCdf Times() => new(2, "hours since 2001-03-14 22:00");

    private static MadeNetCdf Waves() => Times().With("hs", Heights);

    private static Reading<SeaRecord> Read(MadeNetCdf file) => RecordReader.Read([File(file.Bytes())], new());

    private static void AssertRead(Reading<SeaRecord> reading)
    {
        Assert.Equal(["2001-03-14 22:00", "2001-03-14 23:00"], reading.Value.Times());
        Assert.Equal(Heights, reading.Value.Hs.ToArray());
        Assert.Empty(reading.Doubts());
    }
}
