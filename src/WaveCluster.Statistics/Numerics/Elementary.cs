using System.Numerics;
using System.Runtime.CompilerServices;

namespace WaveCluster.Statistics.Numerics;

/// <summary>Elementary functions that keep their precision in the tails, for scalars and vectors.</summary>
public static class Elementary
{
    /// <summary>Beyond this a vector exponential saturates, so that neither it nor a product of two leaves the normal range.</summary>
    private const double LargestExponent = 345;

    /// <summary>Beyond this size of x, exp(x) − 1 and ln(1 + x) lose no digits when they are computed as they are written.</summary>
    private const double PlainFormulaFrom = 0.5;

    /// <summary>About ln 2, where exp(−x) passes ½ and the other form of ln(1 − exp(−x)) becomes the precise one.</summary>
    private const double AboutLn2 = 0.693;

    /// <summary>1.5·2⁵². Adding it to a double rounds that to a whole number, and leaves the number in the lowest bits.</summary>
    private const double Rounder = 6755399441055744.0;

    private const double OneOverLn2 = 1.4426950408889634;

    /// <summary>ln 2 in two parts. The first ends in zero bits, so that its product with a whole exponent is exact.</summary>
    private const double Ln2High = 0.6931471803691238, Ln2Low = 1.9082149292705877e-10;

    /// <summary>A double's exponent starts at this bit.</summary>
    private const int MantissaBits = 52;

    /// <summary>Below these, three and eight terms of the series for 1 − exp(−x) are right to 1e-14.</summary>
    private const double ThreeTermsBelow = 1e-5, EightTermsBelow = 1.0 / 16;

    /// <summary>exp(x) − 1, to a few units in the last place for any x.</summary>
    public static double ExpM1(double x)
    {
        if (Math.Abs(x) > PlainFormulaFrom) return Math.Exp(x) - 1;

        // Kahan's device: the rounding error of the exponential cancels in the quotient.
        var rounded = Math.Exp(x);
        return rounded == 1 ? x : (rounded - 1) * x / Math.Log(rounded);
    }

    /// <summary>ln(1 + x), to a few units in the last place for any x.</summary>
    public static double LogP1(double x)
    {
        var rounded = 1 + x;
        if (Math.Abs(x) > PlainFormulaFrom) return Math.Log(rounded);
        return rounded == 1 ? x : Math.Log(rounded) * x / (rounded - 1);
    }

    /// <summary>1 − exp(−x): the chance of at least one event where x are expected.</summary>
    public static double OneMinusExp(double x) => -ExpM1(-x);

    /// <summary>ln(1 − exp(−x)) for x ≥ 0.</summary>
    public static double LogOneMinusExp(double x) => x > AboutLn2 ? LogP1(-Math.Exp(-x)) : Math.Log(OneMinusExp(x));

    /// <summary>
    /// exp(x) to 1e-14, with x held within ±345. <see cref="Vector.Exp(Vector{double})"/> is slower, as it checks for every special
    /// case. A lane that underflows makes it slower still, and changes the last bits of the other lanes.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Exp(Vector<double> x)
    {
        // With x = k·ln 2 + r for a whole k, exp(x) is exp(r) with k added to its exponent.
        var rounder = new Vector<double>(Rounder);
        x = Vector.ClampNative(x, new Vector<double>(-LargestExponent), new Vector<double>(LargestExponent));
        var shifted = Vector.MultiplyAddEstimate(x, new Vector<double>(OneOverLn2), rounder);
        var k = shifted - rounder;
        var r = Vector.MultiplyAddEstimate(k, new Vector<double>(-Ln2High), x);
        r = Vector.MultiplyAddEstimate(k, new Vector<double>(-Ln2Low), r);

        // Taylor's series by Estrin's scheme, whose steps do not wait for each other as Horner's do.
        var r2 = r * r;
        var r4 = r2 * r2;
        var low = Vector.MultiplyAddEstimate(Line(r, 1.0 / 6, 1.0 / 2), r2, r + Vector<double>.One);
        var middle = Vector.MultiplyAddEstimate(Line(r, 1.0 / 5040, 1.0 / 720), r2, Line(r, 1.0 / 120, 1.0 / 24));
        var high = Vector.MultiplyAddEstimate(Line(r, 1.0 / 39916800, 1.0 / 3628800), r2, Line(r, 1.0 / 362880, 1.0 / 40320));
        var series = Vector.MultiplyAddEstimate(Vector.MultiplyAddEstimate(high, r4, middle), r4, low);
        return Vector.AsVectorDouble(Vector.AsVectorInt64(series) + (Vector.AsVectorInt64(shifted) << MantissaBits));
    }

