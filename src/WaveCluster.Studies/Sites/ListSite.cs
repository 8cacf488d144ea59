using WaveCluster.Metocean.Spectra;
using WaveCluster.Studies.Execution;

namespace WaveCluster.Studies.Sites;

/// <summary>A site with a list of storm peaks or of annual maxima.</summary>
/// <param name="peakYears">The observed years behind a list of peaks; null for annual maxima.</param>
internal sealed class ListSite(SiteSettings settings, Spectrum spectrum, double[] rising, double? peakYears) : Site(settings, spectrum)
{
    public double[] Rising => rising;

    /// <summary>The calendar year of each of <see cref="Rising"/>. Null where the file does not tell.</summary>
    public double[]? CalendarYears { get; private init; }

    public bool IsOfMaxima => peakYears is null;

    public override double? Years => peakYears ?? rising.Length;

    public override int Draws => rising.Length;

    public static ListSite Of(SampleSource source, SiteSettings settings, Spectrum spectrum, DataCache cache)
    {
        var sample = source.Read(cache).Value;
        var values = Array.ConvertAll(sample.Values, Tail.Of(settings.View).Turn);
        int[] order = [.. Enumerable.Range(0, values.Length).OrderBy(index => values[index])];
        return new ListSite(settings, spectrum, Pick(values, order), source.PeakYears)
        {
            CalendarYears = sample.Years is { } years ? Pick(years, order) : null,
        };
    }

    public override ListSite Resample(int[] counts)
    {
        int[] drawn = [.. counts.SelectMany((count, index) => Enumerable.Repeat(index, count))];
        return new ListSite(Settings, Spectrum, Pick(rising, drawn), peakYears)
        {
            CalendarYears = CalendarYears is { } years ? Pick(years, drawn) : null,
        };
    }

    private static double[] Pick(double[] values, int[] indices) => Array.ConvertAll(indices, index => values[index]);
}
