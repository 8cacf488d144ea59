using System.Security.Cryptography;
using WaveCluster.Work;

namespace WaveCluster.Runtime.Storage;

/// <summary>
/// The results of units that have a key (see <see cref="IStage.KeyOf"/>). They belong to no study and are never discarded.
/// Each is stored under its key, as a version, the SHA-256 of the result, and the result.
/// </summary>
internal static class KeptResults
{
    /// <summary>What they are stored under in place of a submission's id.</summary>
    public const string ReservedId = "kept";

    private const byte Format = 1;
    private const int Header = 1 + SHA256.HashSizeInBytes;
    private static readonly BlobGroup Place = new(ReservedId, 0);

    /// <summary>Null where there is none that is whole.</summary>
    public static byte[]? FindKept(this IBlobStore store, ContentHash key)
    {
        try
        {
            using var stream = store.Open(Place, key);
            var bytes = new byte[stream.Length];
            stream.ReadExactly(bytes);
            if (bytes.Length < Header || bytes[0] != Format)
                return null;

            var result = bytes[Header..];
            return SHA256.HashData(result).SequenceEqual(bytes.AsSpan(1..Header)) ? result : null;
        }
        catch (IOException)
        {
            return null;
        }
    }

    public static void Keep(this IBlobStore store, ContentHash key, byte[] result) =>
        store.Put(Place, key, new MemoryStream([Format, .. SHA256.HashData(result), .. result], writable: false));
}
