namespace WaveCluster.Studies.Analyses;

internal static class Remembered
{
    /// <summary>A costly function of the years, which computes each of its values only once. For one thread at a time.</summary>
    public static Func<double, T> Of<T>(Func<double, T> compute)
    {
        var known = new Dictionary<double, T>();
        return years =>
        {
            if (!known.ContainsKey(years))
                known[years] = compute(years);
            return known[years];
        };
    }
}
