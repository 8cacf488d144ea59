namespace WaveCluster.Metocean.LongTerm;

/// <summary>What a long-term sum adds up.</summary>
public enum Counting
{
    /// <summary>1 − F: the sea states whose largest value exceeds the level.</summary>
    SeaStates,

    /// <summary>n·Q, times any decay rate: the peaks that exceed it.</summary>
    Peaks,

    /// <summary>−ln F, whose sum is −ln of the distribution of the largest value in all of the sea states.</summary>
    Hazard,
}
