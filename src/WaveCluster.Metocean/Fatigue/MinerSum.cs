using System.Runtime.CompilerServices;
using WaveCluster.Metocean.Responses;
using WaveCluster.Statistics;

namespace WaveCluster.Metocean.Fatigue;

/// <summary>Miner's sum for a Gaussian stress over every sea state of an exposure. Safe to share between threads.</summary>
/// <param name="concentration">Multiplies the stress.</param>
internal sealed class MinerSum(Exposure exposure, RaoResponse stress, double concentration, RangeMethod method, DamageRates rates)
{
    private readonly (RaoResponse Stress, double Share)[] headings =
        stress.AtHeadings.Count > 0 ? [.. stress.AtHeadings.Select(each => (each.Response, each.Heading.Share))] : [(stress, 1)];

    /// <summary>The number of its sea states.</summary>
    public int Count => exposure.Count;

    /// <summary>How many responses it finds in each.</summary>
    public int Headings => headings.Length;

    /// <summary>Those of no sea states.</summary>
    public DamageSums NewSums(bool withBreakdown) => new(exposure, headings.Length, withBreakdown);

    /// <summary>The sums of the sea states from <paramref name="start"/> up to <paramref name="end"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public DamageSums Over(int start, int end, bool withBreakdown)
    {
        var sums = NewSums(withBreakdown);
        for (var index = start; index < end; index++)
        {
            Cancellation.ThrowIfRequested(index);
            Add(exposure[index], exposure.SpellsOf(index), sums);
        }

        return sums;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add(in SeaState sea, ReadOnlySpan<Spell> spells, DamageSums sums)
    {
        var seconds = 0.0;
        foreach (var spell in spells)
            seconds += spell.Seconds;

        // Both are for one second of the sea state.
        double damage = 0, cycles = 0;
        for (var heading = 0; heading < headings.Length; heading++)
        {
            var (response, share) = headings[heading];
            if (response.MomentsIn(sea) is not { } moments)
                continue;

            var ranges = StressRanges.Of(concentration * concentration * moments, method);
            var own = share * rates.PerSecond(ranges);
            damage += own;
            cycles += share * ranges.Rate;
            if (sums.Breakdown is not { } breakdown)
                continue;

            breakdown.ByHeading[heading] += own * seconds;
            breakdown.Ranges.Add(ranges, share * seconds);
        }

        sums.Add(spells, damage, cycles);
        sums.Attribute(damage * seconds, sea.Hs, sea.Period(exposure.Classes.Period), stress.IsStretched(sea));
    }
}
