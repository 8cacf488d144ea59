using WaveCluster.Metocean.Readers;
using static WaveCluster.Metocean.Tests.Readers.Spectral.MadeSpectra;
using static WaveCluster.Metocean.Tests.Readers.Variables.MadeSite;

namespace WaveCluster.Metocean.Tests.Readers.Spectral;

/// <summary>Missing, broken and repeated rows of spectra.</summary>
public sealed class SpectrumRowTests
{
    private const string Pairs = "0.2 2.0 (0.100) 0.5 (0.200) 0.0 (0.300)";

    [Theory]
    [InlineData(Missing)]
    [InlineData("99.00 99.00 99.00")]
    [InlineData("-999 -999 -999")]
    [InlineData("MM MM MM")]
    [InlineData("")]
    public void A_row_of_missing_codes_is_a_gap(string row)
    {
        var reading = Read(Buoy(Low, Low, row, High, High));
        Assert.Equal([2, 2, 4, 4], reading.Heights());
        Assert.Equal(4, reading.Value.Hours.ToArray().Sum());
        Assert.Contains("Rows without Hs, left out: 1.", reading.Notes());
        Assert.DoesNotContain("spectra_broken", reading.Codes());
    }

    [Fact]
    public void One_band_may_have_a_density_of_99() => Assert.Equal([12.649], Read(Buoy("99.00 1.00 0.00")).Heights());

    [Theory]
    [InlineData(Header, Low, "2.00 999.00 0.00", "with only some bands missing")]
    [InlineData(Header, Low, "2.00 -0.50 0.00", "with a negative density")]
    [InlineData(Header, Low, "2.00 0.50", "cut short")]
    [InlineData(Header, Low, "900.0 0.50 0.00", "with an Hs above 30 m")]
    [InlineData(PairedHeader, Pairs, "0.2 2.0 (0.100) MM (0.200) 0.0 (0.300)", "with only some bands missing")]
    [InlineData(PairedHeader, Pairs, "0.2 2.0 (0.100) 0.5 (0.200)", "cut short")]
    [InlineData(PairedHeader, Pairs, "0.2 2.0 (0.100) 0.5 (0.200) 0.0", "cut short")]
    [InlineData(PairedHeader, Pairs, "0.2 2.0 (0.100) 0.5 (0.200) 0.0 (0.3", "cut short")]
    public void A_broken_row_is_a_gap_with_a_warning_and_never_a_calm(string header, string whole, string broken, string cause)
    {
        var reading = Made.Record(Text(header, whole, whole, broken, whole, whole), new() { MissingIsCalm = true });
        Assert.Equal([2, 2, 2, 2], reading.Heights());
        reading.Warns("spectra_broken", $"1 {cause}, at made:4");
        Assert.DoesNotContain("short_rows", reading.Codes());
    }

    [Theory]
    [InlineData("time,0.1,0.3,0.2\n2001-01-01,1,1,1", "made:1", "do not rise: 0.2 follows 0.3")]
    [InlineData("time,0.1,0.1,0.2\n2001-01-01,1,1,1", "made:1", "do not rise")]
    [InlineData("time,0.1,O.2,0.3\n2001-01-01,1,1,1", "made:1", "'O.2' stands among the frequencies")]
    [InlineData("time,ca. 0.1,0.2,0.3\n2001-01-01,1,1,1", "made:1", "'ca. 0.1' stands among the frequencies")]
    [InlineData("time,0.1,0.2,#REF!\n2001-01-01,1,1,1", "made:1", "'#REF!' stands among the frequencies")]
    [InlineData(PairedHeader + "\n2001 01 01 00 00 0.2 1.0 (0.2) 1.0 (0.1)", "made:2", "do not rise")]
    [InlineData("time,0.1,0.2\n2001-01-01,1,high", "made:2", "'high' is not a number")]
    [InlineData("time,0.1,0.2\n2001-01-01,1,1,1", "made:2", "4 cells")]
    [InlineData("time,0.1,0.2\n2001-01-01,999,1", "made:2", "No row has a whole spectrum")]
    [InlineData("time,0.1,0.2\n2001-01-01,999,999", "made", "Every spectrum is missing")]
    [InlineData(Header + "\n2001 01 01 00 00 1 1 1\n#YY MM DD hh mm .1 .2 .4\n2002 01 01 00 00 1 1 1", "made:3", "second header")]
    public void What_cannot_be_read_is_refused_with_its_line(string text, string place, string cause) =>
        Made.Refused(() => Made.Record(text), place, cause);

    [Fact]
    public void A_header_may_be_repeated() =>
        Assert.Equal([2, 4], Made.Record("YY MM DD hh .1 .2\n01 01 01 00 2 .5\nYY MM DD hh .1 .2\n01 01 01 01 8 2").Heights());

