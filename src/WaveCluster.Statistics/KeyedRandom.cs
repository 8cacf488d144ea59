using WaveCluster.Statistics.Distributions;

namespace WaveCluster.Statistics;

/// <summary>
/// Random numbers that depend only on a key, so that work gives the same draws wherever it runs and more replicates extend the old ones.
/// The generator is SplitMix64 (Steele, Lea and Flood 2014), spelled out here because results must not change with a library.
/// </summary>
public sealed class KeyedRandom
{
    /// <summary>SplitMix64's step: 2⁶⁴ over the golden ratio.</summary>
    private const ulong Increment = 0x9E3779B97F4A7C15;

    /// <summary>A double holds this many random bits exactly, with one to spare for the half that keeps a draw from 0 and 1.</summary>
    private const int UniformBits = 52;

    private ulong state;

    public KeyedRandom(long seed, string purpose, long index = 0, long subIndex = 0)
    {
        state = Mix((ulong)seed + Increment);
        foreach (var letter in purpose) state = Mix(state + Increment + letter);
        state = Mix(Mix(state + Increment + (ulong)index) + Increment + (ulong)subIndex);
    }

    /// <summary>Uniform, and never 0 or 1.</summary>
    public double NextUniform() => ((NextBits() >> (64 - UniformBits)) + 0.5) / (1L << UniformBits);

    public double NextNormal() => StandardNormal.InverseSurvival(NextUniform());

    public double NextExponential() => -Math.Log(NextUniform());

    /// <summary>Uniform over 0 to <paramref name="count"/> − 1.</summary>
    public int NextIndex(int count) => (int)Math.BigMul(NextBits(), (ulong)count, out _);

    private ulong NextBits()
    {
        state += Increment;
        return Mix(state);
    }

    /// <summary>SplitMix64's output function, with its published shifts and multipliers.</summary>
    private static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
