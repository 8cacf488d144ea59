using System.Runtime.CompilerServices;
using WaveCluster.Metocean.Spectra;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Metocean.Responses;

/// <summary>
/// A spectrum as weights of the coefficients of any <see cref="SquaredRao"/> over some frequencies. The panels end at those frequencies,
/// so a resonance is resolved however sharp it is. The hot spots of one structure can share it, also between threads.
/// </summary>
internal sealed class SpectrumWeights
{
    /// <summary>There are weights for this many periods, from <see cref="ShortestPeriod"/> seconds to 1,100 s in steps of 1%.</summary>
    public const int Periods = 1000;

    private const double ShortestPeriod = 0.05, LogStep = 0.01;

    /// <summary>Panels span at most 2% in frequency, with three nodes each. The peak of a JONSWAP spectrum is 7% wide.</summary>
    private const double WidestPanel = 0.02;

    /// <summary>Radians a second. The panels are logarithmic, so they cannot start at 0, and no wave is as slow as this.</summary>
    private const double LowestFrequency = 0.01;

    /// <summary>The weights of more frequencies than this would take too much memory to keep.</summary>
    private const int MostFrequenciesKept = 250;

    private static readonly Quadrature Rule = new(order: 3);

    private readonly IReadOnlyList<double> frequencies;
    private readonly Node[] nodes;

    /// <summary>For each spectral shape and period; null until it is needed.</summary>
    private readonly SpectralMoments[]?[] kept;

    /// <param name="frequencies">Radians a second, rising.</param>
    public SpectrumWeights(IReadOnlyList<double> frequencies, Spectrum spectrum)
    {
        this.frequencies = frequencies;
        Spectrum = spectrum;
        nodes = [.. NodesBetween(0, double.PositiveInfinity)];
        kept = new SpectralMoments[spectrum.Shapes.Count * Periods][];
    }

    public Spectrum Spectrum { get; }

    /// <summary>The cubic through the four tabulated periods round one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static CurveBlend PeriodsAround(double tp)
    {
        var position = Math.Clamp(Math.Log(tp * (1 / ShortestPeriod)) * (1 / LogStep), 1, Periods - 3);
        return CurveBlend.Cubic((int)position - 1, position - (int)position);
    }

    /// <summary>Those of a sea with a variance of 1.</summary>
    public SpectralMoments[] OfShape(int rung, int period)
    {
        if (kept[rung * Periods + period] is { } known)
            return known;

        var shape = Spectrum.Shapes[rung];
        var peak = 2 * Math.PI / (ShortestPeriod * Math.Exp(period * LogStep));
        var weights = Gather(nodes, frequency => shape.Density(frequency / peak) / peak);

        // No lock is needed: threads that race here compute the same weights, and either copy will do.
        if (frequencies.Count <= MostFrequenciesKept)
            kept[rung * Periods + period] = weights;

        return weights;
    }

    /// <summary>Those of a density of 1 within one band.</summary>
    public SpectralMoments[] OfBand(FrequencyBands bands, int band) =>
        Gather([.. NodesBetween(bands.Lower(band), bands.Upper(band))], _ => 1);

    private SpectralMoments[] Gather(Node[] some, Func<double, double> density)
    {
        var weights = new SpectralMoments[SquaredRao.CoefficientsFor(frequencies.Count)];
        foreach (var (frequency, weight, interval, share) in some)
            SquaredRao.AddWeight(weights, interval, share, weight * density(frequency) * SpectralMoments.At(frequency));

        return weights;
    }

    /// <summary>The quadrature of that part of a range which the RAO covers.</summary>
    private IEnumerable<Node> NodesBetween(double lowest, double highest)
    {
        for (var interval = 0; interval + 1 < frequencies.Count; interval++)
        {
            var lower = frequencies[interval];
            var upper = frequencies[interval + 1];
            var from = Math.Log(Math.Max(lower, Math.Max(lowest, LowestFrequency)));
            var to = Math.Log(Math.Min(upper, highest));
            if (!(to > from)) continue;

            foreach (var (logarithm, weight) in Rule.Nodes(from, to, (int)Math.Ceiling((to - from) / WidestPanel)))
            {
                var frequency = Math.Exp(logarithm);
                yield return new Node(frequency, weight * frequency, interval, (frequency - lower) / (upper - lower));
            }
        }
    }

    /// <param name="Share">How far it lies from one of the RAO's frequencies to the next.</param>
    private readonly record struct Node(double Frequency, double Weight, int Interval, double Share);
}
