using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Contours.Direct;

/// <summary>The points x for which <paramref name="Normal"/>·x is at most <paramref name="Offset"/>.</summary>
internal sealed record HalfSpace(double[] Normal, double Offset)
{
    /// <summary>Above 0 for a point outside it.</summary>
    public double Excess(double[] point) => UnitVectors.Dot(Normal, point) - Offset;
}

/// <summary>
/// What some half-spaces have in common, in two to four dimensions, as corners and edges. It starts as a box, and each half-space
/// cuts off the corners that lie outside it.
/// </summary>
internal sealed class Polytope
{
    /// <summary>
    /// Each plane is moved outwards by a different amount of up to this. No more planes than there are dimensions then meet in a corner,
    /// which the cuts rely on. It is far above rounding and far under any difference that matters, where coordinates are near 1.
    /// </summary>
    private const double Jitter = 1e-8;

    /// <summary>A plane's number takes so many bits in the name of an edge.</summary>
    private const int PlaneBits = 16;

    private readonly IReadOnlyList<HalfSpace> bounds;
    private List<Corner> corners;

    /// <param name="reach">No point of it has a coordinate further than this from 0.</param>
    public Polytope(IReadOnlyList<HalfSpace> bounds, double reach)
    {
        this.bounds = bounds;
        var dimensions = bounds[0].Normal.Length;
        corners = Box(dimensions, reach);
        var random = new KeyedRandom(seed: 1, "jitter");
        foreach (var (index, bound) in bounds.Index())
        {
            Cancellation.ThrowIfRequested();
            Cut(bound with { Offset = bound.Offset + Jitter * random.NextUniform() }, plane: 2 * dimensions + index);
        }
    }

    public bool IsEmpty => corners.Count == 0;

    public IEnumerable<double[]> Corners => corners.Select(corner => corner.Point);

    /// <summary>Where its edges meet the plane on which one coordinate has a value. These span its section there.</summary>
    public IEnumerable<double[]> Section(int axis, double value) =>
        from corner in corners
        where corner.Point[axis] < value
        from other in corner.Neighbours
        where other.Point[axis] >= value
        select Between(corner.Point, other.Point, (value - corner.Point[axis]) / (other.Point[axis] - corner.Point[axis]));

    /// <summary>Where a ray from a point inside it leaves it.</summary>
    public double[] Exit(double[] inside, double[] direction)
    {
        var distance = double.PositiveInfinity;
        foreach (var bound in bounds)
        {
            var approach = UnitVectors.Dot(bound.Normal, direction);
            if (approach > 0)
                distance = Math.Min(distance, Math.Max(0, -bound.Excess(inside)) / approach);
        }

        return [.. inside.Zip(direction, (start, step) => start + distance * step)];
    }

    private static double[] Between(double[] from, double[] to, double share) =>
        [.. from.Zip(to, (start, end) => double.Lerp(start, end, share))];

    /// <summary>Bit i of a corner's place in the list tells which of the two planes across axis i it lies on.</summary>
    private static List<Corner> Box(int dimensions, double reach)
    {
        var axes = Enumerable.Range(0, dimensions).ToArray();
        Corner CornerAt(int place) => new(
            Array.ConvertAll(axes, axis => (place >> axis & 1) == 0 ? -reach : reach),
            Array.ConvertAll(axes, axis => 2 * axis + (place >> axis & 1)));

        var box = Enumerable.Range(0, 1 << dimensions).Select(CornerAt).ToList();
        foreach (var (place, corner) in box.Index())
        {
            foreach (var axis in axes)
                corner.Neighbours[axis] = box[place ^ (1 << axis)];
        }

        return box;
    }

    /// <summary>Links the corners of a new face. Two are neighbours where they share all their planes but one.</summary>
    private static void Link(List<Corner> face)
    {
        var open = new Dictionary<long, (Corner Corner, int Side)>();
        foreach (var corner in face)
        {
            for (var side = 0; side < corner.Planes.Length; side++)
            {
                if (corner.Neighbours[side] is not null)
                    continue;

                var edge = corner.EdgeAwayFrom(side);
                if (!open.Remove(edge, out var waiting))
                {
                    open[edge] = (corner, side);
                    continue;
                }

                corner.Neighbours[side] = waiting.Corner;
                waiting.Corner.Neighbours[waiting.Side] = corner;
            }
        }
    }

    private void Cut(HalfSpace bound, int plane)
    {
        foreach (var corner in corners)
            corner.Excess = bound.Excess(corner.Point);

        var face = new List<Corner>();
        foreach (var outside in corners.Where(corner => corner.Excess > 0))
        {
            foreach (var (side, inside) in outside.Neighbours.Index().Where(each => each.Item.Excess <= 0))
            {
                var point = Between(inside.Point, outside.Point, inside.Excess / (inside.Excess - outside.Excess));
                var added = new Corner(point, [.. outside.Planes]);
                added.Planes[side] = plane;
                added.Neighbours[side] = inside;
                inside.Neighbours[Array.IndexOf(inside.Neighbours, outside)] = added;
                face.Add(added);
            }
        }

        Link(face);
        corners = [.. corners.Where(corner => corner.Excess <= 0), .. face];
    }

    /// <param name="planes">The numbers of those that meet in it.</param>
    private sealed class Corner(double[] point, int[] planes)
    {
        public double[] Point => point;

        public int[] Planes => planes;

        /// <summary>For each of its planes, the corner at the end of the edge that leads away from that plane.</summary>
        public Corner[] Neighbours { get; } = new Corner[planes.Length];

        /// <summary>Over the half-space that is being cut.</summary>
        public double Excess { get; set; }

        /// <summary>Names an edge by the planes that it lies in.</summary>
        public long EdgeAwayFrom(int side) =>
            planes.Where((_, index) => index != side).Order().Aggregate(0L, (name, plane) => (name << PlaneBits) + plane);
    }
}
