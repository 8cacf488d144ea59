using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers;
using static WaveCluster.Metocean.Tests.Readers.Made;

namespace WaveCluster.Metocean.Tests.Readers;

/// <summary>Whatever the reader of a plain table or a WAMIT file guesses or passes over, it says.</summary>
public sealed class RaoDoubtTests
{
    private const int Heave = 3, Pitch = 5;

    [Theory]
    [InlineData("omega,0,1.57\n0.2,1,1\n3,0,0", "rao_headings_in_radians")]
    [InlineData("omega,heading,rao\n0.2,3.1416,1\n3,3.1416,0", "rao_headings_in_radians")]
    [InlineData("omega,0 rad,1.57 rad\n0.2,1,1\n3,0,0", null)]
    [InlineData("omega,0,180,360\n0.2,1,1,1.5\n3,0,0,0", "rao_heading_repeated")]
    [InlineData("omega,0,180,360\n0.2,1,1,1.0001\n3,0,0,0", null)]
    [InlineData("omega,rao\n0.2,1\n1,-999\n3,0", "rao_negative_amplitude")]
    [InlineData("omega,wave amplitude,tension\n0.2,1,30\n3,0,0", "rao_column_assumed")]
    [InlineData("omega,0,90,180\n0.2,1,1,1\n0.5x,2,2\n3,0,0,0", "rao_rows_left_out")]
    [InlineData("omega,0,90,180\n0.1x,2,2\n0.2,1,1,1\n3,0,0,0", "rao_rows_left_out")]
    [InlineData("Barge 7\nomega,rao\n0.2,1\n3,0\nPrinted in 2024", null)]
    [InlineData("omega,roll (deg/deg)\n0.2,1\n3,0", "rao_unit_assumed")]
    [InlineData("omega,heave (m^2/m^2)\n0.2,1\n3,0", "rao_unit_assumed")]
    [InlineData("omega,acceleration (m/s^2/m)\n0.2,1\n3,0", null)]
    [InlineData("encounter frequency (rad/s),rao\n0.2,1\n3,0", "rao_forward_speed")]
    [InlineData("omega,rao\n0.7,1\n3,0", "rao_misses_sea")]
    [InlineData("omega,rao\n0.2,1\n0.9,1", "rao_misses_sea")]
    [InlineData("omega,rao\n0.2,1\n0.6,1\n0.7,0", null)]
    [InlineData("f (Hz),rao\n0.4,0\n1,1\n3,0", "rao_outside_waves")]
    [InlineData("omega,heave (m/m)\n0.2,900\n1.5,40\n3,0", "rao_size")]
    [InlineData("omega,pitch (rad/m)\n0.2,1\n1.5,2\n3,0", "rao_size")]
    [InlineData("omega,heave (m/m)\n0.2,1\n0.55,5\n0.6,50\n0.65,5\n0.8,1\n3,0", null)]
    [InlineData("omega,tension (kN/m)\n0.2,900\n1.5,40\n3,0", null)]
    public void A_guess_or_a_doubt_is_a_warning(string text, string? code) =>
        Assert.Equal(code, Read(text, new()).Codes().SingleOrDefault());

    [Theory]
    [InlineData("omega,heave\n0.2,1\n3,0")]
    [InlineData("omega,heave re,heave im\n0.2,1,0\n3,0,0")]
    [InlineData("omega,dof,rao\n0.2,Heave,1\n3,Heave,0")]
    [InlineData("omega,mode,rao\n0.2,3,1\n3,3,0")]
    public void A_table_of_one_mode_is_not_read_for_another(string text)
    {
        Assert.Empty(Read(text, new() { Mode = Heave }).Codes());
        Refused(() => Read(text, new() { Mode = Pitch }), "holds the mode 3.");
        Refused(() => Read(text, new() { Mode = 6 + Heave }), "holds the mode 3.");
    }

    [Theory]
    [InlineData("omega,heave re,heave im,pitch re,pitch im\n0.2,1,0,3,4\n3,0,0,0,0")]
    [InlineData("omega,motion,rao\n0.2,heave,1\n0.2,pitch,5\n3,heave,0\n3,pitch,0")]
    [InlineData("omega,Surge,Heave,Pitch\n0.2,1j,(1+0j),(3-4j)\n3,0j,0j,0j")]
    [InlineData("omega,heave,pitch rate (rad/s)\n0.2,1,5\n3,0,0")]
    [InlineData("omega,mode,rao\n0.2,3.0,1.0\n0.2,5.0,5.0\n3.0,3.0,0.0\n3.0,5.0,0.0")]
    public void A_mode_chooses_among_columns_or_rows(string text) =>
        Assert.Equal([5, 0], Read(text, new() { Mode = Pitch }).Value.Amplitudes[0]);

    [Theory]
    [InlineData("period （s）,amplitude （rad/m）\n4,0\n20,0.1")]
    [InlineData("mode,heading,period,amplitude (rad/m)\n-,-,s,-\n5,0,4,0\n5,0,20,0.1")]
    public void The_unit_is_found_in_an_untidy_header(string text) => Assert.Equal("rad", Read(text, new()).Value.ResponseUnit?.Symbol);

    [Theory]
    [InlineData("omega,amplitude\n0.2,1\n3,0")]
    [InlineData("omega,0,90\n0.2,1,1\n3,0,0")]
    public void A_mode_that_the_file_does_not_name_gets_a_warning(string text)
    {
        Assert.Equal(["rao_mode_unchecked"], Read(text, new() { Mode = Pitch }).Codes());
        Assert.Equal(["rao_mode_unchecked"], Read($"# Heave\n{text}", new() { Mode = Pitch }).Codes());
        Assert.Empty(Read($"# Pitch\n{text}", new() { Mode = Pitch }).Codes());
        Refused(() => Read(text, new() { Part = "1" }), "Remove `part`");
    }

