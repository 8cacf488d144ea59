using System.Text;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers;
using static WaveCluster.Metocean.Tests.Readers.Spectral.MadeSpectra;
using static WaveCluster.Metocean.Tests.Readers.Variables.MadeSite;

namespace WaveCluster.Metocean.Tests.Readers.Spectral;

/// <summary>Which tables are read as spectra, and the sea states that follow from them.</summary>
public sealed class SpectrumLayoutTests
{
    [Theory]
    [InlineData("YY MM DD hh .100 .200 .300\n01 01 01 06 2.00 .50 .00")]
    [InlineData("YYYY MM DD hh .100 .200 .300\n2001 01 01 06 2.00 .50 .00")]
    [InlineData("YYYY MM DD hh mm .1000 .2000 .3000\n2001 01 01 06 00 2.00 0.50 0.00")]
    [InlineData(Header + "\n2001 01 01 06 00 2.00 0.50 0.00")]
    [InlineData(PairedHeader + "\n2001 01 01 06 00 9.999 2.000 (0.100) 0.500 (0.200) 0.000 (0.300) ")]
    [InlineData("time,0.1,0.2,0.3\n2001-01-01 06:00,2,0.5,0")]
    [InlineData(",0.1,0.2,0.3\n2001-01-01 06:00,2,0.5,0")]
    [InlineData("time,0,0.1,0.2,0.3\n2001-01-01 06:00,7,2,0.5,0")]
    [InlineData("station,time,f_0.1,f_0.2,f_0.3,depth\nA,2001-01-01 06:00,2,0.5,0,40")]
    [InlineData("Buoy 7\n\nDatum;0,1 Hz;0,2 Hz;0,3 Hz\n2001-01-01 07:00+01:00;2;0,5;0")]
    [InlineData("epoch,0.1,0.2,0.3\n978328800,2,0.5,0")]
    public void Every_layout_gives_the_same_sea_state(string text)
    {
        var reading = Made.Record(text);
        Assert.Equal(["2001-01-01 06:00"], reading.Value.Times());
        Near.Relative(2, reading.Value.Hs.Span[0], 1e-12);
        Assert.Equal(10, reading.Value.Tp.Span[0]);

        // By hand, in Hz: m0 = 0.25, and m2 = (2·(0.15³ − 0.05³) + 0.5·(0.25³ − 0.15³))/3.
        Near.Relative(Math.Sqrt(0.25 / (0.012625 / 3)), reading.Value.Tz.Span[0], 1e-12);
        Assert.Empty(reading.Doubts());
        Assert.Contains("m²/Hz over 3 bands from 0.1 to 0.3 Hz", reading.Notes());
        Assert.Equal(FileKind.Record, FileKinds.Guess(Made.File(text)));
    }

    [Fact]
    public void A_workbook_and_packed_files_are_read()
    {
        var workbook = Made.Workbook(("spectra", [["Time", 0.1, 0.2, 0.3], [new DateTime(2001, 1, 1, 6, 0, 0), 2, 0.5, 0]]));
        var zip = Made.Zip(("a.txt.gz", Made.Gzip(Encoding.UTF8.GetBytes(Text(Header, High)))));
        Assert.Equal([4, 2], Read(Made.File(workbook), Made.File(zip)).Heights());
    }

    [Theory]
    [InlineData("time,0.5 rad/s,1 rad/s,1.5 rad/s")]
    [InlineData("time \\ omega (rad/s),0.5,1,1.5")]
    [InlineData("# densities in m2 s/rad\ntime,0.5,1,1.5")]
    public void Frequencies_are_in_radians_where_the_file_says_so(string header)
    {
        var record = Made.Record($"{header}\n2001-01-01 00:00,1.5,0.5,0").Value;
        Near.Relative(4, record.Hs.Span[0], 1e-12);
        Near.Relative(4 * Math.PI, record.Tp.Span[0], 1e-12);
    }

    [Fact]
    public void Units_in_doubt_are_refused_or_warned_of()
    {
        const string Row = "\n2001-01-01 00:00,2,0.5,0";
        Made.Refused(() => Made.Record("# rad/s, m2/Hz\ntime,0.1,0.2,0.3" + Row), "made:2", "both Hz and rad/s");
        Made.Record("time,0.3,1.2,2.1" + Row).Warns("unit_assumed", "look like rad/s");

        const string InCentimetres = "# cm2/Hz\ntime,0.1,0.2,0.3\n2001-01-01 00:00,200,50,0";
        Made.Record(InCentimetres).Warns("unit_assumed", "cm2/Hz");
        Assert.Equal([0.2], Made.Record(InCentimetres, new() { HsUnit = "cm" }).Heights());
    }

