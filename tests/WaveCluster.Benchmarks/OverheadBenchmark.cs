using System.Globalization;
using WaveCluster.Studies;
using WaveCluster.Work;

namespace WaveCluster.Benchmarks;

/// <summary>A study of over a minute through actors and journal, against the sequential executor's time divided by the cores.</summary>
internal sealed class OverheadBenchmark : StudyBenchmark
{
    public override string Name => "overhead";

    public override void Run(string scratch)
    {
        Write(scratch, "made.csv", MadeRecord.Csv(20, 1));
        string StudyOf(int replicates) => Write(scratch, "study.yaml", $$"""
            return_periods: [10, 100]
            output: {tables: false}
            site: {record: made.csv}
            responses: {crest: {type: crest, distribution: forristall, depth: 100} }
            analyses: {a: {method: all_sea_states, response: crest, over: record, uncertainty: {replicates: {{replicates}} } } }
            """);
        double Sequential(string study) => double.Parse(ExecuteProbe(study), CultureInfo.InvariantCulture);

        var cores = Environment.ProcessorCount;
        var study = StudyOf((int)(1000 * 70 * cores / Sequential(StudyOf(1000))));
        var sequential = Sequential(study);
        var actors = SecondsToRun(study, Path.Combine(scratch, "out"));
        Console.WriteLine(
            $"actors and journal: {actors / (sequential / cores):F3} times the ideal ({actors:F1} s, against {sequential:F1} s "
            + $"over {cores} cores)");
    }

    public override void Probe(string[] arguments) => Console.Write(Seconds(() => SequentialExecutor.Run(Study.Load(arguments[0]))));
}
