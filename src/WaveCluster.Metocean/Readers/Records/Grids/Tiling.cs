using WaveCluster.Metocean.Readers.Records.NetCdf;

namespace WaveCluster.Metocean.Readers.Records.Grids;

/// <summary>Some cells that lie in the same chunks of a file, and so are read together.</summary>
/// <param name="Start">The corner of the least box that holds them, along each of the grid's dimensions.</param>
/// <param name="Count">The lengths of that box.</param>
/// <param name="Offsets">Along each of those dimensions, the index of each cell, counted from the corner.</param>
internal sealed record Tile(int Cells, long[] Start, long[] Count, int[][] Offsets)
{
    public long CellsInBox => Count.Aggregate(1L, (product, length) => product * length);
}

/// <summary>Cuts the wanted cells of a grid into tiles, so that no chunk of a variable belongs to two of them.</summary>
internal sealed class Tiling
{
    /// <summary>In a file without chunks, cells are read one by one where each would bring along more than so many others.</summary>
    private const int MostCellsPassedOver = 1000;

    private readonly int[] cells;
    private readonly (int Tile, int Place)[] places;

    /// <param name="cells">Rising.</param>
    public Tiling(GridLayer layer, int[] cells)
    {
        this.cells = cells;
        places = new (int, int)[cells.Length];
        var grid = layer.Grid.Places;
        var isSparse = cells.Length > 0 && TileOf(grid, cells).CellsInBox > (long)MostCellsPassedOver * cells.Length;
        var chunk = ChunkOverPlaces(layer) ?? Array.ConvertAll(grid.Lengths, length => isSparse ? 1 : length);
        long ChunkOf(int cell) => grid.Dimensions.Index()
            .Aggregate(0L, (number, each) => number * grid.Lengths[each.Index] + grid.IndexOf(cell, each.Item) / chunk[each.Index]);

        foreach (var together in Enumerable.Range(0, cells.Length).GroupBy(index => ChunkOf(cells[index])))
        {
            foreach (var (place, index) in together.Index())
                places[index] = (Tiles.Count, place);
            Tiles.Add(TileOf(grid, [.. together.Select(index => cells[index])]));
        }
    }

    public List<Tile> Tiles { get; } = [];

    /// <summary>The length of the variable's chunks along each of the grid's dimensions. Null where it has no chunks.</summary>
    public static long[]? ChunkOverPlaces(GridLayer layer) =>
        layer.Variable.Stored.Chunk is null ? null : Array.ConvertAll(layer.Grid.Places.Dimensions, layer.Variable.ChunkLength);

    /// <summary>A cell's tile, and its place among that tile's cells. Null for a cell that is not wanted.</summary>
    public (int Tile, int Place)? Find(int cell)
    {
        var index = Array.BinarySearch(cells, cell);
        return index < 0 ? null : places[index];
    }

    private static Tile TileOf(GridPlaces grid, int[] some)
    {
        var indices = Array.ConvertAll(grid.Dimensions, dimension => Array.ConvertAll(some, cell => (int)grid.IndexOf(cell, dimension)));
        var start = Array.ConvertAll(indices, along => (long)along.Min());
        long[] count = [.. indices.Zip(start, (along, first) => along.Max() - first + 1)];
        int[][] offsets = [.. indices.Zip(start, (along, first) => Array.ConvertAll(along, index => index - (int)first))];
        return new Tile(some.Length, start, count, offsets);
    }
}
