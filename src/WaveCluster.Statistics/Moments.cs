namespace WaveCluster.Statistics;

/// <summary>Sample moments, which divide by n.</summary>
public readonly record struct Moments(double Mean, double Variance, double Skewness)
{
    public double StandardDeviation => Math.Sqrt(Variance);

    /// <param name="weights">One for each value, or none for equal weights.</param>
    public static Moments Of(ReadOnlySpan<double> values, ReadOnlySpan<double> weights = default)
    {
        double total = 0, sum = 0, squares = 0, cubes = 0;
        for (var i = 0; i < values.Length; i++)
        {
            var weight = weights.IsEmpty ? 1 : weights[i];
            total += weight;
            sum += weight * values[i];
        }

        var mean = sum / total;
        for (var i = 0; i < values.Length; i++)
        {
            var (weight, offset) = (weights.IsEmpty ? 1 : weights[i], values[i] - mean);
            squares += weight * offset * offset;
            cubes += weight * offset * offset * offset;
        }

        var variance = squares / total;
        return new Moments(mean, variance, cubes / total / (variance * Math.Sqrt(variance)));
    }
}

/// <summary>Hosking's (1990) unbiased sample L-moments: the mean, the L-scale and the L-skewness.</summary>
internal readonly record struct LMoments(double Mean, double Scale, double Skewness)
{
    public static LMoments Of(ReadOnlySpan<double> sorted)
    {
        double n = sorted.Length, b0 = 0, b1 = 0, b2 = 0;
        for (var i = 0; i < sorted.Length; i++)
        {
            var value = (sorted[i] - sorted[0]) / n;
            b0 += value;
            b1 += value * i / (n - 1);
            b2 += value * i * (i - 1) / ((n - 1) * (n - 2));
        }

        return new LMoments(sorted[0] + b0, 2 * b1 - b0, (6 * b2 - 6 * b1 + b0) / (2 * b1 - b0));
    }
}
