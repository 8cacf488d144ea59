using System.Diagnostics;
using WaveCluster.Work;

namespace WaveCluster.Studies.Tests;

/// <summary>Studies of a record called made.csv, each with one unit that takes longer than anyone waits for a cancellation.</summary>
internal static class SlowStudies
{
    private static readonly string Years = $"[{string.Join(", ", Enumerable.Range(2, 1000))}]";

    public static IReadOnlyDictionary<string, string> All { get; } = new Dictionary<string, string>
    {
        ["simulated storms"] = "{method: random_storm, response: crest, threshold: 0.1, ratio: {replicates: 1000000} }",
        ["contours"] = $"{{method: contour, kind: highest_density, points: 10000, return_periods: {Years} }}",
        ["sampled contours"] = $"{{method: contour, kind: direct_sampling, response: costly, return_periods: {Years} }}",
        ["design lives"] = $"{{method: lifetime_maximum, response: costly, design_lives: {Years} }}",
        ["maps"] = $"{{method: all_sea_states, response: costly, return_periods: {Years} }}",
        ["one replicate"] = $"{{method: contour, kind: highest_density, return_periods: {Years}, uncertainty: {{replicates: 2}} }}",
    }.ToDictionary(study => study.Key, study => $$"""
        return_periods: 100
        site: {record: made.csv}
        responses: {crest: {type: crest, decay_rate: lee}, costly: {{CostlyResponse.Padded}} }
        analyses: {a: {{study.Value}} }
        """);

    /// <summary>Runs a job until a unit lasts so long, and cancels that one.</summary>
    /// <returns>How long the unit then took to stop; null where none lasted so long.</returns>
    public static TimeSpan? Cancel(IJob job, TimeSpan after)
    {
        for (var plan = job.Begin(default); plan is Stage next;)
        {
            var stage = job.Open(next.State);
            var outcomes = new List<UnitOutcome>();
            for (var unit = 0; unit < next.Units; unit++)
            {
                var clock = Stopwatch.StartNew();
                using var cancellation = new CancellationTokenSource(after);
                try
                {
                    outcomes.Add(UnitOutcome.Of(stage, unit, cancellation.Token));
                    cancellation.Token.ThrowIfCancellationRequested();
                }
                catch (OperationCanceledException)
                {
                    return clock.Elapsed - after;
                }
            }

            plan = stage.Combine(outcomes, default);
        }

        return null;
    }
}
