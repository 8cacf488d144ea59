using WaveCluster.Statistics.Distributions;

namespace WaveCluster.Statistics.Tests;

/// <summary>What must hold for every distribution.</summary>
public sealed class CommonDistributionTests
{
    private static readonly Distribution[] Distributions =
    [
        new Weibull(0.4, 2.25, 1.286), new Weibull(0, 0.5, 0.7), new Gumbel(4.53, 1.73), new GeneralisedExtremeValue(3, 1, 0.3),
        new GeneralisedExtremeValue(3, 1, -0.2), new GeneralisedPareto(4, 1.3, 0.2), new GeneralisedPareto(4, 1.3, 0),
        new GeneralisedPareto(4, 1.3, -0.15), new ExponentiatedWeibull(0.2, 0.68, 7.8), new Lognormal(2, 0.3),
        new LognormalWeibull(new Lognormal(0.8, 0.6), 3.3),
    ];

    public static TheoryData<int> All => [.. Enumerable.Range(0, Distributions.Length)];

    [Theory]
    [MemberData(nameof(All))]
    public void The_upper_tail_keeps_its_precision_down_to_1e_18(int index)
    {
        var distribution = Distributions[index];
        for (var p = 0.9; p > 1e-18; p /= 7) Near.Relative(p, distribution.Survival(distribution.InverseSurvival(p)), 1e-9);
    }

    [Theory]
    [MemberData(nameof(All))]
    public void Quantile_inverts_the_distribution_function(int index)
    {
        var distribution = Distributions[index];
        for (var p = 0.99; p > 1e-5; p /= 3) Near.Relative(p, distribution.Cdf(distribution.Quantile(p)), 1e-8);
    }

    [Theory]
    [MemberData(nameof(All))]
    public void The_density_is_the_slope_and_normal_scores_go_both_ways(int index)
    {
        var distribution = Distributions[index];
        for (var u = -2.9; u < 6; u += 0.37)
        {
            var x = distribution.FromNormal(u);
            var step = 1e-4 * (distribution.FromNormal(u + 0.1) - x);
            Near.Relative(distribution.Between(x - step, x + step) / (2 * step), distribution.Density(x), 1e-6);
            Assert.Equal(u, distribution.ToNormal(x), 1e-8);
        }
    }

    [Fact]
    public void Values_agree_with_closed_forms()
    {
        Near.Relative(1 - 1 / Math.E, new Weibull(1, 2, 3).Cdf(3), 1e-15);
        Near.Relative(1 / Math.E, new Gumbel(5, 2).Cdf(5), 1e-15);
        Near.Relative(0.25, new GeneralisedPareto(1, 1, 0.5).Survival(3), 1e-15);
        Near.Relative(Math.Exp(-0.25), new GeneralisedExtremeValue(0, 1, 0.5).Cdf(2), 1e-15);
        Near.Relative(7.619853024160527e-24, StandardNormal.Survival(10), 1e-12);
    }
}
