using System.Numerics;
using System.Runtime.CompilerServices;

namespace WaveCluster.Statistics.Numerics;

/// <summary>Elementary functions that keep their precision in the tails, for scalars and vectors.</summary>
public static class Elementary
{
    /// <summary>Beyond this a vector exponential saturates, so that neither it nor a product of two leaves the normal range.</summary>
    private const double LargestExponent = 345;

    /// <summary>exp(x) − 1, to a few units in the last place for any x.</summary>
    public static double ExpM1(double x)
    {
        if (Math.Abs(x) > 0.5) return Math.Exp(x) - 1;

        // Kahan's device: the rounding error of the exponential cancels in the quotient.
        var rounded = Math.Exp(x);
        return rounded == 1 ? x : (rounded - 1) * x / Math.Log(rounded);
    }

    /// <summary>ln(1 + x), to a few units in the last place for any x.</summary>
    public static double LogP1(double x)
    {
        var rounded = 1 + x;
        if (Math.Abs(x) > 0.5) return Math.Log(rounded);
        return rounded == 1 ? x : Math.Log(rounded) * x / (rounded - 1);
    }

    /// <summary>1 − exp(−x): the chance of at least one event where x are expected.</summary>
    public static double OneMinusExp(double x) => -ExpM1(-x);

    /// <summary>ln(1 − exp(−x)) for x ≥ 0.</summary>
    public static double LogOneMinusExp(double x) => x > 0.693 ? LogP1(-Math.Exp(-x)) : Math.Log(OneMinusExp(x));

    /// <summary>
    /// exp(x) to 1e-14, with x held within ±345. The library's own is a call that checks for every special case, and in it an
    /// underflowing lane is slow and changes its neighbours' bits.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Exp(Vector<double> x)
    {
        // x = k·ln 2 + r. Adding 1.5·2⁵² rounds to a whole k, and leaves it in the lowest bits.
        var rounder = new Vector<double>(6755399441055744.0);
        x = Vector.ClampNative(x, new Vector<double>(-LargestExponent), new Vector<double>(LargestExponent));
        var shifted = Vector.MultiplyAddEstimate(x, new Vector<double>(1.4426950408889634), rounder);
        var k = shifted - rounder;
        var r = Vector.MultiplyAddEstimate(k, new Vector<double>(-0.6931471803691238), x);
        r = Vector.MultiplyAddEstimate(k, new Vector<double>(-1.9082149292705877e-10), r);

        // Taylor's series by Estrin's scheme, whose steps do not wait for each other as Horner's do.
        var (r2, r4) = (r * r, r * r * (r * r));
        var low = Vector.MultiplyAddEstimate(Line(r, 1.0 / 6, 1.0 / 2), r2, r + Vector<double>.One);
        var middle = Vector.MultiplyAddEstimate(Line(r, 1.0 / 5040, 1.0 / 720), r2, Line(r, 1.0 / 120, 1.0 / 24));
        var high = Vector.MultiplyAddEstimate(Line(r, 1.0 / 39916800, 1.0 / 3628800), r2, Line(r, 1.0 / 362880, 1.0 / 40320));
        var series = Vector.MultiplyAddEstimate(Vector.MultiplyAddEstimate(high, r4, middle), r4, low);
        return Vector.AsVectorDouble(Vector.AsVectorInt64(series) + (Vector.AsVectorInt64(shifted) << 52));
    }

    /// <summary>1 − exp(−x) for x ≥ 0, to 1e-14 of its value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> OneMinusExp(Vector<double> x)
    {
        // Most terms of a tail are this small.
        if (Vector.LessThanAll(x, new Vector<double>(1e-5))) return Horner(Horner(new Vector<double>(1.0 / 6), x, -1.0 / 2), x, 1) * x;

        var limit = new Vector<double>(1.0 / 16);
        var small = Vector.MinNative(x, limit);
        var series = Horner(new Vector<double>(-1.0 / 40320), small, 1.0 / 5040);
        series = Horner(Horner(Horner(series, small, -1.0 / 720), small, 1.0 / 120), small, -1.0 / 24);
        series = Horner(Horner(Horner(series, small, 1.0 / 6), small, -1.0 / 2), small, 1) * small;
        return Vector.LessThanAll(x, limit)
            ? series
            : Vector.ConditionalSelect(Vector.LessThan(x, limit), series, Vector<double>.One - Exp(-x));
    }

    /// <summary>ln(1 + x) for x > −1.</summary>
    public static Vector<double> LogP1(Vector<double> x)
    {
        var rounded = Vector<double>.One + x;
        var kept = rounded - Vector<double>.One;
        return Vector.ConditionalSelect(Vector.Equals(kept, Vector<double>.Zero), x, Vector.Log(rounded) * (x / kept));
    }

    /// <summary>Replaces each value by <paramref name="function"/> of it. The function also sees copies of the last value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal static void Apply(Span<double> values, Func<Vector<double>, Vector<double>> function)
    {
        var whole = values.Length - values.Length % Vector<double>.Count;
        for (var i = 0; i < whole; i += Vector<double>.Count) function(new Vector<double>(values[i..])).CopyTo(values[i..]);
        if (whole == values.Length) return;

        var rest = new Vector<double>(values[^1]);
        for (var i = whole; i < values.Length; i++) rest = rest.WithElement(i - whole, values[i]);
        rest = function(rest);
        for (var i = whole; i < values.Length; i++) values[i] = rest[i - whole];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Line(Vector<double> x, double slope, double intercept) => Horner(new Vector<double>(slope), x, intercept);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Horner(Vector<double> sum, Vector<double> x, double coefficient) =>
        Vector.MultiplyAddEstimate(sum, x, new Vector<double>(coefficient));
}
