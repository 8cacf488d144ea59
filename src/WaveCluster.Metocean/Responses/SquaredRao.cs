using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Metocean.Responses;

/// <summary>
/// An RAO's squared amplitude over frequency. The amplitude is linear between two of its frequencies, so the square is a quadratic
/// there: a·(1 − t)² + b·t·(1 − t) + c·t², for t from 0 to 1. A mean over headings is such a curve too.
/// </summary>
internal sealed class SquaredRao
{
    /// <summary>The coefficients a and b of each interval in turn, and the last one's c. Each other c is the next a.</summary>
    private readonly double[] coefficients;

    private SquaredRao(double[] coefficients) => this.coefficients = coefficients;

    public bool IsZero => !coefficients.AsSpan().ContainsAnyExcept(0);

    public static int CoefficientsFor(int frequencies) => 2 * frequencies - 1;

    /// <summary>The product of two curves of amplitudes at the same frequencies.</summary>
    public static SquaredRao Product(double[] first, double[] second)
    {
        var coefficients = new double[CoefficientsFor(first.Length)];
        for (var i = 0; i < first.Length; i++)
            coefficients[2 * i] = first[i] * second[i];

        for (var i = 0; i + 1 < first.Length; i++)
            coefficients[2 * i + 1] = first[i] * second[i + 1] + first[i + 1] * second[i];

        return new SquaredRao(coefficients);
    }

    /// <param name="parts">One or more.</param>
    public static SquaredRao Sum(IEnumerable<(SquaredRao Curve, double Weight)> parts)
    {
        double[]? sum = null;
        foreach (var (curve, weight) in parts)
        {
            sum ??= new double[curve.coefficients.Length];
            for (var i = 0; i < sum.Length; i++)
                sum[i] += weight * curve.coefficients[i];
        }

        return new SquaredRao(sum!);
    }

    /// <summary>Adds the energy of the waves at one frequency to the weights of the coefficients that hold there.</summary>
    /// <param name="share">The t of the frequency within its interval.</param>
    public static void AddWeight(SpectralMoments[] weights, int interval, double share, SpectralMoments energy)
    {
        var rest = 1 - share;
        weights[2 * interval] += rest * rest * energy;
        weights[2 * interval + 1] += rest * share * energy;
        weights[2 * interval + 2] += share * share * energy;
    }

    /// <summary>The moments of the response to a spectrum.</summary>
    /// <param name="weights">The spectrum, as <see cref="AddWeight"/> gathered it.</param>
    public SpectralMoments Against(SpectralMoments[] weights)
    {
        // Two sums do not wait for each other.
        var ofEnds = coefficients[^1] * weights[^1];
        var ofMiddles = default(SpectralMoments);
        for (var i = 0; i + 1 < coefficients.Length; i += 2)
        {
            ofEnds += coefficients[i] * weights[i];
            ofMiddles += coefficients[i + 1] * weights[i + 1];
        }

        return ofEnds + ofMiddles;
    }

    /// <summary>It is 0 outside the RAO's frequencies.</summary>
    public double At(double[] frequencies, double frequency)
    {
        if (frequency < frequencies[0] || frequency > frequencies[^1])
            return 0;

        var (below, above, share) = Interpolation.Locate(frequencies, frequency);
        var rest = 1 - share;
        var middle = below == above ? 0 : coefficients[2 * below + 1];
        return rest * rest * coefficients[2 * below] + rest * share * middle + share * share * coefficients[2 * above];
    }
}
