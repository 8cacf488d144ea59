using WaveCluster.Studies;
using WaveCluster.Studies.Tests;

namespace WaveCluster.Benchmarks;

/// <summary>How long the slowest units that the settings allow take to stop, when they are cancelled at several moments.</summary>
internal sealed class StoppingBenchmark : Benchmark
{
    private static readonly double[] Moments = [0.1, 0.3, 0.7, 1.5, 3];

    public override string Name => "stopping";

    public override void Run(string scratch)
    {
        foreach (var years in (int[])[20, 1000])
        {
            File.WriteAllText(Path.Combine(scratch, "made.csv"), MadeRecord.Csv(years, seed: 1));
            foreach (var (name, yaml) in SlowStudies.All)
            {
                var path = Path.Combine(scratch, "study.yaml");
                File.WriteAllText(path, yaml);

                // Opened as on a node, so that reading the record falls inside the unit too.
                var study = Study.Load(path);
                var longest = Moments.Max(
                    seconds => SlowStudies.Cancel(new StudyEngine().Open(study.Package, study.Contents), TimeSpan.FromSeconds(seconds)));
                Console.WriteLine($"{name}, {years} years: stopped within {longest?.TotalSeconds:F2} s (target: under 2)");
            }
        }
    }
}
