using WaveCluster.Work;

namespace WaveCluster.Runtime;

public enum StudyState
{
    Running,
    Finished,
    Cancelled,

    /// <summary>
    /// The study could not be planned or combined, or a machine kept failing it. A study in which only some cases failed is
    /// <see cref="Finished"/>.
    /// </summary>
    Failed,
}

/// <summary>How far a study has come. Planning and combining count as units.</summary>
public sealed record StudyStatus
{
    public required string Id { get; init; }

    public required string Name { get; init; }

    public required StudyState State { get; init; }

    public required string EngineVersion { get; init; }

    /// <summary>The kind of processor that the study is pinned to; null until its first unit is done.</summary>
    public string? Fingerprint { get; init; }

    public int UnitsDone { get; init; }

    /// <summary>An estimate until the last stage is planned.</summary>
    public int UnitsTotal { get; init; }

    public int UnitsRunning { get; init; }

    /// <summary>The units of the stage under way, for each kind that has any.</summary>
    public IReadOnlyList<KindProgress> Kinds { get; init; } = [];

    /// <summary>How many times a unit had to be handed out again.</summary>
    public int Retries { get; init; }

    public int FailedCases { get; init; }

    public TimeSpan? TimeLeft { get; init; }

    /// <summary>Why no unit of a running study is under way.</summary>
    public string? Waiting { get; init; }

    /// <summary>Whether it waits for a role or an offer that none of its workers has.</summary>
    public bool LacksWorkers { get; init; }

    /// <summary>Why the study is <see cref="StudyState.Failed"/>.</summary>
    public string? Failure { get; init; }

    public DateTimeOffset SubmittedAt { get; init; }

    public DateTimeOffset? FinishedAt { get; init; }
}

public sealed record KindProgress(WorkerKind Kind, int Done, int Running, int Total);

/// <summary>A unit that failed or had to be handed out again.</summary>
/// <param name="Unit">The stage and the unit's number in it, as in <c>2/17</c>.</param>
public sealed record Incident(DateTimeOffset At, string Study, string Unit, string Node, bool Retried, string Cause);

public sealed record WorkerStatus(string Node, int Busy, IReadOnlyList<string> Offers)
{
    /// <summary>The busy slots that run a unit of each kind. The others plan or combine.</summary>
    public IReadOnlyDictionary<WorkerKind, int> BusyByKind { get; init; } = new Dictionary<WorkerKind, int>();
}

/// <summary>All that the coordinator knows. It shows no work that is not yet in the journal.</summary>
/// <param name="Studies">Running studies first, then the newest; at most <see cref="MostStudies"/>.</param>
/// <param name="Incidents">The latest since this coordinator took over, newest first.</param>
public sealed record Overview(
    string Coordinator, IReadOnlyList<WorkerStatus> Workers, IReadOnlyList<StudyStatus> Studies, IReadOnlyList<Incident> Incidents)
{
    public const int MostStudies = 1000;
}
