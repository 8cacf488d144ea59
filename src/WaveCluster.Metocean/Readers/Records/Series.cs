using System.Runtime.CompilerServices;

namespace WaveCluster.Metocean.Readers.Records;

/// <summary>The rows read so far, from all files, in columns that are filled, cleaned and thinned in place.</summary>
internal sealed class Series
{
    public const int Slots = 4, HsSlot = 0, TpSlot = 1, TzSlot = 2, DirectionSlot = 3;

    /// <summary>In place of an Hs that was measured, and is flagged as bad or impossible.</summary>
    public const double Rejected = double.NegativeInfinity;

    private long[] times = [];

    // The file that is being read, or was read last, which a refusal names.
    private InputFile? file;

    public int Count { get; private set; }

    /// <summary>Longer than <see cref="Count"/>, as are the columns.</summary>
    public long[] Times => times;

    /// <summary>By <see cref="WaveColumn.Slot"/>; null until a file has that quantity. NaN is a missing value.</summary>
    public double[]?[] Columns { get; } = new double[]?[Slots];

    public double[] Hs => Columns[HsSlot]!;

    public static string NameOf(int slot) => slot switch { HsSlot => "Hs", TpSlot => "Tp", TzSlot => "Tz", _ => "direction" };

    /// <summary>Prepares for a file's columns, and for about so many more rows.</summary>
    public void Expect(InputFile source, WaveColumn[] columns, long rows)
    {
        file = source;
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
    public int Add(long time)
    {
        if (Count == Limits.Rows)
            throw file!.Fault(null, $"The record has more than {Limits.Rows:N0} rows.", "Use a shorter span or a longer step.");
        if (Count == times.Length)
            Resize(2L * Count + 1024);

        times[Count] = time;
        foreach (var column in Columns)
            column?[Count] = double.NaN;
        return Count++;
    }

    /// <summary>Adds a row with no waves to a series that has others.</summary>
    public void AddCalm(long time)
    {
        var row = Add(time);
        Hs[row] = 0;
    }

    /// <summary>Gives the rows from <paramref name="start"/> up to <paramref name="end"/> no waves, period or direction.</summary>
    public void MakeCalm(int start, int end)
    {
        for (var slot = 0; slot < Slots; slot++)
            Columns[slot]?.AsSpan(start..end).Fill(slot == HsSlot ? 0 : double.NaN);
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
