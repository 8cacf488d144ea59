namespace WaveCluster.Statistics.Fits;

/// <summary>Rising values with the probability that each is exceeded: what is drawn on probability paper.</summary>
public sealed record PlottingPoints(ReadOnlyMemory<double> Values, ReadOnlyMemory<double> Survival)
{
    /// <summary>Keeps a product such as 0.07 · 100, which is a hair above 7, from being rounded up to 8.</summary>
    private const double RoundingSlack = 1e-9;

    public int Count => Values.Length;

    /// <summary>A sorted sample at the positions i/(n + 1).</summary>
    public static PlottingPoints Of(ReadOnlyMemory<double> sorted)
    {
        var survival = new double[sorted.Length];
        for (var i = 0; i < survival.Length; i++) survival[i] = (survival.Length - i) / (survival.Length + 1.0);
        return new PlottingPoints(sorted, survival);
    }

    /// <summary>The largest <paramref name="share"/> of the points, rounded up, at their positions in the whole sample.</summary>
    public PlottingPoints UpperTail(double share) => Last((int)Math.Ceiling(Require.Share(share) * Count - RoundingSlack));

    internal PlottingPoints Above(double level)
    {
        var first = 0;
        while (first < Count && Values.Span[first] <= level) first++;
        return Last(Count - first);
    }

    private PlottingPoints Last(int count) => new(Values[^count..], Survival[^count..]);
}
