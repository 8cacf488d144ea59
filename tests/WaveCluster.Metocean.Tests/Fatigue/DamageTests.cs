using MathNet.Numerics;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Fatigue;
using WaveCluster.Metocean.LongTerm;
using WaveCluster.Metocean.Readers;
using WaveCluster.Metocean.Responses;
using WaveCluster.Metocean.Sites;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Metocean.Tests.Fatigue;

public sealed class DamageTests
{
    private static readonly SnCurve TwoSlopes = new(3, 12.164, new SecondSlope(5, 1e7));

    [Fact]
    public void A_curve_is_continuous_at_its_knee_and_has_its_second_slope_below_it()
    {
        Near.Relative(Math.Pow(10, (12.164 - 7) / 3), TwoSlopes.RangeLasting(1e7), 1e-12);
        Near.Relative(TwoSlopes.RangeLasting(1e7), TwoSlopes.RangeLasting(1e7 + 1), 1e-7);
        Near.Relative(TwoSlopes.RangeLasting(1e7) / 2, TwoSlopes.RangeLasting(32e7), 1e-12);
    }

    [Fact]
    public void The_damage_of_random_spectra_on_random_curves_is_the_integral_of_the_stated_densities()
    {
        var random = new KeyedRandom(seed: 1, "damage");
        double Between(double least, double most) => double.Lerp(least, most, random.NextUniform());
        for (var trial = 0; trial < 40; trial++)
        {
            var lines = Enumerable.Range(0, 3).Select(_ => Math.Exp(Between(0, 7)) * SpectralMoments.At(Between(0.2, 3)));
            var moments = lines.Aggregate((sum, line) => sum + line);
            SecondSlope? second = trial % 2 == 0 ? null : new(Between(4, 8), Math.Pow(10, Between(5, 8)));
            var curve = new SnCurve(Between(2.5, 5), Between(11, 15), second);
            var rates = new DamageRates(curve);

            Near.Relative(ByNarrowBand(moments, curve), rates.PerSecond(StressRanges.Of(moments, RangeMethod.NarrowBand)), 1e-4);
            Near.Relative(ByDirlik(moments, curve), rates.PerSecond(StressRanges.Of(moments, RangeMethod.Dirlik)), 1e-4);
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e-9)]
    [InlineData(1e-4)]
    [InlineData(3e-3)]
    [InlineData(1e-2)]
    public void Dirliks_ranges_tend_to_those_of_a_narrow_band(double width)
    {
        var moments = 100 * (SpectralMoments.At(0.7 - width) + SpectralMoments.At(0.7 + width));
        var rates = new DamageRates(TwoSlopes);

        Near.Relative(ByNarrowBand(moments, TwoSlopes), rates.PerSecond(StressRanges.Of(moments, RangeMethod.Dirlik)), 2e-3);
    }

    [Theory]
    [InlineData(1e-12)]
    [InlineData(1e14)]
    public void Stresses_beyond_the_table_follow_the_slope_of_their_side(double scale)
    {
        var ranges = new StressRanges(default, default, new CycleFamily(1, scale));
        var slope = scale < 1 ? 5 : 3;
        var atKnee = Math.Pow(scale / TwoSlopes.RangeLasting(1e7), slope) / 1e7;

        Near.Relative(atKnee * SpecialFunctions.Gamma(1 + slope / 2.0), new DamageRates(TwoSlopes).PerSecond(ranges), 1e-9);
    }

    [Fact]
    public void The_distribution_of_ranges_is_that_of_its_sea_states()
    {
        var random = new KeyedRandom(seed: 1, "ranges");
        var scales = Enumerable.Range(0, 200).Select(_ => 30 * Math.Exp(0.5 * random.NextNormal())).ToList();
        var distribution = new RangeDistribution();
        foreach (var scale in scales)
            distribution.Add(new StressRanges(new(0.05, scale / 5), default, new(0.1, scale)), seconds: 1e5);

        double Exact(double range) => scales.Sum(scale => 5e3 * Math.Exp(-5 * range / scale) + 1e4 * Math.Exp(-Math.Pow(range / scale, 2)));
        foreach (var cycles in (double[])[1e6, 1e3, 1, 0.01])
            Near.Relative(Roots.OfFalling(Exact, cycles, 100, 10), Roots.OfFalling(distribution.CyclesAbove, cycles, 100, 10), 1e-3);
    }

    [Theory]
    [InlineData(6, 3)]
    [InlineData(9, 5)]
    [InlineData(15, 5)]
    public void Merged_sea_states_keep_the_damage_and_the_time_of_every_row(double naturalPeriod, double slope)
    {
        var observations = Seas.Simulated(years: 30, seed: 2);
        var byRow = Sum(RecordExposure.Of(observations), naturalPeriod, slope);
        var merged = Sum(RecordExposure.MergedOf(observations), naturalPeriod, slope);

        Assert.InRange(RecordExposure.MergedOf(observations).Count, 1000, observations.Rows.Length / 5);
        Near.Relative(byRow.Damage, merged.Damage, 1e-3);
        Near.Relative(byRow.Cycles, merged.Cycles, 1e-4);
        Near.Relative(Exposure.SecondsPerYear, merged.Breakdown!.SecondsBySector.Sum(), 1e-9);

        // A row shares the damage of its merged sea state, so a few years agree less well. The years themselves differ far more.
        var firstYears = new RecordSample(observations).Between(1970, 1974);
        Near.Relative(byRow.In(firstYears).Damage, merged.In(firstYears).Damage, 1e-2);
    }

