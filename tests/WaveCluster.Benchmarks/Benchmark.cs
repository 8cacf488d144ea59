using System.Diagnostics;

namespace WaveCluster.Benchmarks;

/// <summary>Prints ratios of things measured in one run, so that its figures mean the same on any machine. Listed in Program.cs.</summary>
internal abstract class Benchmark
{
    public const string ProbeFlag = "--probe";

    /// <summary>What selects it on the command line.</summary>
    public abstract string Name { get; }

    /// <summary>The interpreter that has the baselines' packages, or null where comparisons with Python are to be skipped.</summary>
    protected static string? Python => Environment.GetEnvironmentVariable("PYTHON");

    /// <param name="scratch">An empty folder, deleted afterwards.</param>
    public abstract void Run(string scratch);

    /// <summary>The part of a benchmark that needs a process of its own, to count compilation or peak memory.</summary>
    public virtual void Probe(string[] arguments) => throw new NotSupportedException($"{Name} has no probe.");

    /// <summary>Runs a program to its end and returns what it printed.</summary>
    protected static string Execute(string program, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? output : throw new InvalidOperationException($"{program} ended with {process.ExitCode}.");
    }

    public static double Median(IEnumerable<double> values)
    {
        var sorted = values.Order().ToList();
        return (sorted[sorted.Count / 2] + sorted[(sorted.Count - 1) / 2]) / 2;
    }

    /// <summary>Runs <see cref="Probe"/> in a new process and returns what it printed.</summary>
    protected string ExecuteProbe(params string[] arguments) => Execute(Environment.ProcessPath!, [ProbeFlag, Name, .. arguments]);
}
