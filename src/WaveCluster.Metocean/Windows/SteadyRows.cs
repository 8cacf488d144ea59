namespace WaveCluster.Metocean.Windows;

/// <summary>Rows that follow each other with no gap, from one tick up to another, which is not included.</summary>
/// <param name="Length">That of each row.</param>
internal readonly record struct SteadyRows(int From, int To, int Length)
{
    public int Ticks => To - From;

    public int Count => Ticks / Length;
}
