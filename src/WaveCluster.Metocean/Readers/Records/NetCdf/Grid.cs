using WaveCluster.Formats;
using WaveCluster.Formats.NetCdf;

namespace WaveCluster.Metocean.Readers.Records.NetCdf;

/// <summary>The times and places at which a variable has values. Safe to share between threads.</summary>
internal sealed class Grid
{
    /// <summary>How many times are looked at to suggest a wet point. Ice hides the sea for part of the year.</summary>
    private const int TimesSampled = 7;

    /// <summary>Four decimals of a degree are 11 m. Rounding to them removes the false digits of 32-bit coordinates.</summary>
    private const int Decimals = 4;

    private readonly NetCdfVariable data;
    private readonly Once<int[]> someWetCells;

    /// <param name="share">Gives places that are the same as those of an earlier file in their stead.</param>
    public Grid(InputFile file, NetCdfFile source, NetCdfVariable data, TimeAxis time, Func<GridPlaces, GridPlaces> share)
    {
        this.data = data;
        Time = time;
        someWetCells = new(SampleWetCells);
        var north = Find(source, "latitude", "degrees_north", "degree_north", "lat", "nav_lat");
        var east = Find(source, "longitude", "degrees_east", "degree_east", "lon", "nav_lon");
        var placed = north is not null && east is not null;
        string[] spatial = placed ? [.. north!.Dimensions, .. east!.Dimensions] : [];
        var dimensions = Array.FindAll(data.Dimensions, dimension => dimension != time.Dimension && spatial.Contains(dimension));
        var cells = dimensions.Aggregate(1.0, (product, dimension) => product * data.Length(dimension));
        if (cells > Limits.GridCells)
            throw file.Fault(null, $"The grid has more than {Limits.GridCells:N0} cells.", "Cut out the area that you need.");
        if (data.Shape.Contains(0) || time.Length == 0)
            throw file.Fault(null, $"{Wording.Quote(data.Name)} has no values.", "Fetch the file again.");

        var latitude = placed ? Read(file, north!, dimensions) : null;
        var longitude = placed ? Read(file, east!, dimensions) : null;
        Places = share(new GridPlaces(dimensions, Array.ConvertAll(dimensions, data.Length), latitude, longitude));
    }

    public TimeAxis Time { get; }

    public GridPlaces Places { get; }

    /// <summary>Whether the variable is a wave height, which some models give as 0 on land.</summary>
    public bool IsOfHeights { get; init; }

    /// <summary>The cells with a value at any of a few times spread over the file.</summary>
    public int[] SomeWetCells => someWetCells.Value;

    /// <summary>Whether a value shows that its cell is at sea.</summary>
    public bool IsWet(double value) => IsOfHeights ? value > 0 : double.IsFinite(value);

    public bool HasWet(ReadOnlySpan<double> values)
    {
        foreach (var value in values)
        {
            if (IsWet(value))
                return true;
        }

        return false;
    }

    // The coordinates of a rotated grid are in degrees too, so the true ones are sought by standard name, then unit, then name.
    private static NetCdfVariable? Find(NetCdfFile source, string standardName, string unit, string otherUnit, params string[] names) =>
        source.Variables.Find(variable => variable.Text("standard_name") == standardName)
        ?? source.Find(standardName)
        ?? names.Select(source.Find).FirstOrDefault(variable => variable is not null)
        ?? source.Variables.Find(variable => variable.Text("units") == unit || variable.Text("units") == otherUnit);

    private int[] SampleWetCells()
    {
        var wet = new bool[Places.Count];
        var last = Math.Min(Time.Length, data.Length(Time.Dimension ?? "")) - 1;
        foreach (var step in Enumerable.Range(0, TimesSampled).Select(i => i * last / (TimesSampled - 1)).Distinct())
        {
            var values = data.Read(d => d == Time.Dimension ? (step, 1) : (0, Places.Dimensions.Contains(d) ? data.Length(d) : 1));
            for (var cell = 0; cell < wet.Length; cell++)
                wet[cell] |= IsWet(values[cell]);
        }

        return [.. Places.Placed.Where(cell => wet[cell])];
    }

    private GridCoordinate Read(InputFile file, NetCdfVariable variable, string[] dimensions)
    {
        string[] own = [.. variable.Dimensions.Where(dimensions.Contains)];
        if (variable.Shape.Contains(0) || own.Distinct().Count() < own.Length || own.Any(d => variable.Length(d) != data.Length(d)))
            throw NetCdfFile.Damaged(file);

        var values = variable.Read(d => (0, own.Contains(d) ? data.Length(d) : 1));
        return new GridCoordinate(own, Array.ConvertAll(values, value => Math.Round(value, Decimals)));
    }
}
