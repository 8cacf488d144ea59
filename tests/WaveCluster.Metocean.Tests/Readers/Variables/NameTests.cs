using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers;
using WaveCluster.Metocean.Readers.Variables;
using static WaveCluster.Metocean.Tests.Readers.Variables.MadeSite;

namespace WaveCluster.Metocean.Tests.Readers.Variables;

/// <summary>Which column each standard variable is read from, and in which unit and sense.</summary>
public sealed class NameTests
{
    [Theory]
    [InlineData("Wind speed", "wind_speed", 4)]
    [InlineData("WindSpeed (km/h)", "wind_speed", 1.111)]
    [InlineData("wind_speed_knots", "wind_speed", 2.058)]
    [InlineData("Wind speed [mph]", "wind_speed", 1.788)]
    [InlineData("wind speed m/s", "wind_speed", 4)]
    [InlineData("wind_speed_10m_cm_s", "wind_speed", 0.04)]
    [InlineData("Wind speed at 10 m", "wind_speed", 4)]
    [InlineData("Wind speed (kn) at 10 m", "wind_speed", 2.058)]
    [InlineData("Wind speed (10 m) [kt]", "wind_speed", 2.058)]
    [InlineData("10 min mean wind speed (m s**-1)", "wind_speed", 4)]
    [InlineData("Wind speed (0.1 m/s)", "wind_speed", 0.4)]
    [InlineData("WS10", "wind_speed", 4)]
    [InlineData("U10 (m/s)", "wind_speed", 4)]
    [InlineData("si10", "wind_speed", 4)]
    [InlineData("Wind direction (deg true)", "wind_direction", 4)]
    [InlineData("Wind direction (going to)", "wind_direction", 184)]
    [InlineData("wind_to_direction", "wind_direction", 184)]
    [InlineData("wind_dir (rad)", "wind_direction", 229.183)]
    [InlineData("Wind direction relative to north", "wind_direction", 4)]
    [InlineData("Current speed (cm/s)", "current_speed", 0.04)]
    [InlineData("HCSP", "current_speed", 4)]
    [InlineData("sea_water_speed", "current_speed", 4)]
    [InlineData("HCDT", "current_direction", 4)]
    [InlineData("Current direction (coming from)", "current_direction", 184)]
    [InlineData("Water level (cm NAP)", "water_level", 0.04)]
    [InlineData("Water level (m above chart datum)", "water_level", 4)]
    [InlineData("sea_level_ft", "water_level", 1.219)]
    [InlineData("Tide height (MSL)", "water_level", 4)]
    [InlineData("SLEV", "water_level", 4)]
    [InlineData("zos", "water_level", 4)]
    [InlineData("shww", "hs_wind_sea", 4)]
    [InlineData("VHM0_WW", "hs_wind_sea", 4)]
    [InlineData("hs_wind_sea", "hs_wind_sea", 4)]
    [InlineData("Significant height of wind waves (cm)", "hs_wind_sea", 0.04)]
    [InlineData("Wind wave height", "hs_wind_sea", 4)]
    [InlineData("Wind sea peak period", "tp_wind_sea", 4)]
    [InlineData("mpww", "tp_wind_sea", 4.43)]
    [InlineData("Wind sea direction", "direction_wind_sea", 4)]
    [InlineData("Wind wave direction", "direction_wind_sea", 4)]
    [InlineData("pdir0", "direction_wind_sea", 4)]
    [InlineData("shts", "hs_swell", 4)]
    [InlineData("Swell height (ft)", "hs_swell", 1.219)]
    [InlineData("\"Sign. Wave Height, S\"", "hs_swell", 4)]
    [InlineData("VTM01_SW1", "tp_swell", 4.796)]
    [InlineData("tp_swell", "tp_swell", 4)]
    [InlineData("VMDR_SW1", "direction_swell", 4)]
    [InlineData("direction_swell", "direction_swell", 4)]
    [InlineData("Mean direction of total swell", "direction_swell", 4)]
    public void A_name_gives_one_variable_in_its_own_unit_and_sense(string header, string variable, double expected)
    {
        var file = Hourly($"hs,{header}", "1,4");
        Assert.Equal(["hs", variable], Found(file));
        Assert.Equal([expected], Site(file).Values(Variable.StandardNamed(variable)!)!);
    }

    [Theory]
    [InlineData("Wind gust")]
    [InlineData("Wind speed (gust)")]
    [InlineData("max_wind_speed")]
    [InlineData("wind_speed_std")]
    [InlineData("Wind speed min")]
    [InlineData("Wind gust direction")]
    [InlineData("wind_speed_qc")]
    [InlineData("wind friction velocity")]
    [InlineData("ustar")]
    [InlineData("Wind stress")]
    [InlineData("Wind chill")]
    [InlineData("Stokes drift speed")]
    [InlineData("Vertical current velocity")]
    [InlineData("WD")]
    [InlineData("D50")]
    [InlineData("Water depth")]
    [InlineData("Sea level pressure")]
    [InlineData("Height above sea level")]
    [InlineData("Water level residual")]
    [InlineData("Sea temperature")]
    [InlineData("wl (hPa)")]
    [InlineData("VHM0_SW2")]
    [InlineData("Secondary swell height")]
    [InlineData("Swell period")]
    public void A_gust_an_effect_or_a_namesake_is_never_taken(string header) => Assert.Equal(["hs"], Found(Hourly($"hs,{header}", "1,4")));

