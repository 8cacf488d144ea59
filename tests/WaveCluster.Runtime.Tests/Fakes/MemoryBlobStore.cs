using System.Collections.Concurrent;
using WaveCluster.Runtime.Storage;
using WaveCluster.Work;

namespace WaveCluster.Runtime.Tests.Fakes;

internal sealed class MemoryBlobStore : IBlobStore
{
    private readonly ConcurrentDictionary<(Shelf Shelf, ContentHash Hash), byte[]> blobs = [];

    /// <summary>How many of the next writes find the database down.</summary>
    public int Outages { get; set; }

    public bool IsFull { get; set; }

    public void Put(Shelf shelf, ContentHash hash, Stream content)
    {
        if (IsFull)
            throw new IOException("No space left on device.");
        if (Outages > 0 && Outages-- > 0)
            throw new ContentUnavailableException("The database is down.");

        var copy = new MemoryStream();
        content.CopyTo(copy);
        blobs[(shelf, hash)] = copy.ToArray();
    }

    public Stream Open(Shelf shelf, ContentHash hash) =>
        blobs.TryGetValue((shelf, hash), out var bytes) ? new MemoryStream(bytes) : throw Damaged(shelf, hash);

    public DamagedDataException Damaged(Shelf shelf, ContentHash hash) => new($"{hash} is missing or damaged.");

    public void Discard(string locker, int first, int last)
    {
        foreach (var key in blobs.Keys.Where(key => key.Shelf.Locker == locker && key.Shelf.Number >= first && key.Shelf.Number <= last))
            blobs.TryRemove(key, out _);
    }

    public IReadOnlyList<string> LockersIdleSince(DateTimeOffset time) => [];
}
