using WaveCluster.Metocean.Responses;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Fatigue;

/// <summary>Miner's sum for a Gaussian stress over every sea state of an exposure. Safe to share between threads.</summary>
/// <param name="concentration">Multiplies the stress.</param>
internal sealed class MinerSum(Exposure exposure, RaoResponse stress, double concentration, RangeMethod method, DamageRates rates)
{
    /// <summary>
    /// Each step is taken for a batch of about so many responses before the next. The processor can then work on several at once, where
    /// the steps of one would have to wait for each other.
    /// </summary>
    private const int ResponsesInBatch = 256;

    /// <summary>The share of the time at each heading.</summary>
    private readonly double[] shares = [.. stress.AtHeadings.Select(each => each.Heading.Share).DefaultIfEmpty(1)];

    /// <summary>The number of its sea states.</summary>
    public int Count => exposure.Count;

    /// <summary>How many responses it finds in each.</summary>
    public int Headings => shares.Length;

    /// <summary>Those of no sea states.</summary>
    public DamageSums NewSums(bool withBreakdown) => new(exposure, Headings, withBreakdown);

    /// <summary>The sums of the sea states from <paramref name="start"/> up to <paramref name="end"/>.</summary>
    public DamageSums Over(int start, int end, bool withBreakdown)
    {
        var sums = NewSums(withBreakdown);
        var batch = Math.Max(1, ResponsesInBatch / Headings);
        var moments = new SpectralMoments[batch * Headings];
        var ranges = new StressRanges[batch * Headings];
        for (var first = start; first < end; first += batch)
        {
            Cancellation.ThrowIfRequested();
            var count = Math.Min(batch, end - first);
            FindMoments(first, count, moments);
            FindRanges(moments.AsSpan(0, count * Headings), ranges);
            for (var i = 0; i < count; i++)
                Add(first + i, ranges.AsSpan(i * Headings, Headings), sums);
        }

        return sums;
    }

    private void FindMoments(int first, int count, SpectralMoments[] moments)
    {
        for (var i = 0; i < count; i++)
            stress.MomentsIn(exposure[first + i], moments.AsSpan(i * Headings, Headings));
    }

    private void FindRanges(ReadOnlySpan<SpectralMoments> moments, StressRanges[] ranges)
    {
        for (var i = 0; i < moments.Length; i++)
            ranges[i] = moments[i].IsZero ? default : StressRanges.Of(concentration * concentration * moments[i], method);
    }

    private void Add(int index, ReadOnlySpan<StressRanges> byHeading, DamageSums sums)
    {
        ref readonly var sea = ref exposure[index];
        var portions = exposure.PortionsOf(index);
        var seconds = 0.0;
        foreach (var portion in portions)
            seconds += portion.Seconds;

        // Both are for one second of the sea state.
        double damage = 0, cycles = 0;
        for (var heading = 0; heading < byHeading.Length; heading++)
        {
            var own = shares[heading] * rates.PerSecond(byHeading[heading]);
            damage += own;
            cycles += shares[heading] * byHeading[heading].Rate;
            sums.Breakdown?.AddHeading(heading, byHeading[heading], shares[heading] * seconds, own * seconds);
        }

        sums.Add(portions, damage, cycles);
        sums.Attribute(damage * seconds, sea.Hs, sea.Period(exposure.Classes.Period), stress.IsStretched(sea));
    }
}
