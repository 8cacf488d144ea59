namespace WaveCluster.Statistics;

/// <summary>Hosking's (1990) unbiased sample L-moments: the mean, the L-scale and the L-skewness.</summary>
internal readonly record struct LMoments(double Mean, double Scale, double Skewness)
{
    public static LMoments Of(ReadOnlySpan<double> sorted)
    {
        // b0, b1 and b2 are the probability-weighted moments. They are taken from the smallest value, so that a large mean loses no digits.
        double n = sorted.Length;
        double b0 = 0, b1 = 0, b2 = 0;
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
