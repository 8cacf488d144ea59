using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using WaveCluster.Formats;
using WaveCluster.Formats.NetCdf;
using WaveCluster.Metocean.Readers.Records.NetCdf;

namespace WaveCluster.Metocean.Readers.Records.Grids;

/// <summary>A NetCDF file that unpacks each layer once for all the positions of a study. Safe to share between threads.</summary>
internal sealed class SharedGridFile(InputFile file, SharedGrids grids) : GridFile(file)
{
    private readonly ConcurrentDictionary<(NetCdfVariable, long Start, int Length), Once<Spilled>> times = new();
    private readonly ConcurrentDictionary<(GridLayer, int[]), Once<SeriesByCell>> unpacked = new();

    /// <summary>What the search for wet points has unpacked, which then serves the study too.</summary>
    private readonly ConcurrentDictionary<GridLayer, SeriesByCell> searched = new();

    public override int Nearest(GridPlaces places, GeoPosition position) => places.NearestOfAll(position);

    public override void ReadTimes(TimeAxis time, long start, Span<long> target)
    {
        var length = target.Length;
        Spilled Keep() => grids.Store.Add(MemoryMarshal.AsBytes<long>(time.Read(start, length)));
        times.GetOrAdd((time.Variable, start, length), _ => new(Keep)).Value.CopyTo(0, MemoryMarshal.AsBytes(target));
    }

    public override void Read(GridLayer layer, int cell, long start, Span<double> values, Action<double>? outOfRange)
    {
        var series = searched.TryGetValue(layer, out var known) && known.Has(cell)
            ? known
            : Unpack(layer, grids.WantedIn(layer.Grid.Places), grids.Threads);
        if (series.Has(cell))
            series.Read(cell, start, values, outOfRange);
        else
            base.Read(layer, cell, start, values, outOfRange);
    }

    /// <summary>Unpacks a layer at some cells, before the study's positions are known.</summary>
    public SeriesByCell Search(GridLayer layer, int[] cells, int threads) => searched[layer] = Unpack(layer, cells, threads);

    protected override GridPlaces Share(GridPlaces places) => grids.Share(places);

    private SeriesByCell Unpack(GridLayer layer, int[] cells, int threads) =>
        unpacked.GetOrAdd((layer, cells), _ => new(() => new SeriesByCell(this, layer, grids.TilingOf(layer, cells), grids.Store, threads)))
            .Value;
}
