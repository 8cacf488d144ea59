using WaveCluster.Metocean.Readers;
using static WaveCluster.Metocean.Tests.Readers.Made;

namespace WaveCluster.Metocean.Tests.Readers;

public sealed class ResponseReaderTests
{
    public const string Wamit = """
         WAMIT Numeric Output -- made data
          0.4E+01  0.9E+02  3  0.5E+00  53.1  0.3E+00  0.4E+00
          0.4E+01  0.9E+02  5  0.1E+02   0.0  0.1E+02  0.0E+00
          0.8E+01  0.9E+02  3  0.1E+01   0.0  0.1E+01  0.0E+00
          0.8E+01  0.9E+02  5  0.2E+01  90.0  0.0E+00  0.2E+01
        """;

    private static readonly string[] Gumbel = ["location", "scale"];

    [Theory]
    [InlineData("frequency (rad/s),amplitude (m/m)\n0.7853981634,1\n1.5707963268,0.5")]
    [InlineData("f [Hz];RAO;phase\n0,125;1;10\n0,25;0,5;20")]
    [InlineData("frequency,heave\nHz,m/m\n0.125,1\n0.25,0.5")]
    [InlineData("# made\n#  time period    Amplitude    Phase delay\n# (s)    (m)    (radians)\n  4.0   0.5  0.1\n  8.0   1.0  0.2")]
    [InlineData("period,real,imag\n4,0.3,-0.4\n8,0,1")]
    [InlineData("T (s),response\n4,(0.3-4e-1j)\n8,1i")]
    public void An_rao_is_read_by_frequency_or_period_real_or_complex(string text)
    {
        var rao = RaoReader.Read(File(text), new()).Value;
        Assert.Equal([0.785398, 1.570796], rao.Frequencies.Select(frequency => Math.Round(frequency, 6)));
        Assert.Empty(rao.Headings);
        Assert.Equal([1, 0.5], Assert.Single(rao.Amplitudes));
    }

    [Theory]
    [InlineData("omega,0,90,270\n0.5,1,2,3\n1,4,5,6")]
    [InlineData("omega,-90 deg,0 deg,90 deg,360 deg\n1,6,4,5,4\n0.5,3,1,2,1")]
    [InlineData("omega,0,1.5707963,4.712389\n0.5,(1+0j),2j,(0-3j)\n1,4,(3+4j),6")]
    [InlineData("heading (deg),omega,amplitude,phase\n0,0.5,1,0\n0,1,4,0\n90,0.5,2,0\n90,1,5,0\n270,0.5,3,0\n270,1,6,0")]
    public void Headings_stand_along_the_top_or_in_a_column(string text)
    {
        var rao = RaoReader.Read(File(text), new()).Value;
        Assert.Equal([0, 90, 270], rao.Headings);
        Assert.Equal([1, 4, 2, 5, 3, 6], rao.Amplitudes.SelectMany(curve => curve));
    }

    [Fact]
    public void Wamit_needs_a_mode_and_for_a_rotation_a_length_scale()
    {
        Refused(() => RaoReader.Read(File(Wamit), new()), "modes 3, 5", "`mode`");
        Refused(() => RaoReader.Read(File(Wamit), new() { Mode = 5 }), "pitch", "`length_scale`");
        Assert.Equal([1, 0.5], RaoReader.Read(File(Wamit), new() { Mode = 3, LengthScale = 100 }).Value.Amplitudes[0]);
        Assert.Equal([0.02, 0.1], RaoReader.Read(File(Wamit), new() { Mode = 5, LengthScale = 100 }).Value.Amplitudes[0]);
    }

    [Fact]
    public void A_mode_chooses_among_named_columns()
    {
        var file = File("period,surge amp,surge phase,heave amp,heave phase\n4,1,0,2,0\n8,3,0,4,0");
        Refused(() => RaoReader.Read(file, new()), "More than one column");
        Assert.Equal([4, 2], RaoReader.Read(file, new() { Mode = 3 }).Value.Amplitudes[0]);
    }

    [Fact]
    public void An_unnamed_axis_is_refused_unless_its_range_fits_only_radians_a_second()
    {
        Refused(() => RaoReader.Read(File("frequency,rao\n0.05,1\n0.5,0.1"), new()), "`axis`");
        Assert.Equal(Math.PI, RaoReader.Read(File("0.05 1\n0.5 0.1"), new() { Axis = RaoAxis.Hz }).Value.Frequencies[1]);
        Assert.Equal(["rao_axis_assumed"], RaoReader.Read(File("frequency,rao\n0.2,1\n2,0.1"), new()).Codes());
    }

    [Theory]
    [InlineData("period,rao\n4,1", "at least two")]
    [InlineData("period,rao\n4,1\n4,2\n8,1", "made:3: The frequency or period 4 stands twice")]
    [InlineData("period,rao\n0,1\n8,1", "made:2:")]
    [InlineData("period,rao\n4,\n6,1\n8,1", "made:2: The amplitude is missing")]
    [InlineData("period,0,90\nx,1,2\n6,1,2\n8,1,2", "made:2: The frequency or period 'x'")]
    [InlineData("period,heading,rao\n4,0,1\n8,0,1\n4,90,1", "Heading 90 has no amplitude")]
    public void A_bad_rao_is_refused(string text, string expected) => Refused(() => RaoReader.Read(File(text), new()), expected);

    [Fact]
    public void A_parameter_table_is_read_in_any_order_of_rows_and_columns()
    {
        var table = ParameterTableReader.Read(
            File("Scale (kN);Tp (s);Hs (m);Location\n4;9;2;40\n1;6;0;10\n3;6;2;30\n2,5;9;0;20"), Gumbel).Value;
        Assert.Equal([0, 2], table.Hs);
        Assert.Equal([6, 9], table.Tp);
        Assert.Equal([10, 20, 30, 40, 1, 2.5, 3, 4], table.Values.SelectMany(values => values));
    }

    [Theory]
    [InlineData("hs,tp,location\n1,6,10", "no column 'scale'")]
    [InlineData("hs,tp,location,scale\n1,6,10,1\n2,9,10,1", "no row for Hs 1 and Tp 9")]
    [InlineData("hs,tp,location,scale\n1,6,10,1\n1,6,11,1", "made:3: Hs 1 and Tp 6 stand twice")]
    public void A_bad_parameter_table_is_refused(string text, string expected) =>
        Refused(() => ParameterTableReader.Read(File(text), Gumbel), expected);
}
