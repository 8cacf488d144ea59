using System.Security.Cryptography;
using WaveCluster.Work;

namespace WaveCluster.Runtime.Storage;

/// <summary>
/// The results of units that have a key (see <see cref="IStage.KeyOf"/>), in a locker that belongs to no study and is never emptied.
/// Each is stored under its key, as a version, the SHA-256 of the result, and the result.
/// </summary>
internal static class KeptResults
{
    public const string Locker = "kept";

    private const byte Format = 1;
    private const int Header = 1 + SHA256.HashSizeInBytes;
    private static readonly Shelf Place = new(Locker, 0);

    /// <summary>Null where there is none that is whole.</summary>
    public static byte[]? FindKept(this IBlobStore store, ContentHash key)
    {
        try
        {
            using var stream = store.Open(Place, key);
            var bytes = new byte[stream.Length];
            stream.ReadExactly(bytes);
            return bytes is [Format, ..] && bytes.Length >= Header && SHA256.HashData(bytes.AsSpan(Header)).AsSpan()
                .SequenceEqual(bytes.AsSpan(1..Header))
                ? bytes[Header..]
                : null;
        }
        catch (IOException)
        {
            return null;
        }
    }

    public static void Keep(this IBlobStore store, ContentHash key, byte[] result) =>
        store.Put(Place, key, new MemoryStream([Format, .. SHA256.HashData(result), .. result], writable: false));
}