    [Theory]
    [InlineData(6, 3)]
    [InlineData(15, 5)]
    public void A_model_is_integrated_to_1e_4(double naturalPeriod, double slope)
    {
        var fine = new ModelClimate(Seas.Model).At(2, 3).States;
        var classes = SeaClasses.Even(PeriodKind.Tp);
        var nodes = Enumerable.Range(0, fine.Count).Select(i => (fine[i] with { Seconds = fine.Weight[i] * fine.Seconds[i] }, 0));

        var byFineGrid = Sum(Exposure.WithoutDirections([.. nodes], classes), naturalPeriod, slope);

        Near.Relative(byFineGrid.Damage, Sum(ModelExposure.Of(Seas.Model), naturalPeriod, slope).Damage, 1e-4);
    }

    [Fact]
    public void The_sums_of_blocks_add_up_to_the_whole()
    {
        var sum = MinerSumOf(RecordExposure.Of(Seas.Simulated(years: 3, seed: 3)), naturalPeriod: 8, slope: 3);
        var joined = sum.NewSums(withBreakdown: true);
        joined.Add(sum.Over(0, 1000, withBreakdown: true).ToNumbers());
        joined.Add(sum.Over(1000, sum.Count, withBreakdown: true).ToNumbers());

        var whole = sum.Over(0, sum.Count, withBreakdown: true).ToNumbers();

        Assert.Equal(whole.Length, joined.ToNumbers().Length);
        Assert.All(whole.Zip(joined.ToNumbers()), pair => Assert.Equal(pair.First, pair.Second, 1e-11 * Math.Abs(pair.First)));
    }

    private static DamageSums Sum(Exposure exposure, double naturalPeriod, double slope) =>
        MinerSumOf(exposure, naturalPeriod, slope).Over(0, exposure.Count, withBreakdown: true);

    /// <summary>Of an oscillator with 2% damping, at two headings.</summary>
    private static MinerSum MinerSumOf(Exposure exposure, double naturalPeriod, double slope)
    {
        var frequencies = Interpolation.Spaced(0.1, 3, 291);
        var ratios = Array.ConvertAll(frequencies, frequency => frequency * naturalPeriod / Math.Tau);
        double[] Curve(double gain) => Array.ConvertAll(ratios, ratio => gain / double.Hypot(1 - ratio * ratio, 0.04 * ratio));
        var heading = new Heading { Shares = new ValueList<HeadingShare>([new(0, 0.7), new(90, 0.3)]) };
        var stress = new RaoResponse(new Rao(frequencies, [0, 90], [Curve(3), Curve(5)]), heading, Seas.Jonswap);
        return new MinerSum(exposure, stress, concentration: 1, RangeMethod.Dirlik, new DamageRates(new SnCurve(slope, 12)));
    }

    private static double ByNarrowBand(SpectralMoments moments, SnCurve curve) =>
        Math.Sqrt(moments.M2 / moments.M0) / Math.Tau * MeanDamage(z => z * Math.Exp(-z * z / 2), moments, curve);

    /// <summary>With his coefficients as he wrote them.</summary>
    private static double ByDirlik(SpectralMoments moments, SnCurve curve)
    {
        var gamma = moments.M2 / Math.Sqrt(moments.M0 * moments.M4);
        var x = moments.M1 / moments.M0 * Math.Sqrt(moments.M2 / moments.M4);
        var d1 = 2 * (x - gamma * gamma) / (1 + gamma * gamma);
        var r = (gamma - x - d1 * d1) / (1 - gamma - d1 + d1 * d1);
        var d2 = (1 - gamma - d1 + d1 * d1) / (1 - r);
        var d3 = 1 - d1 - d2;
        var q = 1.25 * (gamma - d3 - d2 * r) / d1;
        double Density(double z) =>
            d1 / q * Math.Exp(-z / q) + d2 * z / (r * r) * Math.Exp(-z * z / (2 * r * r)) + d3 * z * Math.Exp(-z * z / 2);

        return Math.Sqrt(moments.M4 / moments.M2) / Math.Tau * MeanDamage(Density, moments, curve);
    }

    /// <param name="density">Of the range over twice the standard deviation.</param>
    private static double MeanDamage(Func<double, double> density, SpectralMoments moments, SnCurve curve)
    {
        var knee = curve.Second is { } second ? Math.Pow(Math.Pow(10, curve.LogA) / second.KneeCycles, 1 / curve.Slope) : 0;
        double Cycles(double range) => range < knee
            ? curve.Second!.Value.KneeCycles * Math.Pow(knee / range, curve.Second.Value.Slope)
            : Math.Pow(10, curve.LogA) / Math.Pow(range, curve.Slope);

        return new Quadrature(4).Nodes(0, 40, 2000).Sum(node => node.Weight * density(node.X) / Cycles(2 * Math.Sqrt(moments.M0) * node.X));
    }
}
