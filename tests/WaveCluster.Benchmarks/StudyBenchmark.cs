using System.Diagnostics;
using WaveCluster.Results;
using WaveCluster.Studies;
using WaveCluster.Studies.Stored;
using WaveCluster.Work;

namespace WaveCluster.Benchmarks;

/// <summary>A benchmark that runs studies.</summary>
internal abstract class StudyBenchmark : Benchmark
{
    protected static string Command => Build.Checkout.Program;

    protected static bool HasShared => Directory.Exists(Repository.Shared("data"));

    protected static string Write(string folder, string name, string text)
    {
        File.WriteAllText(Path.Combine(folder, name), text);
        return Path.Combine(folder, name);
    }

    protected static StudyResults RunHere(string study) => StoredResults.Read(SequentialExecutor.Run(Study.Load(study)).Content);

    protected static double Seconds(Action work)
    {
        var clock = Stopwatch.StartNew();
        work();
        return clock.Elapsed.TotalSeconds;
    }

    /// <summary>A whole process, into a new folder.</summary>
    protected static double SecondsToRun(string study, string output, params string[] flags)
    {
        if (Directory.Exists(output)) Directory.Delete(output, recursive: true);
        return Seconds(() => Execute(Command, ["run", study, "--out", output, .. flags]));
    }

    /// <summary>A whole process. The system keeps its peak memory only while it lives, so that is read until the end.</summary>
    protected static (double Seconds, long Bytes) TimeAndPeak(string study, string output)
    {
        var clock = Stopwatch.StartNew();
        var peak = 0L;
        var start = new ProcessStartInfo(Command, ["run", study, "--out", output]);
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        using var process = Process.Start(start)!;
        process.BeginOutputReadLine();
        var errors = process.StandardError.ReadToEndAsync();
        while (!process.WaitForExit(20))
            peak = Math.Max(peak, PeakBytes(process));
        var seconds = clock.Elapsed.TotalSeconds;
        if (process.ExitCode != 0)
            throw new InvalidOperationException($"The study ended with {process.ExitCode}: {errors.Result}");

        Directory.Delete(output, recursive: true);
        return (seconds, peak);
    }

    private static long PeakBytes(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            // It has just ended.
            return 0;
        }
    }
}
