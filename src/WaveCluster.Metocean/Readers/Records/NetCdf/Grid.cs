using WaveCluster.Formats;
using WaveCluster.Formats.NetCdf;

namespace WaveCluster.Metocean.Readers.Records.NetCdf;

/// <summary>
/// The places at which a variable has values: a regular or curved grid, a list of stations or nodes, or one point.
/// Cells are numbered in the variable's own order.
/// </summary>
internal sealed class Grid
{
    /// <summary>How many times are looked at to tell sea from land. Ice hides the sea for part of the year.</summary>
    private const int TimesSampled = 7;

    /// <summary>A degree of latitude is a little longer than this.</summary>
    private const double KilometresPerDegree = 111;

    /// <summary>Four decimals of a degree are 11 m. Rounding to them removes the false digits of 32-bit coordinates.</summary>
    private const int Decimals = 4;

    private readonly NetCdfVariable data;
    private readonly TimeAxis time;
    private readonly Coordinate? latitude;
    private readonly Coordinate? longitude;

    public Grid(InputFile file, NetCdfFile source, NetCdfVariable data, TimeAxis time)
    {
        this.data = data;
        this.time = time;
        var north = Find(source, "latitude", "degrees_north", "degree_north", "lat", "nav_lat");
        var east = Find(source, "longitude", "degrees_east", "degree_east", "lon", "nav_lon");
        var placed = north is not null && east is not null;
        string[] spatial = placed ? [.. north!.Dimensions, .. east!.Dimensions] : [];
        Dimensions = Array.FindAll(data.Dimensions, dimension => dimension != time.Dimension && spatial.Contains(dimension));
        var cells = Dimensions.Aggregate(1.0, (product, dimension) => product * data.Length(dimension));
        if (cells > Limits.GridCells)
            throw file.Fault(null, $"The grid has more than {Limits.GridCells:N0} cells.", "Cut out the area that you need.");
        if (data.Shape.Contains(0) || time.Length == 0)
            throw file.Fault(null, $"{Wording.Quote(data.Name)} has no values.", "Fetch the file again.");

        Count = (int)cells;
        if (placed)
        {
            latitude = Read(file, north!);
            longitude = Read(file, east!);
        }
    }

    /// <summary>Those of the variable's dimensions that run over places.</summary>
    public string[] Dimensions { get; }

    public int Count { get; }

    /// <summary>Whether the variable is a wave height, which some models give as 0 on land.</summary>
    public bool IsOfHeights { get; init; }

    public bool HasPositions => latitude is not null;

    public GeoPosition this[int cell] => new(At(latitude!, cell), At(longitude!, cell));

    /// <summary>Where a cell lies along a dimension; 0 for one that does not run over places.</summary>
    public long IndexOf(int cell, string dimension)
    {
        long rest = cell;
        for (var i = Dimensions.Length - 1; i >= 0; i--)
        {
            var length = data.Length(Dimensions[i]);
            if (Dimensions[i] == dimension)
                return rest % length;
            rest /= length;
        }

        return 0;
    }

    /// <summary>The nearest of some cells, or -1 where none has a position.</summary>
    public int Nearest(GeoPosition position, IEnumerable<int> cells)
    {
        var nearest = -1;
        var least = double.PositiveInfinity;
        foreach (var cell in cells)
        {
            // The difference in latitude alone rules most cells out, at far less cost than their distance.
            if (KilometresPerDegree * Math.Abs(At(latitude!, cell) - position.Latitude) >= least)
                continue;

            var distance = this[cell].KilometresTo(position);
            if (distance < least)
            {
                nearest = cell;
                least = distance;
            }
        }

        return nearest;
    }

    /// <summary>Kilometres from a cell to its farthest direct neighbour; 0 among stations, which have none.</summary>
    public double Spacing(int cell)
    {
        if (Dimensions.Length != 2)
            return 0;
        var rows = (int)data.Length(Dimensions[0]);
        var columns = (int)data.Length(Dimensions[1]);

        // The neighbour before the cell, or after it at the edge. A grid that is one cell wide has none in that direction.
        var beside = columns == 1 ? cell : cell + (cell % columns == 0 ? 1 : -1);
        var above = rows == 1 ? cell : cell + (cell < columns ? columns : -columns);
        return Math.Max(this[cell].KilometresTo(this[beside]), this[cell].KilometresTo(this[above]));
    }

    /// <summary>Whether a value shows that its cell is at sea.</summary>
    public bool IsWet(double value) => IsOfHeights ? value > 0 : double.IsFinite(value);

    /// <summary>The cells with a value at any of a few times spread over the file.</summary>
    public IEnumerable<int> WetCells()
    {
        var wet = new bool[Count];
        var last = Math.Min(time.Length, data.Length(time.Dimension ?? "")) - 1;
        foreach (var step in Enumerable.Range(0, TimesSampled).Select(i => i * last / (TimesSampled - 1)).Distinct())
        {
            var values = data.Read(d => d == time.Dimension ? (step, 1) : (0, Dimensions.Contains(d) ? data.Length(d) : 1));
            for (var cell = 0; cell < Count; cell++)
                wet[cell] |= IsWet(values[cell]);
        }

        return Enumerable.Range(0, Count).Where(cell => wet[cell] && double.IsFinite(this[cell].Latitude + this[cell].Longitude));
    }

    // The coordinates of a rotated grid are in degrees too, so the true ones are sought by standard name, then unit, then name.
    private static NetCdfVariable? Find(NetCdfFile source, string standardName, string unit, string otherUnit, params string[] names) =>
        source.Variables.Find(variable => variable.Text("standard_name") == standardName)
        ?? source.Find(standardName)
        ?? names.Select(source.Find).FirstOrDefault(variable => variable is not null)
        ?? source.Variables.Find(variable => variable.Text("units") == unit || variable.Text("units") == otherUnit);

    private Coordinate Read(InputFile file, NetCdfVariable variable)
    {
        string[] own = [.. variable.Dimensions.Where(Dimensions.Contains)];
        if (variable.Shape.Contains(0) || own.Distinct().Count() < own.Length || own.Any(d => variable.Length(d) != data.Length(d)))
            throw NetCdfFile.Damaged(file);

        var values = variable.Read(d => (0, own.Contains(d) ? data.Length(d) : 1));
        return new Coordinate(own, Array.ConvertAll(values, value => Math.Round(value, Decimals)));
    }

    private double At(Coordinate coordinate, int cell)
    {
        long index = 0;
        foreach (var dimension in coordinate.Dimensions)
            index = index * data.Length(dimension) + IndexOf(cell, dimension);
        return coordinate.Values[index];
    }

    private sealed record Coordinate(string[] Dimensions, double[] Values);
}
