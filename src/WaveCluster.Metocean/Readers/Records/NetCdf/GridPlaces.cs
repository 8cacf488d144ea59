using System.Collections.Concurrent;

namespace WaveCluster.Metocean.Readers.Records.NetCdf;

/// <summary>A latitude or a longitude for every cell.</summary>
/// <param name="Dimensions">Those of the grid's that it runs over, in the order of its values.</param>
internal sealed record GridCoordinate(string[] Dimensions, double[] Values)
{
    public bool Equals(GridCoordinate? other) =>
        other is not null && Dimensions.SequenceEqual(other.Dimensions) && Values.SequenceEqual(other.Values);

    public override int GetHashCode() => Values.Length;
}

/// <summary>
/// The cells of a regular or curved grid, a list of stations or nodes, or one point. They are numbered with the last dimension running
/// fastest. Safe to share between threads.
/// </summary>
/// <param name="latitude">Null, like the longitude, where the file gives no positions.</param>
internal sealed class GridPlaces(string[] dimensions, long[] lengths, GridCoordinate? latitude, GridCoordinate? longitude)
{
    /// <summary>A degree of latitude is a little longer than this.</summary>
    private const double KilometresPerDegree = 111;

    private readonly GridCoordinate? north = latitude;
    private readonly GridCoordinate? east = longitude;
    private readonly ConcurrentDictionary<GeoPosition, int> nearest = new();
    private Sorted? byLatitude;

    public string[] Dimensions => dimensions;

    public long[] Lengths => lengths;

    public int Count { get; } = (int)lengths.Aggregate(1L, (product, length) => product * length);

    public bool HasPositions => north is not null;

    /// <summary>Those whose latitude and longitude are not missing.</summary>
    public IEnumerable<int> Placed => Enumerable.Range(0, HasPositions ? Count : 0)
        .Where(cell => double.IsFinite(this[cell].Latitude + this[cell].Longitude));

    public GeoPosition this[int cell] => new(At(north!, cell), At(east!, cell));

    public bool IsSameAs(GridPlaces other) =>
        dimensions.SequenceEqual(other.Dimensions) && lengths.SequenceEqual(other.Lengths) && north == other.north && east == other.east;

    /// <summary>Where a cell lies along a dimension; 0 for one that does not run over places.</summary>
    public long IndexOf(int cell, string dimension)
    {
        long rest = cell;
        for (var i = dimensions.Length - 1; i >= 0; i--)
        {
            if (dimensions[i] == dimension)
                return rest % lengths[i];
            rest /= lengths[i];
        }

        return 0;
    }

    /// <summary>The nearest of some cells, and the first of several as near. It is -1 where none has a position.</summary>
    public int Nearest(GeoPosition position, IEnumerable<int> cells)
    {
        var best = Candidate.None;
        foreach (var cell in cells)
        {
            // The difference in latitude alone rules most cells out, at far less cost than their distance.
            if (best.IsInReach(At(north!, cell), position))
                best = Nearer(best, cell, position);
        }

        return best.Cell;
    }

    /// <summary>The nearest of all cells. The first call sorts them, which pays where many positions are sought.</summary>
    public int NearestOfAll(GeoPosition position) => nearest.GetOrAdd(position, SearchOutwards);

    /// <summary>Kilometres from a cell to its farthest direct neighbour; 0 among stations, which have none.</summary>
    public double Spacing(int cell)
    {
        if (lengths is not [var rows, var columns])
            return 0;

        // The neighbour before the cell, or after it at the edge. A grid that is one cell wide has none in that direction.
        var beside = columns == 1 ? cell : cell + (cell % columns == 0 ? 1 : -1);
        var above = rows == 1 ? cell : cell + (int)(cell < columns ? columns : -columns);
        return Math.Max(this[cell].KilometresTo(this[beside]), this[cell].KilometresTo(this[above]));
    }

    private int SearchOutwards(GeoPosition position)
    {
        var (cells, latitudes) = byLatitude ??= SortByLatitude();
        var found = Array.BinarySearch(latitudes, position.Latitude);
        var middle = found >= 0 ? found : ~found;
        var best = Candidate.None;
        for (var step = 0; ; step++)
        {
            var looksSouth = middle - step > 0 && best.IsInReach(latitudes[middle - step - 1], position);
            var looksNorth = middle + step < cells.Length && best.IsInReach(latitudes[middle + step], position);
            if (!looksSouth && !looksNorth)
                return best.Cell;
            if (looksSouth)
                best = Nearer(best, cells[middle - step - 1], position);
            if (looksNorth)
                best = Nearer(best, cells[middle + step], position);
        }
    }

    private Sorted SortByLatitude()
    {
        int[] cells = [.. Placed];
        var latitudes = Array.ConvertAll(cells, cell => At(north!, cell));
        Array.Sort(latitudes, cells);
        return new Sorted(cells, latitudes);
    }

    private Candidate Nearer(Candidate best, int cell, GeoPosition position)
    {
        var distance = this[cell].KilometresTo(position);
        return distance < best.Kilometres || (distance == best.Kilometres && cell < best.Cell) ? new Candidate(cell, distance) : best;
    }

    private double At(GridCoordinate coordinate, int cell)
    {
        long index = 0;
        foreach (var dimension in coordinate.Dimensions)
            index = index * lengths[Array.IndexOf(dimensions, dimension)] + IndexOf(cell, dimension);
        return coordinate.Values[index];
    }

    private sealed record Sorted(int[] Cells, double[] Latitudes);

    private readonly record struct Candidate(int Cell, double Kilometres)
    {
        public static Candidate None => new(-1, double.PositiveInfinity);

        /// <summary>Whether a cell at some latitude could be as near as this one.</summary>
        public bool IsInReach(double latitude, GeoPosition position) =>
            KilometresPerDegree * Math.Abs(latitude - position.Latitude) <= Kilometres;
    }
}
