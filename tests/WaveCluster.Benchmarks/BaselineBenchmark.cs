using System.Globalization;

namespace WaveCluster.Benchmarks;

/// <summary>
/// Whole process against whole process, on default settings: the two workloads of ../shared/baselines, and the starter study.
/// </summary>
internal sealed class BaselineBenchmark : StudyBenchmark
{
    public override string Name => "baselines";

    public override void Run(string scratch)
    {
        var output = Path.Combine(scratch, "out");
        double Ours(string study) => Median(Enumerable.Range(0, 5).Select(_ => SecondsToRun(study, output)));
        Execute(Command, "init", scratch);
        Console.WriteLine($"starter study: {Ours(Path.Combine(scratch, "study.yaml")):F2} s");
        if (Python is null || !HasShared)
        {
            Console.WriteLine("Skipped the comparisons: they need ../shared, and PYTHON with numpy, pandas, numba and pyextremes.");
            return;
        }

        void Compare(string name, params string[] arguments)
        {
            var theirs = Seconds(() => Execute(Python!, [Repository.Shared($"baselines/{name}.py"), .. arguments]));
            var ours = Ours(Repository.Shared($"baselines/{name}.yaml"));
            Console.WriteLine(
                $"{name}: {theirs / ours:F1} times as fast as {name}.py ({ours:F2} s against {theirs:F1} s); "
                + $"{PeakMegabytes(name, output):F0} MB");
        }

        // Numba compiles into its cache on a run of one case, so that the timed run starts warm.
        Environment.SetEnvironmentVariable("NUMBA_CACHE_DIR", scratch);
        Environment.SetEnvironmentVariable("PYTHONDONTWRITEBYTECODE", "1");
        Execute(
            Python,
            "-c",
            "import sys, runpy, itertools; itertools.product = lambda *axes: [[axis[0] for axis in axes]]; sys.argv.pop(0); "
            + "runpy.run_path(sys.argv[0], run_name='__main__')",
            Repository.Shared("baselines/sweep.py"), Path.Combine(scratch, "warm.csv"));
        Compare("bootstrap");
        Compare("sweep", Path.Combine(scratch, "sweep.csv"));

        static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);
        var expected = File.ReadLines(Path.Combine(scratch, "sweep.csv")).Skip(1).SelectMany(line => line.Split(',')[4..]).Select(Number)
            .ToList();
        var found = File.ReadLines(Path.Combine(output, "results.csv")).Select(line => line.Split(','))
            .Where(cells => cells[5] == "return_value");
        var differences = found.Zip(expected, (cells, value) => Math.Abs(Number(cells[8]) / value - 1)).ToList();
        Console.WriteLine($"sweep: {differences.Count} of {expected.Count} values compared; the largest differs by {differences.Max():G2}");
    }

    private static double PeakMegabytes(string name, string output)
    {
        Directory.Delete(output, recursive: true);
        const string Measure = "import resource, subprocess, sys; subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL); "
            + "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024)";
        return double.Parse(
            Execute(Python!, "-c", Measure, Command, "run", Repository.Shared($"baselines/{name}.yaml"), "--out", output),
            CultureInfo.InvariantCulture);
    }
}
