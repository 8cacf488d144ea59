using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Contours.Direct;

/// <summary>
/// The region that lies under the return value of every projection. Its points have a value for each axis, in that variable's own unit.
/// </summary>
internal sealed class DirectContour
{
    /// <summary>A value within so many standard deviations of a cut is on it. The planes are moved by less.</summary>
    private const double OnCut = 1e-6;

    /// <summary>
    /// The search for a worst point starts from rays: so many on a circle, or with so many steps between the axes of a sphere.
    /// </summary>
    private const int RaysOnCircle = 1440, RayStepsForThree = 36, RayStepsForFour = 14;

    /// <summary>The best few of those are improved, since a response may have several peaks.</summary>
    private const int Starts = 8;

    /// <summary>In radians: the first turn of a ray that is tried, and the last.</summary>
    private const double FirstTurn = 0.05, LastTurn = 1e-6;

    /// <summary>A search that creeps along an edge for so many moves is as near as matters.</summary>
    private const int MostMoves = 200;

    private readonly IReadOnlyList<ContourAxis> axes;
    private readonly Polytope region;

    /// <param name="levels">The return value of each projection.</param>
    /// <exception cref="NotComputableException">No point lies under them all.</exception>
    public DirectContour(Projections projections, IReadOnlyList<double> levels)
    {
        axes = projections.Axes;
        var cuts =
            from axis in axes.Index()
            where axis.Item.IsCutAtZero
            let upwards = projections.Directions[projections.DirectionOfAxis(axis.Index)]
            select new HalfSpace(Array.ConvertAll(upwards, component => -component), -axis.Item.Standardise(0));

        HalfSpace[] bounds = [.. cuts, .. projections.Directions.Zip(levels, (direction, level) => new HalfSpace(direction, level))];

        // Both senses of each axis are among the projections, so a box of their levels holds the region.
        var reach = 1 + bounds.Where(bound => bound.Normal.Count(component => component != 0) == 1).Max(bound => Math.Abs(bound.Offset));
        region = new Polytope(bounds, reach);
        if (region.IsEmpty)
            throw new NotComputableException("No point lies under the return values of all projections. Use a longer return period.");

        Corners = [.. region.Corners.Select(Restore)];
    }

    /// <summary>In no order.</summary>
    public IReadOnlyList<double[]> Corners { get; }

    public double Least(int axis) => Corners.Min(corner => corner[axis]);

    public double Largest(int axis) => Corners.Max(corner => corner[axis]);

    /// <summary>The corners of its section where one variable has a value. None where it does not reach that value.</summary>
    public IEnumerable<double[]> Section(int axis, double value) => region.Section(axis, axes[axis].Standardise(value))
        .Select(Restore)
        .Select(point => (double[])[.. point[..axis], value, .. point[(axis + 1)..]]);

    /// <summary>The point with the largest value of one variable where another lies in a range. Null where none does.</summary>
    public double[]? Highest(int axis, int given, double from, double to) => Corners
        .Where(corner => corner[given] >= from && corner[given] <= to)
        .Concat(Section(given, from))
        .Concat(Section(given, to))
        .MaxBy(point => point[axis]);

    /// <summary>The point of its boundary at which a function is largest, be that at a corner or between them.</summary>
    public double[] Maximising(Func<double[], double> function)
    {
        var corners = region.Corners.ToList();
        double[] centre = [.. axes.Select((_, axis) => corners.Average(corner => corner[axis]))];
        Ray Along(double[] direction)
        {
            Cancellation.ThrowIfRequested();
            var point = Restore(region.Exit(centre, direction));
            return new Ray(direction, point, function(point));
        }

        var toCorners = corners.Select(corner => UnitVectors.Normalised([.. corner.Zip(centre, (end, start) => end - start)]));
        var starts = toCorners.Concat(Rays()).Select(Along).OrderByDescending(ray => ray.Value).Take(Starts);
        return starts.Select(start => Improve(start, Along)).MaxBy(ray => ray.Value)!.Point;
    }

    private static double ValueOf(ContourAxis axis, double standardised)
    {
        var value = axis.Restore(standardised);
        return axis.IsCutAtZero && value < OnCut * axis.Sd ? 0 : value;
    }

    /// <summary>A pattern search: it turns the ray while that helps, and halves the turn where it does not.</summary>
    private static Ray Improve(Ray best, Func<double[], Ray> along)
    {
        var ways = UnitVectors.OnSphere(best.Direction.Length, steps: 3);
        var turn = FirstTurn;
        for (var move = 0; move < MostMoves && turn > LastTurn; move++)
        {
            var next = ways.Select(way => UnitVectors.Normalised([.. best.Direction.Zip(way, (own, aside) => own + turn * aside)]))
                .Select(along)
                .MaxBy(ray => ray.Value)!;
            if (next.Value > best.Value)
                best = next;
            else
                turn /= 2;
        }

        return best;
    }

    private double[][] Rays() => axes.Count == Projections.FewestVariables
        ? UnitVectors.OnCircle(RaysOnCircle)
        : UnitVectors.OnSphere(axes.Count, axes.Count == Projections.MostVariables ? RayStepsForFour : RayStepsForThree);

    private double[] Restore(double[] standardised) => [.. axes.Zip(standardised, ValueOf)];

    private sealed record Ray(double[] Direction, double[] Point, double Value);
}
