using Microsoft.Win32.SafeHandles;

namespace WaveCluster.Formats;

/// <summary>Some bytes in a <see cref="SpillStore"/>: in an array, or else from an offset in its file.</summary>
internal sealed record Spilled(byte[]? InMemory, SafeFileHandle? File, long Offset, int Length)
{
    /// <summary>Fills the target with the bytes from a place on.</summary>
    public void CopyTo(int start, Span<byte> target)
    {
        if (InMemory is not null)
        {
            InMemory.AsSpan(start, target.Length).CopyTo(target);
            return;
        }

        for (var done = 0; done < target.Length;)
        {
            var count = RandomAccess.Read(File!, target[done..], Offset + start + done);
            done += count > 0 ? count : throw new EndOfStreamException("A temporary file was cut short.");
        }
    }

    public byte[] ToArray()
    {
        var bytes = GC.AllocateUninitializedArray<byte>(Length);
        CopyTo(0, bytes);
        return bytes;
    }
}

/// <summary>
/// Keeps bytes in memory up to a budget, and the rest in a temporary file. That file has no name, so it is gone when the store is
/// disposed or collected, or the process is killed. Safe to share between threads.
/// </summary>
internal sealed class SpillStore(long mostBytesInMemory) : IDisposable
{
    private readonly Lock gate = new();
    private SafeFileHandle? file;
    private long bytesInMemory;
    private long bytesInFile;

    public long BytesInMemory => Interlocked.Read(ref bytesInMemory);

    /// <exception cref="IOException">The temporary folder is full, or cannot be written.</exception>
    public Spilled Add(ReadOnlySpan<byte> bytes)
    {
        if (PlaceInFile(bytes.Length) is not { } place)
        {
            var copy = GC.AllocateUninitializedArray<byte>(bytes.Length);
            bytes.CopyTo(copy);
            return new Spilled(copy, null, 0, copy.Length);
        }

        RandomAccess.Write(place.File!, bytes, place.Offset);
        return place;
    }

    public void Dispose() => file?.Dispose();

    private static SafeFileHandle CreateFile()
    {
        var path = Path.GetTempFileName();
        var handle = File.OpenHandle(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Delete);
        File.Delete(path);
        return handle;
    }

    /// <summary>Null where the memory still has room.</summary>
    private Spilled? PlaceInFile(int length)
    {
        lock (gate)
        {
            if (bytesInMemory + length <= mostBytesInMemory)
            {
                bytesInMemory += length;
                return null;
            }

            file ??= CreateFile();
            bytesInFile += length;
            return new Spilled(null, file, bytesInFile - length, length);
        }
    }
}
