using System.Buffers.Binary;
using System.Text;

namespace WaveCluster.Formats.NetCdf;

/// <summary>
/// The NetCDF-3 formats (classic, 64-bit offset and 64-bit data), as Unidata's "NetCDF File Format Specifications" define them.
/// No size in the header is believed until the file has been seen to be that long.
/// </summary>
internal sealed class ClassicFile(IInputFile file, Stream stream)
{
    private const int CharType = 2;
    private const int LongestHeader = 16 << 20;

    private readonly long length = stream.Length;
    private int version;

    public List<NetCdfVariable> Variables()
    {
        version = Bytes(4)[3];
        var records = Count();
        var dimensions = List(() => (Name: Name(), Length: Count()));
        Attributes();
        var entries = List(() =>
        {
            var name = Name();
            var own = Repeat(Count(), () => Count() is var id && id >= 0 && id < dimensions.Count ? dimensions[(int)id] : throw Damaged());
            var (attributes, type, _, begin) = (Attributes(), (int)Integer(4), Count(), Integer(version == 1 ? 4 : 8));
            var size = own.Aggregate((double)TypeOf(type).Size, (bytes, dimension) => bytes * Math.Max(1, dimension.Length));
            if (begin < 0 || size > 1e15 || own.Count > 32 || own.Any(d => d.Length < 0) || own.Skip(1).Any(d => d.Length == 0))
                throw Damaged();
            return new Entry(name, own, attributes, type, begin, (long)size);
        });

        // The variables along the unlimited dimension are interleaved, each padded to four bytes unless it is the only one.
        var interleaved = entries.FindAll(entry => entry.InRecords);
        var recordSize = interleaved.Count == 1 ? interleaved[0].Size : interleaved.Sum(entry => (double)Padded(entry.Size));
        if (records == -1)
            records = interleaved.Count == 0 ? 0 : (long)((length - interleaved[0].Begin) / recordSize);
        if (records < 0 || entries.Exists(entry => (entry.InRecords ? (records - 1) * recordSize : 0) + entry.Begin + entry.Size > length))
            throw Damaged();

        return
        [
            .. entries.Where(entry => entry.Type != CharType).Select(entry =>
            {
                long[] shape = [.. entry.Dimensions.Select(dimension => dimension.Length == 0 ? records : dimension.Length)];
                var type = TypeOf(entry.Type);
                var strides = new long[shape.Length];
                for (var i = shape.Length - 1; i >= 0; i--)
                    strides[i] = i == 0 && entry.InRecords ? (long)recordSize
                        : i == shape.Length - 1 ? type.Size
                        : strides[i + 1] * shape[i + 1];
                return new NetCdfVariable(
                    entry.Name,
                    [.. entry.Dimensions.Select(dimension => dimension.Name)],
                    shape,
                    type,
                    entry.Attributes,
                    (start, count) => ReadBlock(entry.Begin, strides, type, start, count));
            }),
        ];
    }

    private static long Padded(long bytes) => (bytes + 3) / 4 * 4;

    private static double Decode(ReadOnlySpan<byte> bytes, NumberType type) => type switch
    {
        (4, true, _) => BinaryPrimitives.ReadSingleBigEndian(bytes),
        (_, true, _) => BinaryPrimitives.ReadDoubleBigEndian(bytes),
        (1, _, true) => (sbyte)bytes[0],
        (1, _, false) => bytes[0],
        (2, _, true) => BinaryPrimitives.ReadInt16BigEndian(bytes),
        (2, _, false) => BinaryPrimitives.ReadUInt16BigEndian(bytes),
        (4, _, true) => BinaryPrimitives.ReadInt32BigEndian(bytes),
        (4, _, false) => BinaryPrimitives.ReadUInt32BigEndian(bytes),
        (_, _, true) => BinaryPrimitives.ReadInt64BigEndian(bytes),
        _ => (double)BinaryPrimitives.ReadUInt64BigEndian(bytes),
    };

    private double[] ReadBlock(long begin, long[] strides, NumberType type, long[] start, long[] count)
    {
        var values = new double[count.Aggregate(1L, (product, n) => product * n)];
        Span<byte> cell = stackalloc byte[type.Size];
        for (var i = 0; i < values.Length; i++)
        {
            var (offset, rest) = (begin, (long)i);
            for (var dimension = count.Length - 1; dimension >= 0; dimension--)
            {
                offset += (start[dimension] + rest % count[dimension]) * strides[dimension];
                rest /= count[dimension];
            }

            if (stream.Position != offset)
                stream.Position = offset;
            values[i] = stream.ReadAtLeast(cell, cell.Length, throwOnEndOfStream: false) == cell.Length
                ? Decode(cell, type)
                : throw Damaged();
        }

        return values;
    }

    private NumberType TypeOf(int code) => code switch
    {
        1 or CharType => new(1),
        3 => new(2),
        4 => new(4),
        5 => new(4, IsFloat: true),
        6 => new(8, IsFloat: true),
        7 => new(1, IsSigned: false),
        8 => new(2, IsSigned: false),
        9 => new(4, IsSigned: false),
        10 => new(8),
        11 => new(8, IsSigned: false),
        _ => throw Damaged(),
    };

    private Dictionary<string, AttributeValue> Attributes()
    {
        var attributes = new Dictionary<string, AttributeValue>();
        foreach (var (name, value) in List(() => (Name(), Attribute())))
            attributes[name] = value;
        return attributes;
    }

    private AttributeValue Attribute()
    {
        var code = (int)Integer(4);
        var type = TypeOf(code);
        var bytes = Bytes(Math.Clamp(Count(), -1, LongestHeader) * type.Size);
        return code == CharType
            ? new AttributeValue(Encoding.UTF8.GetString(bytes).TrimEnd('\0'), [])
            : new AttributeValue("", [.. bytes.Chunk(type.Size).Take(256).Select(cell => Decode(cell, type))], type.IsFloat);
    }

    private List<T> List<T>(Func<T> item)
    {
        Integer(4);
        return Repeat(Count(), item);
    }

    private List<T> Repeat<T>(long count, Func<T> item) =>
        count is >= 0 and <= Limits.Columns ? [.. Enumerable.Range(0, (int)count).Select(_ => item())] : throw Damaged();

    private string Name() => Encoding.UTF8.GetString(Bytes(Count()));

    private long Count() => Integer(version == 5 ? 8 : 4);

    private long Integer(int size) =>
        size == 4 ? BinaryPrimitives.ReadInt32BigEndian(Bytes(4)) : BinaryPrimitives.ReadInt64BigEndian(Bytes(8));

    private byte[] Bytes(long count)
    {
        if (count is < 0 or > LongestHeader || stream.Position + Padded(count) > Math.Min(length, LongestHeader))
            throw Damaged();
        var bytes = new byte[count];
        stream.ReadExactly(bytes);
        stream.Position += Padded(count) - count;
        return bytes;
    }

    private Exception Damaged() => NetCdfFile.Damaged(file);

    /// <summary>A variable as the header describes it. The unlimited dimension has the length 0, and the size is of one record.</summary>
    private sealed record Entry(
        string Name,
        List<(string Name, long Length)> Dimensions,
        Dictionary<string, AttributeValue> Attributes,
        int Type,
        long Begin,
        long Size)
    {
        public bool InRecords => Dimensions is [(_, 0), ..];
    }
}
