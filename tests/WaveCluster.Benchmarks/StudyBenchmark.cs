using System.Diagnostics;
using WaveCluster.Results;
using WaveCluster.Studies;
using WaveCluster.Studies.Stored;
using WaveCluster.Work;

namespace WaveCluster.Benchmarks;

/// <summary>A benchmark that runs studies.</summary>
internal abstract class StudyBenchmark : Benchmark
{
    /// <summary>
    /// The command to time: WAVECLUSTER where set, such as a published build, and otherwise the checkout's Release build.
    /// </summary>
    protected static string Command =>
        Environment.GetEnvironmentVariable("WAVECLUSTER") ?? Repository.PathOf("src/WaveCluster.Cli/bin/Release/net10.0/wavecluster");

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
}
