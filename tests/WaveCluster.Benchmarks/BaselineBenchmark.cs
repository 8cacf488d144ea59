using System.Globalization;

namespace WaveCluster.Benchmarks;

/// <summary>Whole process against whole process, on default settings: the two workloads of ../shared/baselines.</summary>
internal sealed class BaselineBenchmark : StudyBenchmark
{
    private const int Repeats = 7;

    public override string Name => "baselines";

    public override void Run(string scratch)
    {
        if (Python is null || !HasShared)
        {
            Console.WriteLine("Skipped: it needs ../shared, and PYTHON with numpy, pandas, numba and pyextremes.");
            return;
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

        var output = Path.Combine(scratch, "out");
        var theirSweep = Path.Combine(scratch, "sweep.csv");
        Compare("bootstrap", output);
        Compare("sweep", output, theirSweep);
        CompareValues(Path.Combine(output, "results.csv"), theirSweep);
    }

    private static void Compare(string name, string output, params string[] arguments)
    {
        var study = Repository.Shared($"baselines/{name}.yaml");
        var theirs = Seconds(() => Execute(Python!, [Repository.Shared($"baselines/{name}.py"), .. arguments]));
        Console.WriteLine($"{name}.py: {theirs:F1} s; {name}.yaml: {PeakMegabytes(study, output):F0} MB at peak");
        foreach (var (build, ours) in Build.TimeInTurns(Build.Current, study, output, Repeats))
            Console.WriteLine($"{name}, {build.Name}: {theirs / ours:F1} times as fast ({ours:F2} s)");
    }

    private static void CompareValues(string ours, string theirs)
    {
        static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);
        var expected = File.ReadLines(theirs).Skip(1).SelectMany(line => line.Split(',')[4..]).Select(Number).ToList();
        var found = File.ReadLines(ours).Select(line => line.Split(',')).Where(cells => cells[5] == "return_value");
        var pairs = found.Zip(expected, (cells, value) => (Years: cells[6], Difference: Math.Abs(Number(cells[8]) / value - 1))).ToList();
        Console.WriteLine($"sweep: {pairs.Count} of {expected.Count} values compared");
        foreach (var differences in pairs.GroupBy(pair => pair.Years, pair => pair.Difference))
            Console.WriteLine($"sweep: the {differences.Key}-year values differ by {differences.Max():G2} at most");
    }

    private static double PeakMegabytes(string study, string output)
    {
        if (Directory.Exists(output))
            Directory.Delete(output, recursive: true);

        const string Measure = "import resource, subprocess, sys; subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL); "
            + "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024)";
        return double.Parse(Execute(Python!, "-c", Measure, Command, "run", study, "--out", output), CultureInfo.InvariantCulture);
    }
}
