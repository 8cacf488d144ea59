using System.Buffers;
using WaveCluster.Formats;
using WaveCluster.Formats.NetCdf;
using WaveCluster.Metocean.Readers.Records.NetCdf;

namespace WaveCluster.Metocean.Readers.Records.Grids;

/// <summary>
/// The stored numbers of a layer at some cells, turned from time after time into cell after cell. They are kept in slabs, each of one
/// tile and of whole chunks in time, so every chunk is unpacked once. Safe to share between threads.
/// </summary>
internal sealed class SeriesByCell
{
    /// <summary>Deflate shrinks data 1,032 times at most. A file that claims more is damaged, and must not fill a disk.</summary>
    private const double MostShrinkage = 1100;

    /// <summary>A file of any size may claim this much, since that does no harm.</summary>
    private const double HarmlessBytes = 256 << 20;

    private readonly NetCdfVariable variable;
    private readonly Tiling tiling;
    private readonly SlabReader[] readers;

    /// <summary>By tile and then by time. Null where the file never had the values written.</summary>
    private readonly Spilled?[][] slabs;

    public SeriesByCell(GridFile file, GridLayer layer, Tiling tiling, SpillStore store, int threads)
    {
        this.tiling = tiling;
        variable = layer.Variable;
        var bytes = tiling.Tiles.Sum(tile => (double)tile.CellsInBox) * layer.Steps * variable.Type.Size;
        if (bytes > Math.Max(HarmlessBytes, MostShrinkage * file.Source.Bytes))
            throw NetCdfFile.Damaged(file.File);

        variable.RefuseLargeChunks(file.File);
        readers = [.. tiling.Tiles.Select(tile => new SlabReader(layer, tile))];
        slabs = Array.ConvertAll(readers, reader => new Spilled?[reader.Slabs]);
        var work = readers.SelectMany((reader, tile) => Enumerable.Range(0, reader.Slabs).Select(slab => (tile, slab))).ToList();
        InParallel.Each(work, threads, each => slabs[each.tile][each.slab] = readers[each.tile].Read(each.slab, store));
    }

    public bool Has(int cell) => tiling.Find(cell) is not null;

    /// <inheritdoc cref="GridFile.Read"/>
    public void Read(int cell, long start, Span<double> values, Action<double>? outOfRange)
    {
        var (tile, place) = tiling.Find(cell)!.Value;
        var reader = readers[tile];
        var size = variable.Type.Size;
        var buffer = ArrayPool<byte>.Shared.Rent(Math.Min(values.Length, reader.StepsInSlab) * size);
        for (var done = 0; done < values.Length;)
        {
            var slab = (int)((start + done) / reader.StepsInSlab);
            var skipped = (int)((start + done) % reader.StepsInSlab);
            var part = values.Slice(done, Math.Min(values.Length - done, reader.StepsIn(slab) - skipped));
            if (slabs[tile][slab] is { } kept)
            {
                var stored = buffer.AsSpan(0, part.Length * size);
                kept.CopyTo((place * reader.StepsIn(slab) + skipped) * size, stored);
                variable.Packing.Unpack(stored, part, outOfRange);
            }
            else
            {
                part.Fill(double.NaN);
            }

            done += part.Length;
        }

        ArrayPool<byte>.Shared.Return(buffer);
    }
}
