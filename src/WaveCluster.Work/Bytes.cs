using System.Runtime.InteropServices;

namespace WaveCluster.Work;

/// <summary>
/// The pieces of which stored formats are made: little-endian numbers, UTF-8 text, and lists that start with their length.
/// </summary>
internal static class Bytes
{
    public static byte[] Of(double[] values) => MemoryMarshal.AsBytes(values.AsSpan()).ToArray();

    public static double[] ToDoubles(byte[] bytes) => MemoryMarshal.Cast<byte, double>(bytes).ToArray();

    public static byte[] Write(Action<BinaryWriter> write)
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        write(writer);
        return stream.ToArray();
    }

    public static T Read<T>(byte[] bytes, Func<BinaryReader, T> read)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes, writable: false));
        return read(reader);
    }

    public static void WriteList<T>(this BinaryWriter writer, IReadOnlyCollection<T> items, Action<T> write)
    {
        writer.Write7BitEncodedInt(items.Count);
        foreach (var item in items) write(item);
    }

    public static T[] ReadList<T>(this BinaryReader reader, Func<T> read)
    {
        var count = reader.Read7BitEncodedInt();
        var items = count == 0 ? [] : new T[count];
        for (var i = 0; i < items.Length; i++) items[i] = read();
        return items;
    }

    public static void WriteBlob(this BinaryWriter writer, ReadOnlySpan<byte> bytes)
    {
        writer.Write7BitEncodedInt(bytes.Length);
        writer.Write(bytes);
    }

    /// <summary>What <see cref="WriteBlob"/> writes, as two chunks, so that the bytes need not be copied.</summary>
    public static byte[][] AsBlob(byte[] bytes) => [Write(writer => writer.Write7BitEncodedInt(bytes.Length)), bytes];

    /// <summary>What <see cref="WriteList"/> writes, as chunks.</summary>
    public static IEnumerable<byte[]> AsList<T>(IReadOnlyCollection<T> items, Func<T, IEnumerable<byte[]>> chunksOf) =>
        items.SelectMany(chunksOf).Prepend(Write(writer => writer.Write7BitEncodedInt(items.Count)));

    public static byte[] ReadBlob(this BinaryReader reader) => reader.ReadBytes(reader.Read7BitEncodedInt());

    public static void WriteNumbers(this BinaryWriter writer, double[] values) => writer.WriteBlob(MemoryMarshal.AsBytes(values.AsSpan()));

    public static double[] ReadNumbers(this BinaryReader reader)
    {
        var count = reader.Read7BitEncodedInt() / sizeof(double);
        var values = count == 0 ? [] : new double[count];
        reader.BaseStream.ReadExactly(MemoryMarshal.AsBytes(values.AsSpan()));
        return values;
    }

    /// <summary>Null is stored as empty text.</summary>
    public static void WriteOptional(this BinaryWriter writer, string? text) => writer.Write(text ?? "");

    public static string? ReadOptional(this BinaryReader reader) => reader.ReadString() is { Length: > 0 } text ? text : null;
}
