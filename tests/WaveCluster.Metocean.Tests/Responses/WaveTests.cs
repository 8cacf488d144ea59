using System.Numerics;
using MathNet.Numerics.IntegralTransforms;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Responses;
using WaveCluster.Metocean.Spectra;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Numerics;
using Xunit.Abstractions;

namespace WaveCluster.Metocean.Tests.Responses;

public sealed class WaveTests(ITestOutputHelper output)
{
    [Fact]
    public void Spectra_have_the_stated_period_ratios_and_variance()
    {
        Assert.Equal(0.7774, new SpectralShape(3.3).TzOverTp, 5e-5);
        Assert.Equal(0.7104, new SpectralShape(1).TzOverTp, 5e-5);
        Near.Relative(
            1, new Quadrature(8).Nodes(0.05, 60, 3000).Sum(node => node.Weight * Seas.Jonswap.Density(new(4, 10, 8, 0), node.X)), 1e-6);
    }

    [Fact]
    public void Dnvs_gamma_falls_with_steepness_and_its_periods_convert_both_ways()
    {
        Assert.Equal([5, 1], [Spectrum.DnvGamma(4, 7), Spectrum.DnvGamma(4, 10.1)]);
        var spectrum = Spectrum.DnvJonswap();
        Near.Relative(8.6, spectrum.SeaState(4, spectrum.SeaState(4, 8.6, PeriodKind.Tp, 0).Tz, PeriodKind.Tz, 0).Tp, 1e-6);
    }

    [Fact]
    public void The_wavenumber_solves_the_dispersion_relation_at_any_depth()
    {
        for (var depth = 0.1; depth < 1e4; depth *= 1.7)
        {
            var k = WaveTheory.Wavenumber(12, depth);
            Near.Relative(Math.Pow(2 * Math.PI / 12, 2), Conventions.Gravity * k * Math.Tanh(k * depth), 1e-12);
        }
    }

    [Fact]
    public void The_gumbel_asymptote_is_too_low_in_the_tail_only_for_a_shape_under_1()
    {
        var sea = new SeaState(10, 13, 10, 10_800);
        foreach (var shape in (string[])["0.7", "2"])
        {
            var peaks = new FormulaResponse(Law.Weibull, Formula.Parse("hs"), Formula.Parse(shape));
            var asymptote = new GumbelAsymptote(peaks);
            Near.Relative(peaks.In(sea).InverseHazard(1), asymptote.In(sea).Location, 2e-4);
            Assert.Equal(asymptote.In(sea).Quantile(0.99) < peaks.In(sea).Quantile(0.99), asymptote.Underestimates(sea));
        }
    }

    /// <summary>The figures of docs/methods.md. The band is a share of the central frequency.</summary>
    [Theory]
    [InlineData(0.05, 2.5, 0.335, 0.281, 0.279)]
    [InlineData(0.05, 3.25, 0.377, 0.336, 0.336)]
    [InlineData(0.5, 3.25, 0.897, 0.971, 0.968)]
    public void Decay_rates_follow_first_passages_counted_in_a_gaussian_sea(
        double band, double level, double counted, double vanmarcke, double lee)
    {
        const int Samples = 1 << 16, Pieces = 16, Records = 150;
        const double Step = 2 * Math.PI / 24, Spacing = 2 * Math.PI / (Samples * Step);
        var energy = Enumerable.Range(0, Samples / 4).Select(i => Math.Exp(-Math.Pow((i * Spacing - 1) / band, 2) / 2)).ToArray();
        double Moment(int order) => energy.Select((part, i) => part * Math.Pow(i * Spacing, order)).Sum() / energy.Sum();
        var survived = 0;
        var total = energy.Sum();
        for (var record = 0; record < Records; record++)
        {
            var random = new KeyedRandom(record, "passages");
            var sea = new Complex[Samples];
            for (var i = 0; i < energy.Length; i++)
            {
                sea[i] = Math.Sqrt(energy[i] / total) * new Complex(random.NextNormal(), random.NextNormal());
            }

            Fourier.Inverse(sea, FourierOptions.NoScaling);
            survived += sea.Chunk(Samples / Pieces).Count(piece => piece.All(x => x.Real < level));
        }

        var waves = Samples / Pieces * Step * Math.Sqrt(Moment(2)) / (2 * Math.PI);
        var bandwidth = Math.Sqrt(1 - Math.Pow(Moment(1), 2) / Moment(2));
        double Hazard(Law law) => new ShortTerm(law, 0, Math.Sqrt(2), 2, waves, bandwidth).Hazard(level);
        double[] ratios = [-Math.Log((double)survived / (Records * Pieces)), Hazard(Law.Vanmarcke), Hazard(Law.Lee)];
        ratios = Array.ConvertAll(ratios, hazard => hazard / Hazard(Law.Poisson));
        output.WriteLine($"q {bandwidth:F3}; over Poisson's rate: {string.Join(", ", ratios.Select(ratio => $"{ratio:F3}"))}");
        Assert.All(ratios.Zip([counted, vanmarcke, lee]), pair => Assert.Equal(pair.Second, pair.First, 0.001));
        Assert.All(
            ratios[1..],
            ratio => Assert.True(Math.Abs(ratio - ratios[0]) < 1 - ratios[0], "A decay rate is nearer the count than Poisson's."));
    }
}
