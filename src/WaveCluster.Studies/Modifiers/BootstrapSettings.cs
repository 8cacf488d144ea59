using WaveCluster.StudyFiles.Keys;

namespace WaveCluster.Studies.Modifiers;

internal enum IntervalKind
{
    Percentile,
    Bca,
    Studentised,
}

/// <summary>The key <c>uncertainty</c>.</summary>
internal sealed record BootstrapSettings(int Replicates, double Confidence, IntervalKind Interval = IntervalKind.Percentile)
{
    private static readonly Key<int> ReplicatesKey =
        new("replicates", Kinds.Whole(2, 1_000_000), "How many resamples to draw.") { Default = "1000" };

    private static readonly Key<double> ConfidenceKey =
        new("confidence", Kinds.Probability, "The share that the interval holds.") { Default = "0.9" };

    private static readonly Key<IntervalKind> IntervalKey = new(
        "interval",
        Kinds.Choice(("percentile", IntervalKind.Percentile), ("bca", IntervalKind.Bca), ("studentised", IntervalKind.Studentised)),
        "Plain percentiles; bias-corrected ones; or the bootstrap-t, which holds the truth most often and costs 11 times as much.")
    { Default = "percentile" };

    /// <summary>What an analysis of a simulator gets where it asks for nothing: the uncertainty of the runs alone.</summary>
    public static BootstrapSettings OfSimulatorRuns { get; } = new(Replicates: 200, Confidence: 0.9) { RedrawsRuns = true };

    public static Key<BootstrapSettings> Key { get; } = new(
        "uncertainty",
        new KeyMap<BootstrapSettings>(
            [ReplicatesKey, ConfidenceKey, IntervalKey],
            keys => new(keys.Get(ReplicatesKey), keys.Get(ConfidenceKey), keys.Get(IntervalKey))),
        "Fills lower and upper by redoing the analysis on resampled years.");

    /// <summary>Whether a replicate draws the site's years or values anew.</summary>
    public bool ResamplesSite { get; init; }

    /// <summary>Whether a replicate draws a simulator's runs anew.</summary>
    public bool RedrawsRuns { get; init; }
}
