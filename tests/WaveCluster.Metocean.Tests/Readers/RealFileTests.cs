using WaveCluster.Metocean.Readers;

namespace WaveCluster.Metocean.Tests.Readers;

/// <summary>Public files as their owners publish them. The expected values come from an independent reading.</summary>
public sealed class RealFileTests
{
    [SharedTheory]
    [InlineData("ndbc/46035", "*.txt", 218_944, 2.60272, 15.4)]
    [InlineData("ndbc", "46097_realtime.txt", 1082, 2.18521, 5.7)]
    [InlineData("ndbc", "46097h201908qc.txt", 744, 1.19477, 3.31)]
    [InlineData("hindcasts", "coastdat2-2014.csv", 8760, 1.53164, 8.3574)]
    [InlineData("hindcasts", "era5-vietnam-2000-2010.csv", 96_432, 1.32382, 8.07)]
    [InlineData("hindcasts", "nora10-excerpt.txt", 24, 1.66667, 2.3)]
    [InlineData("hindcasts", "nora3-2000.csv", 8784, 1.15764, 4.67)]
    [InlineData("hindcasts", "wpto-1995.csv", 8748, 2.36114, 9.22776)]
    [InlineData("netcdf", "cmems-*.nc", 15, 3.192, 4.61)]
    [InlineData("netcdf", "era5-dutch-coast.nc", 67, 2.92581, 5.08704)]
    [InlineData("netcdf", "era5-dutch-coast-classic.nc", 67, 2.92581, 5.08704)]
    [InlineData("netcdf", "fino1-2022-09.nc", 1438, 1.52592, 5.08)]
    [InlineData("netcdf", "nora3-sula-2017.nc", 8760, 2.28368, 9.56668)]
    public void A_record_is_read_as_it_is(string folder, string pattern, int count, double mean, double max)
    {
        var files = Directory.GetFiles(Repository.Shared($"data/{folder}"), pattern).Order().Select(InputFile.FromPath).ToList();
        var hs = RecordReader.Read(files, new() { Position = new(53.2, 3.8) }).Value.Hs.ToArray();
        Assert.Equal(count, hs.Length);
        Near.Relative(mean, hs.Average(), 1e-5);
        Near.Relative(max, hs.Max(), 1e-5);
    }

    [SharedFact]
    public void The_Bering_Sea_buoy_observed_25_of_32_years_and_more_winters_than_summers()
    {
        var files = Directory.GetFiles(Repository.Shared("data/ndbc/46035")).Order().Select(InputFile.FromPath).ToList();
        var reading = RecordReader.Read(files, new());
        Near.Relative(24.9765, RecordSummary.Of(reading.Value).YearsObserved, 0.012);
        Assert.Contains("seasonal_gaps", reading.Codes());
    }

    [SharedFact]
    public void Mooloolaba_changes_its_date_order_and_keeps_its_rows_in_order()
    {
        var reading = RecordReader.Read([Data("buoys/mooloolaba-2017-2019.csv")], new());
        Assert.Equal("2019-06-30 23:30", reading.Value.Times()[^1]);
        Assert.DoesNotContain("out of order", reading.Notes());
    }

    [SharedFact]
    public void Files_without_hs_are_refused_with_what_they_hold() =>
        Made.Refused(() => RecordReader.Read([Data("netcdf/era5-no-waves.nc")], new()), "no significant wave height", "'sst'");

    [SharedTheory]
    [InlineData("scatter/north-atlantic.csv", FileKind.Scatter)]
    [InlineData("scatter/counts-with-intervals.csv", FileKind.Scatter)]
    [InlineData("scatter/probabilities.xlsx", FileKind.Scatter)]
    [InlineData("extremes/port-pirie.csv", FileKind.Sample)]
    [InlineData("extremes/fremantle.csv", FileKind.Sample)]
    [InlineData("rao/fpso.4", FileKind.Rao)]
    [InlineData("rao/heave-complex.csv", FileKind.Rao)]
    [InlineData("rao/rm3-heave.dat", FileKind.Rao)]
    [InlineData("made/mooring-tension.csv", FileKind.Table)]
    [InlineData("hindcasts/nora10-excerpt.txt", FileKind.Record)]
    public void A_file_shows_what_it_is(string path, FileKind kind) => Assert.Equal(kind, FileKinds.Guess(Data(path)));

    [SharedTheory]
    [InlineData("fpso.4", 58, 19)]
    [InlineData("heave-complex.csv", 50, 24)]
    [InlineData("rm3-heave.dat", 160, 0)]
    public void A_heave_rao_tends_to_one_in_long_waves(string name, int frequencies, int headings)
    {
        var rao = RaoReader.Read(Data($"rao/{name}"), new() { Mode = 3 }).Value;
        Assert.Equal((frequencies, headings), (rao.Frequencies.Count, rao.Headings.Count));
        Assert.All(rao.Amplitudes, curve => Near.Relative(1, curve[0], 0.06));
    }

    private static InputFile Data(string path) => InputFile.FromPath(Repository.Shared($"data/{path}"));
}
