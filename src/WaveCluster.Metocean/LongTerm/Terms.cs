using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using WaveCluster.Metocean.Responses;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Metocean.LongTerm;

/// <summary>
/// Weighted short-term distributions of one family, in columns for the vector sum. Every range starts and ends on a whole vector.
/// </summary>
internal sealed class Terms(Law law, int capacity) : IDisposable
{
    /// <summary>Stands for minus infinity, as a level that arithmetic can be done with.</summary>
    private const double LowestGumbelLevel = -1e100;

    /// <summary>Peaks are positive, so a lower level is computed as this one, which has a logarithm and a square.</summary>
    private const double LowestPeakLevel = 1e-40;

    /// <summary>Below this q, four terms of the series for −ln(1 − q) are right to 2e-13.</summary>
    private const double FourTermsBelow = 1e-3;

    /// <summary>A probability is held below 1, so that −ln(1 − q) is finite.</summary>
    private const double NearlyOne = 1 - 1e-15;

    /// <summary>The location of a Gumbel, the logarithm of a Weibull's scale, or the bandwidth of a Gaussian response.</summary>
    private readonly double[] first = Rent(capacity);

    /// <summary>1/scale of a Gumbel, the shape of a Weibull, or 1/scale² of a Gaussian response.</summary>
    private readonly double[] second = Rent(capacity);

    /// <summary>See <see cref="ShortTerm.Count"/>.</summary>
    private readonly double[] count = Rent(capacity);

    public double[] Weight { get; } = Rent(capacity);

    /// <summary>No response of this family has a distribution below this level.</summary>
    public double Floor => law == Law.Gumbel ? LowestGumbelLevel : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int i, ShortTerm term)
    {
        var scale = Math.Max(term.Scale, ShortTerm.LeastScale);
        count[i] = term.Count;
        switch (law)
        {
            case Law.Gumbel:
                first[i] = term.Location;
                second[i] = 1 / scale;
                break;
            case Law.Weibull:
                first[i] = Math.Log(scale);
                second[i] = term.Shape;
                break;
            default:
                first[i] = term.Bandwidth;
                second[i] = 1 / (scale * scale);
                break;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetGumbels(int i, Vector<double> location, Vector<double> scale, Vector<double> counts)
    {
        location.CopyTo(first, i);
        (Vector<double>.One / Vector.MaxNative(scale, new Vector<double>(ShortTerm.LeastScale))).CopyTo(second, i);
        counts.CopyTo(count, i);
    }

    /// <summary>Fills a range with the terms of <paramref name="source"/> that <paramref name="origins"/> names there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Gather(Terms source, int[] origins, int start, int end)
    {
        // Locals let the compiler keep the columns in registers.
        double[] toFirst = first, toSecond = second, toCount = count, toWeight = Weight;
        double[] fromFirst = source.first, fromSecond = source.second, fromCount = source.count, fromWeight = source.Weight;
        for (var i = start; i < end; i++)
        {
            var origin = origins[i];
            toFirst[i] = fromFirst[origin];
            toSecond[i] = fromSecond[origin];
            toCount[i] = fromCount[origin];
            toWeight[i] = fromWeight[origin];
        }
    }

    /// <summary>Fills a range with weightless copies of the term before it.</summary>
    public void Pad(int start, int end)
    {
        for (var i = start; i < end; i++)
        {
            first[i] = first[i - 1];
            second[i] = second[i - 1];
            count[i] = count[i - 1];
            Weight[i] = 0;
        }
    }

    /// <summary>The weighted sum at a level, in a fixed order.</summary>
    /// <param name="parts">Where given, receives each term at its own index.</param>
    public double Sum(double level, Counting counting, int start, int end, double[]? parts = null) => (law, counting) switch
    {
        (Law.Gumbel, Counting.SeaStates) => Sum<OfGumbels>(level, counting, start, end, parts),
        (Law.Rayleigh, Counting.SeaStates) => Sum<OfRayleighs>(level, counting, start, end, parts),
        _ => Sum<OfAnything>(level, counting, start, end, parts),
    };

    public void Dispose()
    {
        foreach (var column in (ReadOnlySpan<double[]>)[first, second, count, Weight]) ArrayPool<double>.Shared.Return(column);
    }

    /// <typeparam name="TKnown">
    /// The compiler makes a copy of this method for each marker type. In the copies for the two commonest cases the family and the
    /// counting are constants, so the loop has no branches for the others.
    /// </typeparam>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private double Sum<TKnown>(double level, Counting counting, int start, int end, double[]? parts)
        where TKnown : struct
    {
        var family = typeof(TKnown) == typeof(OfGumbels) ? Law.Gumbel : typeof(TKnown) == typeof(OfRayleighs) ? Law.Rayleigh : law;
        var counted = typeof(TKnown) == typeof(OfAnything) ? counting : Counting.SeaStates;
        var positive = Math.Max(level, LowestPeakLevel);
        var x = new Vector<double>(family == Law.Gumbel ? level : family == Law.Weibull ? Math.Log(positive) : positive * positive);
        Span<Vector<double>> Vectors(double[] column) => MemoryMarshal.Cast<double, Vector<double>>(column.AsSpan(start..end));
        var firsts = Vectors(first);
        var seconds = Vectors(second);
        var counts = Vectors(count);
        var weights = Vectors(Weight);
        var written = parts is null ? [] : Vectors(parts);
        var total = Vector<double>.Zero;
        for (var i = 0; i < firsts.Length; i++)
        {
            // exp(−reduced) is a Gumbel's hazard over its stated duration, or the chance Q that one peak exceeds the level.
            var reduced = family == Law.Gumbel ? (x - firsts[i]) * seconds[i]
                : family == Law.Weibull ? Elementary.Exp(seconds[i] * (x - firsts[i]))
                : x * seconds[i];
            var each = Elementary.Exp(-reduced);
            if (family is Law.Vanmarcke or Law.Lee) each *= DecayRate(each, reduced, bandwidth: firsts[i]);
            else if (family is Law.Weibull or Law.Rayleigh && counted != Counting.Peaks) each = MinusLogOneMinus(each);

            each *= counts[i];
            if (counted == Counting.SeaStates) each = Elementary.OneMinusExp(each);
            each *= weights[i];
            if (i < written.Length) written[i] = each;
            total += each;
        }

        return Vector.Sum(total);
    }

    private static double[] Rent(int length) => ArrayPool<double>.Shared.Rent(length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> MinusLogOneMinus(Vector<double> q) => Vector.LessThanAll(q, new Vector<double>(FourTermsBelow))
        ? q * (Vector<double>.One + q * (new Vector<double>(1.0 / 2) + q * (new Vector<double>(1.0 / 3) + q * (1.0 / 4))))
        : -Elementary.LogP1(-Vector.MinNative(q, new Vector<double>(NearlyOne)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<double> DecayRate(Vector<double> q, Vector<double> reduced, Vector<double> bandwidth)
    {
        var z = ShortTerm.RootTwoPi * bandwidth * Vector.SquareRoot(2 * reduced);
        var apart = Elementary.OneMinusExp(z);

        // The second bound only matters near level 0, where rounding would make Lee's denominator vanish.
        return apart / (law == Law.Vanmarcke ? Elementary.OneMinusExp(reduced) : Vector.Max(Vector<double>.One - apart / z * q, z * q / 4));
    }

    private struct OfGumbels;

    private struct OfRayleighs;

    private struct OfAnything;
}
