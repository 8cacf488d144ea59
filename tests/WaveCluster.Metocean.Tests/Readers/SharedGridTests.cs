using WaveCluster.Metocean.Data;
using WaveCluster.Metocean.Readers;
using WaveCluster.Metocean.Readers.Records.Grids;

namespace WaveCluster.Metocean.Tests.Readers;

public sealed class SharedGridTests
{
    public static TheoryData<string> Files => ["grid-3.nc", "grid-4.nc", "grid-5.nc", "grid-6.nc", "stations.nc", "buoy.nc"];

    [Theory]
    [MemberData(nameof(Files))]
    public void Each_point_is_read_as_it_is_alone(string name) => AssertSameAsAlone(NetCdfTests.Bytes(name), budget: 1 << 20);

    [Theory]
    [InlineData(0)]
    [InlineData(100_000)]
    public void What_passes_the_budget_of_memory_is_read_back_from_a_file(long budget) =>
        AssertSameAsAlone(new MadeGrid { Chunk = [700, 2, 3] }.ToBytes(), budget);

    [Fact]
    public void Chunks_of_any_shape_give_the_values_of_a_file_without_chunks()
    {
        static double[] Heights(uint[]? chunk, GeoPosition position) => RecordReader
            .Read([InputFile.FromBytes("grid.nc", new MadeGrid { Chunk = chunk }.ToBytes())], new RecordOptions { Position = position })
            .Value.Hs.ToArray();

        uint[][] chunks = [[1, 3, 4], [700, 2, 3], [3000, 1, 1]];
        foreach (var position in (GeoPosition[])[new(61, 359), new(60.5, 0.5), new(60, 0)])
            Assert.All(chunks, chunk => Assert.Equal(Heights(null, position), Heights(chunk, position)));
    }

    private static void AssertSameAsAlone(byte[] bytes, long budget)
    {
        var file = InputFile.FromBytes("grid.nc", bytes);
        using var grids = new SharedGrids(threads: 2, budget);
        var shared = grids.Share(file, file);
        grids.Positions = WetPoints.Of([shared], new RecordOptions(), GeoBox.World, grids);

        Assert.NotEmpty(grids.Positions);
        foreach (var position in grids.Positions)
        {
            Reading<SeaRecord> Read(InputFile from) => RecordReader.Read([from], new RecordOptions { Position = position });
            var alone = Read(file);
            var together = Read(shared);
            Assert.Equal(alone.Value.Times.ToArray(), together.Value.Times.ToArray());
            Assert.Equal(alone.Value.Hs.ToArray(), together.Value.Hs.ToArray());
            Assert.Equal(alone.Value.Direction.ToArray(), together.Value.Direction.ToArray());
            Assert.Equal(alone.Account.Notes, together.Account.Notes);
        }

        Assert.InRange(grids.Store.BytesInMemory, 0, budget);
    }
}
