using System.Buffers.Binary;
using System.Runtime.InteropServices;
using PureHDF;
using PureHDF.Selections;
using PureHDF.VOL.Native;

namespace WaveCluster.Formats.NetCdf;

/// <summary>NetCDF-4, which is HDF5 with dimension scales. Only the root group is read.</summary>
internal sealed class Hdf5File(IInputFile file, MeteredStream stream)
{
    private const string DimensionList = "DIMENSION_LIST";

    /// <summary>Enough of the superblock to hold the file's length in every version.</summary>
    private const int SuperblockBytes = 56;

    public List<NetCdfVariable> Variables() => Guarded(() =>
    {
        CheckLength();
        var root = H5File.Open(stream, leaveOpen: true);
        var datasets = root.Children().Take(Limits.Columns).OfType<NativeDataset>().ToList();

        // Looking up a reference searches the file, and most variables share their dimensions.
        var names = new Dictionary<NativeObjectReference1, string>();
        string NameOf(NativeObjectReference1 scale)
        {
            if (!names.ContainsKey(scale))
                names.Add(scale, root.Get(scale).Name);
            return names[scale];
        }

        return datasets.Select(dataset => VariableOf(dataset, NameOf)).OfType<NetCdfVariable>().ToList();
    });

    /// <summary>Null for a dataset that holds no numbers, or that only stands for a dimension.</summary>
    private NetCdfVariable? VariableOf(NativeDataset dataset, Func<NativeObjectReference1, string> nameOfScale)
    {
        if (TypeOf(dataset.Type) is not { } type)
            return null;

        var attributes = dataset.Attributes().Take(Limits.Columns).ToList();
        var values = new Dictionary<string, AttributeValue>();
        foreach (var attribute in attributes)
            values[attribute.Name] = ValueOf(attribute);

        // The NetCDF library marks a dimension that has no variable with this sentence.
        if (values.GetValueOrDefault("NAME")?.Text.StartsWith("This is a netCDF dimension", StringComparison.Ordinal) == true)
            return null;

        var shape = Array.ConvertAll(dataset.Space.Dimensions, length => checked((long)length));
        var scales = attributes.Find(attribute => attribute.Name == DimensionList)?.Read<NativeObjectReference1[][]>();
        string NameOfDimension(long length, int i)
        {
            if (scales?[i] is [var scale, ..])
                return nameOfScale(scale);

            // A dimension's own variable lists no dimensions. Plain HDF5 names none, so those of equal length are taken as one.
            return i == 0 && values.ContainsKey("CLASS") ? dataset.Name : $"length {length}";
        }

        var stored = new DatasetValues(this, dataset, type);
        return new NetCdfVariable(dataset.Name, [.. shape.Select(NameOfDimension)], shape, type, values, stored);
    }

    private static NumberType? TypeOf(IH5DataType type) => type.Class switch
    {
        H5DataTypeClass.FloatingPoint when type.Size is 4 or 8 => new NumberType(type.Size, IsFloat: true),
        H5DataTypeClass.FixedPoint when type.Size is 1 or 2 or 4 or 8 => new NumberType(type.Size, IsSigned: type.FixedPoint.IsSigned),
        _ => null,
    };

    private static AttributeValue ValueOf(IH5Attribute attribute)
    {
        var count = attribute.Space.Dimensions.Aggregate(1.0, (product, length) => product * length);
        var isTooLarge = count > AttributeValue.MostNumbers || attribute.Type.Size > ushort.MaxValue;
        if (attribute.Space.Type == H5DataspaceType.Null || count == 0 || isTooLarge)
            return new AttributeValue("", []);
        if (TypeOf(attribute.Type) is { } type)
            return new AttributeValue("", NumbersOf(attribute, type, (int)count), type.IsFloat);

        var isText = attribute.Type.Class == H5DataTypeClass.String
            || (attribute.Type.Class == H5DataTypeClass.VariableLength && attribute.Name != DimensionList);
        return new AttributeValue(isText ? string.Join(' ', attribute.Read<string[]>()).TrimEnd('\0') : "", []);
    }

    private static double[] NumbersOf(IH5Attribute attribute, NumberType type, int count)
    {
        var stored = type.Size switch
        {
            1 => attribute.Read<byte[]>(),
            2 => MemoryMarshal.AsBytes<ushort>(attribute.Read<ushort[]>()),
            4 => MemoryMarshal.AsBytes<uint>(attribute.Read<uint[]>()),
            _ => MemoryMarshal.AsBytes<ulong>(attribute.Read<ulong[]>()),
        };
        var numbers = new double[count];
        type.Widen(stored, numbers);
        return numbers;
    }

