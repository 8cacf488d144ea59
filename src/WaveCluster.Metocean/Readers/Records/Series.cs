using System.Runtime.CompilerServices;

namespace WaveCluster.Metocean.Readers.Records;

/// <summary>The rows read so far, from all files, in columns that are filled, cleaned and thinned in place.</summary>
internal sealed class Series
{
    public const int Slots = 4;

    private long[] times = [];

    public int Count { get; private set; }

    /// <summary>Longer than <see cref="Count"/>, as are the columns.</summary>
    public long[] Times => times;

    /// <summary>By <see cref="WaveColumn.Slot"/>; null until a file has that quantity. NaN is a missing value.</summary>
    public double[]?[] Columns { get; } = new double[]?[Slots];

    public double[] Hs => Columns[0]!;

    /// <summary>Prepares for a file's columns, and for about so many more rows.</summary>
    public void Expect(WaveColumn[] columns, long rows)
    {
        if (Count + rows > times.Length)
            Resize(Math.Max(Count + rows, 2L * times.Length));
        foreach (var column in columns)
        {
            if (Columns[column.Slot] is null)
                (Columns[column.Slot] = GC.AllocateUninitializedArray<double>(times.Length)).AsSpan(0, Count).Fill(double.NaN);
        }
    }

    /// <summary>Adds a row of missing values and returns its index.</summary>
    [MethodImpl(HotPath.Compiled)]
    public int Add(InputFile file, long time)
    {
        if (Count == Limits.Rows)
            throw file.Fault(null, $"The record has more than {Limits.Rows:N0} rows.", "Use a shorter span or a longer step.");
        if (Count == times.Length)
            Resize(2L * Count + 1024);

        times[Count] = time;
        foreach (var column in Columns)
            column?[Count] = double.NaN;
        return Count++;
    }

    public void Move(int from, int to)
    {
        if (from == to)
            return;
        times[to] = times[from];
        foreach (var column in Columns)
            column?[to] = column[from];
    }

    public void Truncate(int count) => Count = count;

    /// <summary>Sorts by time, keeping the order of equal times. Returns how many rows were earlier than the row before.</summary>
    public int Sort()
    {
        var backward = 0;
        for (var i = 1; i < Count; i++)
            backward += times[i] < times[i - 1] ? 1 : 0;
        if (backward == 0)
            return 0;

        // Times are whole minutes within 10,000 years and there are fewer than 2^26 rows, so both fit in one key.
        const int RowBits = 26;
        var keys = times.AsSpan(0, Count);
        for (var i = 0; i < keys.Length; i++)
            keys[i] = (keys[i] / 60 << RowBits) + i;
        keys.Sort();

        var spare = new double[times.Length];
        for (var slot = 0; slot < Slots; slot++)
        {
            if (Columns[slot] is not { } column)
                continue;
            for (var i = 0; i < keys.Length; i++)
                spare[i] = column[keys[i] & ((1 << RowBits) - 1)];
            (Columns[slot], spare) = (spare, column);
        }

        for (var i = 0; i < keys.Length; i++)
            keys[i] = (keys[i] >> RowBits) * 60;
        return backward;
    }

    private void Resize(long wanted)
    {
        var capacity = (int)Math.Min(wanted, Limits.Rows);
        Array.Resize(ref times, capacity);
        for (var slot = 0; slot < Slots; slot++)
        {
            if (Columns[slot] is not null)
                Array.Resize(ref Columns[slot], capacity);
        }
    }
}
