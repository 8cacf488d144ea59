namespace WaveCluster.Runtime.Coordination;

/// <summary>Spans are counted in ticks of about a second, so that a coordinator that was frozen blames nobody for the pause.</summary>
/// <param name="Node">Where the coordinator runs, as <c>host:port</c>.</param>
internal sealed record CoordinatorSettings(string Node)
{
    /// <summary>A unit that loses its node, or finds too little memory or disk, this many times fails its study.</summary>
    public const int MostAttempts = 3;

    public bool AllowMixedProcessors { get; init; }

    /// <summary>How long a coordinator that finds studies running lets workers say what they hold, before it hands out more.</summary>
    public int SettlingTicks { get; init; }

    /// <summary>How long a unit may be on its way to a worker before it counts as lost.</summary>
    public int DeliveryTicks { get; init; } = 5;

    /// <summary>When to give up on a worker that is silent although its node is still in the cluster.</summary>
    public int SilenceTicks { get; init; } = 60;

    /// <summary>No more is handed out while this many facts wait for the journal.</summary>
    public int MostUnwrittenFacts { get; init; } = 4096;

    /// <summary>A checkpoint is written once the journal has grown to this much more than twice what a checkpoint would take.</summary>
    public long CheckpointAfterBytes { get; init; } = 4 << 20;

    /// <summary>The outcomes of a stage are sent to the unit that combines them in messages of about this size.</summary>
    public int OutcomePageBytes { get; init; } = 256 << 10;
}
