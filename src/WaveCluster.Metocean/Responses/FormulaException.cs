namespace WaveCluster.Metocean.Responses;

/// <summary>A mistake in a formula.</summary>
/// <param name="position">Counted in characters, from 1.</param>
public sealed class FormulaException(string message, int position) : Exception(message)
{
    public int Position { get; } = position;
}
