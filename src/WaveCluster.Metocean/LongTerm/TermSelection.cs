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

    /// <summary>Adds the terms of a range whose parts are above <paramref name="least"/> and not above <paramref name="most"/>.</summary>
    /// <returns>The sum of their parts.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Add(Terms source, double[] parts, int start, int end, double least, double most)
    {
        var (first, count, origins, sum) = (Count, Count, Origins, 0.0);
        for (var i = start; i < end; i++)
        {
            // With no branch, which the processor could not predict.
            origins[count] = i;
            count += (parts[i] > least ? 1 : 0) & (parts[i] <= most ? 1 : 0);
        }

        terms.Gather(source, origins, first, count);
        foreach (var origin in origins.AsSpan(first..count)) sum += parts[origin];
        Count = count;
        return sum;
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
}
