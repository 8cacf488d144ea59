using System.Globalization;

namespace WaveCluster.Benchmarks;

/// <summary>A map of <c>extremes</c> over a made grid, against xarray and pyextremes on all cores. Each side is a whole process.</summary>
internal sealed class MapBenchmark : StudyBenchmark
{
    private const int Years = 30, Rows = 40, Columns = 60, WetPoints = 2000;

    /// <summary>pyextremes draws up to so many samples in one process. So many points take it about half a minute on two cores.</summary>
    private const int BootstrapSamples = 50, PointsWithIntervals = 100;

    private const int Runs = 3;

    private const string Study = """
        sweep: {point: {wet_points: made.nc}}
        site: {record: made.nc, position: $point}
        analyses: {hs: {method: extremes}}
        """;

    public override string Name => "map";

    public override void Run(string scratch)
    {
        if (Python is null)
        {
            Console.WriteLine("Skipped: it needs PYTHON with xarray, netCDF4 and pyextremes.");
            return;
        }

        var grid = Path.Combine(scratch, "made.nc");
        Script("made_grid.py", grid, $"{Years}", $"{Rows}", $"{Columns}", $"{WetPoints}");
        Console.WriteLine(
            $"a made grid of {WetPoints:N0} wet points and {Years} three-hourly years, one time to a chunk: "
            + $"{new FileInfo(grid).Length / 1e6:F0} MB");

        var study = Write(scratch, "study.yaml", Study);
        var output = Path.Combine(scratch, "out");
        var runs = Enumerable.Range(0, Runs).Select(_ => TimeAndPeak(study, output)).ToList();
        var ours = Median(runs.Select(run => run.Seconds));
        Console.WriteLine($"values, intervals and report: {ours:F1} s, {runs.Max(run => run.Bytes) / 1e6:N0} MB at peak (target: 2,000)");

        var theirs = Path.Combine(scratch, "theirs.csv");
        var plain = Seconds(() => Script("map_baseline.py", grid, theirs));
        Console.WriteLine($"Python with no intervals: {plain:F1} s; {plain / ours:F1} times as fast");

        var withIntervals = SecondsWithIntervals(grid, Path.Combine(scratch, "some.csv"));
        Console.WriteLine(
            $"Python with intervals from {BootstrapSamples} samples: {withIntervals:F0} s, scaled from {PointsWithIntervals} points; "
            + $"{withIntervals / ours:F0} times as fast (target: 10)");

        SecondsToRun(study, output);
        CompareValues(Path.Combine(output, "results.csv"), theirs);
    }

    private static string Script(string name, params string[] arguments) =>
        Execute(Python!, [Repository.PathOf($"tests/WaveCluster.Benchmarks/{name}"), .. arguments]);

    /// <summary>Only the fits are scaled to all points. Starting and loading count once.</summary>
    private static double SecondsWithIntervals(string grid, string output)
    {
        var printed = "";
        var whole = Seconds(() => printed = Script("map_baseline.py", grid, output, $"{BootstrapSamples}", $"{PointsWithIntervals}"));
        var fits = Number(printed);
        return whole - fits + fits * WetPoints / PointsWithIntervals;
    }

    /// <summary>The two are different estimators, so they agree only as well as two sound fits to one record do.</summary>
    private static void CompareValues(string ourFile, string theirFile)
    {
        static (double, double) PlaceOf(Dictionary<string, string> row) => (Number(row["latitude"]), Number(row["longitude"]));

        var theirs = RowsOf(theirFile).ToDictionary(PlaceOf, row => Number(row["hs_100"]));
        var ours = RowsOf(ourFile).Where(row => row["quantity"] == "return_value" && row["return_period"] == "100").ToList();
        var differences = ours.ConvertAll(row => Number(row["value"]) / theirs[PlaceOf(row)] - 1);
        var within = ours.Count(row => Number(row["lower"]) <= theirs[PlaceOf(row)] && theirs[PlaceOf(row)] <= Number(row["upper"]));
        Console.WriteLine(
            $"100-year values at {ours.Count:N0} of {theirs.Count:N0} points: ours differ by {Median(differences):+0.0%;-0.0%;0.0%} in the "
            + $"median, from {differences.Min():+0.0%;-0.0%;0.0%} to {differences.Max():+0.0%;-0.0%;0.0%}; "
            + $"{within:N0} of theirs are in our interval");
    }

    private static IEnumerable<Dictionary<string, string>> RowsOf(string csv)
    {
        var names = File.ReadLines(csv).First().Split(',');
        return File.ReadLines(csv).Skip(1).Select(line => names.Zip(line.Split(',')).ToDictionary());
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
