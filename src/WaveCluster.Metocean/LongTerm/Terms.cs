using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Copy(int i, Terms source, int from) =>
        (first[i], second[i], count[i], Weight[i]) = (source.first[from], source.second[from], source.count[from], source.Weight[from]);

    /// <summary>The weighted sum at a level, in a fixed order.</summary>
    /// <param name="parts">Where given, receives each term at its own index.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public double Sum(double level, Counting counting, int start, int end, double[]? parts = null)
    {
        var positive = Math.Max(level, 1e-40);
        var x = new Vector<double>(law switch { Law.Gumbel => level, Law.Weibull => Math.Log(positive), _ => positive * positive });
        var total = Vector<double>.Zero;
        for (var i = start; i < end; i += Vector<double>.Count)
        {
            Vector<double> a = new(first, i), b = new(second, i);
            var reduced = law == Law.Gumbel ? (x - a) * b : law == Law.Weibull ? Elementary.Exp(b * (x - a)) : x * b;
            var each = Elementary.Exp(-reduced);
            if (law is Law.Vanmarcke or Law.Lee) each *= Decay(each, reduced, a);
            else if (law is Law.Weibull or Law.Rayleigh && counting != Counting.Peaks) each = MinusLogOneMinus(each);

            each *= new Vector<double>(count, i);
            if (counting == Counting.SeaStates) each = Elementary.OneMinusExp(each);
            each *= new Vector<double>(Weight, i);
            if (parts is not null) each.CopyTo(parts, i);
            total += each;
        }

        return Vector.Sum(total);
    }

    public void Dispose()
    {
        foreach (var column in (ReadOnlySpan<double[]>)[first, second, count, Weight]) ArrayPool<double>.Shared.Return(column);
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
}
