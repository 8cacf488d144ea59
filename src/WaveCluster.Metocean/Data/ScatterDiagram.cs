namespace WaveCluster.Metocean.Data;

/// <summary>How often each class of Hs and period occurs. Both axes rise.</summary>
/// <param name="Weights">
/// One list for each Hs class, with one value for each period class: counts, percent or probabilities as the source gave them.
/// None is negative, and at least one is positive.
/// </param>
public sealed record ScatterDiagram(
    IReadOnlyList<ClassInterval> HsClasses,
    IReadOnlyList<ClassInterval> PeriodClasses,
    PeriodKind Period,
    IReadOnlyList<IReadOnlyList<double>> Weights);

/// <summary>One class of a histogram.</summary>
public readonly record struct ClassInterval(double Lower, double Centre, double Upper);
