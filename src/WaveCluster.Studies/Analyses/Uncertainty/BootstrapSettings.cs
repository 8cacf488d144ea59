using WaveCluster.Studies.Keys;

namespace WaveCluster.Studies.Analyses.Uncertainty;

internal sealed record BootstrapSettings(int Replicates, double Confidence)
{
    private static readonly Key<int> ReplicatesKey = new("replicates", Kinds.Whole(2, 1_000_000), "How many resamples to draw.") { Default = "1000" };
    private static readonly Key<double> ConfidenceKey = new("confidence", Kinds.Probability, "The share that the interval holds.") { Default = "0.9" };

    /// <summary>What an analysis of a simulator gets where it asks for nothing: the uncertainty of the runs alone.</summary>
    public static BootstrapSettings OfSimulatorRuns { get; } = new(200, 0.9) { ResamplesSite = false };

    public bool ResamplesSite { get; init; } = true;

    public static Key<BootstrapSettings> Key { get; } = new(
        "uncertainty",
        new Form<BootstrapSettings>([ReplicatesKey, ConfidenceKey], keys => new(keys.Get(ReplicatesKey), keys.Get(ConfidenceKey))),
        "Fills lower and upper by redoing the analysis on resampled years.");
}
