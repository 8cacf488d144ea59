using MathNet.Numerics;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Numerics;
using WaveCluster.Statistics.Posteriors;

namespace WaveCluster.Statistics.Tests;

/// <summary>Holds the posteriors to plain sums over the distributions' own parameters, which share nothing with their grid.</summary>
public sealed class PosteriorTests
{
    /// <summary>The precision that the method promises for a quantile.</summary>
    private const double Precision = 0.003;

    private static readonly double[] Probabilities = [0.05, 0.5, 0.95];

    [Theory]
    [InlineData(4, 0, 0, 0.2, 100)]
    [InlineData(16, 0.3, 0, 0.2, 1)]
    [InlineData(22, -0.5, 0, 0.2, 100)]
    [InlineData(90, 0.1, 0, 0.2, 10_000)]
    [InlineData(30, -0.7, 0, 3, 100)]
    [InlineData(200, 0.5, -0.2, 0.05, 100)]
    public void The_quantiles_of_a_return_value_are_those_of_a_plain_grid(int count, double shape, double mean, double sd, double period)
    {
        const double Years = 10;
        var prior = new ShapePrior(mean, sd);
        double[] falling = [.. Draw(new GeneralisedPareto(4, 1, shape), count + 1, seed: count).OrderDescending()];
        var threshold = falling[count];
        var nodes = Weighted(
            from trialShape in Middles(-1, 1, 400)
            from logScale in Middles(-4, 4, 500)
            let trial = new GeneralisedPareto(threshold, Math.Exp(logScale), trialShape)
            select (trial, prior.LogDensity(trialShape) - count * logScale - (1 + trialShape) * falling[..count].Sum(trial.Hazard)));
        double Below(double level) => nodes.Sum(node =>
        {
            var reduced = ShapeTransform.Reduce((level - threshold) / node.Trial.Scale, node.Trial.Shape);
            return node.Weight * (reduced > 50 ? 1 : SpecialFunctions.GammaLowerRegularized(count, Years * Math.Exp(reduced) / period));
        });

        AssertQuantiles(TailPosterior.OfPeaks(falling, count, Years, prior), 1 / period, Below);
    }

    [Fact]
    public void Annual_maxima_get_the_posterior_of_a_prior_that_is_flat_in_the_location()
    {
        var prior = new ShapePrior(0, 0.2);
        var maxima = Draw(new GeneralisedExtremeValue(10, 1, -0.1), count: 15, seed: 1);
        var nodes = Weighted(
            from shape in Middles(-1, 1, 60)
            from logScale in Middles(-1.5, 1.5, 61)
            from location in Middles(8, 12, 67)
            let trial = new GeneralisedExtremeValue(location, Math.Exp(logScale), shape)
            select (trial, prior.LogDensity(shape) + maxima.Sum(trial.LogDensity)));
        double Below(double level) => nodes.Sum(node => node.Trial.InverseSurvival(0.01) <= level ? node.Weight : 0);

        AssertQuantiles(TailPosterior.OfMaxima(maxima, prior), -Math.Log(0.99), Below);
    }

    [Fact]
    public void Any_sample_gives_a_distribution_that_rises_from_0_to_1_and_does_not_depend_on_unit_or_datum()
    {
        for (var seed = 0; seed < 40; seed++)
        {
            var random = new KeyedRandom(seed, "settings");
            var count = 1 + random.NextIndex(60);
            var prior = new ShapePrior(random.NextUniform() - 0.5, Math.Pow(10, 1 - 3 * random.NextUniform()));
            var drawn = Draw(new GeneralisedPareto(3, 1, 1.4 * random.NextUniform() - 0.7), count + 1, seed);
            double[] falling = [.. drawn.Select(peak => Math.Round(8 * peak) / 8).OrderDescending()];
            var own = TailPosterior.OfPeaks(falling, count, years: 5, prior);
            var moved = TailPosterior.OfPeaks(Array.ConvertAll(falling, peak => 1000 * peak + 1e6), count, years: 5, prior);

            double[] levels = [-1e9, 3, 4, 6, 10, 100, 1e12];
            var below = Array.ConvertAll(levels, level => own.ProbabilityOfRarer(level, rate: 0.01));
            Assert.Equal(below.Order(), below);
            Assert.InRange(below[0], 0, 1e-4);
            Assert.InRange(below[^1], 1 - 1e-4, 1 + 1e-12);
            Assert.All(levels.Zip(below), each => Assert.Equal(each.Second, moved.ProbabilityOfRarer(1000 * each.First + 1e6, 0.01), 1e-7));
        }
    }

    [Fact]
    public void Where_half_the_excesses_are_0_all_is_at_the_threshold()
    {
        var prior = new ShapePrior(0, 0.2);
        var half = TailPosterior.OfPeaks([7, 6, 5, 5, 5], count: 4, years: 2, prior);

        Assert.Equal(0, half.ProbabilityOfRarer(4.999, rate: 0.01));
        Assert.Equal(1, half.ProbabilityOfRarer(5, rate: 0.01));
        Assert.False(TailPosterior.OfPeaks([8, 7, 6, 5, 5, 5], count: 5, years: 2, prior).IsAtThreshold);
        Assert.Throws<NotComputableException>(() => TailPosterior.OfMaxima([5, 5, 5, 6, 7], prior));
    }

    private static void AssertQuantiles(TailPosterior posterior, double rate, Func<double, double> plainBelow)
    {
        foreach (var probability in Probabilities)
        {
            var quantile = Roots.Between(level => posterior.ProbabilityOfRarer(level, rate) - probability, 0, 1e4)!.Value;
            Assert.InRange(probability, plainBelow(quantile * (1 - Precision)), plainBelow(quantile * (1 + Precision)));
        }
    }

    private static double[] Draw(Distribution distribution, int count, int seed)
    {
        var random = new KeyedRandom(seed, "sample");
        return [.. Enumerable.Range(0, count).Select(_ => distribution.InverseSurvival(random.NextUniform()))];
    }

    private static IEnumerable<double> Middles(double lower, double upper, int cells) =>
        Enumerable.Range(0, cells).Select(cell => lower + (cell + 0.5) * (upper - lower) / cells);

    private static List<(T Trial, double Weight)> Weighted<T>(IEnumerable<(T Trial, double LogDensity)> grid)
    {
        var allowed = grid.Where(node => double.IsFinite(node.LogDensity)).ToList();
        var top = allowed.Max(node => node.LogDensity);
        var kept = allowed.FindAll(node => node.LogDensity > top - 18);
        var total = kept.Sum(node => Math.Exp(node.LogDensity - top));
        return kept.ConvertAll(node => (node.Trial, Math.Exp(node.LogDensity - top) / total));
    }
}
