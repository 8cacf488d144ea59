using WaveCluster.Metocean.Data;
using WaveCluster.Results;
using WaveCluster.Studies.Analyses.Common;

namespace WaveCluster.Studies.Analyses.Contours.Direct;

/// <summary>What a direct contour reports of each of its variables.</summary>
internal static class VariableQuantities
{
    public static IEnumerable<Quantity> Templates =>
        [Largest(Descriptor.AnyVariable), Marginal(Descriptor.AnyVariable), Worst(Descriptor.AnyVariable)];

    public static Quantity Largest(Variable variable) => variable == Variable.Hs
        ? ContourQuantities.MaxHs
        : new($"max_{variable.Name}", $"Highest {variable.Name} on the contour", Subjects.Of(variable), Role.Answer)
        {
            Qualifier = "highest on the contour",
        };

    public static Quantity Marginal(Variable variable) =>
        new($"marginal_{variable.Name}", $"Return value of {variable.Name} alone", Subjects.Of(variable), Role.Check)
        {
            GoesWithAnswer = true,
        };

    public static Quantity Worst(Variable variable) => variable == Variable.Hs
        ? ContourQuantities.WorstHs
        : new($"worst_{variable.Name}", $"{variable.Label} at the worst point", Subjects.Of(variable)) { GoesWithAnswer = true };

    public static Quantity Column(Variable variable) => new(variable.Name, "", Subjects.Of(variable));
}
