using WaveCluster.Metocean.Readers;
using static WaveCluster.Metocean.Tests.Readers.Made;

namespace WaveCluster.Metocean.Tests.Readers;

/// <summary>The files were written by Unidata's library from the .cdl texts beside them.</summary>
public sealed class NetCdfTests
{
    public static TheoryData<string> Grids => ["grid-3.nc", "grid-6.nc", "grid-5.nc", "grid-4.nc"];

    public static byte[] Bytes(string name) =>
        System.IO.File.ReadAllBytes(Repository.PathOf($"tests/WaveCluster.Metocean.Tests/Readers/Fixtures/{name}"));

    [Theory]
    [MemberData(nameof(Grids))]
    public void The_nearest_cell_is_read_and_unpacked(string name)
    {
        var record = RecordReader.Read([File(Bytes(name))], At(53.2, -0.9)).Value;
        Assert.Equal(["2001-01-01 00:00", "2001-01-01 06:00"], record.Times());
        Assert.Equal([8, 2.3], record.Hs.ToArray());
        Assert.Equal([270, 90], record.Direction.ToArray());
    }

    [Theory]
    [MemberData(nameof(Grids))]
    public void Wet_points_are_listed_in_the_order_of_the_file(string name) =>
        Assert.Equal([new(54, 359), new(54, 0), new(54, 1), new GeoPosition(53, 359)], RecordReader.WetPoints(File(Bytes(name))));

    [Fact]
    public void A_position_on_land_outside_the_grid_or_not_given_is_refused()
    {
        InputFile[] grid = [File(Bytes("grid-3.nc"))];
        Refused(() => RecordReader.Read(grid, At(53, 1)), "nearest wet point is 54 N, 1 E, 111 km away");
        Refused(() => RecordReader.Read(grid, At(53, 20)), "outside the grid");
        Refused(() => RecordReader.Read(grid, new()), "6 points", "position");
    }

    [Fact]
    public void Waves_are_found_at_their_depth_and_bad_values_are_left_out()
    {
        var reading = RecordReader.Read([File(Gzip(Bytes("buoy.nc")))], new());
        Assert.Equal(["2001-01-01 09:00", "2001-01-01 11:00"], reading.Value.Times());
        Assert.Equal([1.5, 2.5], reading.Value.Hs.ToArray());
        Assert.Equal([5.1, 5.3], reading.Value.Tz.ToArray());
        Assert.Contains("quality flags: 1", reading.Notes());
    }

    /// <summary>These were written by outside.py.</summary>
    [Theory]
    [InlineData("outside-link.nc")]
    [InlineData("outside-nested-link.nc")]
    [InlineData("outside-storage.nc")]
    [InlineData("outside-virtual.nc")]
    public void A_file_that_names_another_is_refused_before_the_disk_is_asked(string name) =>
        Refused(() => RecordReader.Read([File(Bytes(name))], new()), "other files, which are never opened", "nccopy");

    [Fact]
    public void A_big_endian_variable_is_refused_with_a_way_out() =>
        Refused(() => RecordReader.Read([File(Bytes("buoy.nc"))], new() { Hs = "big" }), "big-endian", "nccopy");

    [Fact]
    public void Each_file_is_unpacked_with_its_own_scale() => Assert.Equal(
        [8, 2.3, 1.5, 2.5], RecordReader.Read([File(Bytes("buoy.nc")), File(Bytes("grid-3.nc"))], At(53, -1)).Value.Hs.ToArray());

    [Fact]
    public void The_nearest_station_is_read_in_its_own_calendar()
    {
        var reading = RecordReader.Read([File(Bytes("stations.nc"))], At(57, 3));
        Assert.Equal(["2000-02-28 00:00", "2000-03-01 00:00"], reading.Value.Times());
        Assert.Equal([3, 4], reading.Value.Hs.ToArray());
        Assert.Equal([10, 8], reading.Value.Tp.ToArray());
        Assert.Contains("position_far", reading.Codes());
    }

    [Theory]
    [MemberData(nameof(Grids))]
    public void A_file_that_is_cut_short_anywhere_is_refused(string name)
    {
        var bytes = Bytes(name);
        for (var length = 8; length < bytes.Length; length += 1 + bytes.Length / 200)
            Refused(() => RecordReader.Read([File(bytes[..length])], At(54, 0)), "damaged or cut short");
    }

    [Fact]
    public void A_header_that_claims_two_thousand_million_records_is_refused()
    {
        var bytes = Bytes("grid-3.nc");
        bytes[4] = 0x7F;
        Refused(() => RecordReader.Read([File(bytes)], At(54, 0)), "damaged or cut short");
    }

    private static RecordOptions At(double latitude, double longitude) => new() { Position = new(latitude, longitude) };
}
