namespace WaveCluster.Work;

/// <summary>What comes next in a job: a <see cref="Stage"/>, or <see cref="Finished"/>.</summary>
public abstract record Plan;

/// <summary>Units that may run in any order and on any node.</summary>
/// <param name="Groups">The units, at least one, numbered from 0 through the groups in order.</param>
/// <param name="UnitsToCome">How many units later stages are expected to add. For showing progress only.</param>
/// <param name="State">What <see cref="IJob.Open"/> needs. It may be many megabytes.</param>
public sealed record Stage(IReadOnlyList<UnitGroup> Groups, int UnitsToCome, byte[] State) : Plan
{
    public int Units => Groups.Sum(group => group.Count);
}

/// <summary>The end of a job.</summary>
/// <param name="Artifact">Everything that the result files are written from. It may be many megabytes.</param>
/// <param name="FailedCases">How many cases could not be computed.</param>
public sealed record Finished(byte[] Artifact, int FailedCases) : Plan;

/// <summary>Consecutive units for the same kind of worker.</summary>
/// <param name="Needs">Where set, only an engine that <see cref="IEngine.Offers"/> this may run them.</param>
public sealed record UnitGroup(WorkerKind Kind, int Count, string? Needs = null);
