namespace WaveCluster.Runtime.Coordination;

/// <summary>All studies, as the fold of the journal's facts.</summary>
internal sealed class Ledger
{
    private const int BytesPerFact = 200, BytesPerAttempt = 30;

    private readonly Dictionary<string, StudyRecord> studies = [];
    private readonly List<StudyRecord> running = [];

    public IReadOnlyCollection<StudyRecord> Studies => studies.Values;

    public IReadOnlyList<StudyRecord> Running => running;

    /// <summary>About how many bytes the facts since the last checkpoint take.</summary>
    public long JournalWeight { get; private set; }

    public StudyRecord? Find(string id) => studies.GetValueOrDefault(id);

    /// <summary>The unit's study, if it still needs the unit.</summary>
    public StudyRecord? StudyLacking(UnitId unit) => Find(unit.Study) is { Stage: { } stage } study && stage.Lacks(unit) ? study : null;

    public void Replay(FactBatch batch)
    {
        if (batch.IsCheckpoint)
        {
            studies.Clear();
            running.Clear();
            JournalWeight = 0;
        }

        foreach (var fact in batch.Facts)
            Apply(fact);
    }

    public void Apply(Fact fact)
    {
        JournalWeight += WeightOf(fact);
        var study = fact is StudySubmitted submitted ? studies[fact.Study] = new StudyRecord(submitted) : studies[fact.Study];
        study.Apply(fact);
        if (fact is StudySubmitted or StudyResumed)
            running.Add(study);
        if (fact is StudyFinished or StudyCancelled or StudyFailed or StudyDeleted)
            running.Remove(study);
        if (fact is StudyDeleted)
            studies.Remove(fact.Study);
    }

    /// <summary>About how many bytes a <see cref="Checkpoint"/> would take.</summary>
    public long LiveWeight() => studies.Values.Sum(study => 3 * BytesPerFact + (study.Stage?.Weight ?? 0));

    public FactBatch Checkpoint()
    {
        var facts = studies.Values.SelectMany(study => study.Restate()).ToList();
        JournalWeight = facts.Sum(WeightOf);
        return new FactBatch(facts, IsCheckpoint: true);
    }

    private static long WeightOf(Fact fact) => fact switch
    {
        UnitCommitted committed => committed.Outcome.Payload.Weight(),
        StageBegun begun => BytesPerFact + begun.Plan.State.Weight(),
        AttemptsCounted => BytesPerAttempt,
        _ => BytesPerFact,
    };
}
