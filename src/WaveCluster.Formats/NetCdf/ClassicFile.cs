using System.Buffers.Binary;
using System.Runtime.InteropServices;
using System.Text;

namespace WaveCluster.Formats.NetCdf;

/// <summary>
/// The NetCDF-3 formats (classic, 64-bit offset and 64-bit data), as Unidata's "NetCDF File Format Specifications" define them.
/// Every size in the header is checked against the length of the file before it is used.
/// </summary>
internal sealed class ClassicFile(IInputFile file, Stream stream)
{
    /// <summary>The version with 32-bit offsets, and the one with 64-bit counts. Version 2 has 64-bit offsets and 32-bit counts.</summary>
    private const int ClassicVersion = 1, LargeDataVersion = 5;

    private const int CharType = 2;

    /// <summary>Everything in the file is padded to a multiple of so many bytes.</summary>
    private const int Alignment = 4;

    /// <summary>The number of records in a file that was written as a stream, so that its header could not state it.</summary>
    private const long RecordsUnknown = -1;

    /// <summary>Bytes, and a count. No real file comes near them, so a header that goes beyond them is damaged.</summary>
    private const long LongestHeader = 16 << 20, LargestVariable = 1_000_000_000_000_000, MostDimensions = 32;

    private readonly long length = stream.Length;
    private int version;

    /// <summary>Reads the header, and gives the variables that hold numbers.</summary>
    public List<NetCdfVariable> Variables()
    {
        // The file starts with "CDF" and the version.
        version = ReadBytes(4)[^1];
        var records = ReadCount();
        var dimensions = ReadList(() => new Dimension(ReadName(), ReadCount()));

        // The global attributes are not used, but must be read to get past them.
        ReadAttributes();
        var entries = ReadList(() => ReadEntry(dimensions));

        // The variables along the unlimited dimension are interleaved, each padded to four bytes unless it is the only one.
        var interleaved = entries.FindAll(entry => entry.InRecords);
        var recordSize = interleaved.Count == 1 ? interleaved[0].Size : interleaved.Sum(entry => (double)Padded(entry.Size));
        if (records == RecordsUnknown)
            records = interleaved.Count == 0 ? 0 : (long)((length - interleaved[0].Begin) / recordSize);

        double EndOf(Entry entry) => (entry.InRecords ? (records - 1) * recordSize : 0) + entry.Begin + entry.Size;
        if (records < 0 || entries.Exists(entry => EndOf(entry) > length))
            throw Damaged();

        return [.. entries.Where(entry => entry.Type != CharType).Select(entry => VariableOf(entry, records, (long)recordSize))];
    }

    private static long Padded(long bytes) => (bytes + Alignment - 1) / Alignment * Alignment;

    /// <summary>The file's numbers are big-endian.</summary>
    private static void ToOwnByteOrder(Span<byte> numbers, int size)
    {
        if (!BitConverter.IsLittleEndian)
            return;

        if (size == sizeof(short))
            BinaryPrimitives.ReverseEndianness(MemoryMarshal.Cast<byte, short>(numbers), MemoryMarshal.Cast<byte, short>(numbers));
        else if (size == sizeof(int))
            BinaryPrimitives.ReverseEndianness(MemoryMarshal.Cast<byte, int>(numbers), MemoryMarshal.Cast<byte, int>(numbers));
        else if (size == sizeof(long))
            BinaryPrimitives.ReverseEndianness(MemoryMarshal.Cast<byte, long>(numbers), MemoryMarshal.Cast<byte, long>(numbers));
    }

    private NetCdfVariable VariableOf(Entry entry, long records, long recordSize)
    {
        long[] shape = [.. entry.Dimensions.Select(dimension => dimension.IsUnlimited ? records : dimension.Length)];
        var type = TypeOf(entry.Type);

        // The bytes from one value to the next along each dimension.
        var strides = new long[shape.Length];
        for (var i = shape.Length - 1; i >= 0; i--)
            strides[i] = i == shape.Length - 1 ? type.Size : strides[i + 1] * shape[i + 1];
        if (entry.InRecords)
            strides[0] = recordSize;

        return new NetCdfVariable(
            entry.Name,
            [.. entry.Dimensions.Select(dimension => dimension.Name)],
            shape,
            type,
            entry.Attributes,
            new StridedValues(this, entry.Begin, strides, type.Size));
    }

    private void ReadBlock(long begin, long[] strides, int size, long[] start, long[] count, Span<byte> target)
    {
        // The values along the last dimensions lie side by side in the file, and are read as one run.
        var outer = count.Length;
        var runBytes = size;
        while (outer > 0 && strides[outer - 1] == runBytes)
            runBytes *= (int)count[--outer];

        var first = begin + start.Zip(strides, (index, stride) => index * stride).Sum();
        for (var run = 0; run < target.Length / runBytes; run++)
        {
            var offset = first;
            long rest = run;
            for (var dimension = outer - 1; dimension >= 0; dimension--)
            {
                offset += rest % count[dimension] * strides[dimension];
                rest /= count[dimension];
            }

            if (stream.Position != offset)
                stream.Position = offset;
            if (stream.ReadAtLeast(target.Slice(run * runBytes, runBytes), runBytes, throwOnEndOfStream: false) < runBytes)
                throw Damaged();
        }

        ToOwnByteOrder(target, size);
    }

