namespace WaveCluster.Runtime.Storage;

/// <summary>Bytes as they travel in messages and the journal: the bytes themselves if few, else the hash of a blob.</summary>
internal sealed record Payload(byte[]? Inline, string? Hash)
{
    public const int MostInlineBytes = 4096;

    /// <summary>About what the fields round a payload take.</summary>
    private const int OverheadBytes = 32;

    public static Payload Empty { get; } = new([], null);

    /// <summary>About how many bytes it takes in a message or the journal.</summary>
    public int EstimatedBytes() => OverheadBytes + (Inline?.Length ?? Hash!.Length);
}
