using System.Buffers;
using System.Runtime.CompilerServices;
using WaveCluster.Metocean.Responses;

namespace WaveCluster.Metocean.LongTerm;

/// <summary>Some terms of a sum, packed together so that summing them again skips the others.</summary>
internal sealed class TermSelection(Law law, Counting counting, int capacity) : IDisposable
{
    private readonly Terms terms = new(law, capacity);
    private readonly double[] lastParts = ArrayPool<double>.Shared.Rent(capacity);

    /// <summary>The level of <see cref="lastParts"/> and <see cref="lastSum"/>; NaN once the terms have changed.</summary>
    private double lastLevel = double.NaN;
    private double lastSum;

    public int Count { get; private set; }

    /// <summary>The index that each term has in the whole.</summary>
    public int[] Origins { get; } = ArrayPool<int>.Shared.Rent(capacity);

    public void Clear()
    {
        Count = 0;
        lastLevel = double.NaN;
    }

    /// <summary>Makes this the terms whose part is above <paramref name="least"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Select(Terms source, double[] parts, double least)
    {
        Clear();
        for (var i = 0; i < parts.Length; i++)
        {
            if (parts[i] > least) Origins[Count++] = i;
        }

        terms.Gather(source, Origins, 0, Count);
    }

    /// <summary>
    /// Adds each term of a range to the first selection if its part is above the first's least, or else to the second if it is above
    /// the second's, which is no greater. The other terms are dropped.
    /// </summary>
    /// <returns>The sum of the parts that each selection gained.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (double, double) Divide(
        Terms source, double[] parts, Range range, (TermSelection Terms, double Least) first, (TermSelection Terms, double Least) second)
    {
        var firstOrigins = first.Terms.Origins;
        var secondOrigins = second.Terms.Origins;
        var inFirst = first.Terms.Count;
        var inSecond = second.Terms.Count;
        var end = range.End.Value;
        for (var i = range.Start.Value; i < end; i++)
        {
            // The processor could not predict a branch here. So the term is written to both, and only the counts decide who keeps it.
            var isFirst = parts[i] > first.Least ? 1 : 0;
            var isEither = parts[i] > second.Least ? 1 : 0;
            firstOrigins[inFirst] = i;
            secondOrigins[inSecond] = i;
            inFirst += isFirst;
            inSecond += isEither - isFirst;
        }

        return (first.Terms.GrowTo(inFirst, source, parts), second.Terms.GrowTo(inSecond, source, parts));
    }

    /// <summary>Asking again at the same level costs nothing.</summary>
    public double Sum(double level)
    {
        if (level == lastLevel) return lastSum;

        var padded = SeaStates.Padded(Count);
        terms.Pad(Count, padded);
        lastSum = terms.Sum(level, counting, 0, padded, lastParts);
        lastLevel = level;
        return lastSum;
    }

    /// <summary>Each term at a level, in the order of <see cref="Origins"/>. A sum at another level overwrites them.</summary>
    public ReadOnlySpan<double> PartsAt(double level)
    {
        Sum(level);
        return lastParts.AsSpan(0, Count);
    }

    public void Dispose()
    {
        terms.Dispose();
        ArrayPool<double>.Shared.Return(lastParts);
        ArrayPool<int>.Shared.Return(Origins);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double GrowTo(int count, Terms source, double[] parts)
    {
        var sum = 0.0;
        terms.Gather(source, Origins, Count, count);
        foreach (var origin in Origins.AsSpan(Count..count)) sum += parts[origin];
        Count = count;
        lastLevel = double.NaN;
        return sum;
    }
}