    private NumberType TypeOf(int code) => code switch
    {
        1 or CharType => new(sizeof(sbyte)),
        3 => new(sizeof(short)),
        4 => new(sizeof(int)),
        5 => new(sizeof(float), IsFloat: true),
        6 => new(sizeof(double), IsFloat: true),
        7 => new(sizeof(byte), IsSigned: false),
        8 => new(sizeof(ushort), IsSigned: false),
        9 => new(sizeof(uint), IsSigned: false),
        10 => new(sizeof(long)),
        11 => new(sizeof(ulong), IsSigned: false),
        _ => throw Damaged(),
    };

    private Entry ReadEntry(List<Dimension> dimensions)
    {
        var name = ReadName();
        var own = Repeat(ReadCount(), () =>
        {
            var id = ReadCount();
            return id >= 0 && id < dimensions.Count ? dimensions[(int)id] : throw Damaged();
        });
        var attributes = ReadAttributes();
        var type = ReadInt32();

        // The size that the header states is too small a field for a large variable, so it is passed over and worked out instead.
        ReadCount();
        var begin = version == ClassicVersion ? ReadInt32() : ReadInt64();
        var size = own.Aggregate((double)TypeOf(type).Size, (bytes, dimension) => bytes * Math.Max(1, dimension.Length));

        // Only the first dimension may be the unlimited one.
        var hasBadDimension = own.Exists(dimension => dimension.Length < 0) || own.Skip(1).Any(dimension => dimension.IsUnlimited);
        if (begin < 0 || size > LargestVariable || own.Count > MostDimensions || hasBadDimension)
            throw Damaged();
        return new Entry(name, own, attributes, type, begin, (long)size);
    }

    private Dictionary<string, AttributeValue> ReadAttributes()
    {
        var attributes = new Dictionary<string, AttributeValue>();
        foreach (var (name, value) in ReadList(() => KeyValuePair.Create(ReadName(), ReadAttributeValue())))
            attributes[name] = value;
        return attributes;
    }

    private AttributeValue ReadAttributeValue()
    {
        var code = ReadInt32();
        var type = TypeOf(code);

        // Clamping keeps a damaged count from overflowing into one that looks sound.
        var bytes = ReadBytes(Math.Clamp(ReadCount(), -1, LongestHeader) * type.Size);
        if (code == CharType)
            return new AttributeValue(Encoding.UTF8.GetString(bytes).TrimEnd('\0'), []);

        var numbers = new double[Math.Min(bytes.Length / type.Size, AttributeValue.MostNumbers)];
        ToOwnByteOrder(bytes, type.Size);
        type.Widen(bytes, numbers);
        return new AttributeValue("", numbers, type.IsFloat);
    }

    /// <summary>A list is a tag that says what it holds, which its place says too, and then a count and the items.</summary>
    private List<T> ReadList<T>(Func<T> readItem)
    {
        ReadInt32();
        return Repeat(ReadCount(), readItem);
    }

    private List<T> Repeat<T>(long count, Func<T> readItem) =>
        count is >= 0 and <= Limits.Columns ? [.. Enumerable.Range(0, (int)count).Select(_ => readItem())] : throw Damaged();

    private string ReadName() => Encoding.UTF8.GetString(ReadBytes(ReadCount()));

    private long ReadCount() => version == LargeDataVersion ? ReadInt64() : ReadInt32();

    private int ReadInt32() => BinaryPrimitives.ReadInt32BigEndian(ReadBytes(sizeof(int)));

    private long ReadInt64() => BinaryPrimitives.ReadInt64BigEndian(ReadBytes(sizeof(long)));

    private byte[] ReadBytes(long count)
    {
        if (count is < 0 or > LongestHeader || stream.Position + Padded(count) > Math.Min(length, LongestHeader))
            throw Damaged();
        var bytes = new byte[count];
        stream.ReadExactly(bytes);
        stream.Position += Padded(count) - count;
        return bytes;
    }

    private Exception Damaged() => NetCdfFile.Damaged(file);

    /// <param name="strides">The bytes from one value to the next along each dimension.</param>
    private sealed class StridedValues(ClassicFile owner, long begin, long[] strides, int size) : IStoredValues
    {
        public long[]? Chunk => null;

        public bool Read(long[] start, long[] count, Memory<byte> target)
        {
            owner.ReadBlock(begin, strides, size, start, count, target.Span);
            return true;
        }
    }

    private sealed record Dimension(string Name, long Length)
    {
        /// <summary>Whether it is the one along which records are appended, which the header gives the length 0.</summary>
        public bool IsUnlimited => Length == 0;
    }

    /// <summary>A variable as the header describes it.</summary>
    /// <param name="Begin">The offset of its first value.</param>
    /// <param name="Size">Its bytes, or those in one record.</param>
    private sealed record Entry(
        string Name, List<Dimension> Dimensions, Dictionary<string, AttributeValue> Attributes, int Type, long Begin, long Size)
    {
        public bool InRecords => Dimensions is [{ IsUnlimited: true }, ..];
    }
}
