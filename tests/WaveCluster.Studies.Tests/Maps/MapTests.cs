using System.IO.Compression;
using System.Text.RegularExpressions;
using WaveCluster.Results;
using WaveCluster.Studies.Tests.Report;

namespace WaveCluster.Studies.Tests.Maps;

public sealed class MapTests
{
    private const string Analyses = "analyses: {hs: {method: extremes}, wind: {method: extremes, variable: wind_speed}}";

    private static readonly Dictionary<string, MadeGrid> Grids = new()
    {
        ["a time to a chunk"] = new(),
        ["packed, in chunks of a part of the grid"] = new() { IsPacked = true, Chunk = [700, 2, 3] },
        ["no chunks"] = new() { Chunk = null },
        ["time last"] = new() { HasTimeLast = true, Chunk = [1000, 2, 2] },
        ["time last, no chunks"] = new() { HasTimeLast = true, IsPacked = true, Chunk = null },
    };

    public static TheoryData<string> Layouts => [.. Grids.Keys];

    [Theory]
    [MemberData(nameof(Layouts))]
    public void Each_point_has_the_very_results_of_a_study_of_that_point(string layout)
    {
        using var map = Of(Grids[layout], Study("{wet_points: grid.nc}"));
        Assert.Equal(MadeGrid.Wet, map.Results.Header.Space.Cases);
        foreach (var cell in (int[])[0, 6, 7, MadeGrid.Wet - 1])
        {
            using var alone = Of(Grids[layout], $"site: {{record: grid.nc, position: {MadeGrid.PositionOf(cell)}}}\n{Analyses}");
            foreach (var analysis in (string[])["site", "hs", "wind"])
                AssertSame(alone.Task(analysis), map.Task(analysis, cell));
        }

        // The made Hs rises from cell to cell.
        Assert.InRange(map.Value("site", "hs_mean", @case: 9) / map.Value("site", "hs_mean", @case: 0), 1.35, 1.55);
    }

    [Theory]
    [InlineData("part-*.nc")]
    [InlineData("parts.zip")]
    public void A_point_that_is_iced_in_the_first_file_is_kept(string files)
    {
        using var whole = Of(new MadeGrid(), Study("{wet_points: grid.nc}"));
        using var inParts = new Trial(Study($"{{wet_points: {files}}}", files));
        using (var zip = ZipFile.Open(inParts.Folder.PathOf("parts.zip"), ZipArchiveMode.Create))
        {
            foreach (var (index, times) in new[] { ..1000, 1000..2000, 2000.. }.Index())
            {
                var path = inParts.Folder.PathOf($"part-{index}.nc");
                File.WriteAllBytes(path, new MadeGrid { Times = times }.ToBytes());
                zip.CreateEntryFromFile(path, Path.GetFileName(path));
            }
        }

        Assert.Equal(whole.Written("results.csv"), inParts.Written("results.csv"));
    }

    [Theory]
    [InlineData("latitude: [60.5, 61], longitude: [-0.5, 0]", "61N 359.5E", "61N 0E", "60.5N 359.5E", "60.5N 0E")]
    [InlineData("latitude: [60.2, 60], longitude: [359.5, 20]", "60N 359.5E", "60N 0E")]
    [InlineData("longitude: [0.1, 180]", "61N 0.5E", "60.5N 0.5E")]
    public void A_box_keeps_the_points_within_it(string box, params string[] points)
    {
        using var trial = Of(new MadeGrid(), Study($"{{wet_points: grid.nc, {box}}}"));
        Assert.Equal(points, trial.Load().Plan.File.Sweep.Axes[0].Labels);
    }

