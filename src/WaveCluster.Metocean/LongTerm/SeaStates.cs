using System.Runtime.CompilerServices;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean.LongTerm;

/// <summary>Weighted sea states, one column a quantity, padded to whole vectors with weightless copies of the last.</summary>
internal sealed class SeaStates
{
    /// <summary>The numbers in a vector of 512 bits.</summary>
    public const int WidestVector = 8;

    private readonly double[] direction;

    /// <summary>Null where the states are of waves alone.</summary>
    private readonly FurtherValues?[]? further;

    public SeaStates(int count, Func<int, (SeaState Sea, double Weight)> state)
    {
        Count = Padded(count);
        Hs = new double[Count];
        LogHs = new double[Count];
        Tp = new double[Count];
        Tz = new double[Count];
        Seconds = new double[Count];
        direction = new double[Count];
        Weight = new double[Count];
        for (var i = 0; i < Count; i++)
        {
            Cancellation.ThrowIfRequested(i);
            var (sea, weight) = i < count ? state(i) : (this[i - 1], 0);
            Hs[i] = sea.Hs;
            Tp[i] = sea.Tp;
            Tz[i] = sea.Tz;
            Seconds[i] = sea.Seconds;
            direction[i] = sea.Direction;
            LogHs[i] = Math.Log(sea.Hs);
            Weight[i] = weight;
            if (sea.Further is null) continue;

            further ??= new FurtherValues[Count];
            further[i] = sea.Further;
        }
    }

    public int Count { get; }

    public double[] Hs { get; }

    public double[] LogHs { get; }

    public double[] Tp { get; }

    public double[] Tz { get; }

    public double[] Seconds { get; }

    public double[] Weight { get; }

    public SeaState this[int i]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(Hs[i], Tp[i], Tz[i], Seconds[i], direction[i], further?[i]);
    }

    /// <summary>Puts a range in rising order of Tp, and the same range of <paramref name="companion"/> with it.</summary>
    public void SortByPeriod(int start, int end, int[] companion)
    {
        int[] order = [.. Enumerable.Range(start, end - start)];
        Array.Sort(Tp[start..end], order);
        void Reorder<T>(T[] column)
        {
            var before = column[start..end];
            for (var i = 0; i < order.Length; i++) column[start + i] = before[order[i] - start];
        }

        foreach (var column in (double[][])[Hs, LogHs, Tp, Tz, Seconds, direction, Weight]) Reorder(column);
        if (further is not null) Reorder(further);
        Reorder(companion);
    }

    /// <summary>The count rounded up to a whole number of the widest vectors, so that it is the same on every processor.</summary>
    public static int Padded(int count) => (count + WidestVector - 1) / WidestVector * WidestVector;
}
