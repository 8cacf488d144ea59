using WaveCluster.Work;

namespace WaveCluster.Runtime.Storage;

/// <summary>Stores and reads blobs, and checks each against its hash when it is read.</summary>
internal static class Blobs
{
    public static Payload Pack(this IBlobStore store, BlobGroup group, byte[] bytes) =>
        bytes.Length <= Payload.MostInlineBytes ? new Payload(bytes, null) : new Payload(null, store.Put(group, bytes));

    public static Payload Pack(this IBlobStore store, BlobGroup group, ChunkedBytes bytes) =>
        bytes.Length <= Payload.MostInlineBytes ? new Payload(bytes.ToArray(), null) : new Payload(null, store.Put(group, bytes));

    public static byte[] Unpack(this IBlobStore store, BlobGroup group, Payload payload) =>
        payload.Inline ?? store.Read(group, payload.Hash!);

    /// <summary>Stores bytes and gives their hash.</summary>
    public static string Put(this IBlobStore store, BlobGroup group, byte[] bytes) => store.Put(group, new ChunkedBytes(bytes));

    /// <summary>Stores bytes of any size and gives their hash.</summary>
    public static string Put(this IBlobStore store, BlobGroup group, ChunkedBytes bytes)
    {
        var hash = ContentHash.Of(bytes);
        using var content = bytes.OpenRead();
        store.Put(group, hash, content);
        return hash.Hex;
    }

    /// <summary>Reads a blob that fits into one array. <see cref="OpenChecked"/> takes any.</summary>
    public static byte[] Read(this IBlobStore store, BlobGroup group, string hash)
    {
        using var stream = store.Open(group, new ContentHash(hash));
        var bytes = ToArray(stream);
        return ContentHash.Of(bytes).Hex == hash ? bytes : throw store.Damaged(group, new ContentHash(hash));
    }

    /// <summary>A seekable stream of a payload of any size.</summary>
    /// <exception cref="DamagedDataException">Its blob is missing, or its bytes no longer have its hash.</exception>
    public static Stream OpenPayload(this IBlobStore store, BlobGroup group, Payload payload) =>
        payload.Inline is { } bytes ? new MemoryStream(bytes, writable: false) : store.OpenChecked(group, new ContentHash(payload.Hash!));

    /// <summary>Reads a blob through once to check it, so that no damaged byte is ever used, and gives it from its start.</summary>
    /// <exception cref="DamagedDataException">The blob is missing, or its bytes no longer have its hash.</exception>
    public static Stream OpenChecked(this IBlobStore store, BlobGroup group, ContentHash hash)
    {
        var stream = store.Open(group, hash);
        try
        {
            if (ContentHash.Of(stream) != hash)
                throw store.Damaged(group, hash);

            stream.Position = 0;
            return stream;
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    /// <summary>All the bytes of a seekable stream that is at its start.</summary>
    /// <exception cref="OverflowException">There are more than an array can hold.</exception>
    public static byte[] ToArray(Stream stream)
    {
        var bytes = new byte[checked((int)stream.Length)];
        stream.ReadExactly(bytes);
        return bytes;
    }
}