    [Fact]
    public void A_first_column_is_not_silently_taken_for_the_frequency()
    {
        var options = new RaoOptions { Axis = RaoAxis.RadPerS };
        Refused(() => Read("index,x,rao\n1,0.2,1\n2,3,0", options), "No column is named as the frequency");
        Refused(() => Read("heading \\ omega,0.2,3\n0,1,0\n90,1,0", new()), "headings down the side");
        Assert.Equal(["rao_column_assumed"], Read("x,y,phase\n0.2,1,0\n3,0,0", options).Codes());
        Assert.Equal(["rao_axis_overridden"], Read("f (Hz),rao\n0.2,1\n3,0", options).Codes());
    }

    [Theory]
    [InlineData("frequency (cycles per second),rao\n0.125,1\n0.5,0")]
    [InlineData("encounter period,period,heave per metre\n7,8,1\n1,2,0")]
    [InlineData("wave number,wavelength,period,rao\n0.06,100,8,1\n1,6,2,0")]
    public void The_waves_own_frequency_is_found_among_like_columns(string text) =>
        Assert.Equal([Math.PI / 4, Math.PI], Read(text, new()).Value.Frequencies);

    [Theory]
    [InlineData("period (s),0,90,180\n2,0.1,0.2,0.1\n9,1,2,1", FileKind.Rao)]
    [InlineData("period (s) \\ Hs (cm),30,90,180\n4,10,2,1\n9,1,2,1", FileKind.Scatter)]
    public void Headings_over_periods_are_not_taken_for_a_scatter_diagram(string text, FileKind kind) =>
        Assert.Equal(kind, FileKinds.Guess(File(text)));

    [Fact]
    public void Wamit_by_frequency_warns_until_the_axis_is_set()
    {
        var text = MadeRao.Small.Wamit(frequency => frequency);
        Assert.Equal(["rao_axis_assumed", "rao_outside_waves"], Read(text, new() { Mode = Heave }).Codes());
        AssertByItsFrequencies(Read(text, new() { Mode = Heave, Axis = RaoAxis.RadPerS }));
        AssertByItsFrequencies(Read($"# omega heading mode modulus phase re im\n{text}", new() { Mode = Heave }));
    }

    [Fact]
    public void Wamit_by_wave_number_needs_the_length_scale_and_the_depth()
    {
        var options = new RaoOptions { Mode = Heave, Axis = RaoAxis.WaveNumber, LengthScale = 100 };
        var deep = MadeRao.Small.Wamit(frequency => 100 * frequency * frequency / 9.81);
        var shallow = MadeRao.Small.Wamit(frequency => 100 * Spectra.WaveTheory.Wavenumber(Math.Tau / frequency, 20));
        Assert.Contains("rao_axis_assumed", Read(deep, new() { Mode = Heave }).Codes());
        Refused(() => Read(deep, options with { LengthScale = null }), "wave numbers", "`length_scale`");
        Assert.Equal(["rao_depth_assumed"], Read(deep, options).Codes());
        AssertByItsFrequencies(Read(deep, options with { Depth = double.PositiveInfinity }));
        AssertByItsFrequencies(Read(shallow, options with { Depth = 20 }));
    }

    [Fact]
    public void Wamits_forces_are_known_by_their_size_or_their_title()
    {
        var small = MadeRao.Small.As("WAMIT", Heave);
        Assert.Equal(["rao_size"], Read(MadeRao.Small.Times(500).As("WAMIT", Heave), new() { Mode = Heave }).Codes());
        Assert.Equal(["rao_force_file"], Read($" WAMIT Numeric Output -- Filename  barge.3\n{small}", new() { Mode = Heave }).Codes());
        Assert.Empty(Read($" WAMIT Numeric Output -- Filename  barge.4\n{small}", new() { Mode = Heave }).Codes());
    }

    [Fact]
    public void Wamit_neither_drops_a_mistyped_first_line_nor_scales_an_unknown_mode_in_silence()
    {
        Refused(() => Read("x" + MadeRao.Small.As("WAMIT", Heave).TrimStart(), new() { Mode = Heave }), "made:1:");
        Assert.Equal(["rao_unit_assumed"], Read("2 0 10 0 0 0 0\n30 0 10 1 0 1 0", new() { LengthScale = 50 }).Codes());
    }

    [SharedFact]
    public void Ordinary_files_give_no_warning()
    {
        Reading<Rao> Shared(string name, RaoOptions options) =>
            RaoReader.Read(InputFile.FromPath(Repository.Shared($"data/{name}")), options);
        Assert.All(Enumerable.Range(1, 6), mode => Assert.Empty(Shared("rao/fpso.4", new() { Mode = mode, LengthScale = 1 }).Codes()));
        Assert.Empty(Shared("made/heave-rao.csv", new()).Codes());
        Assert.Empty(Shared("rao/rm3-heave.dat", new()).Codes());

        var hydrostar = Shared("rao/hydrostar-heave.rao", new());
        Assert.Empty(hydrostar.Codes());
        Assert.Equal([0, 30], hydrostar.Value.Headings);
        Assert.Equal(3.025862, hydrostar.Value.Amplitudes[1][2]);
    }

    private static Reading<Rao> Read(string text, RaoOptions options) => RaoReader.Read(File(text), options);

    private static void AssertByItsFrequencies(Reading<Rao> reading)
    {
        Assert.Equal(MadeRao.Small.Frequencies, reading.Value.Frequencies.Select(frequency => Math.Round(frequency, 6)));
        Assert.Empty(reading.Codes());
    }
}
