namespace WaveCluster.Formats.NetCdf;

/// <summary>The numbers of a variable as its file holds them: neither unpacked nor checked, but in this machine's byte order.</summary>
internal interface IStoredValues
{
    /// <summary>The length in each dimension of the pieces that can be unpacked only whole. Null where there are no such pieces.</summary>
    long[]? Chunk { get; }

    /// <summary>Reads a block, given its start and length in each dimension, with the last dimension running fastest.</summary>
    /// <param name="target">Of just the block's size, which is not 0.</param>
    /// <returns>False where the file never had these values written.</returns>
    bool Read(long[] start, long[] count, Memory<byte> target);
}
