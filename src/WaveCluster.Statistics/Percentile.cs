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

    /// <summary>The same in per cent. A whole position comes out exactly, so that ties with the result stay ties.</summary>
    /// <param name="valueAt">Gives the value that has so many below it, of <paramref name="count"/> in all.</param>
    internal static double OfRanked(Func<int, double> valueAt, int count, double percent)
    {
        var position = (count - 1) * percent / 100;
        var below = (int)position;
        var lower = valueAt(below);
        return below == position ? lower : lower + (position - below) * (valueAt(below + 1) - lower);
    }
}
