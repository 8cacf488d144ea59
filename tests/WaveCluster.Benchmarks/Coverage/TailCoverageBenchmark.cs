using WaveCluster.Results;
using WaveCluster.Statistics;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Benchmarks;

/// <summary>How often <c>extremes</c> holds the truth for harder tails, and how often it warns of them, on made lists of peaks.</summary>
internal sealed class TailCoverageBenchmark : StudyBenchmark
{
    private const int Lists = 1000;

    private static readonly string[] Signs = ["outlying_storms", "thresholds_disagree"];
    private static readonly StormKind Winter = new(PerYear: 15, new Weibull(2.5, 0.9, 1.2));
    private static readonly Weibull Hurricanes = new(4, 3.5, 1.5);

    private static readonly (string Name, StormKind[] Kinds)[] Climates =
    [
        ("shape -0.3", [new(PerYear: 10, new GeneralisedPareto(6, 2, -0.3))]),
        ("shape 0", [new(PerYear: 10, new GeneralisedPareto(5, 1, 0))]),
        ("shape 0.15", [new(PerYear: 10, new GeneralisedPareto(4, 0.7, 0.15))]),
        ("shape 0.3", [new(PerYear: 10, new GeneralisedPareto(3, 0.5, 0.3))]),
        ("three hurricanes a decade", [Winter, new(PerYear: 0.3, Hurricanes)]),
        ("one hurricane a decade", [Winter, new(PerYear: 0.1, Hurricanes)]),
    ];

    public override string Name => "tail-coverage";

    public override void Run(string scratch)
    {
        foreach (var (name, kinds) in Climates)
        {
            var truth = Roots.OfFalling(level => kinds.Sum(kind => kind.PerYear * kind.Peaks.Survival(level)), 0.01, guess: 8, step: 1);
            foreach (var years in (int[])[20, 50])
            {
                var runs = Enumerable.Range(0, Lists).AsParallel().Select(seed => Analyse(scratch, kinds, years, seed)).ToList();
                var usual = runs.ConvertAll(run => run.Usual);
                var warned = Signs.Select(code => $"{code} {Attempt.PercentWarned(usual, code)}");
                Console.WriteLine(
                    $"{name}, {years} years: {Attempt.Summary(usual.ConvertAll(task => Attempt.Of(task, truth)))}. "
                    + $"With an sd of 0.25, {Attempt.Percent(runs, run => Attempt.Of(run.Wider, truth).Holds)}. "
                    + $"Warned: {Attempt.PercentWarned(usual, Signs)} ({string.Join(", ", warned)})");
            }
        }
    }

    private static (TaskResult Usual, TaskResult Wider) Analyse(string scratch, StormKind[] kinds, int years, int seed)
    {
        var random = new KeyedRandom(seed, "tail coverage", years);
        var peaks = new List<double>();
        foreach (var (perYear, distribution) in kinds)
        {
            for (var time = random.NextExponential() / perYear; time < years; time += random.NextExponential() / perYear)
                peaks.Add(distribution.InverseSurvival(random.NextUniform()));
        }

        Write(scratch, $"{seed}.csv", $"hs\n{string.Join('\n', peaks.Select(peak => $"{peak:F3}"))}");
        var results = RunHere(Write(scratch, $"{seed}.yaml", $$$"""
            return_periods: [100]
            output: {tables: false}
            site: {peaks: {{{seed}}}.csv, years: {{{years}}} }
            analyses: {usual: {method: extremes}, wider: {method: extremes, shape_prior: {sd: 0.25} } }
            """));
        return (results.Tasks[1], results.Tasks[2]);
    }

    private sealed record StormKind(double PerYear, Distribution Peaks);
}
