using WaveCluster.Metocean.DesignWaves;
using WaveCluster.Metocean.Storms;
using WaveCluster.Statistics.Fits;
using WaveCluster.Studies.Analyses.Common;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Studies.Analyses.Encounter;

/// <summary>Storm peaks with their rate, and the size of the sample behind them.</summary>
internal sealed record FittedPeaks(PeakFamily Family, double Location, double Scale, double StormsPerYear, int? SampleSize)
{
    public PeakModel Model => new(Family.With(Location, Scale), StormsPerYear);

    /// <summary>The storms of so many years, with uncertain parameters.</summary>
    public UncertainPeaks In(double years, ParameterSpread spread) =>
        new(Family.With(0, 1), Location, spread.LocationSd, Scale, spread.ScaleSd, StormsPerYear * years);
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

    /// <summary>Null where everything is given.</summary>
    public StormRule? Rule { get; init; }

    public FittedPeaks Fit(Site site, Findings findings)
    {
        var peaks = Rule is null ? [] : StormFindings.Peaks(site, Rule);
        if (Rule is not null)
        {
            StormFindings.CheckCount(findings, site, Rule, peaks.Length, LeastStorms);
            findings.Set(Quantities.Storms, peaks.Length);
            ReturnLevels.AddObserved(findings, ReturnLevels.ObservedPeaks, peaks, site.Years!.Value);
        }

        var family = new PeakFamily(Method, IsWeibull ? Shape ?? new WeibullFit(Method).To(peaks).Shape : null);
        var (location, scale) = Given ?? family.Fitter(peaks.Length)(peaks);
        var rate = StormsPerYear ?? peaks.Length / site.Years!.Value;
        return new FittedPeaks(family, location, scale, rate, SampleSize ?? (Rule is null ? null : peaks.Length));
    }
}
