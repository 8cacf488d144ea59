using System.Diagnostics;
using WaveCluster.Results;
using WaveCluster.Studies;
using WaveCluster.Studies.Execution;
using WaveCluster.Studies.Stored;
using WaveCluster.Work;

namespace WaveCluster.Benchmarks;

/// <summary>What splitting a long-term sum into blocks costs on one core, and how far it moves the result.</summary>
internal sealed class BlocksBenchmark : Benchmark
{
    private const int Years = 1000;

    public override string Name => "blocks";

    public override void Run(string scratch)
    {
        File.WriteAllText(Path.Combine(scratch, "made.csv"), MadeRecord.Csv(Years, seed: 1));
        (string Name, string Response)[] responses =
        [
            ("a Rayleigh crest", "{type: crest}"),
            ("a Forristall crest", "{type: crest, distribution: forristall, depth: 80}"),
            ("a short formula", CostlyResponse.Plain),
            ("the longest formula", CostlyResponse.Padded),
        ];
        foreach (var (name, response) in responses)
        {
            var path = Path.Combine(scratch, "study.yaml");
            File.WriteAllText(path, $$"""
                return_periods: [1, 100, 10000]
                site: {record: made.csv}
                responses: {r: {{response}} }
                analyses: {a: {method: all_sea_states, response: r, over: record} }
                """);
            var (whole, wholeSeconds) = Time(path, Whole);
            var (split, splitSeconds) = Time(path, study => StoredResults.Read(SequentialExecutor.Run(study).Content).Tasks[1]);
            var moved = whole.Values.Zip(split.Values, (a, b) => Math.Abs(b / a - 1)).Where((_, row) => row % 3 == 0).Max();
            Console.WriteLine(
                $"{name} over {Years} years: {splitSeconds / wholeSeconds:F1} times the whole sum's {wholeSeconds:F1} s; "
                + $"values move by {moved:E1}");
        }
    }

    /// <summary>Both tasks of the study, the site's facts and the sum, with no blocks.</summary>
    private static TaskResult Whole(Study study)
    {
        var runner = new TaskRunner(study.Plan, new StudyEngine().Simulators, Splitting.Never);
        runner.Advance(runner.NewReader(), task: 0, BlockHistory.None, CancellationToken.None);
        return runner.Advance(runner.NewReader(), task: 1, BlockHistory.None, CancellationToken.None).Result!;
    }

    private static (TaskResult Result, double Seconds) Time(string path, Func<Study, TaskResult> run)
    {
        var study = Study.Load(path);
        var clock = Stopwatch.StartNew();
        return (run(study), clock.Elapsed.TotalSeconds);
    }
}
