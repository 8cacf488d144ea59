using WaveCluster.Results;

namespace WaveCluster.Reporting.Report.Figures;

/// <summary>One rectangle of a map.</summary>
/// <param name="East">The longitude of its middle, which runs on past 180° where the map crosses that.</param>
/// <param name="Points">The places in the list of locations of those that it stands for.</param>
internal sealed record MapCell(double East, double North, int[] Points);

/// <summary>Gives each of some locations a cell: that of its grid where they lie on a regular one, and otherwise a square.</summary>
internal sealed class MapLayout
{
    /// <summary>A figure has too few pixels to show more, so past this number neighbours share a cell.</summary>
    private const int MostCells = 10_000;

    private const double Circle = 360;

    /// <summary>On a regular grid, each gap between coordinates is within this share of a step of a whole number of steps.</summary>
    private const double StepTolerance = 0.1;

    /// <summary>Points that fill less than one cell in so many of their grid are taken as scattered.</summary>
    private const double SparsestGrid = 50;

    /// <summary>The side of a scattered point's square, as a share of the map's longer side.</summary>
    private const double SmallestSquare = 0.012, LargestSquare = 0.06;

    /// <summary>So many points tell how far apart scattered ones lie.</summary>
    private const int PointsSampled = 100;

    /// <summary>A degree of longitude is never drawn narrower than this share of one of latitude, even at a pole.</summary>
    private const double Narrowest = 0.1;

    /// <summary>Degrees. The side of a cell where all locations are one place.</summary>
    private const double SideOfLonePoint = 0.1;

    private readonly double[] easts;
    private readonly double[] norths;

    public MapLayout(IReadOnlyList<Location> locations)
    {
        norths = [.. locations.Select(location => location.Latitude)];
        easts = Unbroken([.. locations.Select(location => location.Longitude)]);
        Aspect = Math.Max(Narrowest, double.CosPi((norths.Min() + norths.Max()) / Circle));
        (CellWidth, CellHeight) = StepsOfGrid() ?? SidesOfSquare();
        Cells = [.. easts.Select((east, point) => new MapCell(east, norths[point], [point]))];
        var (width, height) = (CellWidth, CellHeight);
        for (var joined = Math.Ceiling(Math.Sqrt((double)easts.Length / MostCells)); Cells.Count > MostCells; joined++)
        {
            CellWidth = joined * width;
            CellHeight = joined * height;
            Cells = Joined(west: easts.Min() - width / 2, south: norths.Min() - height / 2);
        }
    }

    /// <summary>The length of a degree of longitude in the middle of the map, as a share of one of latitude.</summary>
    public double Aspect { get; }

    /// <summary>Degrees of longitude.</summary>
    public double CellWidth { get; }

    /// <summary>Degrees of latitude.</summary>
    public double CellHeight { get; }

    public List<MapCell> Cells { get; }

    /// <summary>A longitude from −180, which is included, to 180.</summary>
    public static double Wrapped(double longitude) => longitude - Circle * Math.Floor(longitude / Circle + 0.5);

    /// <summary>Cuts the circle of longitudes at its widest gap, so that a sea across the date line stays in one piece.</summary>
    private static double[] Unbroken(double[] longitudes)
    {
        var wrapped = Array.ConvertAll(longitudes, Wrapped);
        double[] rising = [.. wrapped.Distinct().Order()];
        var west = rising[0];
        var widest = (rising[0] + Circle - rising[^1]) * (1 + StepTolerance);
        for (var i = 1; i < rising.Length; i++)
        {
            if (rising[i] - rising[i - 1] <= widest)
                continue;

            widest = rising[i] - rising[i - 1];
            west = rising[i];
        }

        return Array.ConvertAll(wrapped, longitude => longitude < west ? longitude + Circle : longitude);
    }

    /// <summary>0 where the coordinates are all the same, and NaN where they keep no step.</summary>
    private static double StepOf(double[] coordinates)
    {
        double[] rising = [.. coordinates.Distinct().Order()];
        var gaps = rising.Skip(1).Zip(rising, (next, before) => next - before).ToList();
        var step = gaps.DefaultIfEmpty().Min();
        return gaps.TrueForAll(gap => Math.Abs(gap / step - Math.Round(gap / step)) <= StepTolerance) ? step : double.NaN;
    }

    /// <summary>Null where the points lie on no regular grid.</summary>
    private (double Width, double Height)? StepsOfGrid()
    {
        var across = StepOf(easts);
        var up = StepOf(norths);

        // A single row or column has square cells.
        var width = across == 0 ? up / Aspect : across;
        var height = up == 0 ? across * Aspect : up;
        var cells = ((easts.Max() - easts.Min()) / width + 1) * ((norths.Max() - norths.Min()) / height + 1);
        return cells <= SparsestGrid * easts.Length ? (width, height) : null;
    }

    /// <summary>About as large as the usual distance from a point to its nearest neighbour.</summary>
    private (double Width, double Height) SidesOfSquare()
    {
        double Distance(int one, int other) => double.Hypot(Aspect * (easts[one] - easts[other]), norths[one] - norths[other]);

        var points = Enumerable.Range(0, easts.Length);
        var toNearest = points.Where(point => point % (easts.Length / PointsSampled + 1) == 0)
            .Select(point => points.Select(other => Distance(point, other)).Where(distance => distance > 0).DefaultIfEmpty().Min())
            .Order()
            .ToList();
        var longerSide = Math.Max(Aspect * (easts.Max() - easts.Min()), norths.Max() - norths.Min());
        var side = longerSide == 0
            ? SideOfLonePoint
            : Math.Clamp(toNearest[toNearest.Count / 2], SmallestSquare * longerSide, LargestSquare * longerSide);
        return (side / Aspect, side);
    }

    private List<MapCell> Joined(double west, double south) =>
    [
        .. from point in Enumerable.Range(0, easts.Length)
           let column = Math.Floor((easts[point] - west) / CellWidth)
           let row = Math.Floor((norths[point] - south) / CellHeight)
           group point by (column, row) into cell
           select new MapCell(west + (cell.Key.column + 0.5) * CellWidth, south + (cell.Key.row + 0.5) * CellHeight, [.. cell]),
    ];
}
