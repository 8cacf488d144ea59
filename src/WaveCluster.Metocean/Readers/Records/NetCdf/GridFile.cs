using System.Collections.Concurrent;
using WaveCluster.Formats.NetCdf;
using WaveCluster.Formats.Text;
using WaveCluster.Metocean.Readers.Records.Columns;

namespace WaveCluster.Metocean.Readers.Records.NetCdf;

/// <summary>One level of a variable on a grid, which has a time series at each cell.</summary>
/// <param name="Level">The index along any dimension that is neither the grid's nor its time.</param>
internal sealed record GridLayer(NetCdfVariable Variable, Grid Grid, int Level)
{
    /// <summary>A variable may have been written for fewer times than the file has.</summary>
    public long Steps => Variable.Length(Grid.Time.Dimension ?? "");

    /// <summary>Where a cell's first value lies along one of the variable's dimensions.</summary>
    public long IndexOf(int cell, string dimension) =>
        Grid.Places.Dimensions.Contains(dimension) ? Grid.Places.IndexOf(cell, dimension)
        : dimension == Grid.Time.Dimension || Variable.Length(dimension) == 1 ? 0
        : Level;
}

/// <summary>A NetCDF file as a record is read from it. This class reads each series straight from the file.</summary>
internal class GridFile : IDisposable
{
    private readonly ConcurrentDictionary<(NetCdfVariable, string?, bool), Once<Grid>> grids = new();
    private readonly ConcurrentDictionary<NetCdfVariable, double[]> levels = new();

    protected GridFile(InputFile file)
    {
        File = file;
        Source = new NetCdfFile(file);
    }

    public InputFile File { get; }

    public NetCdfFile Source { get; }

    /// <summary>One name for each of the file's variables.</summary>
    public FileColumns Columns => field ??= new FileColumns(
        File,
        null,
        [.. Source.Variables.Select(variable => ColumnName.Of(variable.Name, variable.Text("units")))],
        VariableMeanings.OfAll(Source.Variables));

    public static bool Is(InputFile file) => file.Shared?.IsNetCdf ?? NetCdfFile.Is(file);

    public static GridFile Open(InputFile file) => file.Shared?.OpenGrid() ?? new GridFile(file);

    /// <param name="timeName">The name that the user gives for the time variable, if any.</param>
    public Grid GridOf(NetCdfVariable data, string? timeName, bool isOfHeights)
    {
        Grid Make() => new(File, Source, data, TimeAxis.Of(File, Source, data, timeName), Share) { IsOfHeights = isOfHeights };
        return grids.GetOrAdd((data, timeName, isOfHeights), _ => new(Make)).Value;
    }

    /// <inheritdoc cref="VerticalLevels.Of"/>
    public double[] LevelsOf(NetCdfVariable variable) => levels.GetOrAdd(variable, VerticalLevels.Of, Source);

    /// <summary>-1 where no cell has a position.</summary>
    public virtual int Nearest(GridPlaces places, GeoPosition position) =>
        places.HasPositions ? places.Nearest(position, Enumerable.Range(0, places.Count)) : -1;

    /// <inheritdoc cref="TimeAxis.Read"/>
    public virtual void ReadTimes(TimeAxis time, long start, Span<long> times) => time.Read(start, times.Length).CopyTo(times);

    /// <summary>Reads a cell's unpacked values from some step on. The layer must have so many.</summary>
    /// <param name="outOfRange">Is told of each value beyond the variable's valid range.</param>
    public virtual void Read(GridLayer layer, int cell, long start, Span<double> values, Action<double>? outOfRange)
    {
        long steps = values.Length;
        (long, long) Range(string dimension) =>
            dimension == layer.Grid.Time.Dimension ? (start, steps) : (layer.IndexOf(cell, dimension), 1);
        layer.Variable.Read(Range, outOfRange).CopyTo(values);
    }

    public void Dispose() => Source.Dispose();

    protected virtual GridPlaces Share(GridPlaces places) => places;
}
