using System.Buffers.Binary;
using PureHDF;
using PureHDF.Selections;
using PureHDF.VOL.Native;

namespace WaveCluster.Formats.NetCdf;

/// <summary>NetCDF-4, which is HDF5 with dimension scales. Only the root group is read.</summary>
internal sealed class Hdf5File(IInputFile file, MeteredStream stream)
{
    public List<NetCdfVariable> Variables() => Guarded(() =>
    {
        CheckLength();
        var root = H5File.Open(stream, leaveOpen: true);
        var datasets = root.Children().Take(Limits.Columns).OfType<IH5Dataset>().ToList();
        var names = new Dictionary<NativeObjectReference1, string>();
        string NameOf(NativeObjectReference1 scale) => names.GetValueOrDefault(scale) ?? (names[scale] = root.Get(scale).Name);

        var variables = new List<NetCdfVariable>();
        foreach (var dataset in datasets)
        {
            if (TypeOf(dataset.Type) is not { } type)
                continue;
            var attributes = dataset.Attributes().Take(Limits.Columns).ToList();
            var values = new Dictionary<string, AttributeValue>();
            foreach (var attribute in attributes)
                values[attribute.Name] = ValueOf(attribute);
            if (values.GetValueOrDefault("NAME")?.Text.StartsWith("This is a netCDF dimension", StringComparison.Ordinal) == true)
                continue;

            var shape = Array.ConvertAll(dataset.Space.Dimensions, length => checked((long)length));
            var scales = attributes.Find(attribute => attribute.Name == "DIMENSION_LIST")?.Read<NativeObjectReference1[][]>();

            // A dimension's own variable lists no dimensions, and in plain HDF5 only equal lengths show what belongs together.
            var dimensions = shape.Select((length, i) => scales?[i] is [var scale, ..] ? NameOf(scale)
                : i == 0 && values.ContainsKey("CLASS") ? dataset.Name
                : $"length {length}");
            variables.Add(
                new NetCdfVariable(
                    dataset.Name,
                    [.. dimensions],
                    shape,
                    type,
                    values,
                    (start, count) => Guarded(() => Read(dataset, type, start, count))));
        }

        return variables;
    });

    private static NumberType? TypeOf(IH5DataType type) => type.Class switch
    {
        H5DataTypeClass.FloatingPoint when type.Size is 4 or 8 => new NumberType(type.Size, IsFloat: true),
        H5DataTypeClass.FixedPoint when type.Size is 1 or 2 or 4 or 8 => new NumberType(type.Size, IsSigned: type.FixedPoint.IsSigned),
        _ => null,
    };

    private static AttributeValue ValueOf(IH5Attribute attribute)
    {
        var count = attribute.Space.Dimensions.Aggregate(1.0, (product, length) => product * length);
        if (attribute.Space.Type == H5DataspaceType.Null || count is 0 or > 256 || attribute.Type.Size > ushort.MaxValue)
            return new AttributeValue("", []);
        if (TypeOf(attribute.Type) is { } type)
            return new AttributeValue("", Widen(type, new AttributeSource(attribute)), type.IsFloat);

        var isText = attribute.Type.Class == H5DataTypeClass.String
            || (attribute.Type.Class == H5DataTypeClass.VariableLength && attribute.Name != "DIMENSION_LIST");
        return new AttributeValue(isText ? string.Join(' ', attribute.Read<string[]>()).TrimEnd('\0') : "", []);
    }

    private static double[] Widen(NumberType type, ISource source) => type switch
    {
        (4, true, _) => Array.ConvertAll(source.Read<float>(), value => (double)value),
        (_, true, _) => source.Read<double>(),
        (1, _, true) => Array.ConvertAll(source.Read<sbyte>(), value => (double)value),
        (1, _, false) => Array.ConvertAll(source.Read<byte>(), value => (double)value),
        (2, _, true) => Array.ConvertAll(source.Read<short>(), value => (double)value),
        (2, _, false) => Array.ConvertAll(source.Read<ushort>(), value => (double)value),
        (4, _, true) => Array.ConvertAll(source.Read<int>(), value => (double)value),
        (4, _, false) => Array.ConvertAll(source.Read<uint>(), value => (double)value),
        (_, _, true) => Array.ConvertAll(source.Read<long>(), value => (double)value),
        _ => Array.ConvertAll(source.Read<ulong>(), value => (double)value),
    };

    private double[] Read(IH5Dataset dataset, NumberType type, long[] start, long[] count)
    {
        var layout = dataset.Layout.Class;
        if (layout == H5DataLayoutClass.VirtualStorage)
            throw NotSelfContained();

        if (layout == H5DataLayoutClass.Chunked
            && dataset.Layout.Chunks.Aggregate((double)type.Size, (bytes, n) => bytes * n) > Limits.BytesInMemory)
        {
            throw file.Fault(
                null,
                $"{Wording.Quote(dataset.Name)} has chunks of more than {Wording.Megabytes(Limits.BytesInMemory)}.",
                "Give it smaller ones with nccopy.");
        }

        if (count.Contains(0))
            return [];
        static ulong[] Unsigned(long[] values) => Array.ConvertAll(values, value => (ulong)value);
        var values = Widen(
            type,
            new DatasetSource(dataset, count.Length == 0 ? null : new HyperslabSelection(count.Length, Unsigned(start), Unsigned(count))));

        // Values that did not come from this file were never written.
        if (stream.Reads == 0 && layout != H5DataLayoutClass.Compact)
            values.AsSpan().Fill(double.NaN);
        return values;
    }

    // The superblock states the file's length, at a place that depends on its version.
    private void CheckLength()
    {
        var head = new byte[56];
        stream.ReadExactly(head);
        stream.Position = 0;
        var (addressSize, at) = head[8] switch { 0 => (head[13], 40), 1 => (head[13], 44), _ => (head[9], 28) };
        if (addressSize == 8 && BinaryPrimitives.ReadUInt64LittleEndian(head.AsSpan(at)) > (ulong)stream.Length)
            throw NetCdfFile.Damaged(file);
    }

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

    private interface ISource
    {
        T[] Read<T>();
    }

    private sealed class AttributeSource(IH5Attribute attribute) : ISource
    {
        public T[] Read<T>() => attribute.Read<T[]>();
    }

    private sealed class DatasetSource(IH5Dataset dataset, Selection? selection) : ISource
    {
        public T[] Read<T>() => dataset.Read<T[]>(fileSelection: selection);
    }
}
