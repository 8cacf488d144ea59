using WaveCluster.Statistics;
using WaveCluster.Statistics.Distributions;

namespace WaveCluster.Studies.Tests.Estimates;

/// <summary>Files with a feature that a test needs.</summary>
internal static class Made
{
    /// <summary>The made climate of "made.csv", with each sea state changed.</summary>
    public static (string Name, string Text) Record(Func<MadeSea, MadeSea> change, int years = 12)
    {
        var seas = MadeRecord.Seas(years, seed: 1).Select(change);
        var lines = seas.Select(sea => $"{sea.Time:s},{sea.Hs:0.00},{sea.Tp:0.00},{sea.Direction}");
        return ("record.csv", $"time,hs,tp,direction\n{string.Join('\n', lines)}");
    }

    public static (string Name, string Text) List(IEnumerable<double> values) => ("list.csv", $"hs\n{string.Join('\n', values)}");

    public static double[] Draws(Distribution distribution, int count, int seed = 1)
    {
        var random = new KeyedRandom(seed, "draws");
        return [.. Enumerable.Range(0, count).Select(_ => Math.Round(distribution.InverseSurvival(random.NextUniform()), 3))];
    }
}
