namespace WaveCluster.StudyFiles.Keys;

/// <summary>Ends the reading of a value whose fault the <see cref="Binder"/> has noted.</summary>
internal sealed class FaultNotedException : Exception;
