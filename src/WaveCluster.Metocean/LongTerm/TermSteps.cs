using System.Numerics;
using System.Runtime.CompilerServices;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Metocean.LongTerm;

/// <summary>
/// The steps of <see cref="Responses.ShortTerm.Hazard"/>, each for a batch of terms. Q is the chance that one peak exceeds the level,
/// and z is the exponent of the decay rates.
/// </summary>
internal static class TermSteps
{
    /// <summary>Below this Q, four terms of the series for −ln(1 − Q) are right to 2e-13.</summary>
    private const double FourTermsBelow = 1e-3;

    /// <summary>A probability is held below 1, so that −ln(1 − Q) is finite.</summary>
    private const double NearlyOne = 1 - 1e-15;

    /// <summary>No Gaussian response reaches this level, and up to it z is finite.</summary>
    private const double HighestLevel = 1e200;

    /// <summary>Writes exp(direction · slope · (x − origin)).</summary>
    /// <param name="direction">1 or −1.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void WriteExponentials(
        double x, ReadOnlySpan<Vector<double>> origins, ReadOnlySpan<Vector<double>> slopes, int direction, Span<Vector<double>> values)
    {
        var sign = new Vector<double>(direction);
        var signedX = sign * x;
        for (var i = 0; i < values.Length; i++)
            values[i] = Elementary.Exp(slopes[i] * Vector.MultiplyAddEstimate(origins[i], -sign, signedX));
    }

    /// <summary>Writes Q = exp(−factor · exponent).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void WriteChances(double factor, ReadOnlySpan<Vector<double>> exponents, Span<Vector<double>> values)
    {
        var negated = new Vector<double>(-factor);
        for (var i = 0; i < values.Length; i++)
            values[i] = Elementary.Exp(negated * exponents[i]);
    }

    /// <summary>Replaces each Q by −ln(1 − Q).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void ChancesToHazards(Span<Vector<double>> values)
    {
        foreach (ref var value in values)
        {
            var q = value;
            value = Vector.LessThanAll(q, new Vector<double>(FourTermsBelow))
                ? q * (Vector<double>.One + q * (new Vector<double>(1.0 / 2) + q * (new Vector<double>(1.0 / 3) + q * (1.0 / 4))))
                : -Elementary.LogP1(-Vector.MinNative(q, new Vector<double>(NearlyOne)));
        }
    }

    /// <summary>Multiplies each Q by (1 − exp(−z))/(1 − Q).</summary>
    /// <param name="inverseSquares">1/scale², from which 1 − Q is worked out afresh where Q is too near 1 to give it.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void DecayByVanmarcke(
        double level, ReadOnlySpan<Vector<double>> zPerLevel, ReadOnlySpan<Vector<double>> inverseSquares, Span<Vector<double>> values)
    {
        var half = new Vector<double>(0.5);
        for (var i = 0; i < values.Length; i++)
        {
            var q = values[i];
            var below = Vector.LessThanAll(q, half) ? Vector<double>.One - q : Elementary.OneMinusExp(level * level * inverseSquares[i]);
            values[i] = q * Elementary.OneMinusExp(level * zPerLevel[i]) / below;
        }
    }

    /// <summary>Multiplies each Q by (1 − exp(−z))/(1 − Q·(1 − exp(−z))/z), with both parts times z to spare a division.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void DecayByLee(double level, ReadOnlySpan<Vector<double>> zPerLevel, Span<Vector<double>> values)
    {
        level = Math.Min(level, HighestLevel);
        for (var i = 0; i < values.Length; i++)
        {
            var z = level * zPerLevel[i];
            var q = values[i];
            var apart = q * Elementary.OneMinusExp(z);

            // The second bound only matters near level 0, where rounding would make the denominator vanish.
            values[i] = z * apart / Vector.MaxNative(z - apart, z * z * q * 0.25);
        }
    }
}
