using WaveCluster.Metocean.Responses;
using WaveCluster.Metocean.Storms;
using WaveCluster.Statistics;
using WaveCluster.Studies.Execution;
using WaveCluster.Work;

namespace WaveCluster.Studies.Analyses.RandomStorm;

/// <summary>One storm's most probable largest response, and the ratio of its largest response to that.</summary>
/// <param name="Ratios">For a fit by least squares: its simulated values, or its exact quantiles at evenly spaced probabilities.</param>
internal sealed record StormSummary(double MostProbable, double RatioMean, double RatioMeanSquare, ArraySegment<double> Ratios)
{
    private const int Quantiles = 200, MostPooled = 20_000_000;

    /// <summary>One for each of the record's storms, from blocks of them on storm workers.</summary>
    public static StormSummary[] Of(RandomStormAnalysis analysis, Response response, TaskContext context)
    {
        var (observations, ratio) = (context.Site.Record.Observations, analysis.Ratio);
        var storms = observations.Storms(analysis.Rule!);
        var kept = ratio.UpperTail is null ? 0 : ratio.Replicates ?? Quantiles;
        if ((long)kept * storms.Count > MostPooled)
        {
            throw new NotComputableException(
                $"Least squares would pool more than {MostPooled:N0} ratios, which is the limit. Use fewer replicates.");
        }

        double[] Block(int start, int end, CancellationToken cancellation)
        {
            using var responses = new StormResponses(observations, [.. storms.Take(start..end)], response);
            return [.. Enumerable.Range(0, end - start).SelectMany(storm =>
            {
                cancellation.ThrowIfCancellationRequested();
                return Summarise(analysis, responses, storm, replicate => new KeyedRandom(context.Seed, "storm", start + storm, replicate));
            })];
        }

        var secondsEach = 5e-5 + (ratio.Replicates ?? kept) * 3e-6;
        var blocks = context.Blocks.Run(
            Blocks.Over(WorkerKind.Storm, storms.Count, (int)Math.Clamp(0.3 / secondsEach, 1, 64), secondsEach, Block));
        return
        [
            .. blocks.SelectMany(block => block.Chunk(3 + kept))
                .Select(each => new StormSummary(each[0], each[1], each[2], new(each, 3, kept))),
        ];
    }

    private static double[] Summarise(RandomStormAnalysis analysis, StormResponses responses, int storm, Func<int, KeyedRandom> randomOf)
    {
        var level = analysis.MostProbable.OfLargestStep ? responses.LargestStep(storm) : responses.MostProbable(storm);
        if (!(level > 1e-30))
        {
            throw new NotComputableException(
                "A storm's most probable response is not above 0. Raise the threshold, or check the response.");
        }

        var keep = analysis.Ratio.UpperTail is not null;
        if (analysis.Ratio.Replicates is { } count)
        {
            var draws = Array.ConvertAll(responses.Simulate(storm, count, randomOf), x => x / level);
            return [level, draws.Average(), draws.Average(x => x * x), .. keep ? draws : []];
        }

        var (mean, meanSquare) = responses.Moments(storm);
        var quantiles = Enumerable.Range(0, keep ? Quantiles : 0).Select(i => responses.Quantile(storm, (i + 0.5) / Quantiles) / level);
        return [level, mean / level, meanSquare / (level * level), .. quantiles];
    }
}
