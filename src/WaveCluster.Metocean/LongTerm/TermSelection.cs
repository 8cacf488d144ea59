using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using WaveCluster.Metocean.Responses;

namespace WaveCluster.Metocean.LongTerm;

/// <summary>Some terms of a sum, packed together so that summing them again skips the others.</summary>
internal sealed class TermSelection(Law law, Counting counting, int capacity) : IDisposable
{
    /// <summary>For each pattern of four bits, the places of those that are set, from the lowest.</summary>
    private static readonly Vector128<int>[] PlacesOfBits = PlacesOfAllBits();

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

    /// <summary>Adds the terms of a range whose part is above <paramref name="least"/>, and not above <paramref name="most"/>.</summary>
    /// <returns>The sum of their parts.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Add(Terms source, double[] parts, Range range, double least, double most)
    {
        var origins = Origins;
        var places = PlacesOfBits;
        var count = Count;
        var next = Vector128.Create(range.Start.Value);
        var sums = Vector256<double>.Zero;
        foreach (var four in MemoryMarshal.Cast<double, Vector256<double>>(parts.AsSpan(range)))
        {
            // The processor could not predict a branch here. So four places are always written, and the count decides which stay.
            var isKept = Vector256.GreaterThan(four, Vector256.Create(least)) & Vector256.LessThanOrEqual(four, Vector256.Create(most));
            var bits = isKept.ExtractMostSignificantBits();
            (next + places[bits]).CopyTo(origins, count);
            count += BitOperations.PopCount(bits);
            sums += four & isKept;
            next += Vector128.Create(Vector128<int>.Count);
        }

        terms.Gather(source, origins, Count, count);
        Count = count;
        lastLevel = double.NaN;
        return Vector256.Sum(sums);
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

    /// <summary>The sums of two columns of the whole, each weighted by the terms at a level.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (double First, double Second) WeightedSums(double level, double[] first, double[] second)
    {
        var values = PartsAt(level);
        var origins = Origins.AsSpan(0, values.Length);

        // Even and odd terms have sums of their own, so that no addition waits for the one before.
        var even = Vector128<double>.Zero;
        var odd = Vector128<double>.Zero;
        var i = 0;
        for (; i < values.Length - 1; i += 2)
        {
            even += values[i] * Vector128.Create(first[origins[i]], second[origins[i]]);
            odd += values[i + 1] * Vector128.Create(first[origins[i + 1]], second[origins[i + 1]]);
        }

        if (i < values.Length) even += values[i] * Vector128.Create(first[origins[i]], second[origins[i]]);
        return (even[0] + odd[0], even[1] + odd[1]);
    }

    public void Dispose()
    {
        terms.Dispose();
        ArrayPool<double>.Shared.Return(lastParts);
        ArrayPool<int>.Shared.Return(Origins);
    }

    private static Vector128<int>[] PlacesOfAllBits()
    {
        var all = new Vector128<int>[1 << Vector128<int>.Count];
        for (var bits = 0; bits < all.Length; bits++)
        {
            var places = MemoryMarshal.Cast<Vector128<int>, int>(all.AsSpan(bits, 1));
            var found = 0;
            for (var place = 0; place < places.Length; place++)
            {
                if ((bits >> place & 1) == 1) places[found++] = place;
            }
        }

        return all;
    }
}
