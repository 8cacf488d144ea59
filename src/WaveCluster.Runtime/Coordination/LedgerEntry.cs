using WaveCluster.Runtime.Storage;

namespace WaveCluster.Runtime.Coordination;

/// <summary>What the journal says of one study. Only <see cref="Apply"/> changes it.</summary>
internal sealed class LedgerEntry(StudySubmitted submitted)
{
    public StudySpec Spec => submitted.Spec;

    public DateTimeOffset SubmittedAt => submitted.At;

    public StudyState State { get; private set; }

    public string? Fingerprint { get; private set; }

    public string? Failure { get; private set; }

    public int Retries { get; private set; }

    /// <summary>Null once the study is finished.</summary>
    public StageProgress? Stage { get; private set; } =
        new(submitted.Spec.SubmissionId, new StageBegun(submitted.Study, 0, 0, new StagePlan([], 0, Payload.Empty)));

    public StudyFinished? End { get; private set; }

    public int UnitsDone => End?.Units ?? Stage!.Begun.UnitsBefore + Stage.Done;

    /// <summary>Those of earlier stages, those of this stage and the one that combines them, and those that are expected later.</summary>
    public int UnitsTotal => End?.Units ?? Stage!.Begun.UnitsBefore + Stage.Outcomes.Count + 1 + Stage.Begun.Plan.UnitsToCome;

    public void Apply(Fact fact)
    {
        switch (fact)
        {
            case ProcessorPinned pinned:
                Fingerprint = pinned.Fingerprint;
                break;
            case StageBegun begun:
                Stage = new StageProgress(Spec.SubmissionId, begun);
                break;
            case UnitCommitted committed:
                Stage!.Commit(committed.Index, committed.Outcome);
                break;
            case AttemptsCounted counted:
                Retries = counted.Retries;
                Stage!.CountAttempts(counted.Index, counted.Attempts);
                break;
            case StudyFinished finished:
                State = StudyState.Finished;
                End = finished;
                Stage = null;
                break;
            case StudyCancelled:
                State = StudyState.Cancelled;
                break;
            case StudyFailed failed:
                State = StudyState.Failed;
                Failure = failed.Cause;
                break;
            case StudyResumed:
                State = StudyState.Running;
                Failure = null;
                Stage!.ForgetAttempts();
                break;
        }
    }

    /// <summary>The fewest facts that give this entry again.</summary>
    public IEnumerable<Fact> Restate()
    {
        yield return submitted;
        if (Fingerprint is not null)
            yield return new ProcessorPinned(Spec.Id, Fingerprint);
        if (Retries > 0)
            yield return new AttemptsCounted(Spec.Id, UnitId.Planning, 0, Retries);
        if (End is not null)
        {
            yield return End;
            yield break;
        }

        yield return Stage!.Begun;
        for (var index = 0; index < Stage.Outcomes.Count; index++)
        {
            if (Stage.Outcomes[index] is { } outcome)
                yield return new UnitCommitted(Spec.Id, index, outcome);
        }

        foreach (var (index, attempts) in Stage.Attempts.OrderBy(unit => unit.Key))
            yield return new AttemptsCounted(Spec.Id, index, attempts, Retries);
        if (State != StudyState.Running)
            yield return Failure is null ? new StudyCancelled(Spec.Id) : new StudyFailed(Spec.Id, Failure);
    }
}
