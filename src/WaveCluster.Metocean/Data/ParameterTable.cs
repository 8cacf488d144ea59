namespace WaveCluster.Metocean.Data;

/// <summary>The parameters of a short-term distribution on a full grid of sea states. Both axes rise.</summary>
/// <param name="Values">One list for each parameter, with all the periods of the first Hs, then those of the next.</param>
public sealed record ParameterTable(IReadOnlyList<double> Hs, IReadOnlyList<double> Tp, IReadOnlyList<IReadOnlyList<double>> Values);
