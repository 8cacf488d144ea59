using Microsoft.Extensions.Logging;
using WaveCluster.Runtime.Storage;

namespace WaveCluster.Runtime.Coordination;

/// <summary>Something that the state machine wants done in the world.</summary>
internal abstract record Instruction;

/// <param name="To">A sender that was once given to the machine, which never looks inside it.</param>
internal sealed record Send(object To, object Message) : Instruction;

/// <summary>No other follows until the machine is told that this one is written.</summary>
internal sealed record Write(FactBatch Batch) : Instruction;

/// <summary>Removes a submission's blobs of some stages. Both ends are included.</summary>
internal sealed record DiscardBlobs(string SubmissionId, int FirstStage, int LastStage) : Instruction
{
    public static DiscardBlobs All(string submissionId) => new(submissionId, BlobGroup.InputStage, BlobGroup.BeyondLastStage);
}

internal sealed record LogStudy(LogLevel Level, string Study, string Text) : Instruction;

internal sealed record LogIncident(Incident Incident) : Instruction;
