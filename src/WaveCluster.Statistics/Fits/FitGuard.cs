namespace WaveCluster.Statistics.Fits;

/// <summary>The refusals that all fits share.</summary>
internal static class FitGuard
{
    public static void NeedSpread(ReadOnlySpan<double> sorted, int least = 3)
    {
        NotComputableException.ThrowIfFewer(sorted.Length, least, "values to fit", "Use more data.");
        if (!(sorted[^1] > sorted[0])) throw NoSpread();
    }

    public static NotComputableException NoSpread() => new("Too little data: all the values to fit are equal. Use more data.");

    public static NotComputableException Degenerate(string distribution, string why) =>
        new($"The {distribution} fit is degenerate: {why}. Use more data, another fit or a distribution with fewer parameters.");

    public static ArgumentOutOfRangeException Unsupported(FitMethod method) =>
        new(nameof(method), method, "This distribution has no such fit.");
}
