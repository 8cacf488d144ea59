using WaveCluster.Work;

namespace WaveCluster.Runtime.Storage;

/// <summary>Stores and reads whole blobs, and checks each against its hash when it is read.</summary>
internal static class Blobs
{
    public static Payload Pack(this IBlobStore store, BlobGroup group, byte[] bytes) =>
        bytes.Length <= Payload.MostInlineBytes ? new Payload(bytes, null) : new Payload(null, store.Put(group, bytes));

    public static byte[] Unpack(this IBlobStore store, BlobGroup group, Payload payload) =>
        payload.Inline ?? store.Read(group, payload.Hash!);

    /// <summary>Stores bytes and gives their hash.</summary>
    public static string Put(this IBlobStore store, BlobGroup group, byte[] bytes)
    {
        var hash = ContentHash.Of(bytes);
        store.Put(group, hash, new MemoryStream(bytes, writable: false));
        return hash.Hex;
    }

    public static byte[] Read(this IBlobStore store, BlobGroup group, string hash)
    {
        using var stream = store.Open(group, new ContentHash(hash));
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return ContentHash.Of(bytes).Hex == hash ? bytes : throw store.Damaged(group, new ContentHash(hash));
    }

    /// <exception cref="DamagedDataException">The blob is missing, or its bytes no longer have its hash.</exception>
    public static Stream OpenChecked(this IBlobStore store, BlobGroup group, ContentHash hash)
    {
        var stream = store.Open(group, hash);
        if (ContentHash.Of(stream) != hash)
        {
            stream.Dispose();
            throw store.Damaged(group, hash);
        }

        stream.Position = 0;
        return stream;
    }
}
