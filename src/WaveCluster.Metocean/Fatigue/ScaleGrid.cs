using System.Runtime.CompilerServices;

namespace WaveCluster.Metocean.Fatigue;

/// <summary>
/// Scales of stress from 2⁻²⁴ to 2⁴⁰, evenly spaced within each power of two. A double's own bits tell its place among them, so no
/// logarithm is needed.
/// </summary>
/// <param name="bitsOfStep">Each power of two has 2 to this power of steps.</param>
internal readonly struct ScaleGrid(int bitsOfStep)
{
    /// <summary>They span any stress that matters, be it in gigapascals or in pascals.</summary>
    private const double Least = 1.0 / (1 << 24), Largest = 1L << 40;

    /// <summary>A double's exponent starts at this bit.</summary>
    private const int MantissaBits = 52;

    private readonly int shift = MantissaBits - bitsOfStep;
    private readonly double stepsPerUnit = 1.0 / (1L << (MantissaBits - bitsOfStep));

    public int Count => Locate(Largest).Index + 2;

    public double this[int index] => BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(Least) + ((long)index << shift));

    public static bool Holds(double scale) => scale is >= Least and <= Largest;

    /// <summary>The scale at or below one, and how far that lies towards the next. One beyond the grid is held at its end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int Index, double Share) Locate(double scale)
    {
        var held = Holds(scale) ? scale : scale > Largest ? Largest : Least;
        var bits = BitConverter.DoubleToInt64Bits(held) - BitConverter.DoubleToInt64Bits(Least);
        return ((int)(bits >> shift), (bits & ((1L << shift) - 1)) * stepsPerUnit);
    }
}
