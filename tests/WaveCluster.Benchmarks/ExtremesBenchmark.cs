using WaveCluster.Studies;
using WaveCluster.Studies.Execution;
using WaveCluster.Studies.Simulators;

namespace WaveCluster.Benchmarks;

/// <summary>What one task of <c>extremes</c> costs on 20 hourly years that have been read, with all its tables and checks.</summary>
internal sealed class ExtremesBenchmark : StudyBenchmark
{
    private const int Runs = 7;

    private static readonly (string Name, string Keys)[] Analyses =
    [
        ("Hs", ""),
        ("Hs with associated periods and a level", "associated: [tp], levels: [12]"),
        ("Hs by month", "by: month"),
        ("a Forristall crest", "response: crest"),
        ("an RAO with 19 headings and spreading", "response: rao"),
        ("a formula", "response: drag"),
    ];

    public override string Name => "extremes";

    public override void Run(string scratch)
    {
        // The made record's rows are taken as hourly: three of its years give one.
        Write(scratch, "record.csv", MadeRecord.Csv(years: 60, seed: 1));
        Write(scratch, "rao.csv", MethodBenchmark.RaoWithHeadings());
        foreach (var (name, keys) in Analyses)
        {
            var study = Write(scratch, "study.yaml", $$"""
                return_periods: [1, 10, 100]
                site: {record: record.csv, columns: {step_hours: 1, start: 2001-01-01} }
                responses:
                  crest: {type: crest, distribution: forristall, depth: 120}
                  rao: {type: rao, file: rao.csv, heading: 250, spreading: 2}
                  drag: {type: formula, distribution: weibull_peaks, scale: 'hs * hs / tp', shape: 1.2}
                analyses: {a: {method: extremes, {{keys}} } }
                """);
            var times = Enumerable.Range(0, Runs).Select(_ => Time(study)).ToList();
            var analysis = Median(times.Select(time => time.Analysis));
            Console.WriteLine(
                $"{name}: {analysis / Median(times.Select(time => time.Reading)):F2} times the reading of the record "
                + $"({1000 * analysis:F0} ms; the first run took {1000 * times[0].Analysis:F0} ms)");
        }
    }

    /// <summary>Each run reads the record anew, so that it shares nothing with the one before but compiled code.</summary>
    private static (double Reading, double Analysis) Time(string path)
    {
        StudyPlan? plan = null;
        var reading = Seconds(() => plan = Study.Load(path).Plan);
        var runner = new TaskRunner(plan!, SimulatorPrograms.None, Splitting.Never);
        var analysis = Seconds(() =>
        {
            if (runner.Advance(runner.NewReader(), task: 1, BlockHistory.None, CancellationToken.None).Result!.Failure is { } cause)
                throw new InvalidOperationException(cause);
        });
        return (reading, analysis);
    }
}
