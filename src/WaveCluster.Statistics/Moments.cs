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
            var weight = weights.IsEmpty ? 1 : weights[i];
            var offset = values[i] - mean;
            squares += weight * offset * offset;
            cubes += weight * offset * offset * offset;
        }

        var variance = squares / total;
        return new Moments(mean, variance, cubes / total / (variance * Math.Sqrt(variance)));
    }
}
