using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Fits;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Statistics.Tests;

public sealed class RangeTests
{
    private static readonly Weibull Valid = new(0, 1, 1);

    [Theory]
    [InlineData(0)]
    [InlineData(-1)]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void A_parameter_that_must_be_positive_is_refused_otherwise(double bad)
    {
        Func<object>[] makers =
        [
            () => new Weibull(0, bad, 1), () => new Weibull(0, 1, bad), () => Valid with { Scale = bad }, () => Valid with { Shape = bad },
            () => new Gumbel(0, bad), () => new GeneralisedExtremeValue(0, bad, 0), () => new GeneralisedPareto(0, bad, 0),
            () => new ExponentiatedWeibull(bad, 1, 1), () => new ExponentiatedWeibull(1, bad, 1), () => new ExponentiatedWeibull(1, 1, bad),
            () => new Lognormal(0, bad), () => new LognormalWeibull(new Lognormal(0, 1), bad),
            () => new WeibullFit(FitMethod.Mle, Scale: bad), () => new WeibullFit(FitMethod.Mle) with { UpperTail = bad },
            () => new ExponentiatedWeibullFit(Exponent: bad), () => new LognormalWeibullFit(Sigma: bad), () => new ScoreMap(x => x, bad),
        ];

        Assert.All(makers, make => Assert.Equal(bad, Assert.Throws<ArgumentOutOfRangeException>(make).ActualValue));
    }

    [Fact]
    public void A_refusal_names_the_parameter()
    {
        Assert.Equal("Scale", Assert.Throws<ArgumentOutOfRangeException>(() => new Weibull(0, -1, 0)).ParamName);
        Assert.Equal("Location", Assert.Throws<ArgumentOutOfRangeException>(() => new Gumbel(double.NaN, 1)).ParamName);
        Assert.Equal("MostRate", Assert.Throws<ArgumentOutOfRangeException>(() => new CurveFit(CurveForm.Power, 3, 0)).ParamName);
        Assert.Equal("order", Assert.Throws<ArgumentOutOfRangeException>(() => new Quadrature(0)).ParamName);
    }

    [Fact]
    public void A_held_location_that_no_positive_scale_fits_is_a_degenerate_fit()
    {
        var points = PlottingPoints.Of(new double[] { 1, 2, 3, 4 });

        Assert.Contains("degenerate", Assert.Throws<NotComputableException>(() => GumbelFit.ByLeastSquares(points, location: 100)).Message);
    }

    [Fact]
    public void A_tail_that_cannot_join_its_body_is_not_computable()
    {
        var distribution = new LognormalWeibull(new Lognormal(0, 0.01), 100);

        Assert.Equal(0.5, distribution.Cdf(1));
        Assert.Throws<NotComputableException>(() => distribution.Survival(200));
    }

    [Fact]
    public void No_data_make_a_fit_throw_anything_but_not_computable()
    {
        var random = new KeyedRandom(1, "degenerate");
        double[] values = [0, 1e-300, 1e-9, 1, 1, 1, 1 + 2e-16, 1 + 1e-9, 2, 2, 3, 50, 1e9, 1e160, -4];
        double? Held(double value) => random.NextIndex(4) == 0 ? value : null;
        for (var trial = 0; trial < 300; trial++)
        {
            double[] sorted = [.. Enumerable.Range(0, 3 + trial % 5).Select(_ => values[random.NextIndex(values.Length)]).Order()];
            var histogram = new Histogram([.. sorted.Select((weight, i) => new Bin(i, i + 0.5, i + 1, Math.Abs(weight)))]);
            var method = (FitMethod)(trial % 3);
            var weibull = new WeibullFit((FitMethod)(trial % 4), Held(1), Held(100), Held(0.05));
            Func<object>[] fits =
            [
                () => weibull.To(sorted), () => weibull.Method == FitMethod.LMoments ? weibull : weibull.To(histogram),
                () => GumbelFit.To(sorted, weibull.Method), () => GevFit.To(sorted, method),
                () => ParetoFit.To(sorted, sorted[0], method), () => ParetoFit.Exponential(sorted, 1),
                () => new ExponentiatedWeibullFit(Held(100), Held(2)).To(sorted), () => new ExponentiatedWeibullFit(Held(9)).To(histogram),
                () => new LognormalWeibullFit(Held(5), Held(500)).To(sorted), () => new LognormalWeibullFit().To(histogram),
            ];
            foreach (var fit in fits)
            {
                var error = Record.Exception(fit);
                Assert.True(error is null or NotComputableException, $"{string.Join(", ", sorted)}: {error}");
            }
        }
    }
}
