using System.Buffers.Binary;
using System.IO.Compression;

namespace WaveCluster.Formats;

/// <summary>The content of a gzip file. Reading refuses a file that is damaged, is cut short, or unpacks to too much.</summary>
internal sealed class GunzipStream : Stream
{
    private readonly IInputFile file;
    private readonly GZipStream inner;

    /// <summary>The length of the content, which is the last four bytes of a whole file.</summary>
    private readonly uint statedLength;
    private long unpacked;

    public GunzipStream(IInputFile file, Stream packed)
    {
        this.file = file;
        var trailer = new byte[sizeof(uint)];
        packed.Position = Math.Max(0, packed.Length - trailer.Length);
        packed.ReadAtLeast(trailer, trailer.Length, throwOnEndOfStream: false);
        statedLength = BinaryPrimitives.ReadUInt32LittleEndian(trailer);
        packed.Position = 0;
        inner = new GZipStream(packed, CompressionMode.Decompress);
    }

    public override bool CanRead => true;
    public override bool CanSeek => false;
    public override bool CanWrite => false;
    public override long Length => throw new NotSupportedException();
    public override long Position { get => unpacked; set => throw new NotSupportedException(); }

    public override int Read(byte[] buffer, int offset, int count)
    {
        int read;
        try
        {
            read = inner.Read(buffer, offset, count);
        }
        catch (Exception error) when (error is InvalidDataException or IOException)
        {
            throw Damaged(error);
        }

        // The limit follows from how much of the file has been read so far, so that the refusal comes before the memory is spent.
        unpacked += read;
        var limit = Limits.Unpacked(inner.BaseStream.Position);
        if (unpacked > limit)
            throw file.Fault(null, $"It unpacks to more than {Wording.Megabytes(limit)}, the limit for its size.", "Unpack it first.");

        // GZipStream ends without an error where a download was cut short. The last four bytes are then no true length.
        var hasEnded = read == 0 && count > 0;
        if (hasEnded && statedLength > unpacked)
            throw Damaged();
        return read;
    }

    public override void Flush() { }
    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();
    public override void SetLength(long value) => throw new NotSupportedException();
    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        if (disposing)
            inner.Dispose();
        base.Dispose(disposing);
    }

    private Exception Damaged(Exception? foundBy = null) =>
        file.Fault(null, "The gzip file is damaged or cut short.", "Fetch it again.", foundBy);
}
