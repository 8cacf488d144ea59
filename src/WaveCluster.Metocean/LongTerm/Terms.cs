using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using WaveCluster.Metocean.Responses;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Metocean.LongTerm;

/// <summary>Weighted short-term distributions of one law, laid out for the vector sum. Ranges are whole vectors.</summary>
internal sealed class Terms(Law law, int capacity) : IDisposable
{
    // Gumbel: location and 1/scale. Weibull: ln scale and shape. Gaussian: bandwidth and 1/scale².
    private readonly double[] first = Rent(capacity), second = Rent(capacity), count = Rent(capacity);

    public double[] Weight { get; } = Rent(capacity);

    /// <summary>No response of this law has a distribution below this level.</summary>
    public double Floor => law == Law.Gumbel ? -1e100 : 0;

    public void Set(int i, ShortTerm term)
    {
        var scale = Math.Max(term.Scale, ShortTerm.LeastScale);
        count[i] = term.Count;
        (first[i], second[i]) = law switch
        {
            Law.Gumbel => (term.Location, 1 / scale),
            Law.Weibull => (Math.Log(scale), term.Shape),
            _ => (term.Bandwidth, 1 / (scale * scale)),
        };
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
        var (a, b, n, w) = (first, second, count, Weight);
        var (fromA, fromB, fromN, fromW) = (source.first, source.second, source.count, source.Weight);
        for (var i = start; i < end; i++)
        {
            var origin = origins[i];
            (a[i], b[i], n[i], w[i]) = (fromA[origin], fromB[origin], fromN[origin], fromW[origin]);
        }
    }

    /// <summary>Fills a range with weightless copies of the term before it.</summary>
    public void Pad(int start, int end)
    {
        for (var i = start; i < end; i++) (first[i], second[i], count[i], Weight[i]) = (first[i - 1], second[i - 1], count[i - 1], 0);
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

    /// <typeparam name="TKnown">Where it names the law and the counting, the compiler drops the branches for all others.</typeparam>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private double Sum<TKnown>(double level, Counting counting, int start, int end, double[]? parts)
        where TKnown : struct
    {
        var form = typeof(TKnown) == typeof(OfGumbels) ? Law.Gumbel : typeof(TKnown) == typeof(OfRayleighs) ? Law.Rayleigh : law;
        var counted = typeof(TKnown) == typeof(OfAnything) ? counting : Counting.SeaStates;
        var positive = Math.Max(level, 1e-40);
        var x = new Vector<double>(form == Law.Gumbel ? level : form == Law.Weibull ? Math.Log(positive) : positive * positive);
        Span<Vector<double>> Vectors(double[] column) => MemoryMarshal.Cast<double, Vector<double>>(column.AsSpan(start..end));
        Span<Vector<double>> a = Vectors(first), b = Vectors(second), n = Vectors(count), w = Vectors(Weight), written = parts is null
            ? []
            : Vectors(parts);
        var total = Vector<double>.Zero;
        for (var i = 0; i < a.Length; i++)
        {
            var reduced = form == Law.Gumbel ? (x - a[i]) * b[i] : form == Law.Weibull ? Elementary.Exp(b[i] * (x - a[i])) : x * b[i];
            var each = Elementary.Exp(-reduced);
            if (form is Law.Vanmarcke or Law.Lee) each *= Decay(each, reduced, a[i]);
            else if (form is Law.Weibull or Law.Rayleigh && counted != Counting.Peaks) each = MinusLogOneMinus(each);

            each *= n[i];
            if (counted == Counting.SeaStates) each = Elementary.OneMinusExp(each);
            each *= w[i];
            if (i < written.Length) written[i] = each;
            total += each;
        }

        return Vector.Sum(total);
    }

    private static double[] Rent(int length) => ArrayPool<double>.Shared.Rent(length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> MinusLogOneMinus(Vector<double> q) => Vector.LessThanAll(q, new Vector<double>(1e-3))
        ? q * (Vector<double>.One + q * (new Vector<double>(1.0 / 2) + q * (new Vector<double>(1.0 / 3) + q * (1.0 / 4))))
        : -Elementary.LogP1(-Vector.MinNative(q, new Vector<double>(1 - 1e-15)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<double> Decay(Vector<double> q, Vector<double> reduced, Vector<double> bandwidth)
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
