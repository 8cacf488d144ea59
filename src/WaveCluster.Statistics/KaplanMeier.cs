namespace WaveCluster.Statistics;

/// <summary>
/// Kaplan and Meier's (1958) estimate of the distribution of a duration: of all that last to an age, the same share ends there as of those
/// at risk. Where every duration is seen from its start to its end, each figure is exactly that of the plain sample.
/// </summary>
internal sealed class KaplanMeier
{
    /// <summary>The number of durations, which their weights may make a fraction.</summary>
    private readonly double count;

    /// <summary>How many of them have ended at each age or before it.</summary>
    private readonly double[] endedBy;

    /// <param name="table">Something must have been at risk.</param>
    /// <param name="weight">That of all the durations, also of those that were never at risk.</param>
    /// <param name="unit">The weight that counts as one value in a percentile: above 0, and no more than any duration's.</param>
    public KaplanMeier(LifeTable table, long weight, long unit)
    {
        Require.AtLeast(table.Oldest, 0, nameof(table));
        count = (double)weight / unit;
        endedBy = new double[table.Oldest + 1];

        // This is a weight and not a share, so that it stays a whole number for as long as all that last are at risk.
        double lasting = weight;
        var atRisk = 0L;
        var area = 0.0;
        for (var age = 0; age < endedBy.Length; age++)
        {
            area += age > 0 ? lasting : 0;
            atRisk += table.RiskChangeAt(age);
            var ended = table.EndedAt(age);
            if (ended > 0)
                lasting = (atRisk - ended) * (lasting / atRisk);
            endedBy[age] = (weight - lasting) / unit;
        }

        Mean = area / weight;
    }

    /// <summary>The longest that any duration was seen to last. Nothing is known of greater ages.</summary>
    public int Longest => endedBy.Length - 1;

    /// <summary>Those that outlast <see cref="Longest"/> count as ending there.</summary>
    public double Mean { get; }

    /// <summary>The share that outlasts <see cref="Longest"/>.</summary>
    public double ShareBeyond => 1 - endedBy[^1] / count;

    /// <summary>The share that ends at an age or before it. It is NaN past <see cref="Longest"/>, unless all have ended by then.</summary>
    public double ShareEndedBy(int age) => age <= Longest ? endedBy[age] / count : ShareBeyond == 0 ? 1 : double.NaN;

    /// <summary>As <see cref="WeightedSample.Percentile"/> has it. It is NaN where it lies beyond <see cref="Longest"/>.</summary>
    /// <param name="percent">From 0 to 100.</param>
    public double Percentile(double percent)
    {
        var position = (count - 1) * percent / 100;
        var age = FirstAgePast(position);
        if (age > Longest)
            return double.NaN;

        // An age fills the positions up to its own last copy, and a straight line leads on to the next age at which any end.
        var pastLastCopy = position - (endedBy[age] - 1);
        var next = FirstAgePast(endedBy[age]);
        return pastLastCopy > 0 && next <= Longest ? age + pastLastCopy * (next - age) : age;
    }

    /// <summary>The first age by which more than so many have ended. It is past <see cref="Longest"/> where there is none.</summary>
    private int FirstAgePast(double ended)
    {
        var age = 0;
        while (age <= Longest && endedBy[age] <= ended)
            age++;
        return age;
    }
}
