using System.Numerics;
using MathNet.Numerics.IntegralTransforms;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Fatigue;
using WaveCluster.Metocean.Responses;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Numerics;
using Xunit.Abstractions;

namespace WaveCluster.Metocean.Tests.Fatigue;

/// <summary>Sets both formulas beside rainflow counts of simulated Gaussian stresses. docs/fatigue.md gives what this prints.</summary>
public sealed class RainflowTests(ITestOutputHelper output)
{
    /// <summary>Each series is so many steps of so many seconds. Together they last about two weeks.</summary>
    private const int Steps = 1 << 19, Series = 16;

    private const double Step = 0.15;

    private static readonly double[] Frequencies = Interpolation.Spaced(0.1, 3, 291);

    [Fact]
    public void The_count_is_that_of_the_example_in_the_standard()
    {
        var ranges = Rainflow.RangesOf([-2, 1, -3, 5, -1, 3, -4, 4]);

        Assert.Equal([3, 4, 7, 9], ranges.Order());
    }

    [Theory]
    [InlineData("a resonance in the waves' band", 10, 10, 0.03, 1.03)]
    [InlineData("the waves themselves", 10, 0.1, 0.5, 1.2)]
    [InlineData("a resonance at 3 s beside waves of 14 s", 14, 3, 0.01, 1.6)]
    public void Narrow_band_ranges_err_on_the_safe_side_and_Dirliks_stay_near_the_count(
        string name, double tp, double naturalPeriod, double damping, double mostOfNarrowBand)
    {
        var amplitudes = Array.ConvertAll(Frequencies, frequency => Oscillator(frequency * naturalPeriod / Math.Tau, damping));
        var sea = Seas.Jonswap.SeaState(hs: 4, tp, PeriodKind.Tp, seconds: 1);
        var moments = new RaoResponse(new Rao(Frequencies, [], [amplitudes]), new Heading(), Seas.Jonswap).MomentsIn(sea);
        double Density(double frequency) => frequency < Frequencies[0] || frequency > Frequencies[^1]
            ? 0
            : Math.Pow(Interpolation.Linear(Frequencies, amplitudes, frequency), 2) * Seas.Jonswap.Density(sea, frequency);
        var counted = Simulate(Density).SelectMany(Rainflow.RangesOf).ToList();

        output.WriteLine($"{name}: m2/√(m0·m4) is {moments.M2 / Math.Sqrt(moments.M0 * moments.M4):F2}, {counted.Count:N0} cycles");
        foreach (var slope in (int[])[3, 5])
        {
            var rates = new DamageRates(new SnCurve(slope, LogA: 0));
            var byCount = counted.Sum(range => Math.Pow(range, slope)) / (Series * Steps * Step);
            var narrowBand = rates.PerSecond(StressRanges.Of(moments, RangeMethod.NarrowBand)) / byCount;
            var dirlik = rates.PerSecond(StressRanges.Of(moments, RangeMethod.Dirlik)) / byCount;
            output.WriteLine($"  m = {slope}: narrow band {narrowBand - 1:+0.0%;-0.0%;0.0%}, Dirlik {dirlik - 1:+0.0%;-0.0%;0.0%}");

            // The count itself scatters by about 2% at a slope of 5.
            Assert.InRange(narrowBand, 0.97, mostOfNarrowBand);
            Assert.InRange(dirlik, 0.85, 1.1);
        }
    }

    private static double Oscillator(double ratio, double damping) => 1 / double.Hypot(1 - ratio * ratio, 2 * damping * ratio);

    /// <summary>Sums of cosines with random phases. The real and the imaginary part of one transform are independent series.</summary>
    private static IEnumerable<double[]> Simulate(Func<double, double> density)
    {
        var spacing = Math.Tau / (Steps * Step);

        // Each frequency stands twice, once as its negative, and so each term carries half of its variance.
        double[] amplitudes = [.. Enumerable.Range(0, Steps).Select(i => Math.Sqrt(density(Math.Min(i, Steps - i) * spacing) * spacing))];
        for (var pair = 0; pair < Series / 2; pair++)
        {
            var random = new KeyedRandom(seed: 1, "stress", pair);
            var terms = Array.ConvertAll(amplitudes, amplitude => Complex.FromPolarCoordinates(amplitude, Math.Tau * random.NextUniform()));
            Fourier.Inverse(terms, FourierOptions.NoScaling);
            yield return Array.ConvertAll(terms, term => term.Real);
            yield return Array.ConvertAll(terms, term => term.Imaginary);
        }
    }
}
