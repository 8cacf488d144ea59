using System.Globalization;

namespace WaveCluster.Formats.NetCdf;

/// <summary>A numeric variable of a NetCDF file of either format.</summary>
/// <param name="ReadRaw">Reads a block, given its start and length in each dimension, with the last dimension running fastest.</param>
internal sealed record NetCdfVariable(
    string Name,
    string[] Dimensions,
    long[] Shape,
    NumberType Type,
    IReadOnlyDictionary<string, AttributeValue> Attributes,
    Func<long[], long[], double[]> ReadRaw)
{
    /// <summary>The share of one step of a packed integer by which rounding to 32 bits may have moved a fill value.</summary>
    private const double PackingTolerance = 0.01;

    /// <summary>Empty where there is no such attribute.</summary>
    public string Text(string attribute) => Attributes.GetValueOrDefault(attribute)?.Text.Trim() ?? "";

    /// <summary>An attribute's numbers, which some files write as text. None where there is no such attribute.</summary>
    public double[] Numbers(string attribute)
    {
        if (Attributes.GetValueOrDefault(attribute) is not { } value)
            return [];
        if (value.Numbers.Length > 0)
            return value.Numbers;

        var numbers = new List<double>();
        foreach (var word in value.Text.Split([' ', ','], StringSplitOptions.RemoveEmptyEntries))
        {
            if (!Formats.Text.Numbers.TryParse(word.TrimEnd('f', 'b', 's'), out var number))
                return [];
            numbers.Add(number);
        }

        return [.. numbers];
    }

    /// <summary>1 for a dimension that the variable does not have.</summary>
    public long Length(string dimension)
    {
        var at = Array.IndexOf(Dimensions, dimension);
        return at < 0 ? 1 : Shape[at];
    }

    /// <summary>Reads a block as the CF conventions define its values: unpacked, and NaN where filled or outside the valid range.</summary>
    /// <param name="range">The start and length wanted of a dimension.</param>
    /// <param name="outOfRange">Is told of each unpacked value outside the valid range that is no fill value.</param>
    public double[] Read(Func<string, (long Start, long Length)> range, Action<double>? outOfRange = null)
    {
        var block = Array.ConvertAll(Dimensions, dimension => range(dimension));
        var values = ReadRaw(Array.ConvertAll(block, part => part.Start), Array.ConvertAll(block, part => part.Length));
        var scale = AsWritten("scale_factor", 1);
        var offset = AsWritten("add_offset", 0);

        // NetCDF-3 has only signed integers, so this attribute marks those that are meant as unsigned.
        var wrap = Text("_Unsigned") == "true" && !Type.IsFloat ? Math.Pow(256, Type.Size) : 0;
        var fills = StoredFills(scale, offset, wrap);
        var hasDefaultFill = Numbers("_FillValue").Length == 0;
        var least = Numbers("valid_range").Concat(Numbers("valid_min")).DefaultIfEmpty(double.NegativeInfinity).First();
        var most = Numbers("valid_range").Skip(1).Concat(Numbers("valid_max")).DefaultIfEmpty(double.PositiveInfinity).First();

        // The valid range should be in packed units, but real numbers beside packed integers are in the unpacked ones.
        var rangeIsUnpacked = !Type.IsFloat
            && Attributes.Any(pair => pair.Key.StartsWith("valid_", StringComparison.Ordinal) && pair.Value.IsFloat);
        foreach (ref var value in values.AsSpan())
        {
            var filled = (hasDefaultFill && Type.IsDefaultFill(value)) || Array.IndexOf(fills, value) >= 0;
            var raw = value < 0 ? value + wrap : value;
            value = raw * scale + offset;
            var checkedValue = rangeIsUnpacked ? value : raw;
            var isOutOfRange = !filled && wrap == 0 && (checkedValue < least || checkedValue > most);
            if (isOutOfRange)
                outOfRange?.Invoke(value);
            if (filled || isOutOfRange)
                value = double.NaN;
        }

        return values;
    }

    /// <summary>The stored numbers that mean no value. An attribute should have its variable's type, but often has another.</summary>
    /// <param name="wrap">What makes a negative stored number unsigned; 0 for a signed variable.</param>
    private double[] StoredFills(double scale, double offset, double wrap)
    {
        var fills = new List<double>();
        foreach (var attribute in (string[])["_FillValue", "missing_value"])
        {
            foreach (var fill in Numbers(attribute))
            {
                fills.AddRange([fill, fill - wrap]);
                if (Type.IsFloat)
                {
                    fills.AddRange([(float)fill, AsWritten(fill)]);
                }
                else if (Attributes[attribute].IsFloat || !double.IsInteger(fill))
                {
                    // A real number beside packed integers is in the unpacked units, if one of them unpacks to it.
                    var packed = (AsWritten(fill) - offset) / scale;
                    if (Math.Abs(packed - Math.Round(packed)) < PackingTolerance)
                        fills.Add(Math.Round(packed));
                }
            }
        }

        return [.. fills.Distinct()];
    }

    private double AsWritten(string attribute, double absent) => Numbers(attribute) is [var value, ..] ? AsWritten(value) : absent;

    /// <summary>
    /// The decimal number that a 32-bit attribute stands for. Taken as it is stored, a scale of 0.01 is 0.00999999978, which would put
    /// every value of 8 just under a threshold of 8.
    /// </summary>
    private static double AsWritten(double value) => (float)value == value
        ? double.Parse(((float)value).ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)
        : value;
}
