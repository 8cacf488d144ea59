using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers;
using WaveCluster.Metocean.Readers.Variables;
using static WaveCluster.Metocean.Tests.Readers.Variables.MadeSite;

namespace WaveCluster.Metocean.Tests.Readers.Variables;

public sealed class NetCdfVariableTests
{
    private const double Nan = double.NaN;

    [Theory]
    [InlineData("a", "wind_speed", "", "knots", "wind_speed", 2.058)]
    [InlineData("wind_spd", "", "Wind Speed", "meters/second", "wind_speed", 4)]
    [InlineData("WDIR", "wind_from_direction", "Wind from direction relative true north", "degree", "wind_direction", 4)]
    [InlineData("dd", "wind_to_direction", "Wind direction", "degree", "wind_direction", 184)]
    [InlineData("dwi", "", "10 metre wind direction", "degrees", "wind_direction", 4)]
    [InlineData("HCDT", "direction_of_sea_water_velocity", "Current to direction relative true north", "degree", "current_direction", 4)]
    [InlineData("a", "sea_water_velocity_from_direction", "", "degree", "current_direction", 184)]
    [InlineData("a", "water_surface_height_above_reference_datum", "", "cm", "water_level", 0.04)]
    [InlineData("wlv", "sea_surface_height_above_sea_level", "sea surface height above sea level", "m", "water_level", 4)]
    [InlineData("a", "sea_surface_wind_wave_significant_height", "", "m", "hs_wind_sea", 4)]
    [InlineData("a", "sea_surface_wind_wave_from_direction", "", "degree", "direction_wind_sea", 4)]
    [InlineData("VTM01_WW", "sea_surface_wind_wave_mean_period", "", "s", "tp_wind_sea", 4.796)]
    [InlineData("a", "sea_surface_swell_wave_period_at_variance_spectral_density_maximum", "", "s", "tp_swell", 4)]
    [InlineData("a", "sea_surface_primary_swell_wave_to_direction", "", "degree", "direction_swell", 184)]
    [InlineData("gust", "wind_speed_of_gust", "", "m s-1", null, 0)]
    [InlineData("wmax", "wind_speed", "Maximum wind speed", "m s-1", null, 0)]
    [InlineData("FV", "", "Friction velocity of the wind", "m s-1", null, 0)]
    [InlineData("t01", "sea_surface_wind_wave_mean_period_from_variance_spectral_density_first_frequency_moment", "", "s", "tz", 3.728)]
    [InlineData("dpt", "sea_floor_depth_below_sea_level", "", "m", null, 0)]
    [InlineData("msl", "air_pressure_at_mean_sea_level", "Mean sea level pressure", "Pa", null, 0)]
    public void Attributes_say_what_a_variable_is(string name, string standard, string words, string unit, string? variable, double value)
    {
        var file = Made.File(
            new MadeNetCdf(1).With("hs", [1.0]).With(name, [4.0], ("standard_name", standard), ("long_name", words), ("units", unit)).Bytes());
        var found = new VariableFiles([file], new(), VariableSet.Standard).Found().Except([Variable.Hs]).ToList();
        Assert.Equal(variable, found.SingleOrDefault()?.Name);
        Assert.All(found, each => Assert.Equal([value], Site(file).Values(each)!));
    }

    [Fact]
    public void A_current_is_read_at_the_shallowest_depth_that_has_values_and_at_no_other()
    {
        var file = Made.File(new MadeNetCdf(2)
            .Levels("depth", [20, 5, 0], ("units", "m"))
            .Along("depth", "HCSP", [0.2, 0.5, Nan, 0.3, Nan, Nan], ("units", "m s-1"))
            .Bytes());
        Assert.Equal([0.5], Site(file).Values(Variable.CurrentSpeed)!);
        Assert.Contains("at a depth of 5 m", Site(file).Find(Variable.CurrentSpeed)!.Notes());
        Assert.Equal([0.2, 0.3], Site(file, new VariableDefinition(Variable.CurrentSpeed) { Level = 20 }).Values(Variable.CurrentSpeed)!);
    }

    [Fact]
    public void Wind_along_a_dimension_of_heights_is_read_nearest_to_ten_metres()
    {
        var site = Site(Made.File(new MadeNetCdf(1)
            .Levels("height", [100, 12, 2], ("units", "m"))
            .Along("height", "x_wind", [9.0, 3, 1])
            .Along("height", "y_wind", [9.0, 4, 1])
            .Bytes()));
        Assert.Equal([5], site.Values(Variable.WindSpeed)!);
        Assert.Contains("at a height of 12 m", site.Find(Variable.WindSpeed)!.Notes());
        site.Find(Variable.WindDirection)!.Warns("direction_convention", "axis of the model's grid");
    }

    [Fact]
    public void A_download_with_waves_and_weather_in_two_files_is_one_record()
    {
        var weather = new MadeNetCdf(2).With("u10", [3.0, 6]).With("v10", [4.0, 8]).With("tp", [0.5, 0.7], ("units", "m"));
        var waves = new MadeNetCdf(2).With("swh", [1.0, 2]);
        var site = Site(Made.File(Made.Zip(("oper.nc", weather.Bytes()), ("wave.nc", waves.Bytes()))));
        var reading = site.Read(RecordView.Waves.Needing(Variable.WindSpeed));
        Assert.Equal([Variable.Hs, Variable.WindSpeed], reading.Value.Table.Variables);
        Assert.Equal([5, 10], reading.Value.Table.Rounded(Variable.WindSpeed));
        Assert.Empty(reading.Doubts());
    }

    [Fact]
    public void A_position_picks_its_station_and_one_without_values_is_refused()
    {
        var file = Made.File(new MadeNetCdf(2).AtStations([50, 51], "zos", [-0.4, Nan, -0.2, Nan]).Bytes());
        Assert.Equal([-0.4, -0.2], Site([file], new() { Position = new(50, 0) }).Values(Variable.WaterLevel)!);
        Made.Refused(() => Site([file], new() { Position = new(51, 0) }).Find(Variable.WaterLevel)!, "has no water_level", "111 km");
        Made.Refused(() => Site(file).Find(Variable.WaterLevel)!, "2 points", "position");
    }

    [Fact]
    public void A_variables_own_flag_applies_and_small_values_keep_their_digits()
    {
        var rain = Own("rain", "pr");
        var file = new MadeNetCdf(2).With("WSPD", [5.0, 45]).With("WSPD_QC", [1.0, 4]).With("pr", [3e-8, 0]);
        var site = Site(Made.File(file.Bytes()), rain);
        Assert.Equal([5], site.Values(Variable.WindSpeed)!);
        Assert.Equal([3e-8, 0], site.Find(rain.Variable)!.Value[rain.Variable].ToArray());
    }
}
