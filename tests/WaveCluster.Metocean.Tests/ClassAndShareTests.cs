using MathNet.Numerics.Statistics;
using WaveCluster.Metocean.Data;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Tests;

public sealed class ClassAndShareTests
{
    [Fact]
    public void A_sample_with_whole_weights_is_the_plain_one_in_which_each_value_stands_so_often()
    {
        for (var seed = 0; seed < 50; seed++)
        {
            var random = new KeyedRandom(seed, "weights");
            double[] values = [.. Enumerable.Range(0, 1 + random.NextIndex(12)).Select(_ => random.NextIndex(8) - 3.0)];
            double[] weights = [.. values.Select(_ => 1.0 + random.NextIndex(3))];
            var plain = values.Zip(weights).SelectMany(each => Enumerable.Repeat(each.First, (int)each.Second)).ToList();

            var sample = new WeightedSample(values, Array.ConvertAll(weights, weight => weight / 2), unit: 0.5);

            Assert.Equal(plain.Average(), sample.Mean, tolerance: 1e-12);
            Assert.Equal(plain.PopulationStandardDeviation(), sample.Sd, tolerance: 1e-12);
            Assert.Equal((double)plain.Count(value => value < 1) / plain.Count, sample.ShareBelow(1));
            foreach (var percent in (double[])[0, 100 * random.NextUniform(), 50, 100])
                Assert.Equal(plain.QuantileCustom(percent / 100, QuantileDefinition.R7), sample.Percentile(percent), tolerance: 1e-12);
        }
    }

    [Fact]
    public void A_value_on_a_limit_is_in_the_class_above_whatever_the_rounding_of_the_width()
    {
        var classes = ValueClasses.OfWidth(0.1, least: -0.7, largest: 2.9);

        Assert.Equal(37, classes.Count);
        Assert.All(Enumerable.Range(-7, 37), tenths => Assert.Equal(tenths / 10.0, classes.Lower(classes.IndexOf(tenths / 10.0))));
    }

    [Fact]
    public void Values_beyond_stated_limits_get_a_class_of_their_own()
    {
        Assert.Equal([0, 1, 2, 4, 8], ValueClasses.Between([4, 1, 2], least: 0.2, largest: 7.3).Limits);
        Assert.Equal([0, 10], ValueClasses.Between([0, 10], least: 0.2, largest: 7.3).Limits);
        Assert.Equal([3, 4], ValueClasses.Round(count: 20, least: 3, largest: 3).Limits);
    }
}