    /// <summary>1 − exp(−x) for x ≥ 0, to 1e-14 of its value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> OneMinusExp(Vector<double> x)
    {
        // Nearly all terms of a long-term sum are small enough for the shortest series.
        if (Vector.LessThanAll(x, new Vector<double>(ThreeTermsBelow)))
            return Horner(Horner(new Vector<double>(1.0 / 6), x, -1.0 / 2), x, 1) * x;

        var limit = new Vector<double>(EightTermsBelow);
        if (Vector.LessThanAll(x, limit))
            return EightTerms(x);

        var plain = Vector<double>.One - Exp(-x);
        return Vector.LessThanAny(x, limit)
            ? Vector.ConditionalSelect(Vector.LessThan(x, limit), EightTerms(Vector.MinNative(x, limit)), plain)
            : plain;
    }

    /// <summary>ln(1 + x) for x > −1.</summary>
    public static Vector<double> LogP1(Vector<double> x)
    {
        var rounded = Vector<double>.One + x;
        var kept = rounded - Vector<double>.One;
        return Vector.ConditionalSelect(Vector.Equals(kept, Vector<double>.Zero), x, Vector.Log(rounded) * (x / kept));
    }

    /// <summary>cos(2π·turns), to 1e-15 and never outside ±1. Whole turns drop out exactly, so it needs no costly reduction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static Vector<double> CosOfTurns(Vector<double> turns)
    {
        // Taylor's series gives the sine of half the angle, which is within ±π/2.
        var half = Math.PI * (turns - Vector.Round(turns));
        var square = half * half;
        var series = Line(square, 1.0 / 51090942171709440000.0, -1.0 / 121645100408832000);
        series = Horner(Horner(Horner(series, square, 1.0 / 355687428096000), square, -1.0 / 1307674368000), square, 1.0 / 6227020800);
        series = Horner(Horner(Horner(series, square, -1.0 / 39916800), square, 1.0 / 362880), square, -1.0 / 5040);
        var sine = Horner(Horner(Horner(series, square, 1.0 / 120), square, -1.0 / 6), square, 1) * half;
        return Vector.MaxNative(Horner(-2 * sine, sine, 1), -Vector<double>.One);
    }

    /// <summary>
    /// Replaces each value by <paramref name="function"/> of it. The last vector is filled up with copies of the last value.
    /// </summary>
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

    /// <summary>The series for 1 − exp(−x).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> EightTerms(Vector<double> x)
    {
        var x2 = x * x;
        var low = Vector.MultiplyAddEstimate(Line(x, -1.0 / 24, 1.0 / 6), x2, Line(x, -1.0 / 2, 1));
        var high = Vector.MultiplyAddEstimate(Line(x, -1.0 / 40320, 1.0 / 5040), x2, Line(x, -1.0 / 720, 1.0 / 120));
        return Vector.MultiplyAddEstimate(high, x2 * x2, low) * x;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Line(Vector<double> x, double slope, double intercept) => Horner(new Vector<double>(slope), x, intercept);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Horner(Vector<double> sum, Vector<double> x, double coefficient) =>
        Vector.MultiplyAddEstimate(sum, x, new Vector<double>(coefficient));
}
