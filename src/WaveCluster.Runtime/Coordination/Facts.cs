using System.Text.Json.Serialization;
using WaveCluster.Runtime.Storage;
using WaveCluster.Work;

namespace WaveCluster.Runtime.Coordination;

/// <summary>What identifies a study and never changes.</summary>
/// <param name="SubmissionId">See <see cref="BlobGroup.SubmissionId"/>.</param>
/// <param name="Package">The hash of the list of input files; empty in an embedded run, which has the study in memory.</param>
internal sealed record StudySpec(
    string Id, string Name, string EngineVersion, [property: JsonPropertyName("Locker")] string SubmissionId, string Package)
{
    /// <summary>Keeps a list of many studies within one message.</summary>
    public const int LongestName = 200;
}

/// <summary>A unit's partial result, or the text of its failure in UTF-8.</summary>
internal sealed record Outcome(bool Failed, Payload Payload);

/// <summary>A <see cref="Stage"/> with its state packed.</summary>
internal sealed record StagePlan(IReadOnlyList<UnitGroup> Groups, int UnitsToCome, Payload State);

/// <summary>Something that happened to a study and is kept in the journal. Who runs which unit is not kept.</summary>
internal abstract record Fact(string Study);

internal sealed record StudySubmitted(StudySpec Spec, DateTimeOffset At) : Fact(Spec.Id);

internal sealed record ProcessorPinned(string Study, string Fingerprint) : Fact(Study);

/// <param name="UnitsBefore">The units of all earlier stages.</param>
internal sealed record StageBegun(string Study, int Number, int UnitsBefore, StagePlan Plan) : Fact(Study);

internal sealed record UnitCommitted(string Study, int Index, Outcome Outcome) : Fact(Study);

/// <param name="Attempts">How often the unit was handed out and not given back in good order, any run under way included.</param>
/// <param name="Retries">The study's retries so far.</param>
internal sealed record AttemptsCounted(string Study, int Index, int Attempts, int Retries) : Fact(Study);

/// <param name="ArtifactStage">The <see cref="BlobGroup.Stage"/> under which the artifact is stored.</param>
/// <param name="Artifact">The hash of its blob.</param>
internal sealed record StudyFinished(
    string Study, int Units, [property: JsonPropertyName("Shelf")] int ArtifactStage, string Artifact, int FailedCases, DateTimeOffset At)
    : Fact(Study);

internal sealed record StudyCancelled(string Study) : Fact(Study);

internal sealed record StudyFailed(string Study, string Cause) : Fact(Study);

internal sealed record StudyResumed(string Study) : Fact(Study);

internal sealed record StudyDeleted(string Study) : Fact(Study);

/// <summary>Facts that are written together or not at all: one event in the journal.</summary>
/// <param name="IsCheckpoint">Whether they restate everything, so that earlier events no longer count.</param>
internal sealed record FactBatch(IReadOnlyList<Fact> Facts, bool IsCheckpoint);
