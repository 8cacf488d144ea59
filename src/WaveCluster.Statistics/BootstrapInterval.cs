using MathNet.Numerics.Distributions;
using WaveCluster.Statistics.Distributions;

namespace WaveCluster.Statistics;

/// <summary>Two-sided confidence intervals from the sorted estimates of a bootstrap's replicates.</summary>
/// <remarks>A confidence is above 0 and below 1.</remarks>
public static class BootstrapInterval
{
    /// <summary>The BCa formula has a pole where its denominator is 0. From there on, this makes the end the outermost replicate.</summary>
    private const double LeastDenominator = 1e-3;

    public static (double Lower, double Upper) Percentiles(ReadOnlySpan<double> sorted, double confidence)
    {
        Require.Probability(confidence);
        return (Percentile.Of(sorted, (1 - confidence) / 2), Percentile.Of(sorted, (1 + confidence) / 2));
    }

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
        Require.Probability(confidence);
        var count = Require.AtLeast(jackknife.Length, 2);

        // A tie counts as half below. So does the estimate itself, which keeps the share away from 0 and 1.
        var shareBelow = (sorted.Count(x => x < estimate) + sorted.Count(x => x == estimate) / 2.0 + 0.5) / (sorted.Length + 1);
        var bias = StandardNormal.Quantile(shareBelow);

        // Jackknife estimates that are all equal have no skewness.
        var skewness = Moments.Of(jackknife).Skewness;
        var acceleration = double.IsFinite(skewness) ? -skewness / (6 * Math.Sqrt(count)) : 0;
        var criticalScore = Math.Sqrt(count / (count - 1.0)) * StudentT.InvCDF(0, 1, count - 1, (1 + confidence) / 2);

        double End(double score)
        {
            var corrected = bias + (bias + score) / Math.Max(LeastDenominator, 1 - acceleration * (bias + score));
            return Percentile.Of(sorted, StandardNormal.Cdf(corrected));
        }

        return (End(-criticalScore), End(criticalScore));
    }
}
