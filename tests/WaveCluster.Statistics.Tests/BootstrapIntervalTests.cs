namespace WaveCluster.Statistics.Tests;

/// <summary>
/// The BCa values come from SciPy, with d the jackknife's mean less each of its n estimates, and z0 from the estimate's mid-rank
/// among the replicates and itself:
/// <code>
/// a = (d**3).sum() / 6 / (d**2).sum()**1.5
/// z0 = norm.ppf(percentileofscore(append(replicates, estimate), estimate, "mean") / 100)
/// z = sqrt(n / (n - 1)) * t.ppf([(1 - confidence) / 2, (1 + confidence) / 2], n - 1)
/// quantile(replicates, norm.cdf(z0 + (z0 + z) / (1 - a * (z0 + z))))
/// </code>
/// </summary>
public sealed class BootstrapIntervalTests
{
    private static readonly double[] Sample = [2.1, 2.4, 2.5, 2.9, 3.0, 3.3, 3.8, 4.4, 5.9, 9.7];

    /// <summary>The means without each value, which give an acceleration of 0.0894.</summary>
    private static readonly double[] Jackknife = [.. Sample.Select(value => (Sample.Sum() - value) / (Sample.Length - 1))];

    private static readonly double[] Replicates = [.. Enumerable.Range(1, 399).Select(i => 3 + 4 * Math.Pow(i / 400.0, 2))];

    [Fact]
    public void The_studentised_interval_reflects_a_skewed_pivot_about_the_estimate()
    {
        // The 15% and 85% points lie halfway from -3 to -2 and from 1 to 1.4, so the ends are 10 - 1.2·2 and 10 + 2.5·2.
        double[] pivots = [-6, -3, -2, -1, -0.5, 0, 0.3, 0.6, 1, 1.4, 2];

        var (lower, upper) = BootstrapInterval.Studentised(pivots, estimate: 10, standardError: 2, confidence: 0.7);

        Near.Relative(7.6, lower, 1e-13);
        Near.Relative(15, upper, 1e-13);
    }

    [Theory]
    [InlineData(4.3, 1, 0.8, 3.113268829873603, 6.8386366064015025)]
    [InlineData(3.7, -1, 0.9, 3.0000908396910946, 6.237568576267574)]
    public void The_bca_interval_has_its_value_for_either_sign_of_bias_and_acceleration(
        double estimate, int sign, double confidence, double expectedLower, double expectedUpper)
    {
        var (lower, upper) = BootstrapInterval.BiasCorrected(Replicates, estimate, [.. Jackknife.Select(x => sign * x)], confidence);

        Near.Relative(expectedLower, lower, 1e-8);
        Near.Relative(expectedUpper, upper, 1e-8);
    }

    [Fact]
    public void Replicates_that_equal_the_estimate_count_as_half_below_it()
    {
        double[] tied = [.. Replicates.Concat(Enumerable.Repeat(4.3, 50)).Order()];

        var (lower, upper) = BootstrapInterval.BiasCorrected(tied, 4.3, Jackknife, 0.8);

        Near.Relative(3.1283364076029176, lower, 1e-8);
        Near.Relative(6.801665881904567, upper, 1e-8);
    }

    [Fact]
    public void Past_the_pole_of_the_bca_formula_the_end_is_the_outermost_replicate()
    {
        // Three values give an acceleration of 0.068 and a critical score of 38.7, whose product is above 1.
        var (lower, upper) = BootstrapInterval.BiasCorrected(Replicates, 4, [1, 1, 0], 0.999);

        Near.Relative(Replicates[0], lower, 1e-13);
        Near.Relative(Replicates[^1], upper, 1e-13);
    }
}
