using System.Runtime.CompilerServices;
using WaveCluster.Formats;
using WaveCluster.Metocean.Data;

namespace WaveCluster.Metocean.Readers.Records;

/// <summary>The values of one variable in a <see cref="Series"/>, with NaN where a row lacks one.</summary>
internal sealed class SeriesColumn(Variable variable, double[] values)
{
    public Variable Variable => variable;

    /// <summary>The series replaces this array when it grows and when it is sorted.</summary>
    public double[] Values { get; set; } = values;
}

/// <summary>The rows read so far, from all files, in columns that are filled, cleaned and thinned in place.</summary>
/// <param name="leading">The variable without which a row does not count: Hs, or one that is read by itself.</param>
internal sealed class Series(Variable leading)
{
    /// <summary>Stands in place of a leading value that was measured, but is flagged as bad or is impossible.</summary>
    public const double Rejected = double.NegativeInfinity;

    /// <summary>Doubling alone would not get an empty series started, so it grows by at least so many rows.</summary>
    private const int LeastGrowth = 1024;

    /// <summary>The bits that hold a row's index in a sorting key. <see cref="Limits.Rows"/> is under 2 to this power.</summary>
    private const int RowBits = 26;

    private long[] times = [];

    /// <summary>The file that is being read, or was read last. A refusal of the whole series names it.</summary>
    private InputFile? file;

    public int Count { get; private set; }

    /// <summary>Seconds since 1970. This array and those of the columns have spare room past <see cref="Count"/>.</summary>
    public long[] Times => times;

    /// <summary>One for each variable that some file has had. The first is the leading one.</summary>
    public SeriesColumn[] Columns { get; private set; } = [new(leading, [])];

    public Variable Variable => leading;

    /// <summary>The values of the leading variable.</summary>
    public double[] Leading => Columns[0].Values;

    /// <summary>Prepares for a file, and for about so many more rows.</summary>
    public void Expect(InputFile source, long rows)
    {
        file = source;
        if (Count + rows > times.Length)
            Resize(Math.Max(Count + rows, 2L * times.Length));
    }

    /// <summary>A variable's column. If it is new, the rows so far lack a value in it.</summary>
    public SeriesColumn ColumnOf(Variable variable)
    {
        if (Array.Find(Columns, column => column.Variable == variable) is { } known)
            return known;

        var added = new SeriesColumn(variable, GC.AllocateUninitializedArray<double>(times.Length));
        added.Values.AsSpan(0, Count).Fill(double.NaN);
        Columns = [.. Columns, added];
        return added;
    }

    /// <summary>Adds a row of missing values and returns its index.</summary>
    [MethodImpl(HotPath.Compiled)]
    public int Add(long time)
    {
        if (Count == Limits.Rows)
            throw TooManyRows();
        if (Count == times.Length)
            Resize(2L * Count + LeastGrowth);

        times[Count] = time;
        foreach (var column in Columns)
            column.Values[Count] = double.NaN;
        return Count++;
    }

    /// <summary>Adds rows and returns the index of the first. The caller sets their times, and their values in some columns.</summary>
    public int AddRows(int count, SeriesColumn[] filledByCaller)
    {
        if (Count + count > Limits.Rows)
            throw TooManyRows();

        Expect(file!, count);
        foreach (var column in Columns.Except(filledByCaller))
            column.Values.AsSpan(Count, count).Fill(double.NaN);
        Count += count;
        return Count - count;
    }

    /// <summary>Adds a row with an Hs of 0 and no other value.</summary>
    public void AddCalm(long time)
    {
        var row = Add(time);
        Leading[row] = 0;
    }

    /// <summary>Gives the rows from <paramref name="start"/> up to <paramref name="end"/> an Hs of 0 and no other value.</summary>
    public void MakeCalm(int start, int end)
    {
        foreach (var column in Columns)
            column.Values.AsSpan(start..end).Fill(double.NaN);
        Leading.AsSpan(start..end).Clear();
    }

    /// <summary>Overwrites one row with another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Move(int from, int to)
    {
        if (from == to)
            return;
        times[to] = times[from];
        foreach (var column in Columns)
            column.Values[to] = column.Values[from];
    }

    public void Truncate(int count) => Count = count;

    /// <summary>Sorts by time, keeping the order of equal times. Returns how many rows were earlier than the row before.</summary>
    public int Sort()
    {
        if (Scan.AreSpaced(times.AsSpan(0, Count), 0, long.MaxValue))
            return 0;

        var backward = 0;
        for (var i = 1; i < Count; i++)
            backward += times[i] < times[i - 1] ? 1 : 0;

        // Times are whole minutes within 10,000 years, so one key holds both a row's minute and, in its lowest bits, its index.
        var keys = times.AsSpan(0, Count);
        for (var i = 0; i < keys.Length; i++)
            keys[i] = (keys[i] / TimeSpan.SecondsPerMinute << RowBits) + i;
        keys.Sort();

        var spare = new double[times.Length];
        foreach (var column in Columns)
        {
            var unsorted = column.Values;
            for (var i = 0; i < keys.Length; i++)
                spare[i] = unsorted[keys[i] & ((1 << RowBits) - 1)];
            column.Values = spare;
            spare = unsorted;
        }

        for (var i = 0; i < keys.Length; i++)
            keys[i] = (keys[i] >> RowBits) * TimeSpan.SecondsPerMinute;
        return backward;
    }

    /// <summary>The rows as a table that shares their memory. A variable of which no row has a value is left out.</summary>
    /// <param name="hours">The observed time that each row stands for.</param>
    public RecordTable ToTable(double[] hours)
    {
        var filled = new List<RecordColumn>();
        foreach (var column in Columns)
        {
            if (column.Values.AsSpan(0, Count).ContainsAnyExcept(double.NaN))
                filled.Add(new RecordColumn(column.Variable, column.Values.AsMemory(0, Count)));
        }

        return new RecordTable(times.AsMemory(0, Count), hours.AsMemory(0, Count), filled);
    }

    private InputException TooManyRows() =>
        file!.Fault(null, $"The record has more than {Limits.Rows:N0} rows.", "Use a shorter span or a longer step.");

    private void Resize(long wanted)
    {
        var capacity = (int)Math.Min(wanted, Limits.Rows);
        times = Lengthened(times, capacity);
        foreach (var column in Columns)
            column.Values = Lengthened(column.Values, capacity);
    }

    /// <summary>The room past the rows is not cleared, since a row is set whole when it is added.</summary>
    private T[] Lengthened<T>(T[] column, int capacity)
    {
        var longer = GC.AllocateUninitializedArray<T>(capacity);
        column.AsSpan(0, Count).CopyTo(longer);
        return longer;
    }
}
