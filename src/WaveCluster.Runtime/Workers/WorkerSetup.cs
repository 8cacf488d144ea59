using Microsoft.Extensions.Logging;
using WaveCluster.Runtime.Coordination;
using WaveCluster.Runtime.Storage;
using WaveCluster.Work;

namespace WaveCluster.Runtime.Workers;

/// <summary>A unit that a slot ran to its end.</summary>
/// <param name="Kind">Null for a planning unit.</param>
public sealed record UnitTiming(WorkerKind? Kind, TimeSpan Took);

/// <summary>Gives the job of a study. It may block, and may throw <see cref="ContentUnavailableException"/>.</summary>
internal delegate IJob OpenJob(StudySpec spec, CancellationToken cancellation);

/// <summary>What a node's workers have in common.</summary>
internal sealed record WorkerSetup(WorkerProfile Profile, OpenJob Open, IBlobStore Blobs, ILogger Log)
{
    /// <summary>How often the host asks for work and repeats its reports.</summary>
    public TimeSpan Beat { get; init; } = TimeSpan.FromSeconds(1);

    public Action<UnitTiming>? Timed { get; init; }

    public static WorkerProfile ProfileOf(IEngine engine, string node, int slots) =>
        new(Guid.NewGuid().ToString("N"), node, slots, engine.Version, engine.Fingerprint, [.. engine.Offers]);
}
