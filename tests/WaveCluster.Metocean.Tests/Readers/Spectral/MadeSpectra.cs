using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers;
using WaveCluster.Metocean.Readers.Variables;
using WaveCluster.Metocean.Sites;
using WaveCluster.Metocean.Spectra;
using WaveCluster.Metocean.Tests.Readers.Variables;

namespace WaveCluster.Metocean.Tests.Readers.Spectral;

/// <summary>Small made files of spectra, with bands of 0.1 Hz round 0.1, 0.2 and 0.3 Hz.</summary>
internal static class MadeSpectra
{
    public const string Header = "#YY  MM DD hh mm .1000 .2000 .3000";
    public const string PairedHeader = "#YY  MM DD hh mm Sep_Freq  < spec_1 (freq_1) spec_2 (freq_2) spec_3 (freq_3) ... >";

    /// <summary>Densities whose Hs is 2 m, and 4 m.</summary>
    public const string Low = "2.00 0.50 0.00", High = "8.00 2.00 0.00";

    public const string Missing = "999.00 999.00 999.00", Calm = "0.00 0.00 0.00";

    public static RecordView View { get; } = RecordView.Waves with { NeedsMeasuredSpectra = true };

    public static string Text(string header, params string[] rows) =>
        Made.Table(header, rows.Length, row => $"2001 01 01 {row:00} 00 {rows[row]}");

    public static InputFile Buoy(params string[] rows) => MadeSite.Named("46042w2001.txt", Text(Header, rows));

    public static Reading<SeaRecord> Read(params InputFile[] files) => RecordReader.Read(files, new());

    public static double[] Heights(this Reading<SeaRecord> reading) => reading.Value.Table.Rounded(Variable.Hs);

    /// <summary>One for each row of the view.</summary>
    public static MeasuredSpectrum?[] SpectraOf(SiteRecord site, RecordView? view = null)
    {
        var observations = new Observations(site.Read(view ?? View).Value, view ?? View, Seas.Jonswap);
        return [.. observations.Rows.ToArray().Select(row => observations[row].Further!.MeasuredSpectrum())];
    }

    /// <summary>The Hs of each row's spectrum, rounded; NaN where it has none.</summary>
    public static double[] HeightsOfSpectra(SiteRecord site, RecordView? view = null) =>
        Array.ConvertAll(SpectraOf(site, view), spectrum => Math.Round(4 * Math.Sqrt(spectrum?.Variance() ?? double.NaN), 3));
}
