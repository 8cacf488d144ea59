using WaveCluster.Metocean.DesignWaves;
using WaveCluster.Metocean.Storms;
using WaveCluster.Statistics.Fits;
using WaveCluster.Studies.Analyses.Common;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses.Encounter;

/// <summary>Storm peaks with their rate, and the size of the sample behind them.</summary>
internal sealed record FittedPeaks(PeakFamily Family, double Location, double Scale, double StormsPerYear, int? SampleSize)
{
    /// <summary>The site's own peaks, rising. None where everything is given.</summary>
    public double[] Observed { get; init; } = [];

    public PeakModel Model => new(Family.With(Location, Scale), StormsPerYear);

    /// <summary>The storms of so many years, with uncertain parameters.</summary>
    public UncertainPeaks In(double years, ParameterSpread spread) =>
        new(Family.With(0, 1), Location, spread.LocationSd, Scale, spread.ScaleSd, StormsPerYear * years);
}

/// <summary>
/// Where the storm peaks of <c>encounter</c> come from. What is not given comes from the site's peaks under <see cref="Storms"/>.
/// </summary>
internal sealed record PeakSettings(bool IsWeibull, FitMethod Method)
{
    private const int LeastStorms = 5;

    public (double Location, double Scale)? Given { get; init; }

    public double? Shape { get; init; }

    public double? StormsPerYear { get; init; }

    public int? SampleSize { get; init; }

    /// <summary>Null where everything is given.</summary>
    public StormSettings? Storms { get; init; }

    public FittedPeaks Fit(Site site, Findings findings)
    {
        var peaks = Storms is null ? [] : Count(Storms, site, findings);
        var family = new PeakFamily(Method, IsWeibull ? Shape ?? new WeibullFit(Method).To(peaks).Shape : null);
        var (location, scale) = Given ?? family.Fitter(peaks.Length)(peaks);
        var rate = StormsPerYear ?? peaks.Length / site.Years!.Value;
        return new FittedPeaks(family, location, scale, rate, SampleSize ?? (Storms is null ? null : peaks.Length)) { Observed = peaks };
    }

    private static double[] Count(StormSettings storms, Site site, Findings findings)
    {
        var (threshold, peaks) = storms.PeaksAt(site);
        StormFindings.CheckCount(findings, site, storms, peaks.Length, LeastStorms);
        storms.SetThreshold(findings, Quantities.Threshold, threshold);
        findings.Set(Quantities.Storms, peaks.Length);
        ReturnLevels.AddObserved(findings, ReturnLevels.ObservedPeaks, peaks, site.Years!.Value);
        return peaks;
    }
}
