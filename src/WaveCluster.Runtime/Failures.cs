namespace WaveCluster.Runtime;

/// <summary>A setting that cannot work. The message says which, and what to do; it holds no secret.</summary>
public sealed class InvalidSettingException(string message) : Exception(message);

/// <summary>The database or the coordinator does not answer, or what is stored cannot be used.</summary>
public sealed class UnavailableException(string message, Exception? cause = null) : Exception(message, cause);
