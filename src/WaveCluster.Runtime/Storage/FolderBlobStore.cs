using System.Globalization;
using WaveCluster.Work;

namespace WaveCluster.Runtime.Storage;

/// <summary>Blobs as files named <c>locker/shelf/hash</c>. SQLite has one writer at a time, and that is left to the journal.</summary>
/// <param name="remedy">What to do about a damaged blob.</param>
internal sealed class FolderBlobStore(string root, string remedy) : IBlobStore
{
    public void Put(Shelf shelf, ContentHash hash, Stream content)
    {
        var path = PathOf(shelf, hash);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        var unfinished = $"{path}.{Environment.CurrentManagedThreadId}.part";
        try
        {
            using (var file = new FileStream(unfinished, FileMode.Create, FileAccess.Write, FileShare.None, bufferSize: 0))
            {
                content.CopyTo(file);
                file.Flush(flushToDisk: true);
            }

            File.Move(unfinished, path, overwrite: true);
        }
        finally
        {
            // On a full disk, what was written must not keep it full.
            File.Delete(unfinished);
        }
    }

    public Stream Open(Shelf shelf, ContentHash hash)
    {
        var path = PathOf(shelf, hash);
        return File.Exists(path)
            ? new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete)
            : throw Damaged(shelf, hash);
    }

    public DamagedDataException Damaged(Shelf shelf, ContentHash hash) => new($"{PathOf(shelf, hash)} is missing or damaged. {remedy}");

    public void Discard(string locker, int first, int last)
    {
        var folder = new DirectoryInfo(Path.Combine(root, locker));
        if (!folder.Exists)
            return;

        foreach (var shelf in folder.GetDirectories())
        {
            if (int.TryParse(shelf.Name, CultureInfo.InvariantCulture, out var number) && number >= first && number <= last)
                shelf.Delete(recursive: true);
        }

        if (last == int.MaxValue)
            folder.Delete(recursive: true);
    }

    public IReadOnlyList<string> LockersIdleSince(DateTimeOffset time) =>
        Directory.Exists(root)
            ? [.. new DirectoryInfo(root).GetDirectories().Where(locker => locker.LastWriteTimeUtc < time).Select(locker => locker.Name)]
            : [];

    private string PathOf(Shelf shelf, ContentHash hash) =>
        Path.Combine(root, shelf.Locker, shelf.Number.ToString(CultureInfo.InvariantCulture), hash.Hex);
}
