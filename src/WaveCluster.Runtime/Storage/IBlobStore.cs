using WaveCluster.Work;

namespace WaveCluster.Runtime.Storage;

/// <summary>A place for blobs that are all discarded at the same time.</summary>
/// <param name="Locker">Names one submission, so that deleting a study cannot touch the blobs of the same study submitted anew.</param>
/// <param name="Number">The stage that reads the blobs. The inputs are on shelf 0, and the artifact follows the last stage.</param>
internal readonly record struct Shelf(string Locker, int Number)
{
    public static string NewLocker() => Guid.NewGuid().ToString("N");

    public static Shelf Inputs(string locker) => new(locker, 0);
}

/// <summary>A blob is missing, or its bytes no longer have its hash. Trying again does not help.</summary>
internal sealed class DamagedDataException(string message) : IOException(message)
{
    /// <summary>The remedy wherever a node keeps the study.</summary>
    public const string SubmitAgain = "Remove the study with 'wavecluster delete', and submit it again.";
}

/// <summary>
/// Holds the bytes that are too large for a message or the journal. Every call blocks, and throws
/// <see cref="ContentUnavailableException"/> for a fault that may pass and <see cref="IOException"/> for one that may not.
/// </summary>
internal interface IBlobStore
{
    /// <summary>The blob is durable when this returns. Storing it again does no harm.</summary>
    void Put(Shelf shelf, ContentHash hash, Stream content);

    /// <summary>A seekable stream. Callers use <see cref="Blobs.OpenChecked"/>.</summary>
    Stream Open(Shelf shelf, ContentHash hash);

    /// <summary>The exception for a blob that cannot be used, which says where it is and what to do.</summary>
    DamagedDataException Damaged(Shelf shelf, ContentHash hash);

    /// <summary>Removes the shelves from <paramref name="first"/> to <paramref name="last"/>, both included.</summary>
    void Discard(string locker, int first, int last);

    /// <summary>The lockers in which nothing has been stored since a time.</summary>
    IReadOnlyList<string> LockersIdleSince(DateTimeOffset time);
}
