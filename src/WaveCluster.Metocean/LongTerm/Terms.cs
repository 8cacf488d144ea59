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

    /// <summary>So many terms, with their columns, fit in the processor's fastest cache.</summary>
    private const int BatchSize = 512;

    /// <summary>A Gumbel's location, the logarithm of a Weibull's scale, or a Gaussian response's z for each unit of level.</summary>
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
                first[i] = ShortTerm.RootTwoPi * term.Bandwidth * Math.Sqrt(2) / scale;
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
    /// <remarks>
    /// A term is a long chain of steps that each wait for the last. So each exponential has a loop of its own over a batch of terms,
    /// in which the processor can work on many at once.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Sum(double level, Counting counting, int start, int end, double[]? parts = null)
    {
        Span<double> unkept = stackalloc double[parts is null ? Math.Min(BatchSize, end - start) : 0];
        var total = 0.0;
        for (var from = start; from < end; from += BatchSize)
        {
            var length = Math.Min(BatchSize, end - from);
            var values = Vectors(parts is null ? unkept[..length] : parts.AsSpan(from, length));
            WriteRates(level, counting, from, values);
            total += counting == Counting.SeaStates ? WeighSeaStates(from, values) : WeighCounts(from, values);
        }

        return total;
    }

    public void Dispose()
    {
        foreach (var column in (ReadOnlySpan<double[]>)[first, second, count, Weight]) ArrayPool<double>.Shared.Return(column);
    }

    private static double[] Rent(int length) => ArrayPool<double>.Shared.Rent(length);

    private static Span<Vector<double>> Vectors(Span<double> values) => MemoryMarshal.Cast<double, Vector<double>>(values);

    /// <summary>The stretch of a column that goes with a batch of values.</summary>
    private static ReadOnlySpan<Vector<double>> Beside(Span<Vector<double>> values, double[] column, int from) =>
        Vectors(column.AsSpan(from))[..values.Length];

    /// <summary>Writes what each term is for a count of 1: a Gumbel's hazard over its stated duration, or that of one peak.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteRates(double level, Counting counting, int from, Span<Vector<double>> values)
    {
        var firsts = Beside(values, first, from);
        var seconds = Beside(values, second, from);
        if (law == Law.Gumbel)
        {
            TermSteps.WriteExponentials(level, firsts, seconds, direction: -1, values);
            return;
        }

        var positive = Math.Max(level, LowestPeakLevel);
        if (law == Law.Weibull)
        {
            TermSteps.WriteExponentials(Math.Log(positive), firsts, seconds, direction: 1, values);
            TermSteps.WriteChances(factor: 1, values, values);
        }
        else
        {
            TermSteps.WriteChances(positive * positive, seconds, values);
        }

        if (law == Law.Vanmarcke) TermSteps.DecayByVanmarcke(positive, firsts, seconds, values);
        else if (law == Law.Lee) TermSteps.DecayByLee(positive, firsts, values);
        else if (law != Law.Poisson && counting != Counting.Peaks) TermSteps.ChancesToHazards(values);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double WeighSeaStates(int from, Span<Vector<double>> values)
    {
        var counts = Beside(values, count, from);
        var weights = Beside(values, Weight, from);
        var total = Vector<double>.Zero;
        for (var i = 0; i < values.Length; i++)
        {
            var term = Elementary.OneMinusExp(values[i] * counts[i]) * weights[i];
            values[i] = term;
            total += term;
        }

        return Vector.Sum(total);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double WeighCounts(int from, Span<Vector<double>> values)
    {
        var counts = Beside(values, count, from);
        var weights = Beside(values, Weight, from);
        var total = Vector<double>.Zero;
        for (var i = 0; i < values.Length; i++)
        {
            var term = values[i] * counts[i] * weights[i];
            values[i] = term;
            total += term;
        }

        return Vector.Sum(total);
    }
}
