using System.Numerics;
using MathNet.Numerics.IntegralTransforms;
using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Spectra;
using WaveCluster.Statistics;

namespace WaveCluster.Oscillator;

/// <summary>One realisation of a Gaussian JONSWAP sea: the horizontal velocity and acceleration of the water at the surface.</summary>
internal sealed class RandomSea
{
    /// <summary>Seconds between samples.</summary>
    public const double Step = 0.25;

    /// <summary>JONSWAP's usual peak enhancement.</summary>
    private const double Gamma = 3.3;

    /// <summary>The spectrum is cut off at this multiple of its peak frequency, above which lies 0.3% of its energy.</summary>
    private const double HighestOverPeak = 4;

    private readonly Complex[] samples;

    public RandomSea(double hs, double tp, double seconds, long seed)
    {
        Count = (int)(seconds / Step);
        samples = new Complex[BitOperations.RoundUpToPowerOf2((uint)Count)];
        var spectrum = Spectrum.Jonswap(Gamma);
        var random = new KeyedRandom(seed, "sea");
        var spacing = 2 * Math.PI / (samples.Length * Step);
        var sea = spectrum.SeaState(hs, tp, PeriodKind.Tp, seconds);
        for (var i = 1; i * spacing < HighestOverPeak * Math.Tau / tp && i < samples.Length / 2; i++)
        {
            // One transform gives both: the velocity as its real part, and the acceleration as its imaginary part.
            var frequency = i * spacing;
            var amplitude = Math.Sqrt(spectrum.Density(sea, frequency) * spacing);
            var velocity = frequency * amplitude * new Complex(random.NextNormal(), random.NextNormal());
            samples[i] = velocity * (1 - frequency) / 2;
            samples[^i] = Complex.Conjugate(velocity) * (1 + frequency) / 2;
        }

        Fourier.Inverse(samples, FourierOptions.NoScaling);
    }

    public int Count { get; }

    public (double Velocity, double Acceleration) this[int sample] => (samples[sample].Real, samples[sample].Imaginary);
}
