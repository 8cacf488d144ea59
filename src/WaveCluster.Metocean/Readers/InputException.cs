namespace WaveCluster.Metocean.Readers;

/// <summary>One thing wrong with a user's file.</summary>
/// <param name="Line">From 1; null where the fault has no line.</param>
/// <param name="Cause">A sentence that names the bad value.</param>
/// <param name="Remedy">A sentence that says what to do.</param>
public sealed record InputFault(string File, int? Line, string Cause, string Remedy)
{
    public override string ToString() => $"{File}{(Line is null ? "" : $":{Line}")}: {Cause} {Remedy}".TrimEnd();
}

/// <summary>The only exception that bad input may cause.</summary>
public sealed class InputException(IReadOnlyList<InputFault> faults) : Exception(string.Join('\n', faults))
{
    public InputException(string file, int? line, string cause, string remedy)
        : this([new InputFault(file, line, cause, remedy)])
    {
    }

    public IReadOnlyList<InputFault> Faults { get; } = faults;
}
