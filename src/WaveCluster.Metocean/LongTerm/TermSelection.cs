using System.Buffers;
using System.Runtime.CompilerServices;
using WaveCluster.Metocean.Responses;

namespace WaveCluster.Metocean.LongTerm;

/// <summary>Some terms of a sum, packed together so that summing them again skips the others.</summary>
internal sealed class TermSelection(Law law, Counting counting, int capacity) : IDisposable
{
    private readonly Terms terms = new(law, capacity);

    public int Count { get; private set; }

    /// <summary>The index that each term has in the whole.</summary>
    public int[] Origins { get; } = ArrayPool<int>.Shared.Rent(capacity);

    public void Clear() => Count = 0;

    /// <summary>Makes this the terms whose part is above <paramref name="least"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Select(Terms source, double[] parts, double least)
    {
        Count = 0;
        for (var i = 0; i < parts.Length; i++)
        {
            if (parts[i] > least) Origins[Count++] = i;
        }

        terms.Gather(source, Origins, 0, Count);
    }

    /// <summary>Adds each term of a range to the first of two selections whose least part its own is above, or to neither.</summary>
    /// <returns>The sum of the parts that each gained.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (double, double) Sort(
        Terms source, double[] parts, Range range, (TermSelection Terms, double Least) first, (TermSelection Terms, double Least) second)
    {
        var (toFirst, toSecond, inFirst, inSecond) = (first.Terms.Origins, second.Terms.Origins, first.Terms.Count, second.Terms.Count);
        for (var (i, end) = (range.Start.Value, range.End.Value); i < end; i++)
        {
            // With no branch, which the processor could not predict.
            var (isFirst, isEither) = (parts[i] > first.Least ? 1 : 0, parts[i] > second.Least ? 1 : 0);
            toFirst[inFirst] = toSecond[inSecond] = i;
            (inFirst, inSecond) = (inFirst + isFirst, inSecond + isEither - isFirst);
        }

        return (first.Terms.GrowTo(inFirst, source, parts), second.Terms.GrowTo(inSecond, source, parts));
    }

    /// <param name="parts">Where given, receives each term, in the order of <see cref="Origins"/>.</param>
    public double Sum(double level, double[]? parts = null)
    {
        var padded = SeaStates.Padded(Count);
        terms.Pad(Count, padded);
        return terms.Sum(level, counting, 0, padded, parts);
    }

    public void Dispose()
    {
        terms.Dispose();
        ArrayPool<int>.Shared.Return(Origins);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double GrowTo(int count, Terms source, double[] parts)
    {
        var sum = 0.0;
        terms.Gather(source, Origins, Count, count);
        foreach (var origin in Origins.AsSpan(Count..count)) sum += parts[origin];
        Count = count;
        return sum;
    }
}
