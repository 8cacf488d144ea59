using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Fits;
using WaveCluster.Statistics.Numerics;
using WaveCluster.Statistics.Profiles;

namespace WaveCluster.Statistics.Tests;

/// <summary>At each end of a profile interval, the likelihood with the return value held there is χ²₁/2 under its top.</summary>
public sealed class ProfileTests
{
    private const double Confidence = 0.9, HalfChiSquared = 2.705543454 / 2, Years = 20, Period = 100;

    [Theory]
    [InlineData(1, -0.2, 30)]
    [InlineData(2, 0.2, 60)]
    [InlineData(3, 0, 1000)]
    public void Pareto_peaks_with_their_rate(int seed, double shape, int count)
    {
        var peaks = Draw(new GeneralisedPareto(4, 1, shape), count, seed);
        var fit = ParetoFit.To(peaks, 4, FitMethod.Mle);
        double LogLikelihood(double level, double[] free)
        {
            var rate = count / Years * Math.Exp(free[0]);
            var scale = (level - 4) / ShapeTransform.Expand(Math.Log(rate * Period), fit.Shape + free[1]);
            return scale > 0 ? OfPeaks(peaks, rate, new GeneralisedPareto(4, scale, fit.Shape + free[1])) : double.NaN;
        }

        var profile = Likelihoods.OfPeaks(peaks, Years, fit, hasShape: true, Confidence);
        AssertEnds(profile, 1 / Period, OfPeaks(peaks, count / Years, fit), LogLikelihood, start: [0, 0.3]);
    }

    [Fact]
    public void Exponential_peaks()
    {
        var peaks = Draw(new GeneralisedPareto(4, 1, 0), count: 25, seed: 4);
        var fit = ParetoFit.Exponential(peaks, 4);
        double LogLikelihood(double level, double[] free)
        {
            var rate = Math.Exp(free[0]);
            return OfPeaks(peaks, rate, new GeneralisedPareto(4, (level - 4) / Math.Log(rate * Period), 0));
        }

        var profile = Likelihoods.OfPeaks(peaks, Years, fit, hasShape: false, Confidence);
        AssertEnds(profile, 1 / Period, OfPeaks(peaks, 25 / Years, fit), LogLikelihood, start: [0]);
    }

    [Fact]
    public void Weibull_peaks()
    {
        var peaks = Draw(new Weibull(4, 1.5, 1.3), count: 40, seed: 5);
        var fit = new WeibullFit(FitMethod.Mle, 4).To(peaks);
        double LogLikelihood(double level, double[] free)
        {
            var rate = Math.Exp(free[0]);
            var shape = Math.Exp(free[1]);
            return OfPeaks(peaks, rate, new Weibull(4, (level - 4) / Math.Pow(Math.Log(rate * Period), 1 / shape), shape));
        }

        var profile = Likelihoods.OfPeaks(peaks, Years, fit, Confidence);
        AssertEnds(profile, 1 / Period, OfPeaks(peaks, 2, fit), LogLikelihood, start: [0.7, 0.2]);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Maxima_with_a_trend(bool hasShape)
    {
        var (maxima, times) = WithTrend(count: 50, perYear: 0.03, seed: 6);
        var fit = TrendFit.To(maxima, times, hasShape);
        var rate = -Math.Log(1 - 1 / Period);
        double OfMaxima(GeneralisedExtremeValue at0, double slope) => maxima.Select((x, i) => at0.LogDensity(x - slope * times[i])).Sum();
        double LogLikelihood(double level, double[] free)
        {
            var shape = hasShape ? free[2] : 0;
            var location = level - Math.Exp(free[0]) * ShapeTransform.Expand(-Math.Log(rate), shape);
            return OfMaxima(new GeneralisedExtremeValue(location, Math.Exp(free[0]), shape), free[1] / 50);
        }

        var profile = Likelihoods.OfMaxima(maxima, times, fit, hasShape, Confidence);
        AssertEnds(profile, rate, OfMaxima(fit.Distribution, fit.LocationPerYear), LogLikelihood, hasShape ? [0, 1, 0] : [0, 1]);
    }

    [Fact]
    public void A_trend_is_found_where_there_is_one_and_seldom_where_there_is_none()
    {
        static double Chance(double perYear, int seed)
        {
            var (maxima, times) = WithTrend(count: 60, perYear, seed);
            var steady = GumbelFit.To(maxima.Order().ToArray(), FitMethod.Mle);
            return TrendFit.To(maxima, times, hasShape: false).PValueAgainst(steady, maxima, times);
        }

        Assert.InRange(Enumerable.Range(0, 200).Count(seed => Chance(perYear: 0, seed) < 0.1), 10, 32);
        Assert.True(Chance(perYear: 0.05, seed: 1) < 1e-4);
    }

    private static void AssertEnds(
        ProfileLikelihood profile, double rate, double top, Func<double, double[], double> logLikelihood, double[] start)
    {
        Assert.True(profile.Lower(rate) < profile.Upper(rate));
        foreach (var level in (double[])[profile.Lower(rate), profile.Upper(rate)])
        {
            var best = Minimum.Near(free => -logLikelihood(level, free), start, "check");
            Assert.Equal(HalfChiSquared, top - logLikelihood(level, best), tolerance: 1e-4);
        }
    }

    private static double OfPeaks(double[] peaks, double rate, Distribution distribution) =>
        peaks.Length * Math.Log(rate) - rate * Years + peaks.Sum(peak => Math.Log(distribution.Density(peak)));

    private static (double[] Maxima, double[] Times) WithTrend(int count, double perYear, int seed)
    {
        var random = new KeyedRandom(seed, "trend");
        double[] times = [.. Enumerable.Range(-count - 10, count).Select(year => (double)year)];
        return (Array.ConvertAll(times, time => new Gumbel(10 + perYear * time, 1).InverseSurvival(random.NextUniform())), times);
    }

    private static double[] Draw(Distribution distribution, int count, int seed)
    {
        var random = new KeyedRandom(seed, "sample");
        return [.. Enumerable.Range(0, count).Select(_ => distribution.InverseSurvival(random.NextUniform())).Order()];
    }
}
