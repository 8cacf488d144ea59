using WaveCluster.Metocean.Responses;
using WaveCluster.Metocean.Storms;
using WaveCluster.Statistics;
using WaveCluster.Studies.Execution;
using WaveCluster.Work;

namespace WaveCluster.Studies.Analyses.RandomStorm;

/// <summary>One storm's most probable largest response, and the ratio of its largest response to that.</summary>
/// <param name="Ratios">For a fit by least squares: its simulated values, or its exact quantiles at evenly spaced probabilities.</param>
internal sealed record StormSummary(double MostProbable, double RatioMean, double RatioMeanSquare, double[] Ratios)
{
    private const int Quantiles = 200;
    private const int MostPooled = 20_000_000;
    private const double SecondsPerStorm = 5e-5, SecondsPerRatio = 3e-6;
    private const double SecondsInBlock = 0.3;
    private const int MostStormsInBlock = 64;

    /// <summary>How many <see cref="Ratios"/> each storm has.</summary>
    public static int RatiosKept(RatioSettings ratio) => ratio.UpperTail is null ? 0 : ratio.Replicates ?? Quantiles;

    /// <summary>One for each of the record's storms, from blocks of them on storm workers.</summary>
    public static async Task<StormSummary[]> OfRecordAsync(RandomStormAnalysis analysis, Response response, TaskContext context)
    {
        var observations = context.Site.Record.Observations;
        var storms = observations.Storms(analysis.Storms!.RuleAt(context.Site));
        var kept = RatiosKept(analysis.Ratio);
        if ((long)kept * storms.Count > MostPooled)
        {
            throw new NotComputableException(
                $"Least squares would pool more than {MostPooled:N0} ratios, which is the limit. Use fewer replicates.");
        }

        byte[] RunBlock(int start, int end, CancellationToken cancellation)
        {
            using var responses = new StormResponses(observations, [.. storms.Take(start..end)], response);
            var summaries = new List<StormSummary>();
            foreach (var storm in Enumerable.Range(start, end - start))
            {
                cancellation.ThrowIfCancellationRequested();
                KeyedRandom RandomOf(int replicate) => new(context.Seed, "storm", storm, replicate);
                summaries.Add(Of(analysis, responses, storm - start, RandomOf));
            }

            return Bytes.Write(writer => writer.WriteList(summaries, summary => summary.Write(writer)));
        }

        var secondsEach = SecondsPerStorm + (analysis.Ratio.Replicates ?? kept) * SecondsPerRatio;
        var size = (int)Math.Clamp(SecondsInBlock / secondsEach, 1, MostStormsInBlock);
        var blocks = await context.Blocks.RunBytesAsync(Blocks.OfBytes(WorkerKind.Storm, storms.Count, size, secondsEach, RunBlock));
        return [.. blocks.SelectMany(block => Bytes.Read(block, reader => reader.ReadList(() => Read(reader))))];
    }

    /// <param name="storm">Its place among those of <paramref name="responses"/>.</param>
    private static StormSummary Of(RandomStormAnalysis analysis, StormResponses responses, int storm, Func<int, KeyedRandom> randomOf)
    {
        var level = analysis.MostProbable.OfLargestStep ? responses.LargestStep(storm) : responses.MostProbable(storm);
        if (!(level > StormRatio.LeastResponse))
        {
            throw new NotComputableException(
                "A storm's most probable response is not above 0. Raise the threshold, or check the response.");
        }

        var kept = RatiosKept(analysis.Ratio);
        if (analysis.Ratio.Replicates is { } count)
        {
            var ratios = Array.ConvertAll(responses.Simulate(storm, count, randomOf), largest => largest / level);
            return new StormSummary(level, ratios.Average(), ratios.Average(ratio => ratio * ratio), ratios[..kept]);
        }

        var (mean, meanSquare) = responses.Moments(storm);
        var quantiles = Enumerable.Range(0, kept).Select(i => responses.Quantile(storm, (i + 0.5) / Quantiles) / level);
        return new StormSummary(level, mean / level, meanSquare / (level * level), [.. quantiles]);
    }

    private static StormSummary Read(BinaryReader reader) =>
        new(reader.ReadDouble(), reader.ReadDouble(), reader.ReadDouble(), reader.ReadNumbers());

    private void Write(BinaryWriter writer)
    {
        writer.Write(MostProbable);
        writer.Write(RatioMean);
        writer.Write(RatioMeanSquare);
        writer.WriteNumbers(Ratios);
    }
}
