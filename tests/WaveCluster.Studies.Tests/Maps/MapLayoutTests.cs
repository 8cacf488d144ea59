using WaveCluster.Reporting.Report.Figures;
using WaveCluster.Results;

namespace WaveCluster.Studies.Tests.Maps;

public sealed class MapLayoutTests
{
    [Theory]
    [InlineData(358, -2)]
    [InlineData(178, 178)]
    public void A_grid_stays_in_one_piece_across_Greenwich_and_the_date_line(double west, double drawnAt)
    {
        var layout = new MapLayout([.. Grid(rows: 3, columns: 9).Select(each => each with { Longitude = (west + each.Longitude) % 360 })]);
        Assert.Equal((0.5, 0.25), (layout.CellWidth, layout.CellHeight));
        Assert.Equal((drawnAt, drawnAt + 4), (layout.Cells.Min(cell => cell.East), layout.Cells.Max(cell => cell.East)));
        Assert.Equal(Math.Cos(double.DegreesToRadians(30.25)), layout.Aspect, 1e-12);
    }

    [Fact]
    public void Scattered_points_get_squares()
    {
        var layout = new MapLayout([new(60, 2), new(61.37, 3.1), new(58.2, 1.93), new(59.01, 5)]);
        Assert.Equal(layout.CellHeight, layout.Aspect * layout.CellWidth, 1e-12);
        Assert.InRange(layout.CellHeight, 0.05, 0.5);
    }

    [Fact]
    public void A_grid_of_more_points_than_a_figure_can_show_has_neighbours_joined()
    {
        var layout = new MapLayout([.. Grid(rows: 150, columns: 200)]);
        Assert.Equal(75 * 100, layout.Cells.Count);
        Assert.All(layout.Cells, cell => Assert.Equal(4, cell.Points.Length));
    }

    private static IEnumerable<Location> Grid(int rows, int columns) =>
        from row in Enumerable.Range(0, rows)
        from column in Enumerable.Range(0, columns)
        select new Location(30 + 0.25 * row, 0.5 * column);
}
