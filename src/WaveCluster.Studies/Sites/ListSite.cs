using WaveCluster.Metocean.Spectra;

namespace WaveCluster.Studies.Sites;

/// <summary>A site with a list of storm peaks or of annual maxima.</summary>
/// <param name="peakYears">The observed years behind a list of peaks; null for annual maxima.</param>
internal sealed class ListSite(SiteSettings settings, Spectrum spectrum, double[] rising, double? peakYears) : Site(settings, spectrum)
{
    public double[] Rising => rising;

    public bool IsOfMaxima => peakYears is null;

    public override double? Years => peakYears ?? rising.Length;

    public override int Draws => rising.Length;

    public override ListSite Resample(int[] counts) =>
        new(Settings, Spectrum, [.. rising.SelectMany((value, i) => Enumerable.Repeat(value, counts[i]))], peakYears);
}
