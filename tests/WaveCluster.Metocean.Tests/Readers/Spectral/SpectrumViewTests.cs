using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers;
using WaveCluster.Metocean.Readers.Variables;
using WaveCluster.Metocean.Sites;
using static WaveCluster.Metocean.Tests.Readers.Spectral.MadeSpectra;
using static WaveCluster.Metocean.Tests.Readers.Variables.MadeSite;

namespace WaveCluster.Metocean.Tests.Readers.Spectral;

/// <summary>The views of a record of spectra, alone and with a buoy's other files.</summary>
public sealed class SpectrumViewTests
{
    [Fact]
    public void Only_a_view_that_needs_the_spectra_has_them()
    {
        var site = Site(Buoy(Low, Calm, High));
        Assert.Equal([2, 0, 4], HeightsOfSpectra(site));
        Assert.Null(new Observations(site.Read(RecordView.Waves).Value, Seas.Jonswap)[0].Further);
        Assert.Equal([Variable.Hs, Variable.Tp, Variable.Tz], site.Find(Variable.Hs)!.Value.Variables);
        Assert.Empty(Read(Buoy(Low)).Value.OtherColumns);
    }

    [Fact]
    public void The_periods_of_spectra_are_variables()
    {
        var doubled = new VariableDefinition(new Variable("doubled", "doubled", "s", VariableKind.Magnitude)) { Formula = "2 * tp" };
        var site = Site(Buoy(Low, "0.50 2.00 0.00"), doubled);
        Assert.Equal([10, 5], site.Values(Variable.Tp)!);
        Assert.Equal([20, 10], site.Values(doubled.Variable)!);
    }

    [Fact]
    public void A_formula_for_hs_leaves_the_spectra_as_measured()
    {
        var site = Site(Buoy(Low, Calm, High, Low), new VariableDefinition(Variable.Hs) { Formula = "hs + 0.5" });
        Assert.Equal([2.5, 4.5, 2.5], site.Read(View).Heights());
        Assert.Equal([2, 4, 2], HeightsOfSpectra(site));
    }

    [Fact]
    public void A_record_without_spectra_says_what_it_has_and_what_is_needed()
    {
        var site = Site(Weather(0, "2.00", "4.00"));
        Assert.Null(site.WhyLacking(RecordView.Waves));
        Made.Refused(() => site.Read(View), "no measured spectra", "hs, tp, direction, wind_speed", "`spectrum: {type: measured}`");
    }

    [Theory]
    [InlineData(0, true)]
    [InlineData(0, false)]
    [InlineData(10, true)]
    [InlineData(10, false)]
    public void Spectra_take_direction_and_wind_from_the_weather_file_in_either_order(int minute, bool spectraFirst)
    {
        var spectra = Buoy(Low, High, Missing, Low, High);
        var weather = Weather(minute, "2.05", "4.05", "3.00", "99.00", "4.05");
        var site = spectraFirst ? Site(spectra, weather) : Site(weather, spectra);

        var all = site.Read(RecordView.Waves);
        Assert.Equal([2, 4, 3, 2, 4], all.Heights());
        Assert.Equal([10, 10, 11, 10, 10], all.Value.Tp.ToArray());
        Assert.Equal([270, 271, 272, 273, 274], all.Value.Direction.ToArray());
        Assert.Empty(all.Doubts());

        var windy = View.Needing(Variable.WindSpeed);
        Assert.Equal([2, 4, 2, 4], HeightsOfSpectra(site, windy));
        Assert.Equal([5, 6, 8, 9], site.Read(windy).Value.Table.Rounded(Variable.WindSpeed));
        Assert.Equal(["spectra_missing"], site.Read(windy).Doubts());

        var ofWind = new RecordView(Variable.WindSpeed) { NeedsMeasuredSpectra = true }.Needing(Variable.Hs);
        Assert.Equal([2, 4, 2, 4], HeightsOfSpectra(site, ofWind));
    }

    [Fact]
    public void Another_sites_heights_are_warned_of() =>
        Read(Weather(0, "3.00", "1.00"), Buoy(Low, High)).Warns("conflicting_times", "2 of 2 rows", "The spectra were kept");

    [Fact]
    public void A_named_column_must_be_in_some_file()
    {
        var options = new RecordOptions { Hs = "WVHT", Direction = "MWD" };
        Assert.Equal([2, 4], RecordReader.Read([Buoy(Low, High), Weather(0, "2.05", "4.05")], options).Heights());
        Made.Refused(() => RecordReader.Read([Buoy(Low)], options), "no column 'WVHT'");
    }

    private static InputFile Weather(int minute, params string[] heights) => Named(
        "46042h2001.txt",
        Made.Table(
            "#YY MM DD hh mm WDIR WSPD WVHT DPD MWD",
            heights.Length,
            row => $"2001 01 01 {row:00} {minute:00} 200 {5 + row}.0 {heights[row]} 11.00 {270 + row}"));
}
