using System.Collections.Concurrent;
using WaveCluster.Formats;
using WaveCluster.Metocean.Readers.Records.NetCdf;

namespace WaveCluster.Metocean.Readers.Records.Grids;

/// <summary>
/// The files that a study reads at many positions. A grid is stored time after time, so reading one cell unpacks nearly all of it. Here
/// each variable is unpacked once for all the positions, and kept cell by cell. Safe to share between threads.
/// </summary>
/// <param name="threads">How many may unpack at once.</param>
/// <param name="mostBytesInMemory">What is kept beyond this goes to a temporary file.</param>
internal sealed class SharedGrids(int threads, long mostBytesInMemory = SharedGrids.UsualBytesInMemory) : IDisposable
{
    private const long UsualBytesInMemory = 256 << 20;

    /// <summary>Each thread needs buffers of its own, and more of them would only wait for the disk.</summary>
    private const int MostThreads = 8;

    private readonly ConcurrentDictionary<object, SharedFile> files = new();
    private readonly ConcurrentDictionary<(GridPlaces, object), Once<int[]>> cells = new();
    private readonly ConcurrentDictionary<(int[], string), Once<Tiling>> tilings = new();
    private readonly List<GridPlaces> places = [];

    public int Threads { get; } = Math.Min(threads, MostThreads);

    public SpillStore Store { get; } = new(mostBytesInMemory);

    /// <summary>All at which the files will be read. Any other is read straight from its file.</summary>
    public IReadOnlyList<GeoPosition> Positions { get; set; } = [];

    /// <summary>The file, as one whose readers share their work.</summary>
    /// <param name="key">Is equal for files with the same name and bytes.</param>
    public InputFile Share(object key, InputFile file) => files.GetOrAdd(key, _ => new SharedFile(file, this)).File;

    /// <summary>The yearly or monthly files of a record have one grid, which is then held and searched once.</summary>
    public GridPlaces Share(GridPlaces read)
    {
        lock (places)
        {
            if (places.Find(read.IsSameAs) is { } known)
                return known;

            places.Add(read);
            return read;
        }
    }

    /// <summary>The cells that the <see cref="Positions"/> select, rising.</summary>
    public int[] WantedIn(GridPlaces grid) => CellsOf(
        grid, Positions, () => grid.Count == 1 ? [0] : Positions.Select(grid.NearestOfAll).Where(cell => cell >= 0).Distinct().Order());

    /// <summary>The cells within a box, rising.</summary>
    public int[] Within(GeoBox box, GridPlaces grid) => CellsOf(grid, box, () => grid.Placed.Where(cell => box.Holds(grid[cell])));

    /// <param name="wanted">From <see cref="WantedIn"/> or <see cref="Within"/>.</param>
    public Tiling TilingOf(GridLayer layer, int[] wanted)
    {
        var variable = layer.Variable;
        var key = string.Join(' ', [layer.Grid.Time.Dimension, .. variable.Dimensions, .. Tiling.ChunkOverPlaces(layer) ?? []]);
        return tilings.GetOrAdd((wanted, key), _ => new(() => new Tiling(layer, wanted))).Value;
    }

    public void Dispose() => Store.Dispose();

    private int[] CellsOf(GridPlaces grid, object choice, Func<IEnumerable<int>> choose) =>
        cells.GetOrAdd((grid, choice), _ => new(() => [.. choose()])).Value;
}
