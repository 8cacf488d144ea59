namespace WaveCluster.Statistics.Numerics;

/// <summary>A smooth, strictly rising function of a standard normal score, with its inverse and slope. Straight beyond ±9.</summary>
public sealed class ScoreMap
{
    /// <summary>The function is tabulated at scores this far apart, out to where the probability is 1e-19.</summary>
    private const double Step = 0.01, Reach = 9;

    /// <summary>2·Reach/Step + 1.</summary>
    private const int Knots = 1801;

    /// <summary>The kernel is cut off at this many standard deviations, where it is 0.03% of its peak.</summary>
    private const double KernelDeviations = 4;

    /// <summary>Each knot is at least this much above the last, so that a flat part of the function has an inverse.</summary>
    private const double LeastRise = 1e-6;

    private readonly double[] values = new double[Knots];

    /// <param name="function">Never falling. It may have kinks and flat parts.</param>
    /// <param name="smoothing">The standard deviation, in score, of the Gaussian kernel that rounds those off. Above 0.</param>
    public ScoreMap(Func<double, double> function, double smoothing)
    {
        var half = (int)Math.Ceiling(KernelDeviations * Require.Positive(smoothing) / Step);
        double[] kernel = [.. Enumerable.Range(-half, 2 * half + 1).Select(i => Math.Exp(-Math.Pow(i * Step / smoothing, 2) / 2))];
        double[] raw = [.. Enumerable.Range(-half, Knots + 2 * half).Select(i => function(i * Step - Reach))];
        var total = kernel.Sum();
        for (var i = 0; i < Knots; i++)
        {
            var sum = 0.0;
            for (var k = 0; k < kernel.Length; k++) sum += kernel[k] * raw[i + k];
            values[i] = i == 0 ? sum / total : Math.Max(sum / total, values[i - 1] + LeastRise);
        }
    }

    public double At(double score)
    {
        var (knot, share) = Locate(score);
        return double.Lerp(values[knot], values[knot + 1], share);
    }

    public double Slope(double score)
    {
        var (knot, share) = Locate(Math.Clamp(score - Step / 2, -Reach, Reach - 2 * Step));
        return double.Lerp(values[knot + 1] - values[knot], values[Math.Min(knot + 2, Knots - 1)] - values[knot + 1], share) / Step;
    }

    public double Inverse(double value)
    {
        // A binary search for the last knot at or below the value. It has no branch, since the processor could not predict one.
        var knot = 0;
        for (var left = Knots - 1; left > 1; left -= left / 2)
            knot += left / 2 * (values[knot + left / 2] <= value ? 1 : 0);
        return (knot + (value - values[knot]) / (values[knot + 1] - values[knot])) * Step - Reach;
    }

    private static (int Knot, double Share) Locate(double score)
    {
        var position = (score + Reach) / Step;
        var knot = (int)Math.Clamp(position, 0, Knots - 2);
        return (knot, position - knot);
    }
}
