namespace WaveCluster.Metocean.Windows;

/// <summary>A span of a <see cref="RecordClock"/>, from one tick up to another, which is not included.</summary>
internal readonly record struct Spell(int From, int To)
{
    public int Length => To - From;
}
