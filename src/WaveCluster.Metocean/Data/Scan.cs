using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using WaveCluster.Formats;

namespace WaveCluster.Metocean.Data;

/// <summary>
/// Questions about a whole column, answered a vector at a time. Most checks of a record find nothing, and these show that at a small
/// part of their cost. No answer depends on the width of a vector.
/// </summary>
internal static class Scan
{
    /// <summary>Whole numbers under this add up exactly, however long a column is.</summary>
    private const double LargestExactTerm = 1 << 20;

    /// <summary>How many values lie from one bound to another, which are included. NaN lies nowhere.</summary>
    [MethodImpl(HotPath.Compiled)]
    public static int CountWithin(ReadOnlySpan<double> values, double least, double most)
    {
        var lower = new Vector<double>(least);
        var upper = new Vector<double>(most);
        var counts = Vector<long>.Zero;

        // A lane that passes a comparison is −1.
        foreach (var lanes in MemoryMarshal.Cast<double, Vector<double>>(values))
            counts -= Vector.GreaterThanOrEqual(lanes, lower) & Vector.LessThanOrEqual(lanes, upper);

        var count = (int)Vector.Sum(counts);
        foreach (var value in Rest(values))
            count += value >= least && value <= most ? 1 : 0;
        return count;
    }

    public static int CountZeros(ReadOnlySpan<double> values) => CountWithin(values, 0, 0);

    /// <summary>How many values are not NaN.</summary>
    public static int CountNumbers(ReadOnlySpan<double> values) => CountWithin(values, double.NegativeInfinity, double.PositiveInfinity);

    /// <summary>The first index from a start on whose value is above a level, or the length where there is none.</summary>
    [MethodImpl(HotPath.Compiled)]
    public static int NextAbove(ReadOnlySpan<double> values, int start, double level)
    {
        var levels = new Vector<double>(level);
        foreach (var lanes in MemoryMarshal.Cast<double, Vector<double>>(values[start..]))
        {
            if (Vector.GreaterThanAny(lanes, levels))
                break;
            start += Vector<double>.Count;
        }

        while (start < values.Length && !(values[start] > level))
            start++;
        return start;
    }

    /// <summary>The largest value, or the floor where none is above that.</summary>
    public static double Largest(ReadOnlySpan<double> values, double floor)
    {
        for (var row = NextAbove(values, 0, floor); row < values.Length; row = NextAbove(values, row, floor))
            floor = values[row];
        return floor;
    }

    /// <summary>How many values at the start are the same as the first, bit for bit. There must be one at least.</summary>
    public static int LengthOfRun(ReadOnlySpan<double> values)
    {
        var bits = MemoryMarshal.Cast<double, long>(values);
        var end = bits.IndexOfAnyExcept(bits[0]);
        return end < 0 ? values.Length : end;
    }

    /// <summary>Whether each time comes so long after the one before it. The bounds are included.</summary>
    [MethodImpl(HotPath.Compiled)]
    public static bool AreSpaced(ReadOnlySpan<long> times, long least, long most)
    {
        if (times.Length < 2)
            return true;

        var earlier = MemoryMarshal.Cast<long, Vector<long>>(times[..^1]);
        var later = MemoryMarshal.Cast<long, Vector<long>>(times[1..]);
        for (var i = 0; i < later.Length; i++)
        {
            var spacings = later[i] - earlier[i];
            if (Vector.LessThanAny(spacings, new Vector<long>(least)) || Vector.GreaterThanAny(spacings, new Vector<long>(most)))
                return false;
        }

        for (var row = later.Length * Vector<long>.Count + 1; row < times.Length; row++)
        {
            if (times[row] - times[row - 1] < least || times[row] - times[row - 1] > most)
                return false;
        }

        return true;
    }

    /// <summary>The time from each row to the next. Null where that varies, or there is only one row.</summary>
    public static long? EvenSpacing(ReadOnlySpan<long> times) =>
        times is [var first, var second, ..] && AreSpaced(times, second - first, second - first) ? second - first : null;

    /// <summary>Whether any value passes the one before it by more than a height.</summary>
    [MethodImpl(HotPath.Compiled)]
    public static bool HasRiseOver(ReadOnlySpan<double> values, double height)
    {
        if (values.Length < 2)
            return false;

        var earlier = MemoryMarshal.Cast<double, Vector<double>>(values[..^1]);
        var later = MemoryMarshal.Cast<double, Vector<double>>(values[1..]);
        for (var i = 0; i < later.Length; i++)
        {
            if (Vector.GreaterThanAny(later[i], earlier[i] + new Vector<double>(height)))
                return true;
        }

        for (var row = later.Length * Vector<double>.Count + 1; row < values.Length; row++)
        {
            if (values[row] > values[row - 1] + height)
                return true;
        }

        return false;
    }

    /// <summary>Adds the values in their order.</summary>
    [MethodImpl(HotPath.Compiled | MethodImplOptions.NoInlining)]
    public static double Sum(ReadOnlySpan<double> values)
    {
        // Adding equal whole numbers rounds nothing, so the product has the same bits. Hours are mostly such.
        if (values is [> 0 and < LargestExactTerm and var first, ..] && double.IsInteger(first) && LengthOfRun(values) == values.Length)
            return first * values.Length;

        var sum = 0.0;
        foreach (var value in values)
            sum += value;
        return sum;
    }

    /// <summary>The values that follow the last whole vector.</summary>
    private static ReadOnlySpan<double> Rest(ReadOnlySpan<double> values) => values[^(values.Length % Vector<double>.Count)..];
}
