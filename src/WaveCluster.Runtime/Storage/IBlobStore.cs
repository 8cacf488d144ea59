using WaveCluster.Work;

namespace WaveCluster.Runtime.Storage;

/// <summary>
/// Holds the bytes that are too large for a message or the journal. Every call blocks, and throws
/// <see cref="ContentUnavailableException"/> for a fault that may pass and <see cref="IOException"/> for one that may not.
/// </summary>
internal interface IBlobStore
{
    /// <summary>The blob is durable when this returns. Storing it again does no harm.</summary>
    void Put(BlobGroup group, ContentHash hash, Stream content);

    /// <summary>A seekable stream. Callers use <see cref="Blobs.OpenChecked"/>.</summary>
    Stream Open(BlobGroup group, ContentHash hash);

    /// <summary>The exception for a blob that cannot be used, which says where it is and what to do.</summary>
    DamagedDataException Damaged(BlobGroup group, ContentHash hash);

    /// <summary>Removes a submission's blobs from stage <paramref name="first"/> to <paramref name="last"/>, both included.</summary>
    void Discard(string submissionId, int first, int last);

    /// <summary>The submissions for which nothing has been stored since a time.</summary>
    IReadOnlyList<string> SubmissionsIdleSince(DateTimeOffset time);
}