    [Theory]
    [InlineData("u10,v10", 36.87)]
    [InlineData("uwnd,vwnd", 36.87)]
    [InlineData("10 metre U wind component,10 metre V wind component", 36.87)]
    [InlineData("northward_wind,eastward_wind", 53.13)]
    public void Components_of_wind_give_its_speed_and_where_it_comes_from(string header, double direction)
    {
        var site = Site(Hourly(header, "-3,-4", "0,0"));
        Assert.Equal([5, 0], site.Values(Variable.WindSpeed)!);
        Assert.Equal([direction], site.Values(Variable.WindDirection)!);
        Assert.Contains("components (coming from)", site.Find(Variable.WindDirection)!.Notes());
    }

    [Fact]
    public void Components_of_current_in_two_files_give_where_it_goes_to()
    {
        var site = Site(Every(1, "u.csv", "uo (cm/s)", "-30", "30", "10"), Every(1, "v.csv", "vo", "0.4", "NaN", "0"));
        Assert.Equal([0.5, 0.1], site.Values(Variable.CurrentSpeed)!);
        Assert.Equal([323.13, 90], site.Values(Variable.CurrentDirection)!);
        Assert.Empty(site.Find(Variable.CurrentSpeed)!.Doubts());
    }

    [Fact]
    public void Wind_is_read_nearest_to_ten_metres_and_its_direction_at_the_same_height()
    {
        var file = Hourly("wind_speed_100m,wind_speed_20m,wind_direction_2m,wind_direction_20m,wind_direction_100m", "9,7,10,20,30");
        Assert.Equal([7], Site(file).Values(Variable.WindSpeed)!);
        Assert.Equal([20], Site(file).Values(Variable.WindDirection)!);
        Assert.Contains("at a height of 20 m", Site(file).Find(Variable.WindSpeed)!.Notes());

        var named = Site(file, new VariableDefinition(Variable.WindSpeed) { Column = "wind_speed_100m" });
        Assert.Equal([30], named.Values(Variable.WindDirection)!);

        var high = Site(file, new VariableDefinition(Variable.WindSpeed) { Level = 150 });
        Assert.Equal([9], high.Values(Variable.WindSpeed)!);
        high.Find(Variable.WindSpeed)!.Warns("level_differs", "150 m", "at 100 m");
    }

    [Fact]
    public void Files_of_two_heights_are_never_mixed()
    {
        var site = Site(Every(1, "high.csv", "u100,v100", "6,8", "6,8"), Every(1, "low.csv", "u10,v10", "3,4"));
        Assert.Equal([5], site.Values(Variable.WindSpeed)!);
        Assert.Contains("another level, or with only one component, not read: 'high.csv'", site.Find(Variable.WindSpeed)!.Notes());
    }

    [Fact]
    public void A_bare_direction_beside_a_speed_is_not_that_of_the_waves()
    {
        var site = Site(Every(1, "waves.csv", "hs", "1"), Every(1, "wind.csv", "wind speed,direction,tp", "5,270,0.3"));
        Assert.Equal([270], site.Values(Variable.WindDirection)!);
        Assert.Equal([Variable.Hs], site.Find(Variable.Hs)!.Value.Variables);
    }

    [Fact]
    public void The_sites_directions_key_turns_the_swell_and_not_the_wind()
    {
        var site = Site([Hourly("hs,mwd,mdts,wind_direction", "1,10,20,30")], new() { GoingTo = true });
        Assert.Equal([190], site.Values(Variable.Direction)!);
        Assert.Equal([200], site.Values(Variable.DirectionSwell)!);
        Assert.Equal([30], site.Values(Variable.WindDirection)!);
    }

    [Fact]
    public void A_remark_on_the_winds_sense_is_warned_of_until_the_study_settles_it()
    {
        var file = Named("made.csv", "# Wind directions are going to\ntime,wind_direction\n2001-01-01,10");
        Site(file).Find(Variable.WindDirection)!.Warns("direction_convention", "wind_direction: {directions: going_to}");

        var settled = Site(file, new VariableDefinition(Variable.WindDirection) { GoingTo = true });
        Assert.Equal([190], settled.Values(Variable.WindDirection)!);
        Assert.Empty(settled.Find(Variable.WindDirection)!.Doubts());
    }

