namespace WaveCluster.Statistics.Fits;

/// <summary>The refusals that all fits share.</summary>
internal static class FitGuard
{
    public static void NeedSpread(ReadOnlySpan<double> sorted, int least = 3)
    {
        NotComputableException.ThrowIfFewer(sorted.Length, least, "values to fit", "Use more data.");
        if (!(sorted[^1] > sorted[0])) throw NoSpread();
    }

    /// <summary>Refuses fitted parameters that the distribution's constructor would take for a caller's mistake.</summary>
    public static void NeedParameters(string distribution, ReadOnlySpan<double> finite, ReadOnlySpan<double> positive)
    {
        var isValid = true;
        foreach (var parameter in finite) isValid &= double.IsFinite(parameter);
        foreach (var parameter in positive) isValid &= Require.IsPositive(parameter);
        if (!isValid) throw Degenerate(distribution, "a parameter is outside its range");
    }

    public static NotComputableException NoSpread() => new("Too little data: all the values to fit are equal. Use more data.");

    public static NotComputableException Degenerate(string distribution, string why) =>
        new($"The {distribution} fit is degenerate: {why}. Use more data, another fit or a distribution with fewer parameters.");

    public static ArgumentOutOfRangeException Unsupported(FitMethod method) =>
        new(nameof(method), method, "This distribution has no such fit.");
}
