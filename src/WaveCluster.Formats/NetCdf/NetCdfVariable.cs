namespace WaveCluster.Formats.NetCdf;

/// <summary>A numeric variable of a NetCDF file of either format.</summary>
internal sealed class NetCdfVariable(
    string name,
    string[] dimensions,
    long[] shape,
    NumberType type,
    IReadOnlyDictionary<string, AttributeValue> attributes,
    IStoredValues stored)
{
    public string Name => name;

    public string[] Dimensions => dimensions;

    public long[] Shape => shape;

    public NumberType Type => type;

    public IReadOnlyDictionary<string, AttributeValue> Attributes => attributes;

    public IStoredValues Stored => stored;

    public Packing Packing => field ??= new Packing(this);

    /// <summary>The same variable, with another way to its numbers.</summary>
    public NetCdfVariable Through(IStoredValues other) => new(name, dimensions, shape, type, attributes, other);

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

    /// <summary>1 where the variable has no chunks, or no such dimension.</summary>
    public long ChunkLength(string? dimension)
    {
        var at = Array.IndexOf(Dimensions, dimension);
        return at < 0 || at >= (Stored.Chunk?.Length ?? 0) ? 1 : Math.Max(1, Stored.Chunk![at]);
    }

    public void RefuseLargeChunks(IInputFile file)
    {
        if (Stored.Chunk?.Aggregate((double)Type.Size, (bytes, length) => bytes * (ulong)length) > Limits.BytesInMemory)
        {
            throw file.Fault(
                null,
                $"{Wording.Quote(Name)} has chunks of more than {Wording.Megabytes(Limits.BytesInMemory)}.",
                "Give it smaller ones with nccopy.");
        }
    }

    /// <summary>Reads a block as the CF conventions define its values: unpacked, and NaN where filled or outside the valid range.</summary>
    /// <param name="range">The start and length wanted of a dimension.</param>
    /// <param name="outOfRange">Is told of each unpacked value outside the valid range that is no fill value.</param>
    public double[] Read(Func<string, (long Start, long Length)> range, Action<double>? outOfRange = null)
    {
        var block = Array.ConvertAll(Dimensions, dimension => range(dimension));
        var count = Array.ConvertAll(block, part => part.Length);
        var values = new double[count.Aggregate(1L, (product, length) => product * length)];
        var bytes = new byte[(long)values.Length * Type.Size];
        if (values.Length > 0 && Stored.Read(Array.ConvertAll(block, part => part.Start), count, bytes))
            Packing.Unpack(bytes, values, outOfRange);
        else
            values.AsSpan().Fill(double.NaN);
        return values;
    }
}
