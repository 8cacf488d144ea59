using WaveCluster.Results;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Studies;

namespace WaveCluster.Benchmarks;

/// <summary>How often the 90% intervals of <c>extremes</c> hold the truth, on made records with seasons and directions.</summary>
internal sealed class CoverageBenchmark : StudyBenchmark
{
    private const int Records = 500;

    /// <summary>The rarest of 72 sectors have about 200 sea states in 20 years.</summary>
    private static readonly int[] SectorCounts = [12, 72];

    private static readonly MadeResponse[] Responses =
    [
        new("crest", "hs / sqrt(8)", Shape: 2, (hs, _) => hs / Math.Sqrt(8)),
        new("drag", "hs * hs / tp", Shape: 1.2, (hs, tp) => hs * hs / tp),
        new("resonance", "hs / (1 + pow(ln(tp / 20) / 0.12, 2))", Shape: 2, (hs, tp) => hs / (1 + Math.Pow(Math.Log(tp / 20) / 0.12, 2))),
    ];

    private static readonly string Study = $$$"""
        return_periods: [100]
        output: {tables: false}
        responses: { {{{string.Join(", ", Responses.Select(response => response.Yaml))}}} }
        analyses:
          hs: {method: extremes, associated: [tp]}
          profile: {method: storm_peaks, threshold: {storms_per_year: 3}, uncertainty: {interval: profile}}
          months: {method: extremes, by: month}
          {{{string.Join("\n  ", SectorCounts.Select(count => $"sectors{count}: {{method: extremes, by: {{sectors: {count}}} }}"))}}}
          {{{string.Join("\n  ", Responses.Select(response => $"{response.Name}: {{method: extremes, response: {response.Name}}}"))}}}
        """;

    public override string Name => "coverage";

    public override void Run(string scratch)
    {
        var truth = new MadeTruth(Responses, SectorCounts);
        Console.WriteLine($"The true 100-year Hs is {truth.Hs:F2} m, from {MadeTruth.Years:N0} years. Each line is of {Records} records.");
        foreach (var years in (int[])[20, 50])
        {
            var runs = Enumerable.Range(1, Records).AsParallel().Select(seed => Analyse(scratch, years, 1000 * years + seed)).ToList();
            List<TaskResult> TasksOf(string analysis) => runs.ConvertAll(run => run[analysis]);
            void Print(string what, string figures) => Console.WriteLine($"{years} years, {what}: {figures}");
            void PrintWhole(string analysis, double value) =>
                Print(analysis, Attempt.Summary(TasksOf(analysis).ConvertAll(task => Attempt.Of(task, value))));

            PrintWhole("hs", truth.Hs);
            Print("hs, warned of", Warnings(TasksOf("hs")));
            PrintWhole("profile", truth.Hs);
            foreach (var response in Responses)
                PrintWhole(response.Name, truth.Of(response));
            Print("months", OfGroups(TasksOf("months"), Enumerable.Range(1, 12).Select(month => ((double)month, truth.HsInMonth(month)))));
            foreach (var count in SectorCounts)
            {
                var sectors = Enumerable.Range(0, count).Select(index => (360.0 * index / count, truth.HsInSector(count, index)));
                Print($"{count} sectors", OfGroups(TasksOf($"sectors{count}"), sectors));
            }

            Print("associated Tp", OfPeriods(TasksOf("hs"), truth.Hs));
        }
    }

    private static Dictionary<string, TaskResult> Analyse(string scratch, int years, int seed)
    {
        var data = Write(scratch, $"{seed}.csv", MadeRecord.Csv(years, seed));
        var results = RunHere(Write(scratch, $"{seed}.yaml", $"site: {{record: {seed}.csv, tz_over_tp: {MadeTruth.TzOverTp}}}\n{Study}"));
        File.Delete(data);
        return results.Tasks.ToDictionary(results.AnalysisOf);
    }

    private static string Warnings(List<TaskResult> tasks)
    {
        var codes = tasks.SelectMany(task => task.Warnings, (_, warning) => warning.Code).Distinct().Order();
        return string.Join(", ", codes.Select(code => $"{code} {Attempt.PercentWarned(tasks, code)}"));
    }

    private static string OfGroups(List<TaskResult> tasks, IEnumerable<(double Group, double Truth)> truths)
    {
        var groups = truths
            .Select(each => (each.Group, Attempts: tasks.ConvertAll(task => Attempt.Of(task, each.Truth, each.Group))))
            .ToList();
        var worst = groups.MinBy(each => each.Attempts.Count(attempt => attempt.Holds));
        var capped = tasks.SelectMany(task => task.Remarks).Count(placed => placed.Remark.Code == "capped_at_whole");
        var all = groups.SelectMany(each => each.Attempts).ToList();
        return $"{Attempt.Summary(all)}; {100.0 * capped / all.Count:F0}% capped. "
            + $"The worst is {worst.Group}: {Attempt.Summary(worst.Attempts)}";
    }

    /// <summary>The share of the true 100-year sea states whose Tp lies between the 5% and the 95% value.</summary>
    private static string OfPeriods(List<TaskResult> tasks, double trueHs)
    {
        static double PeriodAt(TaskResult task, double percent) =>
            task.Values[Array.FindIndex(task.Rows, row => row.Place[Coordinate.Percentile] == percent)];

        var median = MadeRecord.PeakPeriod(trueHs, score: 0);
        var spread = Math.Log(MadeRecord.PeakPeriod(trueHs, score: 1) / median);
        double Below(double period) => StandardNormal.Cdf(Math.Log(period / median) / spread);
        return $"the range holds {100 * tasks.Average(task => Below(PeriodAt(task, 95)) - Below(PeriodAt(task, 5))):F1}%; "
            + $"width {100 * Median(tasks.Select(task => PeriodAt(task, 95) - PeriodAt(task, 5))) / median:F0}%, "
            + $"error {100 * (Median(tasks.Select(task => PeriodAt(task, 50))) / median - 1):+0.0;-0.0;0.0}%";
    }
}
