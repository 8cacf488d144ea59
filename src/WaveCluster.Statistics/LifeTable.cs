using System.Runtime.CompilerServices;

namespace WaveCluster.Statistics;

/// <summary>The ages of so many durations, each a step younger than the one before, as those are that start one after another.</summary>
internal readonly record struct Ages(int First, int Step, int Count);

/// <summary>
/// Counts durations that are only partly seen, for <see cref="KaplanMeier"/>: at each age, the weight that was at risk of ending and the
/// weight that ended. Ages and weights are whole numbers, so sums are exact in any order.
/// </summary>
internal sealed class LifeTable
{
    /// <summary>At each age, the weight at risk less that at the age before. A span of ages then costs two additions.</summary>
    private long[] riskChanges = [];

    private long[] ended = [];

    /// <summary>The greatest age at which anything was at risk. It is −1 where nothing was.</summary>
    public int Oldest { get; private set; } = -1;

    /// <summary>
    /// Counts each of some durations as at risk from one age to another, both included: it is known to have lasted so far, and its end
    /// would have been seen. One duration may be counted for several spans that do not overlap.
    /// </summary>
    /// <param name="weight">That of each.</param>
    public void AddRisk(Ages from, Ages to, long weight)
    {
        if (to.First > Oldest)
            Extend(to.First);

        AddAt(riskChanges, from, weight);
        AddAt(riskChanges, to with { First = to.First + 1 }, -weight);
    }

    /// <summary>Counts the ends of some durations, each of which has been counted as at risk at its age.</summary>
    public void AddEnds(Ages ages, long weight) => AddAt(ended, ages, weight);

    /// <summary>Counts all that another table holds, so many times.</summary>
    public void Add(LifeTable other, int times)
    {
        if (times == 0 || other.Oldest < 0)
            return;
        if (other.Oldest > Oldest)
            Extend(other.Oldest);

        for (var age = 0; age <= other.Oldest + 1; age++)
        {
            riskChanges[age] += times * other.riskChanges[age];
            ended[age] += times * other.ended[age];
        }
    }

    /// <summary>The weight at risk at an age, less that at the age before.</summary>
    public long RiskChangeAt(int age) => riskChanges[age];

    public long EndedAt(int age) => ended[age];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddAt(long[] byAge, Ages ages, long weight)
    {
        if (ages.Step == 0)
        {
            byAge[ages.First] += ages.Count * weight;
            return;
        }

        for (var index = 0; index < ages.Count; index++)
            byAge[ages.First - index * ages.Step] += weight;
    }

    private void Extend(int oldest)
    {
        Oldest = oldest;
        var needed = oldest + 2;
        if (needed <= ended.Length)
            return;

        Array.Resize(ref riskChanges, Math.Max(needed, 2 * ended.Length));
        Array.Resize(ref ended, riskChanges.Length);
    }
}
