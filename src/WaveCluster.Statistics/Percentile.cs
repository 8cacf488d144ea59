namespace WaveCluster.Statistics;

public static class Percentile
{
    /// <summary>The value below which <paramref name="share"/> of a sorted sample lies, linear between its order statistics.</summary>
    public static double Of(ReadOnlySpan<double> sorted, double share)
    {
        var position = Math.Clamp(share, 0, 1) * (sorted.Length - 1);
        var below = (int)position;
        return below == position ? sorted[below] : sorted[below] + (position - below) * (sorted[below + 1] - sorted[below]);
    }
}
