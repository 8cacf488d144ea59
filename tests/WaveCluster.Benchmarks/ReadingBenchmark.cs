using System.Diagnostics;
using System.Globalization;
using WaveCluster.Metocean.Readers;

namespace WaveCluster.Benchmarks;

/// <summary>
/// Reads a made CSV of 60 hourly years, against <c>pandas.read_csv</c> with dates, and one ten times as long. Each reading is the
/// first in a new process, so compilation counts against WaveCluster, while the time to import pandas does not count against it.
/// </summary>
internal sealed class ReadingBenchmark : Benchmark
{
    private const int Repeats = 7;

    private const string Pandas = """
        import sys, time, pandas
        start = time.perf_counter()
        table = pandas.read_csv(sys.argv[1], parse_dates=["time"])
        print(time.perf_counter() - start, len(table), 0)
        """;

    public override string Name => "reading";

    public override void Run(string scratch)
    {
        var sixty = Write(scratch, 60);
        var sixHundred = Write(scratch, 600);
        var small = new List<Cost>();
        var large = new List<Cost>();
        var pandas = new List<Cost>();
        for (var i = 0; i < Repeats; i++)
        {
            small.Add(Cost.Parse(ExecuteProbe(sixty), 60));
            if (Python is not null)
                pandas.Add(Cost.Parse(Execute(Python, "-c", Pandas, sixty), 60));
            large.Add(Cost.Parse(ExecuteProbe(sixHundred), 600));
        }

        static double Seconds(List<Cost> costs) => Median(costs.Select(cost => cost.Seconds));
        static double Megabytes(List<Cost> costs) => Median(costs.Select(cost => cost.PeakBytes)) / 1e6;
        Console.WriteLine($"60 hourly years: {Seconds(small):0.000} s, {Megabytes(small):0} MB at peak (medians of {Repeats})");
        Console.WriteLine(pandas.Count == 0
            ? "pandas: skipped, as PYTHON is not set"
            : $"pandas: {Seconds(pandas):0.000} s, {Seconds(pandas) / Seconds(small):0.00} times as long (target: at least 1)");
        Console.WriteLine(
            $"600 hourly years: {Seconds(large) / Seconds(small):0.0} times the time and "
            + $"{Megabytes(large) / Megabytes(small):0.0} times the memory (target: at most 12)");
    }

    public override void Probe(string[] arguments)
    {
        var clock = Stopwatch.StartNew();
        var record = RecordReader.Read([InputFile.FromPath(arguments[0])], new RecordOptions()).Value;
        var seconds = clock.Elapsed.TotalSeconds;
        using var process = Process.GetCurrentProcess();
        Console.WriteLine($"{seconds} {record.Count} {process.PeakWorkingSet64}");
    }

    private static int Rows(int years) => years * 8766;

    private static string Write(string folder, int years)
    {
        var path = Path.Combine(folder, $"{years}-years.csv");
        using var writer = new StreamWriter(path);
        writer.WriteLine("time,hs,tp,direction");
        var random = new Random(1);
        var start = new DateTime(1960, 1, 1);
        var level = 0.0;
        for (var hour = 0; hour < Rows(years); hour++)
        {
            level = 0.98 * level + 0.3 * (random.NextDouble() - 0.5);
            var hs = 2 * Math.Exp(level);
            var tp = 5 * Math.Sqrt(hs) + 3 * random.NextDouble();
            writer.WriteLine($"{start.AddHours(hour):yyyy-MM-dd HH:mm:ss},{hs:0.00},{tp:0.00},{359 * random.NextDouble():0.0}");
        }

        return path;
    }

    private sealed record Cost(double Seconds, double PeakBytes)
    {
        public static Cost Parse(string output, int years) =>
            Array.ConvertAll(
                output.Split(' '), word => double.Parse(word, CultureInfo.InvariantCulture)) is [var seconds, var rows, var bytes]
            && rows == Rows(years)
                ? new Cost(seconds, bytes)
                : throw new InvalidOperationException($"Not every row was read: {output}");
    }
}
