using WaveCluster.Results;
using WaveCluster.Studies.Analyses.Common;

namespace WaveCluster.Studies.Analyses.Encounter;

/// <summary>An answer of the first-order reliability method, with what describes the point at which it was found.</summary>
internal sealed class ReliabilityAnswer
{
    /// <param name="prefix">Starts the names of the point's quantities.</param>
    /// <param name="point">Names the point for people.</param>
    public ReliabilityAnswer(Quantity answer, string prefix, string point)
    {
        Answer = answer;
        Simulated = new Quantity($"simulated_{answer.Name}", $"{answer.Label}, simulated", answer.Of, Role.Check);
        Index = new Quantity($"{prefix}_reliability_index", $"{point}: reliability index", Subject.Number);
        Location = new Quantity($"{prefix}_location", $"{point}: location", Subject.Response);
        Scale = new Quantity($"{prefix}_scale", $"{point}: scale", Subject.Response);
        Shares =
        [
            new Quantity($"{prefix}_lifetime_share", $"{point}: share of the lifetime maximum", Subject.Number),
            new Quantity($"{prefix}_location_share", $"{point}: share of the location", Subject.Number),
            new Quantity($"{prefix}_scale_share", $"{point}: share of the scale", Subject.Number),
        ];
    }

    public Quantity Answer { get; }

    /// <summary>The same answer from simulated lifetimes.</summary>
    public Quantity Simulated { get; }

    public Quantity Index { get; }

    public Quantity Location { get; }

    public Quantity Scale { get; }

    /// <summary>Of the variance, in the order of the method's three variables.</summary>
    public IReadOnlyList<Quantity> Shares { get; }

    public IEnumerable<Quantity> All(bool isSimulated) =>
        isSimulated ? [Answer, Simulated, Index, Location, Scale, .. Shares] : [Answer, Index, Location, Scale, .. Shares];
}

/// <summary>The quantities that <c>encounter</c> alone has.</summary>
internal static class EncounterQuantities
{
    public static readonly Quantity LocationSd = new("location_sd", "Standard deviation of the location", Subject.Response);
    public static readonly Quantity ScaleSd = new("scale_sd", "Standard deviation of the scale", Subject.Response);
    public static readonly Quantity UpperBound = new("upper_bound", "Upper bound", Subject.Response);
    public static readonly Quantity Binomial = new("encounter_probability_binomial", "Binomial encounter probability", Subject.Number);

    public static readonly Quantity ExceedanceWithVariability =
        new("exceedance_with_variability", "Probability of exceedance, with the parameters' uncertainty", Subject.Number);

    private static readonly Subject ProbabilityInLife = new("lifetime-probability", "Probability of exceedance in the design life", "");

    public static ReliabilityAnswer DesignValue { get; } = new(Quantities.DesignValue, "design", "Design point");

    public static ReliabilityAnswer ProbabilityOfValue { get; } = new(
        new Quantity("probability_of_value", "Probability of the value", ProbabilityInLife, Role.Answer) { QualifiedBy = "value" },
        "value",
        "The value's point");
}
