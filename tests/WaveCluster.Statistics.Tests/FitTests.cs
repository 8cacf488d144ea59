using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Fits;

namespace WaveCluster.Statistics.Tests;

public sealed class FitTests
{
    [Theory]
    [InlineData(FitMethod.Mle)]
    [InlineData(FitMethod.Moments)]
    [InlineData(FitMethod.LMoments)]
    [InlineData(FitMethod.LeastSquares)]
    public void Weibull_and_gumbel_fits_recover_their_parameters(FitMethod method)
    {
        var weibull = new WeibullFit(method).To(Ideal(new Weibull(0.7, 2.9, 1.6)));
        Assert.Equal(0.7, weibull.Location, 0.02);
        Near.Relative(2.9, weibull.Scale, 0.01);
        Near.Relative(1.6, weibull.Shape, 0.01);

        var gumbel = GumbelFit.To(Ideal(new Gumbel(4.5, 1.7)), method);
        Near.Relative(4.5, gumbel.Location, 0.002);
        Near.Relative(1.7, gumbel.Scale, 0.003);
    }

    [Theory]
    [InlineData(FitMethod.Mle, -0.3)]
    [InlineData(FitMethod.Mle, 0.3)]
    [InlineData(FitMethod.Moments, -0.1)]
    [InlineData(FitMethod.LMoments, 0.2)]
    public void Pareto_and_gev_fits_recover_their_shape(FitMethod method, double shape)
    {
        Assert.Equal(shape, ParetoFit.To(Ideal(new GeneralisedPareto(4, 1.3, shape)), 4, method).Shape, 0.005);
        Assert.Equal(shape, GevFit.To(Ideal(new GeneralisedExtremeValue(4, 1.3, shape)), method).Shape, 0.005);
    }

    [Theory]
    [InlineData(FitMethod.Mle)]
    [InlineData(FitMethod.Moments)]
    [InlineData(FitMethod.LMoments)]
    public void The_shape_is_the_same_in_millimetres_and_1000_metres_higher(FitMethod method)
    {
        for (var seed = 0; seed < 10; seed++)
        {
            var random = new KeyedRandom(seed, "units");
            double[] metres = [.. Enumerable.Range(0, 60).Select(_ => 4 + random.NextExponential()).Order()];
            foreach (var change in (Func<double, double>[])[x => 1000 * x, x => x + 1000])
            {
                var changed = Array.ConvertAll(metres, x => change(x));
                Assert.Equal(GevFit.To(metres, method).Shape, GevFit.To(changed, method).Shape, 1e-4);
                Assert.Equal(ParetoFit.To(metres, 4, method).Shape, ParetoFit.To(changed, change(4), method).Shape, 1e-5);
            }
        }
    }

    [Fact]
    public void A_held_parameter_is_kept_and_the_others_follow()
    {
        var fit = new WeibullFit(FitMethod.Moments, Location: 0).To(Ideal(new Weibull(0, 3, 2)));
        Assert.Equal(0, fit.Location);
        Near.Relative(2, fit.Shape, 0.002);
    }

    [Fact]
    public void Grouped_likelihood_recovers_the_distribution_behind_a_histogram()
    {
        var truth = new Weibull(0.66, 3.04, 1.48);
        var histogram = new Histogram([.. Enumerable.Range(0, 30).Select(i => new Bin(i, i + 0.5, i + 1, truth.Between(i, i + 1)))]);
        var fit = new WeibullFit(FitMethod.Mle).To(histogram);
        Near.Relative(truth.Location, fit.Location, 1e-3);
        Near.Relative(truth.Shape, fit.Shape, 1e-3);
        Assert.InRange(histogram.Rmse(fit), 0, 1e-5);
    }

    [Fact]
    public void Tail_fits_of_hs_recover_their_quantiles()
    {
        var exponentiated = new ExponentiatedWeibull(0.3, 0.7, 5);
        var spliced = new LognormalWeibull(new Lognormal(0.8, 0.5), 5);
        Near.Relative(5, new ExponentiatedWeibullFit().To(Ideal(exponentiated)).Exponent, 1e-3);
        Near.Relative(spliced.InverseSurvival(1e-5), new LognormalWeibullFit().To(Ideal(spliced)).InverseSurvival(1e-5), 0.02);
    }

    [Fact]
    public void A_curve_is_recovered_and_stays_within_its_bounds()
    {
        double[] x = [.. Enumerable.Range(1, 15).Select(i => i * 0.5)], weights = [.. x.Select(_ => 1.0)];
        var fit = new CurveFit(CurveForm.Exponential, -5, 0);
        Near.Relative(-0.36, fit.To(x, Array.ConvertAll(x, h => 0.005 + 0.1 * Math.Exp(-0.36 * h)), weights).Rate, 1e-4);
        Assert.Equal(0, fit.To(x, Array.ConvertAll(x, h => 0.3 - 0.03 * h), weights).Offset);
    }

    [Fact]
    public void Maxima_that_crowd_against_a_ceiling_are_degenerate() => Assert.Contains(
        "degenerate",
        Assert.Throws<NotComputableException>(() => GevFit.To(new[] { 3, 5, 6.5, 7.3, 7.7, 7.9, 7.95, 7.98, 7.99, 8 }, FitMethod.Mle))
            .Message);

    [Fact]
    public void Equal_values_are_too_little_data() => Assert.StartsWith(
        "Too little data", Assert.Throws<NotComputableException>(() => new WeibullFit(FitMethod.Mle).To(new[] { 2.0, 2, 2, 2 })).Message);

    /// <summary>A sample with no sampling error.</summary>
    private static double[] Ideal(Distribution distribution) =>
        [.. Enumerable.Range(0, 10_000).Select(i => distribution.Quantile((i + 0.5) / 10_000))];
}
