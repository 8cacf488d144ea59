namespace WaveCluster.Formats.NetCdf;

/// <summary>The value of an attribute: text, or numbers.</summary>
internal sealed record AttributeValue(string Text, double[] Numbers, bool IsFloat = false)
{
    /// <summary>The longest attributes that are used are lists of flags, and a flag is one byte.</summary>
    public const int MostNumbers = 256;
}