    [Fact]
    public void A_line_that_describes_a_column_gives_its_unit_and_sense()
    {
        const string Text = "#ff,wind_speed,Wind speed,knots\n#dd,wind_to_direction,Wind direction,degree\ntime,ff,dd\n2001-01-01,10,90";
        Assert.Equal([5.144], Site(Named("made.csv", Text)).Values(Variable.WindSpeed)!);
        Assert.Equal([270], Site(Named("made.csv", Text)).Values(Variable.WindDirection)!);
    }

    [Fact]
    public void A_row_of_units_and_a_workbook_are_read()
    {
        var book = Made.Workbook(("Wind", [["Time", "Wind speed (10 m)"], [null, "knots"], [new DateTime(2001, 1, 1), 10]]));
        Assert.Equal([5.144], Site(Made.File(book)).Values(Variable.WindSpeed)!);
    }

    [Fact]
    public void An_unknown_unit_is_refused_unless_the_study_states_one()
    {
        var file = Hourly("Wind speed (Beaufort)", "4");
        Made.Refused(() => Site(file).Find(Variable.WindSpeed)!, "'beaufort'", "cannot be converted to m/s", "wind_speed: {unit");
        Assert.Equal([2.058], Site(file, new VariableDefinition(Variable.WindSpeed) { Unit = "kn" }).Values(Variable.WindSpeed)!);
    }

    [Fact]
    public void A_current_that_is_too_fast_for_the_assumed_unit_is_warned_of() =>
        Site(Hourly("current_speed", "35", "60")).Find(Variable.CurrentSpeed)!.Warns("unit_assumed", "60 m/s");

    [Theory]
    [InlineData("degC", "K", 280, 6.85)]
    [InlineData("degC", "°F", 41, 5)]
    [InlineData("hPa", "Pa", 101_300, 1013)]
    [InlineData("knots", "m/s", 10, 19.438)]
    [InlineData("kW/m", "W/m", 7, 7)]
    public void A_variable_of_the_study_is_converted_between_known_units(string unit, string inFile, double value, double expected)
    {
        var own = Own("x", "value", unit);
        var site = Site(Hourly($"value ({inFile})", $"{value}"), own);
        Assert.Equal([expected], site.Values(own.Variable)!);
        Assert.Contains(value == expected ? $"taken as {unit}" : $"converted to {unit}", site.Find(own.Variable)!.Notes());
    }

    [Fact]
    public void Ndbcs_own_columns_have_its_codes_and_units()
    {
        const string Text = """
            YYYY MM DD hh WD  WSPD GST  WVHT  BAR    ATMP  TIDE
            2001 01 01 00  99 31.0 40.0 99.00  999.0  -2.0 -1.00
            2001 01 01 01 999 99.0 99.0  2.00 9999.0 999.0 99.00
            """;
        var pressure = Own("pressure", "PRES", "hPa");
        var air = Own("air", "ATMP", "K");
        var site = Site(Named("made.txt", Text), pressure, air);
        Assert.Equal([31], site.Values(Variable.WindSpeed)!);
        Assert.Equal([99], site.Values(Variable.WindDirection)!);
        Assert.Equal([-0.305], site.Values(Variable.WaterLevel)!);
        Assert.Equal([999], site.Values(pressure.Variable)!);
        Assert.Equal([271.15], site.Values(air.Variable)!);
    }

    [Fact]
    public void Ndbcs_summary_of_spectra_gives_the_wind_sea_and_the_swell()
    {
        var site = Site(Named("made.spec", "#YY MM DD hh mm WVHT SwH SwP WWH WWP SwD WWD\n2001 01 01 00 40 2.5 2.0 12.9 1.5 5.0 WNW S"));
        double[] expected = [1.5, 5, 180, 2, 12.9, 292.5];
        Assert.Equal(expected, Variable.Standard.TakeLast(expected.Length).Select(variable => site.Values(variable)![0]));
    }

    [SharedTheory]
    [InlineData("ndbc", "46097_realtime.txt", "wind_speed", 6490, 12)]
    [InlineData("hindcasts", "coastdat2-2014.csv", "wind_speed", 8760, 30.319)]
    [InlineData("hindcasts", "nora10-excerpt.txt", "wind_speed", 24, 12.1)]
    [InlineData("hindcasts", "nora10-excerpt.txt", "hs_wind_sea", 24, 2)]
    [InlineData("hindcasts", "nora10-excerpt.txt", "hs_swell", 24, 1.9)]
    [InlineData("hindcasts", "nora3-2000.csv", "wind_speed", 8784, 26.28)]
    [InlineData("netcdf", "nora3-sula-2017.nc", "hs_swell", 8760, 6.692)]
    public void Providers_files_are_read_as_they_are(string folder, string name, string variable, int rows, double largest)
    {
        var values = Site(InputFile.FromPath(Repository.Shared($"data/{folder}/{name}"))).Values(Variable.StandardNamed(variable)!)!;
        Assert.Equal(rows, values.Length);
        Assert.Equal(largest, values.Max());
    }

    private static string[] Found(InputFile file) =>
        [.. new VariableFiles([file], new(), VariableSet.Standard).Found().Select(variable => variable.Name)];
}
