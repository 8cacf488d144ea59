namespace WaveCluster.Testing;

internal static class Near
{
    /// <summary>Asserts a relative tolerance, so that a small probability cannot pass by being small.</summary>
    public static void Relative(double expected, double actual, double tolerance) =>
        Assert.True(
            Math.Abs(actual - expected) <= tolerance * Math.Abs(expected),
            $"Expected {expected:R} within {tolerance:G2}, got {actual:R} (off by {actual / expected - 1:G3}).");
}
