using System.Runtime.CompilerServices;

namespace WaveCluster.Metocean.Fatigue;

/// <summary>
/// The damage that the cycles of a sea state do on one S-N curve. Its incomplete gamma functions are slow, so they are tabulated on
/// demand. Safe to share between threads.
/// </summary>
internal sealed class DamageRates(SnCurve curve)
{
    /// <summary>With 512 steps to each doubling of the stress, a straight line is within 1e-5 for a slope of 5.</summary>
    private static readonly ScaleGrid Scales = new(bitsOfStep: 9);

    // No lock is needed: threads that race for an entry compute the same number. An entry is 0 until then.
    private readonly double[] ofExponential = new double[Scales.Count];
    private readonly double[] ofRayleigh = new double[Scales.Count];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double PerSecond(in StressRanges ranges) =>
        PerSecond(ranges.Exponential, ofExponential, StressRanges.ExponentialShape)
        + PerSecond(ranges.SmallRayleigh, ofRayleigh, StressRanges.RayleighShape)
        + PerSecond(ranges.Rayleigh, ofRayleigh, StressRanges.RayleighShape);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double PerSecond(CycleFamily family, double[] table, double shape)
    {
        if (family.Rate == 0)
            return 0;
        if (!ScaleGrid.Holds(family.Scale))
            return family.Rate * curve.MeanDamage(family.Scale, shape);

        var (index, share) = Scales.Locate(family.Scale);
        if (table[index] == 0 || table[index + 1] == 0)
            Fill(table, index, shape);

        return family.Rate * (table[index] + share * (table[index + 1] - table[index]));
    }

    private void Fill(double[] table, int index, double shape)
    {
        table[index] = curve.MeanDamage(Scales[index], shape);
        table[index + 1] = curve.MeanDamage(Scales[index + 1], shape);
    }
}