    [Theory]
    [InlineData("{wet_points: grid.nc, latitude: [10, 20]}", "1: No point of 'grid.nc' within the box has waves.")]
    [InlineData("{wet_points: grid.nc, latitude: 60}", "1: 'latitude' is '60'. It must be a list of two values")]
    [InlineData("{latitude: [60, 61]}", "1: The axis 'point' has a latitude or a longitude, but no 'wet_points'.")]
    [InlineData("{wet_points: made.csv}", "made.csv: This is not a NetCDF file")]
    [InlineData("[{latitude: 61, longitude: 0}, {latitude: 60, longitude: 0.5}]", "grid.nc: The cell at 60 N, 0.5 E has no waves")]
    public void Bad_points_are_refused(string axis, string fault)
    {
        using var trial = Of(new MadeGrid(), Study(axis));
        Assert.Contains(trial.Faults, each => each.StartsWith(fault, StringComparison.Ordinal));
    }

    [Fact]
    public void The_results_give_each_position_and_the_report_maps_them()
    {
        using var trial = Of(new MadeGrid { StuckCell = 5 }, Study("{wet_points: grid.nc}"));
        var lines = trial.Written("results.csv").TrimEnd().Split('\n');
        Assert.EndsWith(",unit,latitude,longitude", lines[0], StringComparison.Ordinal);
        Assert.EndsWith(",61,359", lines[1], StringComparison.Ordinal);
        Assert.EndsWith(",60,0", lines[^1], StringComparison.Ordinal);
        Assert.Contains("\"latitude\":60.5,\"longitude\":359.5,", trial.Written("results.json"), StringComparison.Ordinal);

        var report = Written.Of(trial);
        var page = report.Text;
        Assert.Contains("Map of hs, 100 years", page, StringComparison.Ordinal);
        Assert.Contains("Map of wind, 1 year", page, StringComparison.Ordinal);
        Assert.Matches("Crosses mark [12] points? with no value", page);
        Assert.Contains("Significant wave height Hs (m)", report.WordsIn("hs-map"));
        Assert.Contains("1°W", report.WordsIn("hs-map"));
    }

    [Fact]
    public void Axes_of_latitude_and_longitude_make_a_map_too()
    {
        using var trial = Of(new MadeGrid(), """
            sweep: {latitude: [60.5, 61], longitude: [-1, -0.5, 0]}
            site: {record: grid.nc, position: {latitude: $latitude, longitude: $longitude}}
            analyses: {hs: {method: extremes}}
            """);
        Assert.EndsWith(",upper,unit", trial.Written("results.csv").Split('\n')[0], StringComparison.Ordinal);
        Assert.Equal(3, Regex.Count(Written.Of(trial).Text, "Return value at 6 points"));
    }

    [Fact]
    public void The_terminal_gives_the_lowest_and_the_highest_of_many_points()
    {
        using var trial = Of(new MadeGrid(), """
            sweep: {latitude: {from: 60.5, to: 61, step: 0.1}, longitude: [-1, -0.5, 0, 0.5]}
            site: {record: grid.nc, position: {latitude: $latitude, longitude: $longitude}}
            analyses: {hs: {method: extremes, return_periods: 1}}
            """);
        var values = Enumerable.Range(0, 24).Select(point => trial.Value("hs", "return_value", 1, point)).ToList();
        var shown = Regex.Matches(trial.Printed(), @"return_value 1 (\S+)").Select(match => match.Groups[1].Value);
        Assert.Equal([$"{values.Min():0.000}", $"{values.Max():0.000}"], shown);
    }

    private static string Study(string axis, string record = "grid.nc") =>
        $"sweep: {{point: {axis}}}\nsite: {{record: {record}, position: $point}}\n{Analyses}";

    private static Trial Of(MadeGrid grid, string yaml)
    {
        var trial = new Trial(yaml);
        File.WriteAllBytes(trial.Folder.PathOf("grid.nc"), grid.ToBytes());
        return trial;
    }

    private static void AssertSame(TaskResult expected, TaskResult actual)
    {
        Assert.Equal(expected.Values, actual.Values);
        Assert.Equal(expected.Estimates.Upper, actual.Estimates.Upper);
        Assert.Equal(expected.Notes, actual.Notes);
        Assert.Equal(expected.Warnings, actual.Warnings);
    }
}
