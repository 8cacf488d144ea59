using System.Globalization;
using System.Text;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Benchmarks;

/// <summary>How often a 90% bootstrap interval holds the true 100-year value, on made records with serial dependence.</summary>
internal sealed class BootstrapCoverageBenchmark : StudyBenchmark
{
    private const int Records = 500, StatesPerYear = 2922, TruthYears = 100_000, SeparationSteps = 16;
    private const double Persistence = 0.95, Threshold = 6.5, Tz = 10;
    private static readonly Weibull Heights = new(0.4, 2.1, 1.45);

    public override string Name => "bootstrap-coverage";

    public override void Run(string scratch)
    {
        var (trueHs, trueCrest) = Truth();
        Console.WriteLine($"True 100-year values, from {TruthYears:N0} years: Hs {trueHs:F2} m, crest {trueCrest:F2} m");
        string[] methods = ["storm_peaks, distribution: gpd", "random_storm, response: crest"];
        string[] intervals = ["percentile", "bca", "studentised"];
        var analyses = methods.SelectMany(_ => intervals, (method, interval) =>
            $"{{method: {method}, threshold: {Threshold}, "
            + $"uncertainty: {{replicates: {(interval == "studentised" ? 200 : 500)}, interval: {interval}}}}}").ToList();
        foreach (var years in (int[])[20, 50])
        {
            var found = Enumerable.Range(0, Records).AsParallel().AsOrdered().Select(record => Intervals(scratch, years, record, analyses))
                .ToList();
            foreach (var (index, analysis) in analyses.Index())
            {
                var (truth, all) =
                    (analysis.Contains("crest", StringComparison.Ordinal) ? trueCrest : trueHs, found.ConvertAll(record => record[index]));
                Console.WriteLine(
                    $"{years} years, {methods[index / intervals.Length]}, {intervals[index % intervals.Length]}: "
                    + $"{100.0 * all.Count(each => each.Lower <= truth && truth <= each.Upper) / Records:F1}% hold it, "
                    + $"{100.0 * all.Count(each => each.Upper < truth) / Records:F1}% lie below; "
                    + $"median error {100 * (Median(all.Select(each => each.Value)) / truth - 1):+0.0;-0.0;0.0}%, "
                    + $"median width {Median(all.Select(each => each.Upper - each.Lower)):F2} m");
            }
        }
    }

    /// <summary>Three-hourly normal scores of Hs: a first-order autoregression.</summary>
    private static IEnumerable<double> Scores(long count, int record)
    {
        var random = new KeyedRandom(record, "coverage", count);
        var u = random.NextNormal();
        for (var step = 0L; step < count; step++)
        {
            yield return u = Persistence * u + Math.Sqrt(1 - Persistence * Persistence) * random.NextNormal();
        }
    }

    /// <summary>The levels that storms pass once in 100 years, counted without the product's own storm code.</summary>
    private static (double Hs, double Crest) Truth()
    {
        var storms = new List<List<double>>();
        var least = Heights.ToNormal(Threshold + 2);
        var quiet = int.MaxValue / 2;
        foreach (var score in Scores((long)TruthYears * StatesPerYear, -1))
        {
            quiet++;
            if (score < least) continue;
            if (quiet > SeparationSteps) storms.Add([]);
            storms[^1].Add(Heights.FromNormal(score));
            quiet = 0;
        }

        double Storms(double crest) =>
            storms.Sum(storm => 1 - Math.Exp(-10_800 / Tz * storm.Sum(hs => Math.Exp(-8 * crest * crest / (hs * hs)))));
        return (
            storms.Select(storm => storm.Max()).OrderDescending().ElementAt(TruthYears / 100),
            Roots.OfFalling(Storms, TruthYears / 100.0, 12, 1));
    }

    private static List<(double Value, double Lower, double Upper)> Intervals(string scratch, int years, int record, List<string> analyses)
    {
        var text = new StringBuilder("hs,tz\n");
        var calm = Heights.ToNormal(Threshold - 0.01);
        foreach (var score in Scores(years * StatesPerYear, record))
        {
            if (score < calm) text.Append(CultureInfo.InvariantCulture, $"2,{Tz}\n");
            else text.Append(CultureInfo.InvariantCulture, $"{Heights.FromNormal(score):F3},{Tz}\n");
        }

        var data = Write(scratch, $"{record}.csv", text.ToString());
        var results = RunHere(Write(scratch, $"{record}.yaml", $$$"""
            seed: {{{record}}}
            return_periods: [100]
            output: {tables: false}
            site: {record: {{{record}}}.csv, columns: {step_hours: 3, start: 2001-01-01}}
            responses: {crest: {type: crest}}
            analyses: { {{{string.Join(", ", analyses.Select((analysis, i) => $"a{i}: {analysis}"))}}} }
            """));
        File.Delete(data);
        return
        [
            .. from task in results.Tasks.Skip(1)
               let row = Array.FindIndex(task.Rows, each => each.Quantity.Name == "return_value")
               select (task.Values[row], task.LowerAt(row), task.UpperAt(row)),
        ];
    }
}
