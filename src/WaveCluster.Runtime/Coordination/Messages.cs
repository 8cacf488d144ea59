using System.Globalization;
using System.Text.Json.Serialization;
using WaveCluster.Runtime.Storage;
using WaveCluster.Work;

namespace WaveCluster.Runtime.Coordination;

/// <summary>A message that may cross the network. Each may be lost, repeated or overtaken without harm to a result.</summary>
internal interface IMessage;

/// <param name="StageKey">See <see cref="StageProgress.Key"/>.</param>
/// <param name="Index">The unit's number in its stage, or <see cref="Planning"/>.</param>
internal readonly record struct UnitId(string Study, int Stage, long StageKey, int Index)
{
    /// <summary>The unit that ends a stage and plans what follows. Stage 0 has no other.</summary>
    public const int Planning = -1;

    public override string ToString() => $"{Stage}/{(Index == Planning ? "plan" : Index.ToString(CultureInfo.InvariantCulture))}";
}

/// <summary>What the workers of one node can do. To the coordinator they are one worker, since they share their slots.</summary>
/// <param name="Id">Differs each time that a node starts.</param>
internal sealed record WorkerProfile(
    string Id, string Node, int Slots, string EngineVersion, string Fingerprint, IReadOnlyList<string> Offers)
{
    /// <summary>A node of release 1 names none, and has all.</summary>
    public IReadOnlyList<WorkerKind> Kinds { get; init; } = WorkerKinds.All;
}

/// <summary>A worker's standing request to have its slots filled, repeated every second with what it holds.</summary>
internal sealed record RequestWork(WorkerProfile Worker, IReadOnlyList<UnitId> Holding) : IMessage;

/// <param name="Kind">Null for a planning unit.</param>
/// <param name="StageUnits">How many outcomes a planning unit combines.</param>
internal sealed record RunUnit(UnitId Unit, StudySpec Spec, Payload State, WorkerKind? Kind, int StageUnits) : IMessage;

/// <summary>The stages that are running. A worker stops and forgets all others.</summary>
internal sealed record KeepOnly(
    IReadOnlyList<long> StageKeys, [property: JsonPropertyName("Lockers")] IReadOnlyList<string> SubmissionIds) : IMessage;

/// <summary>How a unit ended. The worker repeats it until it is <see cref="Acknowledged"/>.</summary>
internal abstract record UnitReport(string Worker, UnitId Unit) : IMessage;

internal sealed record UnitRan(string Worker, UnitId Unit, Outcome Outcome) : UnitReport(Worker, Unit);

internal sealed record StagePlanned(string Worker, UnitId Unit, StagePlan Next) : UnitReport(Worker, Unit);

internal sealed record ArtifactMade(string Worker, UnitId Unit, string Artifact, int FailedCases) : UnitReport(Worker, Unit);

/// <summary>The study cannot go on: its job or stage does not open, planning throws, or stored data is damaged.</summary>
internal sealed record StudyBroke(string Worker, UnitId Unit, string Cause) : UnitReport(Worker, Unit);

/// <summary>The unit has no outcome, and must be run again. It is sent once and not acknowledged.</summary>
/// <param name="Cause">Null where the worker was told to stop it.</param>
internal sealed record UnitReturned(string Worker, UnitId Unit, string? Cause) : UnitReport(Worker, Unit)
{
    /// <summary>Whether the node lacked the memory or disk for it, which it may do every time.</summary>
    public bool IsMachineFault { get; init; }
}

/// <summary>The report is in the journal, or is no longer needed.</summary>
internal sealed record Acknowledged(UnitId Unit) : IMessage;

internal sealed record FetchOutcomes(UnitId Unit, int From) : IMessage;

/// <summary>Empty where the coordinator does not have that stage complete.</summary>
internal sealed record OutcomePage(IReadOnlyList<Outcome> Outcomes) : IMessage;

/// <summary>A request that is answered with a <see cref="StudyReply"/> once all that the reply shows is in the journal.</summary>
internal abstract record StudyRequest(string Study) : IMessage;

/// <summary>Starts a study, or resumes it if it is known.</summary>
internal sealed record SubmitStudy(StudySpec Spec) : StudyRequest(Spec.Id);

internal sealed record CancelStudy(string Study) : StudyRequest(Study);

internal sealed record ResumeStudy(string Study) : StudyRequest(Study);

/// <summary>The reply shows the study as it last was.</summary>
internal sealed record DeleteStudy(string Study) : StudyRequest(Study);

internal sealed record FindStudy(string Study) : StudyRequest(Study);

/// <summary>
/// Answered with a <see cref="StudyReply"/> as soon as the study stops running, ahead of the journal, so that an embedded run
/// can write its result files meanwhile.
/// </summary>
internal sealed record AwaitEnd(string Study);

/// <summary>All is null where the study is unknown.</summary>
internal sealed record StudyReply(
    StudyStatus? Status, [property: JsonPropertyName("Locker")] string? SubmissionId, StudyFinished? End) : IMessage;

internal sealed record GetOverview : IMessage;

internal sealed record OverviewReply(Overview Overview) : IMessage;
