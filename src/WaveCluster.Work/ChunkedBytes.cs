namespace WaveCluster.Work;

/// <summary>Bytes that are held in several arrays, so that together they may pass the 2 GB that one array can hold. Immutable.</summary>
public sealed class ChunkedBytes
{
    /// <summary>The size of the arrays into which a stream is read.</summary>
    private const int ReadChunkBytes = 16 << 20;

    private readonly byte[][] chunks;

    /// <summary>The position of each chunk's first byte, and last the length of the whole.</summary>
    private readonly long[] starts;

    /// <param name="chunks">They are not copied, and must not be changed afterwards.</param>
    public ChunkedBytes(params IEnumerable<byte[]> chunks)
    {
        this.chunks = [.. chunks.Where(chunk => chunk.Length > 0)];
        starts = new long[this.chunks.Length + 1];
        for (var i = 0; i < this.chunks.Length; i++)
            starts[i + 1] = starts[i] + this.chunks[i].Length;
    }

    public long Length => starts[^1];

    internal IReadOnlyList<byte[]> Chunks => chunks;

    /// <summary>Reads the rest of a seekable stream.</summary>
    public static ChunkedBytes Read(Stream stream)
    {
        var chunks = new List<byte[]>();
        while (stream.Position < stream.Length)
        {
            var chunk = new byte[Math.Min(ReadChunkBytes, stream.Length - stream.Position)];
            stream.ReadExactly(chunk);
            chunks.Add(chunk);
        }

        return new ChunkedBytes(chunks);
    }

    /// <summary>A seekable stream that cannot be written to.</summary>
    public Stream OpenRead() => chunks is [var only] ? new MemoryStream(only, writable: false) : new Reader(this);

    /// <exception cref="OverflowException">There are more bytes than an array can hold.</exception>
    public byte[] ToArray()
    {
        var bytes = new byte[checked((int)Length)];
        for (var i = 0; i < chunks.Length; i++)
            chunks[i].CopyTo(bytes, starts[i]);
        return bytes;
    }

    private sealed class Reader(ChunkedBytes bytes) : Stream
    {
        /// <summary>The chunk of the last read, which nearly always holds the next one too.</summary>
        private int chunk;

        public override bool CanRead => true;

        public override bool CanSeek => true;

        public override bool CanWrite => false;

        public override long Length => bytes.Length;

        public override long Position
        {
            get;
            set
            {
                ArgumentOutOfRangeException.ThrowIfNegative(value);
                field = value;
            }
        }

        public override int Read(Span<byte> buffer)
        {
            if (Position >= Length)
                return 0;

            if (Position < bytes.starts[chunk] || Position >= bytes.starts[chunk + 1])
            {
                var found = Array.BinarySearch(bytes.starts, Position);
                chunk = found >= 0 ? found : ~found - 1;
            }

            var rest = bytes.chunks[chunk].AsSpan((int)(Position - bytes.starts[chunk]));
            var count = Math.Min(rest.Length, buffer.Length);
            rest[..count].CopyTo(buffer);
            Position += count;
            return count;
        }

        public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

        public override int ReadByte()
        {
            Span<byte> one = stackalloc byte[1];
            return Read(one) == 0 ? -1 : one[0];
        }

        public override long Seek(long offset, SeekOrigin origin)
        {
            Position = offset + origin switch { SeekOrigin.Begin => 0, SeekOrigin.Current => Position, _ => Length };
            return Position;
        }

        public override void Flush()
        {
        }

        public override void SetLength(long value) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
    }
}
