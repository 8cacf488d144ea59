using WaveCluster.Work;

namespace WaveCluster.Runtime.Coordination;

/// <summary>What a unit asks of the node that runs it.</summary>
/// <param name="Kind">Null for a planning unit, which any worker may run.</param>
/// <param name="Needs">See <see cref="UnitGroup.Needs"/>.</param>
internal readonly record struct Requirement(WorkerKind? Kind, string? Needs)
{
    public bool IsMetBy(WorkerProfile worker) =>
        (Kind is not { } kind || worker.Kinds.Contains(kind)) && (Needs is null || worker.Offers.Contains(Needs));
}

/// <summary>The units of a stage that have the same requirement.</summary>
internal sealed class UnitQueue(Requirement requirement)
{
    public Requirement Requirement => requirement;

    public int Total { get; set; }

    public int Done { get; set; }

    /// <summary>Those to hand out, lowest first. Some may have been done or taken since they were put here.</summary>
    public PriorityQueue<int, int> Waiting { get; } = new();
}