    private static ulong[] Unsigned(long[] values) => Array.ConvertAll(values, value => (ulong)value);

    private static long[] Signed(ulong[] values) => Array.ConvertAll(values, value => (long)value);

    /// <summary>The library wants numbers of the stored size, and copies their bits.</summary>
    private static void Read(NativeDataset dataset, H5DatasetAccess access, Selection? selection, NumberType type, Span<byte> target)
    {
        switch (type.Size)
        {
            case sizeof(byte): dataset.Read(access, target, selection); break;
            case sizeof(ushort): dataset.Read(access, MemoryMarshal.Cast<byte, ushort>(target), selection); break;
            case sizeof(uint): dataset.Read(access, MemoryMarshal.Cast<byte, uint>(target), selection); break;
            default: dataset.Read(access, MemoryMarshal.Cast<byte, ulong>(target), selection); break;
        }
    }

    private bool Read(NativeDataset dataset, NumberType type, long[] start, long[] count, Memory<byte> target)
    {
        var layout = dataset.Layout.Class;
        if (layout == H5DataLayoutClass.VirtualStorage)
            throw NotSelfContained();

        if (layout == H5DataLayoutClass.Chunked)
        {
            var copier = new ChunkCopier(Signed(dataset.Layout.Chunks), start, count, type.Size, target);
            Read(dataset, new H5DatasetAccess(ChunkCache: copier), copier.Corners(), type, new byte[copier.Chunks * type.Size]);
            copier.ThrowUnlessWhole();
        }
        else
        {
            var block = count.Length == 0 ? null : new HyperslabSelection(count.Length, Unsigned(start), Unsigned(count));
            Read(dataset, default, block, type, target.Span);
        }

        // If nothing was read from the file, these values were never written. Only compact ones come with the header instead.
        return stream.Reads > 0 || layout == H5DataLayoutClass.Compact;
    }

    /// <summary>Refuses a file that is shorter than its superblock says.</summary>
    private void CheckLength()
    {
        var head = new byte[SuperblockBytes];
        stream.ReadExactly(head);
        stream.Position = 0;

        // Where the size of an address and the file's length stand depends on the version, which follows the signature.
        var version = head[8];
        var addressSize = version <= 1 ? head[13] : head[9];
        var lengthAt = version switch { 0 => 40, 1 => 44, _ => 28 };
        if (addressSize == sizeof(ulong) && BinaryPrimitives.ReadUInt64LittleEndian(head.AsSpan(lengthAt)) > (ulong)stream.Length)
            throw NetCdfFile.Damaged(file);
    }

    /// <summary>Calls the library so that it opens no other file, cannot loop for ever, and fails only by refusing this file.</summary>
    private T Guarded<T>(Func<T> read)
    {
        using var otherFiles = OtherFiles.Bar();
        try
        {
            stream.Restart();
            var result = read();
            return otherFiles.WereSought ? throw NotSelfContained() : result;
        }
        catch (Exception error) when (error is not IInputFault)
        {
            if (otherFiles.WereSought)
                throw NotSelfContained();

            // The library has no exception types of its own to tell a damaged file from one that it cannot read.
            bool Says(string words) => error.Message.Contains(words, StringComparison.OrdinalIgnoreCase);
            throw Says("not find filter") || Says("byte order conversion")
                ? file.Fault(null, "The file is big-endian, or compressed other than by deflate.", "Convert it with `nccopy -k cdf5`.")
                : NetCdfFile.Damaged(file, error);
        }
    }

    private Exception NotSelfContained() =>
        file.Fault(null, "The file keeps data in other files, which are never opened.", "Copy the data into one file with nccopy.");

    private sealed class DatasetValues(Hdf5File owner, NativeDataset dataset, NumberType type) : IStoredValues
    {
        public long[]? Chunk { get; } = dataset.Layout.Class == H5DataLayoutClass.Chunked ? Signed(dataset.Layout.Chunks) : null;

        public bool Read(long[] start, long[] count, Memory<byte> target) =>
            owner.Guarded(() => owner.Read(dataset, type, start, count, target));
    }
}
