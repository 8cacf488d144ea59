using WaveCluster.Work;

namespace WaveCluster.Runtime.Storage;

/// <summary>Bytes as they travel in messages and the journal: the bytes themselves if few, else the hash of a blob.</summary>
internal sealed record Payload(byte[]? Inline, string? Hash)
{
    public const int MostInlineBytes = 4096;

    public static Payload Empty { get; } = new([], null);

    /// <summary>About how many bytes it takes in a message or the journal.</summary>
    public int Weight() => 32 + (Inline?.Length ?? Hash!.Length);
}

internal static class Blobs
{
    public static Payload Pack(this IBlobStore store, Shelf shelf, byte[] bytes) =>
        bytes.Length <= Payload.MostInlineBytes ? new Payload(bytes, null) : new Payload(null, store.Put(shelf, bytes));

    public static byte[] Unpack(this IBlobStore store, Shelf shelf, Payload payload) => payload.Inline ?? store.Read(shelf, payload.Hash!);

    /// <summary>Stores bytes and gives their hash.</summary>
    public static string Put(this IBlobStore store, Shelf shelf, byte[] bytes)
    {
        var hash = ContentHash.Of(bytes);
        store.Put(shelf, hash, new MemoryStream(bytes, writable: false));
        return hash.Hex;
    }

    public static byte[] Read(this IBlobStore store, Shelf shelf, string hash)
    {
        using var stream = store.Open(shelf, new ContentHash(hash));
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return ContentHash.Of(bytes).Hex == hash ? bytes : throw store.Damaged(shelf, new ContentHash(hash));
    }

    /// <exception cref="DamagedDataException">The blob is missing, or its bytes no longer have its hash.</exception>
    public static Stream OpenChecked(this IBlobStore store, Shelf shelf, ContentHash hash)
    {
        var stream = store.Open(shelf, hash);
        if (ContentHash.Of(stream) != hash)
        {
            stream.Dispose();
            throw store.Damaged(shelf, hash);
        }

        stream.Position = 0;
        return stream;
    }
}
