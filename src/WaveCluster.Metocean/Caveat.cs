namespace WaveCluster.Metocean;

/// <summary>A warning that travels with a result: why a number is doubtful, and what to do about it.</summary>
/// <param name="Code">Stable, in snake case, and listed in docs/warnings.md.</param>
/// <param name="Message">One plain sentence.</param>
/// <param name="Remedy">One plain sentence.</param>
public sealed record Caveat(string Code, string Message, string Remedy);
