namespace WaveCluster.Work;

/// <summary>Bad input. Each fault is one line for the user, with file, line, cause and remedy.</summary>
public sealed class InvalidJobException(IReadOnlyList<string> faults) : Exception(string.Join('\n', faults))
{
    public IReadOnlyList<string> Faults { get; } = faults;
}

/// <summary>A passing fault of the store. It never becomes a unit's outcome: the unit is run again.</summary>
public sealed class ContentUnavailableException(string message, Exception? cause = null) : Exception(message, cause);
