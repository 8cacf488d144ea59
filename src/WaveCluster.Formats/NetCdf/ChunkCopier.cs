using PureHDF.Selections;
using PureHDF.VOL.Native;

namespace WaveCluster.Formats.NetCdf;

/// <summary>
/// Reads a block of a chunked dataset a chunk at a time. PureHDF is asked for one number of each chunk, and hands the whole chunk to
/// this class as to its cache. Left to itself it copies row by row, which costs as much as the unpacking, and may unpack a chunk again.
/// </summary>
/// <param name="start">Of the block, in each dimension.</param>
/// <param name="size">The bytes of one number.</param>
internal sealed class ChunkCopier(long[] chunk, long[] start, long[] count, int size, Memory<byte> target) : IReadingChunkCache
{
    private readonly long[] first = new long[start.Length];
    private readonly long[] lengths = new long[start.Length];
    private readonly long[] inChunk = new long[start.Length];
    private long copied;

    /// <summary>How many the block touches.</summary>
    public long Chunks => Enumerable.Range(0, start.Length).Aggregate(1L, (product, i) => product * ChunksAlong(i));

    /// <summary>The first number of each chunk that the block touches.</summary>
    public HyperslabSelection Corners()
    {
        ulong[] Each(Func<int, long> along) => [.. Enumerable.Range(0, start.Length).Select(i => (ulong)along(i))];
        return new HyperslabSelection(
            start.Length,
            starts: Each(i => start[i] / chunk[i] * chunk[i]),
            strides: Each(i => chunk[i]),
            counts: Each(ChunksAlong),
            blocks: Each(_ => 1));
    }

    /// <summary>The chunks come in the order of their <see cref="Corners"/>, with the last dimension running fastest.</summary>
    public Memory<byte> GetChunk(ulong chunkIndex, Func<Memory<byte>> chunkReader)
    {
        var rest = copied++;
        for (var i = start.Length - 1; i >= 0; i--)
        {
            var along = ChunksAlong(i);
            var corner = (start[i] / chunk[i] + rest % along) * chunk[i];
            rest /= along;
            first[i] = Math.Max(corner, start[i]);
            lengths[i] = Math.Min(corner + chunk[i], start[i] + count[i]) - first[i];
            inChunk[i] = first[i] - corner;
        }

        var unpacked = chunkReader();
        Copy(unpacked.Span);
        return unpacked;
    }

    /// <exception cref="InvalidDataException">The library did not hand over each chunk once.</exception>
    public void ThrowUnlessWhole()
    {
        if (copied != Chunks)
            throw new InvalidDataException($"{copied} chunks were read, of {Chunks}.");
    }

    private long ChunksAlong(int i) => (start[i] + count[i] - 1) / chunk[i] - start[i] / chunk[i] + 1;

    /// <summary>Copies the part that the chunk and the block share.</summary>
    private void Copy(ReadOnlySpan<byte> unpacked)
    {
        // Along the last dimensions, which both have whole, the numbers lie side by side in both.
        var outer = start.Length - 1;
        var runBytes = lengths[outer] * size;
        while (outer > 0 && lengths[outer] == chunk[outer] && lengths[outer] == count[outer])
            runBytes *= lengths[--outer];

        var runs = 1L;
        for (var i = 0; i < outer; i++)
            runs *= lengths[i];
        for (long run = 0; run < runs; run++)
        {
            long from = 0, to = 0;
            var runsInStep = runs;
            for (var i = 0; i < start.Length; i++)
            {
                runsInStep /= i < outer ? lengths[i] : 1;
                var step = i < outer ? run / runsInStep % lengths[i] : 0;
                from = from * chunk[i] + inChunk[i] + step;
                to = to * count[i] + first[i] - start[i] + step;
            }

            unpacked.Slice((int)(from * size), (int)runBytes).CopyTo(target.Span[(int)(to * size)..]);
        }
    }
}
