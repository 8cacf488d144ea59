namespace WaveCluster.Runtime.Storage;

/// <summary>A blob is missing, or its bytes no longer have its hash. Trying again does not help.</summary>
internal sealed class DamagedDataException(string message) : IOException(message)
{
    /// <summary>The remedy wherever a node keeps the study.</summary>
    public const string SubmitAgain = "Remove the study with 'wavecluster delete', and submit it again.";
}
