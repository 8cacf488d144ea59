using WaveCluster.Studies;

namespace WaveCluster.Benchmarks;

/// <summary>Time and peak memory of whole runs on made data, when one of a study's sizes grows tenfold.</summary>
internal sealed class GrowthBenchmark : StudyBenchmark
{
    private const string Platform = "responses: {platform: {type: generic, c1: 1, c2: 1.5, c3: 30, c4: 12, c5: 60, c6: 0.1}}";

    private const string Methods = """
        analyses:
          long_term: {method: all_sea_states, response: platform, over: record}
          storms: {method: storm_peaks, threshold: 6}
          contour: {method: contour}
        """;

    public override string Name => "growth";

    public override void Run(string scratch)
    {
        Write(scratch, "made.csv", MadeRecord.Csv(years: 20, seed: 1));
        Compare(scratch, "cases", 100_000, cases => $$"""
            sweep: {scale: {from: 1, to: {{cases / 1000}}, step: 1}, period: {from: 6, to: 15.99, step: 0.01} }
            site: {record: made.csv, months: [7]}
            responses: {platform: {type: generic, c1: $scale, c2: 1.5, c3: 30, c4: $period, c5: 60, c6: 0.1} }
            analyses: {long_term: {method: all_sea_states, response: platform, over: record} }
            """);
        Compare(scratch, "sea states", 292_200, states =>
        {
            Write(scratch, "long.csv", MadeRecord.Csv(years: states / 2922, seed: 1));
            return $"site: {{record: long.csv}}\n{Platform}\n{Methods}";
        });
        Compare(scratch, "replicates", 10_000, replicates => $$"""
            site: {record: made.csv}
            {{Platform}}
            analyses: {a: {method: all_sea_states, response: platform, over: record, uncertainty: {replicates: {{replicates}} } } }
            """);
        Compare(scratch, "sites", 40, sites =>
        {
            Parallel.For(0, sites, site => Write(scratch, $"site-{site}.csv", MadeRecord.Csv(years: 20, seed: site)));
            return $"sweep: {{file: {{files: site-*.csv}}}}\nsite: {{record: $file}}\n{Platform}\n{Methods}";
        });
    }

    private static void Compare(string scratch, string what, int size, Func<int, string> study)
    {
        var small = Measure(scratch, study(size));
        var large = Measure(scratch, study(10 * size));
        Console.WriteLine(
            $"{size:N0} to {10 * size:N0} {what}: {large.Seconds / small.Seconds:F1} times as long (target: at most 12); "
            + $"{small.Seconds:F1} to {large.Seconds:F1} s, {small.Bytes / 1e6:N0} to {large.Bytes / 1e6:N0} MB at peak");
    }

    private static (double Seconds, long Bytes) Measure(string scratch, string yaml) =>
        TimeAndPeak(Write(scratch, "study.yaml", $"return_periods: [100]\n{yaml}"), Path.Combine(scratch, "out"));
}