    [Fact]
    public void A_row_of_zeros_is_a_calm_unless_the_study_lists_0_as_missing()
    {
        var file = Buoy(Low, Calm, High);
        Assert.Equal([2, 0, 4], Read(file).Heights());
        Assert.Equal([10, double.NaN, 10], Read(file).Value.Tp.ToArray());
        Assert.Equal([2, 4], RecordReader.Read([file], new() { Missing = "0" }).Heights());
    }

    [Fact]
    public void Spectra_follow_their_rows_through_repeats_exclusions_and_calms()
    {
        var excluded = new DateTime(2001, 1, 1, 3, 0, 0);
        var options = new RecordOptions { Exclude = [new(excluded, excluded)], MissingIsCalm = true, Missing = "88" };
        var site = Site([Buoy(Low, Missing, "88 88 88", Low, High), Buoy(High, High)], options);
        Assert.Equal([2, 4, 0, 4], site.Read(View).Heights());
        Assert.Equal([2, 4, double.NaN, 4], HeightsOfSpectra(site));
    }

    [Fact]
    public void A_flag_removes_a_spectrum()
    {
        const string Flagged = "time,0.1,0.2,qc\n2001-01-01 00:00,2,0.5,1\n2001-01-01 01:00,8,2,4";
        Assert.Equal([2], Made.Record(Flagged, new() { Flag = "qc", Good = ["1"] }).Heights());
    }

    [Fact]
    public void Random_spectra_in_any_layout_and_order_come_back_as_written()
    {
        var random = new Random(46042);
        for (var trial = 0; trial < 150; trial++)
        {
            var thousandths = 20;
            double[] hertz = [.. Enumerable.Range(0, random.Next(2, 48)).Select(_ => (thousandths += random.Next(5, 12)) / 1000.0)];
            double[] Densities() => Array.ConvertAll(hertz, _ => random.Next(1, 5000) / 100.0);
            double[][] rows = [.. Enumerable.Range(0, random.Next(1, 24)).Select(_ => Densities())];

            var spectra = SpectraOf(Site(Made.File(Written(hertz, rows, random))));
            Assert.Equal(rows.Length, spectra.Length);
            foreach (var (written, read) in rows.Zip(spectra))
            {
                for (var band = 0; band < hertz.Length; band++)
                    Near.Relative(written[band] / Math.Tau, read!.Value.DensityAt(Math.Tau * hertz[band]), 1e-14);
            }
        }
    }

    [Fact]
    public void A_damaged_file_is_read_or_refused_and_never_gives_an_impossible_spectrum()
    {
        const string Slips = "0123456789 .,-()#\neM";
        var random = new Random(1996);
        var read = 0;
        for (var trial = 0; trial < 600; trial++)
        {
            var text = new List<char>(Written([0.1, 0.2, 0.3], [[2, 0.5, 0], [8, 2, 0], [1, 1, 0.1]], random));
            for (var slip = random.Next(1, 4); slip > 0; slip--)
                text[random.Next(text.Count)] = Slips[random.Next(Slips.Length)];

            var site = Site(Made.File(string.Concat(text.Take(text.Count - random.Next(10)))));
            if (Record.Exception(() => site.Read(View)) is { } error)
            {
                Assert.IsType<InputException>(error);
                continue;
            }

            read++;
            Assert.Equal(site.Read(View).Heights(), HeightsOfSpectra(site));
            Assert.All(SpectraOf(site), spectrum => Assert.True(spectrum!.Value.Densities.ToArray().Min() >= 0));
        }

        Assert.InRange(read, 50, 550);
    }

    /// <summary>Hourly rows, shuffled, in one of the three layouts.</summary>
    private static string Written(double[] hertz, double[][] rows, Random random)
    {
        (string Header, Func<int, string> Row)[] layouts =
        [
            ($"YY MM DD hh {string.Join(' ', hertz)}", row => $"01 01 01 {row:00} {string.Join(' ', rows[row])}"),
            ($"time,{string.Join(',', hertz)}", row => $"{Made.Hour(row)},{string.Join(',', rows[row])}"),
            (PairedHeader, row => $"2001 01 01 {row:00} 00 0.2 {string.Join(' ', rows[row].Zip(hertz, (s, f) => $"{s} ({f})"))}"),
        ];
        var layout = layouts[random.Next(layouts.Length)];
        int[] order = [.. Enumerable.Range(0, rows.Length)];
        random.Shuffle(order);
        return Made.Table(layout.Header, rows.Length, row => layout.Row(order[row]));
    }
}
