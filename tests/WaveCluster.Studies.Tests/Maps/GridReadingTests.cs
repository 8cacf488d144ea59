using WaveCluster.Work;

namespace WaveCluster.Studies.Tests.Maps;

/// <summary>What it costs to read a grid at many points, counted in bytes and in openings of the file.</summary>
public sealed class GridReadingTests
{
    private const string Wet = "{wet_points: grid.nc}";

    public static TheoryData<uint[], bool> Layouts => new()
    {
        { [1, 3, 4], true },
        { [1, 3, 4], false },
        { [700, 2, 3], true },
        { [700, 2, 3], false },
    };

    [Theory]
    [MemberData(nameof(Layouts))]
    public void A_node_reads_no_more_for_all_points_than_once_for_each_chunk(uint[] chunk, bool areFound)
    {
        var grid = new MadeGrid { Chunk = chunk }.ToBytes();
        var listed = $"[{string.Join(", ", Enumerable.Range(0, MadeGrid.Wet).Select(MadeGrid.PositionOf))}]";
        using var trial = new Trial($$"""
            sweep: {point: {{(areFound ? Wet : listed)}} }
            site: {record: grid.nc, position: $point}
            analyses: {hs: {method: statistics}, wind: {method: statistics, variable: wind_speed} }
            """);
        File.WriteAllBytes(trial.Folder.PathOf("grid.nc"), grid);
        var study = trial.Load();
        var contents = new Counted(study.Contents);

        var finished = SequentialExecutor.Run(new StudyEngine().Open(study.Package, contents));

        // The header and the index of the chunks are read again by each thread, and the file is closed between variables.
        Assert.Equal(0, finished.FailedCases);
        Assert.InRange(contents.Bytes, grid.Length / 2, 3 * grid.Length / 2);
        Assert.InRange(contents.Openings, 1, 3 * MadeGrid.Wet);
    }

    private sealed class Counted(IContentSource inner) : IContentSource
    {
        private long bytes;
        private int openings;

        public long Bytes => bytes;

        public int Openings => openings;

        public Stream Open(ContentHash hash)
        {
            Interlocked.Increment(ref openings);
            using var stream = inner.Open(hash);
            var content = new byte[stream.Length];
            stream.ReadExactly(content);
            return new CountedStream(content, this);
        }

        /// <summary>A class derived from a memory stream gets its reads into spans here too.</summary>
        private sealed class CountedStream(byte[] content, Counted owner) : MemoryStream(content, writable: false)
        {
            public override int Read(byte[] buffer, int offset, int count)
            {
                var read = base.Read(buffer, offset, count);
                Interlocked.Add(ref owner.bytes, read);
                return read;
            }
        }
    }
}
