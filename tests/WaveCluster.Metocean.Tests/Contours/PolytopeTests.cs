using MathNet.Numerics.LinearAlgebra;
using WaveCluster.Metocean.Contours.Direct;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Tests.Contours;

public sealed class PolytopeTests
{
    private const double Tolerance = 1e-6;

    [Theory]
    [InlineData(2, 72)]
    [InlineData(3, 578)]
    [InlineData(4, 1408)]
    public void The_unit_vectors_are_distinct_and_hold_both_senses_of_each_axis(int variables, int count)
    {
        var directions = Projections.DirectionsFor(variables);

        Assert.Equal(count, directions.DistinctBy(direction => string.Join(' ', direction)).Count());
        Assert.All(directions, direction => Assert.Equal(1, UnitVectors.Dot(direction, direction), tolerance: 1e-12));
        Assert.Equal(2 * variables, directions.Count(direction => direction.Count(component => component != 0) == 1));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void Its_corners_are_all_the_meetings_of_planes_that_no_other_plane_cuts_off(int dimensions)
    {
        for (var seed = 0; seed < 10; seed++)
        {
            var random = new KeyedRandom(seed, "planes");
            double[] AnyDirection() => UnitVectors.Normalised([.. Enumerable.Range(0, dimensions).Select(_ => random.NextNormal())]);
            var normals = UnitVectors.OnSphere(dimensions, steps: 1).Concat(Enumerable.Range(0, 6).Select(_ => AnyDirection()));
            HalfSpace[] bounds = [.. normals.Select(normal => new HalfSpace(normal, 0.5 + random.NextUniform()))];
            var expected = Subsets(bounds, dimensions).Select(Meeting)
                .Where(point => bounds.All(bound => bound.Excess(point) < 1e-9))
                .ToList();

            var corners = new Polytope(bounds, reach: 3).Corners.ToList();

            Assert.Equal(expected.Count, corners.Count);
            Assert.All(expected, point => Assert.Contains(corners, corner => Distance(corner, point) < 100 * Tolerance));
        }
    }

    [Theory]
    [InlineData(3)]
    [InlineData(4)]
    public void Hundreds_of_planes_through_the_corners_of_a_cube_leave_that_cube(int dimensions)
    {
        HalfSpace[] bounds = [.. Projections.DirectionsFor(dimensions).Select(normal => new HalfSpace(normal, normal.Sum(Math.Abs)))];

        var cube = new Polytope(bounds, reach: 3);

        Assert.All(bounds, bound => Assert.Equal(0, cube.Corners.Max(bound.Excess), Tolerance));
        Assert.All(cube.Section(axis: 0, value: 0.3), point => Assert.Equal(0.3, point[0], Tolerance));
        Assert.Equal(2, cube.Section(axis: 0, value: 0.3).Max(point => point[1] + point[2]), Tolerance);
    }

    [Fact]
    public void Half_spaces_that_share_no_point_leave_nothing() =>
        Assert.True(new Polytope([.. UnitVectors.OnCircle(8).Select(normal => new HalfSpace(normal, -0.1))], reach: 3).IsEmpty);

    [Fact]
    public void An_outline_goes_anticlockwise_and_leaves_out_inner_points() => Assert.Equal(
        [[0, 9, 0], [2, 8, 0], [2, 7, 2], [0, 6, 2]],
        Outline.Of([[2, 7, 2], [1, 5, 1], [0, 9, 0], [1, 4, 0], [0, 6, 2], [2, 8, 0]], across: 0, up: 2));

    private static double Distance(double[] one, double[] other) => one.Zip(other, (a, b) => Math.Abs(a - b)).Max();

    /// <summary>Parallel planes give a point that is not finite.</summary>
    private static double[] Meeting(HalfSpace[] planes) => Matrix<double>.Build.DenseOfRowArrays(planes.Select(plane => plane.Normal))
        .Solve(Vector<double>.Build.DenseOfEnumerable(planes.Select(plane => plane.Offset)))
        .ToArray();

    private static IEnumerable<HalfSpace[]> Subsets(HalfSpace[] all, int count) => count == 0
        ? [[]]
        : all.SelectMany((first, index) => Subsets(all[(index + 1)..], count - 1).Select(rest => (HalfSpace[])[first, .. rest]));
}
