namespace WaveCluster.Formats.NetCdf;

/// <summary>Counts reads, and throws where a damaged file has sent its reader into an endless loop or recursion.</summary>
internal sealed class MeteredStream(Stream inner) : Stream
{
    /// <summary>Reading a sound file takes far fewer reads than so many, and so many more for each of its bytes.</summary>
    private const long MostReads = 1_000_000, MostReadsPerByte = 4;

    private readonly long length = inner.Length;

    /// <summary>Since <see cref="Restart"/>.</summary>
    public long Reads { get; private set; }

    public override bool CanRead => true;
    public override bool CanSeek => true;
    public override bool CanWrite => false;
    public override long Length => length;
    public override long Position { get => inner.Position; set => inner.Position = value; }

    public void Restart() => Reads = 0;

    public override int Read(Span<byte> buffer)
    {
        System.Runtime.CompilerServices.RuntimeHelpers.EnsureSufficientExecutionStack();
        if (++Reads > MostReads + MostReadsPerByte * length)
            throw new InvalidDataException("The file's structure has a loop.");
        return inner.Read(buffer);
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));
    public override long Seek(long offset, SeekOrigin origin) => inner.Seek(offset, origin);
    public override void Flush() { }
    public override void SetLength(long value) => throw new NotSupportedException();
    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
