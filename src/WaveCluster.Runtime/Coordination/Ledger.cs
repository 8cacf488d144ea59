namespace WaveCluster.Runtime.Coordination;

/// <summary>The state of all studies, which follows from applying the journal's facts in order.</summary>
internal sealed class Ledger
{
    /// <summary>Rough sizes in the journal. They only decide when a checkpoint is written.</summary>
    private const int BytesPerFact = 200, BytesPerAttempt = 30;

    /// <summary>A checkpoint restates a study as its submission, its processor, and its stage or its end.</summary>
    private const int FactsPerStudy = 3;

    private readonly Dictionary<string, LedgerEntry> studies = [];
    private readonly List<LedgerEntry> running = [];

    public IReadOnlyCollection<LedgerEntry> Studies => studies.Values;

    public IReadOnlyList<LedgerEntry> Running => running;

    /// <summary>About how many bytes the facts since the last checkpoint take.</summary>
    public long JournalBytes { get; private set; }

    public LedgerEntry? Find(string id) => studies.GetValueOrDefault(id);

    /// <summary>The unit's study, if it still needs the unit.</summary>
    public LedgerEntry? StudyLacking(UnitId unit) => Find(unit.Study) is { Stage: { } stage } study && stage.Lacks(unit) ? study : null;

    public void Replay(FactBatch batch)
    {
        if (batch.IsCheckpoint)
        {
            studies.Clear();
            running.Clear();
            JournalBytes = 0;
        }

        foreach (var fact in batch.Facts)
            Apply(fact);
    }

    public void Apply(Fact fact)
    {
        JournalBytes += BytesOf(fact);
        if (fact is StudySubmitted submitted)
            studies[fact.Study] = new LedgerEntry(submitted);

        var study = studies[fact.Study];
        study.Apply(fact);
        if (fact is StudySubmitted or StudyResumed)
            running.Add(study);
        if (fact is StudyFinished or StudyCancelled or StudyFailed or StudyDeleted)
            running.Remove(study);
        if (fact is StudyDeleted)
            studies.Remove(fact.Study);
    }

    /// <summary>About how many bytes a <see cref="Checkpoint"/> would take.</summary>
    public long LiveBytes() => studies.Values.Sum(study => FactsPerStudy * BytesPerFact + (study.Stage?.OutcomeBytes ?? 0));

    public FactBatch Checkpoint()
    {
        var facts = studies.Values.SelectMany(study => study.Restate()).ToList();
        JournalBytes = facts.Sum(BytesOf);
        return new FactBatch(facts, IsCheckpoint: true);
    }

    private static long BytesOf(Fact fact) => fact switch
    {
        UnitCommitted committed => committed.Outcome.Payload.EstimatedBytes(),
        StageBegun begun => BytesPerFact + begun.Plan.State.EstimatedBytes(),
        AttemptsCounted => BytesPerAttempt,
        _ => BytesPerFact,
    };
}
