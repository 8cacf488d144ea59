using System.Diagnostics;
using System.Globalization;
using WaveCluster.Studies;
using WaveCluster.Work;

namespace WaveCluster.Benchmarks;

/// <summary>
/// Writes the results of the starter study and of 10,000 cases, with and without the report. Each writing is the first in a new
/// process, so that compilation and the libraries' start count.
/// </summary>
internal sealed class ReportBenchmark : Benchmark
{
    private const int Repeats = 7;

    private const string Sweep = """
        return_periods: [1, 10, 100]
        sweep: {c2: {from: 1, to: 1.99, step: 0.01}, c4: {from: 6, to: 15.9, step: 0.1}}
        site: {record: made-record.csv}
        responses:
          platform: {type: generic, c1: 1, c2: $c2, c3: 10, c4: $c4, c5: 60, c6: 0.1}
        analyses:
          long_term: {method: all_sea_states, response: platform, over: record}
        """;

    public override string Name => "report";

    public override void Run(string scratch)
    {
        File.WriteAllText(Path.Combine(scratch, "made-record.csv"), MadeRecord.Csv(years: 20, seed: 1));
        Measure(scratch, "The starter study", File.ReadAllText(Repository.PathOf("src/WaveCluster.Cli/Studies/starter.yaml")));
        Measure(scratch, "10,000 cases", Sweep);
    }

    public override void Probe(string[] arguments)
    {
        var artifact = File.ReadAllBytes(arguments[0]);
        var clock = Stopwatch.StartNew();
        var before = Environment.CpuUsage.TotalTime;
        ResultFolder.Write(artifact, arguments[1], report: bool.Parse(arguments[2]));
        Console.WriteLine($"{clock.Elapsed.TotalSeconds} {(Environment.CpuUsage.TotalTime - before).TotalSeconds}");
    }

    private void Measure(string scratch, string name, string yaml)
    {
        var (study, artifact, folder) =
            (Path.Combine(scratch, "study.yaml"), Path.Combine(scratch, "artifact"), Path.Combine(scratch, "out"));
        File.WriteAllText(study, yaml);
        File.WriteAllBytes(artifact, SequentialExecutor.Run(Study.Load(study)).Artifact);
        double[] Write(bool report) =>
            Array.ConvertAll(
                ExecuteProbe(artifact, folder, $"{report}").Split(' '), word => double.Parse(word, CultureInfo.InvariantCulture));
        var runs = Enumerable.Range(0, Repeats).Select(_ => (Without: Write(report: false), With: Write(report: true))).ToList();

        var without = Median(runs.Select(run => run.Without[0]));
        var with = Median(runs.Select(run => run.With[0]));
        var busy = Median(runs.Select(run => run.With[1] - run.Without[1]));
        var megabytes = new FileInfo(Path.Combine(folder, "report.html")).Length / 1e6;
        Console.WriteLine(
            $"{name}: {without:0.00} s to write the results, and {with / without:0.0} times that with the report (medians of {Repeats})");
        Console.WriteLine(
            $"  the report adds {with - without:0.00} s (target: at most 1) and {busy:0.00} s "
            + $"of processor time; the page has {megabytes:0.00} MB (target: under 5)");
    }
}
