using WaveCluster.Work;

namespace WaveCluster.Runtime.Tests.Storage;

/// <summary>Each test compares seeded cuts of some bytes with those bytes in one array.</summary>
public sealed class ChunkedBytesTests
{
    private const int Seeds = 300;

    [Fact]
    public void The_bytes_and_their_hash_do_not_depend_on_how_they_are_cut()
    {
        for (var seed = 0; seed < Seeds; seed++)
        {
            var chunks = ChunksOf(new Random(seed));
            var whole = chunks.SelectMany(chunk => chunk).ToArray();
            var bytes = new ChunkedBytes(chunks);
            using var copy = new MemoryStream();
            bytes.OpenRead().CopyTo(copy);

            Assert.Equal(whole.Length, bytes.Length);
            Assert.Equal(whole, bytes.ToArray());
            Assert.Equal(whole, copy.ToArray());
            Assert.Equal(whole, ChunkedBytes.Read(bytes.OpenRead()).ToArray());
            Assert.Equal(ContentHash.Of(whole), ContentHash.Of(bytes));
        }
    }

    [Fact]
    public void Reads_and_seeks_in_any_order_give_what_one_array_gives()
    {
        for (var seed = 0; seed < Seeds; seed++)
        {
            var random = new Random(seed);
            var chunks = ChunksOf(random);
            using var expected = new MemoryStream([.. chunks.SelectMany(chunk => chunk)]);
            using var actual = new ChunkedBytes(chunks).OpenRead();
            for (var step = 0; step < 100; step++)
            {
                switch (random.Next(3))
                {
                    case 0:
                        SeekBoth(expected, actual, random);
                        break;
                    case 1:
                        Assert.Equal(expected.ReadByte(), actual.ReadByte());
                        break;
                    default:
                        var count = random.Next(30);
                        Assert.Equal(ReadUpTo(expected, count), ReadUpTo(actual, count));
                        break;
                }

                Assert.Equal(expected.Position, actual.Position);
            }
        }
    }

    [Fact]
    public void Positions_past_4_GB_are_reached_and_no_array_of_that_size_is_made()
    {
        var chunk = new byte[1_000_003];
        new Random(1).NextBytes(chunk);
        var bytes = new ChunkedBytes(Enumerable.Repeat(chunk, 5000));
        using var stream = bytes.OpenRead();

        stream.Position = 4999L * chunk.Length - 2;

        Assert.Equal(5000L * chunk.Length, stream.Length);
        Assert.Equal([.. chunk[^2..], .. chunk[..2]], ReadUpTo(stream, 4));
        Assert.Throws<OverflowException>(bytes.ToArray);
    }

    [Fact]
    public void A_position_before_the_start_is_refused()
    {
        using var stream = new ChunkedBytes([1], [2]).OpenRead();

        Assert.Throws<ArgumentOutOfRangeException>(() => stream.Position = -1);
    }

    /// <summary>There may be none, and a third of them are empty.</summary>
    private static List<byte[]> ChunksOf(Random random)
    {
        var chunks = Enumerable.Range(0, random.Next(12)).Select(_ => new byte[random.Next(3) == 0 ? 0 : random.Next(1, 20)]).ToList();
        chunks.ForEach(random.NextBytes);
        return chunks;
    }

    /// <summary>Goes anywhere from the start to a little past the end.</summary>
    private static void SeekBoth(Stream expected, Stream actual, Random random)
    {
        var target = random.NextInt64(expected.Length + 3);
        var origin = (SeekOrigin)random.Next(3);
        var offset = target - origin switch { SeekOrigin.Begin => 0, SeekOrigin.Current => expected.Position, _ => expected.Length };
        Assert.Equal(expected.Seek(offset, origin), actual.Seek(offset, origin));
    }

    private static byte[] ReadUpTo(Stream stream, int count)
    {
        var buffer = new byte[count];
        return buffer[..stream.ReadAtLeast(buffer, count, throwOnEndOfStream: false)];
    }
}
