using System.Collections.Concurrent;
using WaveCluster.Runtime.Storage;
using WaveCluster.Work;

namespace WaveCluster.Runtime.Tests.Fakes;

internal sealed class MemoryBlobStore : IBlobStore
{
    private readonly ConcurrentDictionary<(BlobGroup Group, ContentHash Hash), byte[]> blobs = [];

    /// <summary>How many of the next writes find the database down.</summary>
    public int Outages { get; set; }

    public bool IsFull { get; set; }

    public void Put(BlobGroup group, ContentHash hash, Stream content)
    {
        if (IsFull)
            throw new IOException("No space left on device.");
        if (Outages > 0 && Outages-- > 0)
            throw new ContentUnavailableException("The database is down.");

        var copy = new MemoryStream();
        content.CopyTo(copy);
        blobs[(group, hash)] = copy.ToArray();
    }

    public Stream Open(BlobGroup group, ContentHash hash) =>
        blobs.TryGetValue((group, hash), out var bytes) ? new MemoryStream(bytes) : throw Damaged(group, hash);

    public DamagedDataException Damaged(BlobGroup group, ContentHash hash) => new($"{hash} is missing or damaged.");

    public void Discard(string submissionId, int first, int last)
    {
        bool IsDiscarded(BlobGroup group) => group.SubmissionId == submissionId && group.Stage >= first && group.Stage <= last;
        foreach (var key in blobs.Keys.Where(key => IsDiscarded(key.Group)))
            blobs.TryRemove(key, out _);
    }

    public IReadOnlyList<string> SubmissionsIdleSince(DateTimeOffset time) => [];
}
