using System.Diagnostics;

namespace WaveCluster.Benchmarks;

/// <summary>One way to start the command, to be timed against others.</summary>
internal sealed record Build(string Name, string Program)
{
    /// <summary>WAVECLUSTER where set, such as a published build, and otherwise the checkout's Release build.</summary>
    public static Build Checkout { get; } = InVariable("WAVECLUSTER", "WAVECLUSTER")
        ?? new("checkout", Repository.PathOf("src/WaveCluster.Cli/bin/Release/net10.0/wavecluster"));

    /// <summary>The checkout, and the installed and the portable tool where variables name them.</summary>
    public static IReadOnlyList<Build> Current { get; } =
    [
        Checkout,
        .. new[] { InVariable("installed", "WAVECLUSTER_INSTALLED"), InVariable("portable", "WAVECLUSTER_PORTABLE") }.OfType<Build>(),
    ];

    /// <summary>Variables to set for it.</summary>
    public Dictionary<string, string> Settings { get; init; } = [];

    /// <summary>Null where the variable is not set.</summary>
    public static Build? InVariable(string name, string variable) =>
        Environment.GetEnvironmentVariable(variable) is { Length: > 0 } program ? new Build(name, program) : null;

    /// <summary>The median seconds of whole runs. The builds take turns, so that a machine's changing speed falls on all alike.</summary>
    public static List<(Build Build, double Seconds)> TimeInTurns(IReadOnlyList<Build> builds, string study, string output, int repeats)
    {
        var rounds = Enumerable.Range(0, repeats).Select(_ => builds.Select(build => build.SecondsToRun(study, output)).ToList()).ToList();
        return [.. builds.Select((build, i) => (build, Benchmark.Median(rounds.Select(round => round[i]))))];
    }

    /// <summary>A whole process, into a new folder.</summary>
    private double SecondsToRun(string study, string output)
    {
        if (Directory.Exists(output))
            Directory.Delete(output, recursive: true);

        var start = new ProcessStartInfo(Program, ["run", study, "--out", output]);
        start.RedirectStandardOutput = true;
        start.RedirectStandardError = true;
        foreach (var (variable, value) in Settings)
            start.Environment[variable] = value;

        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start)!;
        process.BeginOutputReadLine();
        var errors = process.StandardError.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? clock.Elapsed.TotalSeconds : throw new InvalidOperationException($"{Name} failed: {errors}");
    }
}
