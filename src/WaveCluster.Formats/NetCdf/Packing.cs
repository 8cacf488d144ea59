using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace WaveCluster.Formats.NetCdf;

/// <summary>How a variable's stored numbers stand for its values, as the CF conventions define that.</summary>
internal sealed class Packing
{
    /// <summary>The share of one step of a packed integer by which rounding to 32 bits may have moved a fill value.</summary>
    private const double PackingTolerance = 0.01;

    private readonly NumberType type;
    private readonly double scale;
    private readonly double offset;

    /// <summary>What makes a negative stored number unsigned; 0 for a signed variable.</summary>
    private readonly double wrap;

    private readonly double[] fills;
    private readonly bool hasDefaultFill;
    private readonly double least;
    private readonly double most;
    private readonly bool rangeIsUnpacked;

    public Packing(NetCdfVariable variable)
    {
        type = variable.Type;
        scale = variable.Numbers("scale_factor") is [var factor, ..] ? AsWritten(factor) : 1;
        offset = variable.Numbers("add_offset") is [var added, ..] ? AsWritten(added) : 0;

        // NetCDF-3 has only signed integers, so this attribute marks those that are meant as unsigned.
        wrap = variable.Text("_Unsigned") == "true" && !type.IsFloat ? Math.Pow(256, type.Size) : 0;
        fills = StoredFills(variable);
        hasDefaultFill = variable.Numbers("_FillValue").Length == 0;
        var range = variable.Numbers("valid_range");
        least = range.Concat(variable.Numbers("valid_min")).DefaultIfEmpty(double.NegativeInfinity).First();
        most = range.Skip(1).Concat(variable.Numbers("valid_max")).DefaultIfEmpty(double.PositiveInfinity).First();

        // The valid range should be in packed units, but real numbers beside packed integers are in the unpacked ones.
        rangeIsUnpacked = !type.IsFloat
            && variable.Attributes.Any(pair => pair.Key.StartsWith("valid_", StringComparison.Ordinal) && pair.Value.IsFloat);
    }

    /// <summary>Turns stored numbers into values, with NaN where they are filled or outside the valid range.</summary>
    /// <param name="outOfRange">Is told of each unpacked value outside the valid range that is no fill value.</param>
    [MethodImpl(HotPath.Compiled)]
    public void Unpack(ReadOnlySpan<byte> stored, Span<double> values, Action<double>? outOfRange)
    {
        type.Widen(stored, values);
        var width = Vector<double>.Count;
        var start = 0;
        for (; start + width <= values.Length; start += width)
        {
            var lanes = values.Slice(start, width);
            if (!TryUnpackPlain(lanes))
                UnpackEach(lanes, outOfRange);
        }

        UnpackEach(values[start..], outOfRange);
    }

    /// <summary>
    /// The decimal number that a 32-bit attribute stands for. Taken as it is stored, a scale of 0.01 is 0.00999999978, which would put
    /// every value of 8 just under a threshold of 8.
    /// </summary>
    private static double AsWritten(double value) => (float)value == value
        ? double.Parse(((float)value).ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)
        : value;

    /// <summary>Unpacks one vector of numbers at once, unless one of them may be filled, wrapped or out of range.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryUnpackPlain(Span<double> lanes)
    {
        var raw = new Vector<double>(lanes);
        var values = raw * scale + new Vector<double>(offset);
        var judged = rangeIsUnpacked ? values : raw;
        var isOdd = Vector.LessThan(judged, new Vector<double>(least)) | Vector.GreaterThan(judged, new Vector<double>(most));
        foreach (var fill in fills)
            isOdd |= Vector.Equals(raw, new Vector<double>(fill));
        if (hasDefaultFill)
            isOdd |= Vector.GreaterThanOrEqual(Vector.Abs(raw), new Vector<double>(type.LeastDefaultFill));
        if (wrap != 0 || isOdd != Vector<long>.Zero)
            return false;

        values.CopyTo(lanes);
        return true;
    }

    [MethodImpl(HotPath.Compiled)]
    private void UnpackEach(Span<double> values, Action<double>? outOfRange)
    {
        foreach (ref var value in values)
        {
            var filled = hasDefaultFill && type.IsDefaultFill(value);
            foreach (var fill in fills)
                filled |= value == fill;

            var raw = value < 0 ? value + wrap : value;
            value = raw * scale + offset;
            var judged = rangeIsUnpacked ? value : raw;
            var isOutOfRange = !filled && wrap == 0 && (judged < least || judged > most);
            if (isOutOfRange)
                outOfRange?.Invoke(value);
            if (filled || isOutOfRange)
                value = double.NaN;
        }
    }

    /// <summary>The stored numbers that mean no value. An attribute should have its variable's type, but often has another.</summary>
    private double[] StoredFills(NetCdfVariable variable)
    {
        var found = new List<double>();
        foreach (var attribute in (string[])["_FillValue", "missing_value"])
        {
            foreach (var fill in variable.Numbers(attribute))
            {
                found.AddRange([fill, fill - wrap]);
                if (type.IsFloat)
                {
                    found.AddRange([(float)fill, AsWritten(fill)]);
                }
                else if (variable.Attributes[attribute].IsFloat || !double.IsInteger(fill))
                {
                    // A real number beside packed integers is in the unpacked units, if one of them unpacks to it.
                    var packed = (AsWritten(fill) - offset) / scale;
                    if (Math.Abs(packed - Math.Round(packed)) < PackingTolerance)
                        found.Add(Math.Round(packed));
                }
            }
        }

        // A stored NaN unpacks to NaN anyway.
        return [.. found.Distinct().Where(fill => !double.IsNaN(fill))];
    }
}
