using MathNet.Numerics.Distributions;
using WaveCluster.Statistics.Distributions;

namespace WaveCluster.Statistics;

/// <summary>Two-sided confidence intervals from the sorted estimates of a bootstrap's replicates.</summary>
public static class BootstrapInterval
{
    public static (double Lower, double Upper) Percentiles(ReadOnlySpan<double> sorted, double confidence) =>
        (Percentile.Of(sorted, (1 - confidence) / 2), Percentile.Of(sorted, (1 + confidence) / 2));

    /// <summary>The bootstrap-t interval (Davison and Hinkley 1997, 5.2).</summary>
    /// <param name="sorted">Each replicate's distance from the estimate, in its own standard errors.</param>
    public static (double Lower, double Upper) Studentised(
        ReadOnlySpan<double> sorted, double estimate, double standardError, double confidence)
    {
        var (low, high) = Percentiles(sorted, confidence);
        return (estimate - high * standardError, estimate - low * standardError);
    }

    /// <summary>
    /// Efron's (1987) bias-corrected and accelerated interval, widened by Student's t for the number of things resampled
    /// (Hesterberg 2015).
    /// </summary>
    /// <param name="jackknife">The estimate with each of those things left out in turn: two or more.</param>
    public static (double Lower, double Upper) BiasCorrected(double[] sorted, double estimate, double[] jackknife, double confidence)
    {
        var below = (sorted.Count(x => x < estimate) + sorted.Count(x => x == estimate) / 2.0 + 0.5) / (sorted.Length + 1);
        var (bias, n) = (StandardNormal.Quantile(below), jackknife.Length);
        var acceleration = Moments.Of(jackknife).Skewness is var skewness && double.IsFinite(skewness) ? -skewness / (6 * Math.Sqrt(n)) : 0;
        var reach = Math.Sqrt(n / (n - 1.0)) * StudentT.InvCDF(0, 1, n - 1, (1 + confidence) / 2);
        double End(double z) =>
            Percentile.Of(sorted, StandardNormal.Cdf(bias + (bias + z) / Math.Max(1e-3, 1 - acceleration * (bias + z))));
        return (End(-reach), End(reach));
    }
}
