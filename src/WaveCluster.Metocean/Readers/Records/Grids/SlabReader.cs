using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using WaveCluster.Formats;
using WaveCluster.Metocean.Readers.Records.NetCdf;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Readers.Records.Grids;

/// <summary>Reads one tile of a layer in slabs. A slab has some steps of its first cell, then those of its second, and so on.</summary>
internal sealed class SlabReader
{
    /// <summary>Large enough that a cell's series comes from few slabs.</summary>
    private const int SlabBytes = 16 << 20;

    /// <summary>A slab is filled from blocks of the file that are small enough to stay in the processor's cache.</summary>
    private const int BlockBytes = 512 << 10;

    /// <summary>Slabs that their chunks make larger than this are read one at a time, so that memory does not grow with threads.</summary>
    private const int LargeSlabBytes = 32 << 20;

    private static readonly Lock OneLargeSlab = new();

    private readonly GridLayer layer;
    private readonly Tile tile;
    private readonly int size;
    private readonly int stepsInBlock;

    public SlabReader(GridLayer layer, Tile tile)
    {
        this.layer = layer;
        this.tile = tile;
        size = layer.Variable.Type.Size;
        var stepsInChunk = Math.Min(layer.Steps, layer.Variable.ChunkLength(layer.Grid.Time.Dimension));
        stepsInBlock = (int)(stepsInChunk * Math.Max(1, BlockBytes / (stepsInChunk * tile.CellsInBox * size)));
        StepsInSlab = (int)(stepsInBlock * Math.Max(1, SlabBytes / ((long)stepsInBlock * tile.Cells * size)));
        Slabs = (int)((layer.Steps + StepsInSlab - 1) / StepsInSlab);
    }

    /// <summary>In each but the last.</summary>
    public int StepsInSlab { get; }

    public int Slabs { get; }

    public int StepsIn(int slab) => (int)Math.Min(StepsInSlab, layer.Steps - (long)slab * StepsInSlab);

    /// <returns>Null where the file never had its values written.</returns>
    public Spilled? Read(int slab, SpillStore store)
    {
        var blockBytes = Math.Min(stepsInBlock, StepsIn(slab)) * tile.CellsInBox * size;
        if (blockBytes <= LargeSlabBytes)
            return Read(slab, (int)blockBytes, store);

        lock (OneLargeSlab)
            return Read(slab, (int)blockBytes, store);
    }

    [MethodImpl(HotPath.Compiled)]
    private static void Turn<T>(ReadOnlySpan<byte> block, Layout layout, Span<byte> slab, int stepsInSlab)
        where T : unmanaged
    {
        var source = MemoryMarshal.Cast<byte, T>(block);
        var target = MemoryMarshal.Cast<byte, T>(slab);
        var stride = layout.BetweenSteps;
        for (var cell = 0; cell < layout.FirstOfCell.Length; cell++)
        {
            var series = target.Slice(cell * stepsInSlab, layout.Steps);
            for (int step = 0, at = layout.FirstOfCell[cell]; step < series.Length; step++, at += stride)
                series[step] = source[at];
        }
    }

    private Spilled? Read(int slab, int blockBytes, SpillStore store)
    {
        var steps = StepsIn(slab);
        var block = ArrayPool<byte>.Shared.Rent(blockBytes);
        var turned = ArrayPool<byte>.Shared.Rent(steps * tile.Cells * size);
        try
        {
            Layout? layout = null;
            for (var done = 0; done < steps; done += stepsInBlock)
            {
                Cancellation.ThrowIfRequested();
                var count = Math.Min(stepsInBlock, steps - done);
                layout = layout?.Steps == count ? layout : LayoutOf(count);
                var read = block.AsMemory(0, (int)(count * tile.CellsInBox * size));
                if (!layer.Variable.Stored.Read(StartAt((long)slab * StepsInSlab + done), layout.Count, read))
                    return null;
                Turn(read.Span, layout, turned.AsSpan(done * size), steps);
            }

            return store.Add(turned.AsSpan(0, steps * tile.Cells * size));
        }
        finally
        {
            ArrayPool<byte>.Shared.Return(block);
            ArrayPool<byte>.Shared.Return(turned);
        }
    }

    private void Turn(ReadOnlySpan<byte> block, Layout layout, Span<byte> slab, int stepsInSlab)
    {
        switch (size)
        {
            case sizeof(byte): Turn<byte>(block, layout, slab, stepsInSlab); break;
            case sizeof(ushort): Turn<ushort>(block, layout, slab, stepsInSlab); break;
            case sizeof(uint): Turn<uint>(block, layout, slab, stepsInSlab); break;
            default: Turn<ulong>(block, layout, slab, stepsInSlab); break;
        }
    }

    /// <summary>A dimension's place among those of the grid, or -1.</summary>
    private int PlaceOf(string dimension) => Array.IndexOf(layer.Grid.Places.Dimensions, dimension);

    private long[] StartAt(long step) => Array.ConvertAll(layer.Variable.Dimensions, dimension =>
        dimension == layer.Grid.Time.Dimension ? step
        : PlaceOf(dimension) < 0 ? layer.IndexOf(0, dimension)
        : tile.Start[PlaceOf(dimension)]);

    /// <summary>Time may be any of the variable's dimensions, as in a file that has one station after another.</summary>
    private Layout LayoutOf(int steps)
    {
        var dimensions = layer.Variable.Dimensions;
        var count = new long[dimensions.Length];
        var firstOfCell = new int[tile.Cells];
        var betweenSteps = 0;
        var stride = 1;
        for (var i = dimensions.Length - 1; i >= 0; i--)
        {
            var place = PlaceOf(dimensions[i]);
            var isTime = dimensions[i] == layer.Grid.Time.Dimension;
            count[i] = isTime ? steps : place < 0 ? 1 : tile.Count[place];
            if (isTime)
                betweenSteps = stride;
            for (var cell = 0; place >= 0 && cell < firstOfCell.Length; cell++)
                firstOfCell[cell] += stride * tile.Offsets[place][cell];
            stride *= (int)count[i];
        }

        return new Layout(steps, count, firstOfCell, betweenSteps);
    }

    /// <summary>Where the numbers lie in a block of so many steps.</summary>
    /// <param name="Count">The block's length in each of the variable's dimensions.</param>
    private sealed record Layout(int Steps, long[] Count, int[] FirstOfCell, int BetweenSteps);
}
