using WaveCluster.Metocean.DesignWaves;
using WaveCluster.Metocean.Storms;
using WaveCluster.Statistics.Fits;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses.Encounter;

/// <summary>Storm peaks with their rate, and the size of the sample behind them.</summary>
internal sealed record FittedPeaks(PeakFamily Family, double Location, double Scale, double StormsPerYear, int? SampleSize)
{
    public PeakModel Model => new(Family.With(Location, Scale), StormsPerYear);
}

/// <summary>
/// Where the storm peaks of <c>encounter</c> come from. What is not given comes from the site's peaks under <see cref="Rule"/>.
/// </summary>
internal sealed record PeakSettings(bool IsWeibull, FitMethod Method)
{
    private const int LeastStorms = 5;

    public (double Location, double Scale)? Given { get; init; }

    public double? Shape { get; init; }

    public double? StormsPerYear { get; init; }

    public int? SampleSize { get; init; }

    public StormRule? Rule { get; init; }

    public FittedPeaks Fit(Site site, Findings findings)
    {
        var peaks = Rule is null ? [] : StormFindings.Peaks(site, Rule);
        if (Rule is not null)
        {
            StormFindings.CheckCount(findings, site, Rule, peaks.Length, LeastStorms);
            findings.Set("storms", peaks.Length);
            ReturnLevels.AddObserved(findings, peaks, site.Years!.Value, "m");
        }

        var family = new PeakFamily(Method, IsWeibull ? Shape ?? new WeibullFit(Method).To(peaks).Shape : null);
        var (location, scale) = Given ?? family.Fitter(peaks.Length)(peaks);
        return new FittedPeaks(
            family, location, scale, StormsPerYear ?? peaks.Length / site.Years!.Value, SampleSize ?? (Rule is null ? null : peaks.Length));
    }
}