    [Fact]
    public void Rows_keep_their_own_bands_and_equal_bands_are_one_object()
    {
        var uneven = Named("b", "YYYY MM DD hh .100 .200 .400\n2001 01 01 01 0 1 0");
        var paired = Named("c", $"""
            {PairedHeader}
            2001 01 01 03 00 0.2 0.0 (0.100) 1.0 (0.200) 0.0 (0.400)
            2001 01 01 02 00 0.2 2.0 (0.100) 0.5 (0.200) 0.0 (0.300)
            """);
        var spectra = Array.ConvertAll(SpectraOf(Site(paired, uneven, Buoy(High))), spectrum => spectrum!.Value);
        Assert.Equal([1, 0.15, 0.25, 0.15], spectra.Select(spectrum => Math.Round(spectrum.Variance(), 12)));
        Assert.Same(spectra[0].Bands, spectra[2].Bands);
        Assert.Same(spectra[1].Bands, spectra[3].Bands);
        Assert.NotSame(spectra[0].Bands, spectra[1].Bands);
    }

    [Theory]
    [InlineData("46042d2001.txt", Header, "2.00 0.50 0.00")]
    [InlineData("46042k2001.txt.gz", Header, "2.00 0.50 0.00")]
    [InlineData("a", "#YY  MM DD hh mm alpha1_1 (freq_1) alpha1_2 (freq_2) ... >", "164.0 (0.100) 148.0 (0.200)")]
    [InlineData("a", "#YY  MM DD hh mm r1_1 (freq_1) r1_2 (freq_2) ... >", "0.64 (0.100) 0.48 (0.200)")]
    public void Directional_files_are_refused_alone_and_passed_over_beside_densities(string name, string header, string row)
    {
        var directional = Named(name, Text(header, row));
        Made.Refused(() => Read(directional), $"{name}:1", "swdir", "Give the file of densities");

        var reading = Read(directional, Buoy(High));
        Assert.Equal([4], reading.Heights());
        reading.Warns("files_passed_over", name);
    }

    [Fact]
    public void A_renamed_directional_file_is_known_by_its_values()
    {
        string Cells(Func<int, string> cell) => string.Join(' ', Enumerable.Range(3, 38).Select(cell));
        var header = $"YYYY MM DD hh mm {Cells(band => $"{band / 100.0:.000}")}";
        Made.Refused(() => Made.Record(Text(header, Cells(band => $"{90 - band}"))), "swr1");
        Made.Record(Text(header, Cells(band => $"0.{90 - band}"))).Warns("spectra_doubtful", "made", "swr1");
    }

    [Fact]
    public void Other_tables_with_numbers_as_names_are_no_spectra()
    {
        Assert.Equal([7], Made.Record("time,hs,0.1,0.2\n2001-01-01 00:00,7,2,1").Heights());
        Assert.Equal([1], Made.Record("time,0.1,0.2\n2001-01-01 00:00,2,1", new() { Hs = "0.2" }).Heights());
        Assert.Equal([0.1, 0.3], Made.Record("2001-01-01 00:00,0.1,0.2\n2001-01-01 01:00,0.3,0.4", new() { Hs = "2" }).Heights());
        Made.Refused(() => Made.Record("time,2,5,10\n2001-01-01 00:00,2,1,1"), "no significant wave height");

        var top = Own("top", "0.25");
        Assert.Equal(top.Variable, Site(Named("a", "time,0.25,1\n2001-01-01 00:00,-2,1"), top).MainView().Studied);
        Assert.Null(Site(Named("a", "time,0.25,1\n2001-01-01 00:00,2,1"), top).Find(Variable.Hs));
    }

    [SharedFact]
    public void A_year_of_buoy_46042_agrees_with_an_independent_reading()
    {
        // The expected values are plain sums in Python over bands of 0.01 Hz.
        var file = InputFile.FromPath(Repository.Shared("data/ndbc/46042w1996.txt.gz"));
        var reading = Read(file);
        Assert.Equal(8600, reading.Value.Count);
        Near.Relative(6.468384651518493, reading.Value.Hs.ToArray().Max(), 1e-12);
        Near.Relative(2.1933776193911405, reading.Value.Hs.ToArray().Average(), 1e-12);
        Near.Relative(11.618561855968396, reading.Value.Tp.ToArray().Average(), 1e-12);
        Near.Relative(7.2739827027444885, reading.Value.Tz.ToArray().Average(), 1e-12);
        Assert.Equal(["period_ladder"], reading.Codes());
        reading.Warns("period_ladder", "measured");
        Assert.Empty(Site(file).Find(Variable.Tz)!.Codes());
        Assert.Equal(reading.Heights(), HeightsOfSpectra(Site(file)));
    }
}
