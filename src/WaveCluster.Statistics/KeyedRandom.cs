using WaveCluster.Statistics.Distributions;

namespace WaveCluster.Statistics;

/// <summary>
/// Random numbers that depend only on a key, so that work gives the same draws wherever it runs and more replicates extend the old ones.
/// The generator is SplitMix64 (Steele, Lea and Flood 2014), spelled out here because results must not change with a library.
/// </summary>
public sealed class KeyedRandom
{
    private const ulong Increment = 0x9E3779B97F4A7C15;
    private ulong state;

    public KeyedRandom(long seed, string purpose, long index = 0, long subIndex = 0)
    {
        state = Mix((ulong)seed + Increment);
        foreach (var letter in purpose) state = Mix(state + Increment + letter);
        state = Mix(Mix(state + Increment + (ulong)index) + Increment + (ulong)subIndex);
    }

    /// <summary>Uniform, and never 0 or 1.</summary>
    public double NextUniform() => ((Mix(state += Increment) >> 12) + 0.5) / (1L << 52);

    public double NextNormal() => StandardNormal.InverseSurvival(NextUniform());

    public double NextExponential() => -Math.Log(NextUniform());

    /// <summary>Uniform over 0 to <paramref name="count"/> − 1.</summary>
    public int NextIndex(int count) => (int)Math.BigMul(Mix(state += Increment), (ulong)count, out _);

    private static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
