using System.Security.Cryptography;

namespace WaveCluster.Work;

/// <summary>The SHA-256 of some bytes, in lower-case hexadecimal: the name under which they are stored.</summary>
public readonly record struct ContentHash(string Hex)
{
    public static ContentHash Of(ReadOnlySpan<byte> bytes) => new(Convert.ToHexStringLower(SHA256.HashData(bytes)));

    public static ContentHash Of(Stream stream) => new(Convert.ToHexStringLower(SHA256.HashData(stream)));

    public static ContentHash Of(ChunkedBytes bytes)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (var chunk in bytes.Chunks)
            hash.AppendData(chunk);
        return new ContentHash(Convert.ToHexStringLower(hash.GetHashAndReset()));
    }

    public override string ToString() => Hex;
}
