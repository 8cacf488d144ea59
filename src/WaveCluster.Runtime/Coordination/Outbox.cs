namespace WaveCluster.Runtime.Coordination;

/// <summary>
/// Collects the machine's instructions, and keeps the rule that nothing is acknowledged, shown or discarded before the facts that
/// it rests on are written. One batch is on its way to the journal at a time; the next grows meanwhile.
/// </summary>
internal sealed class Outbox(Ledger ledger, long checkpointAfterBytes)
{
    /// <summary>A checkpoint is one row, so it is put off while it would be larger than this.</summary>
    private const long LargestCheckpoint = 16 << 20;

    /// <summary>The instructions that wait for nothing.</summary>
    private List<Instruction> ready = [];

    /// <summary>The facts of the next batch, and the instructions that wait until it is written.</summary>
    private List<Fact> unwritten = [];
    private List<Instruction> afterUnwritten = [];

    /// <summary>The instructions that wait for the batch that is on its way; null while none is.</summary>
    private List<Instruction>? afterWriteInFlight;

    public int UnwrittenFacts => unwritten.Count;

    /// <summary>The fact holds at once: work that follows from it need not wait for the journal, since it can be done again.</summary>
    public void Record(Fact fact)
    {
        ledger.Apply(fact);
        unwritten.Add(fact);
    }

    public void Now(Instruction instruction) => ready.Add(instruction);

    /// <summary>Holds an instruction back until all the facts recorded so far are in the journal.</summary>
    public void WhenWritten(Instruction instruction)
    {
        if (unwritten.Count > 0)
            afterUnwritten.Add(instruction);
        else if (afterWriteInFlight is not null)
            afterWriteInFlight.Add(instruction);
        else
            ready.Add(instruction);
    }

    public void Written()
    {
        ready.AddRange(afterWriteInFlight!);
        afterWriteInFlight = null;
    }

    /// <summary>The instructions to carry out now. They include the write of the next batch, if none is on its way.</summary>
    public IReadOnlyList<Instruction> Take()
    {
        if (afterWriteInFlight is null && unwritten.Count > 0)
        {
            ready.Add(new Write(IsCheckpointDue() ? ledger.Checkpoint() : new FactBatch(unwritten, IsCheckpoint: false)));
            afterWriteInFlight = afterUnwritten;
            afterUnwritten = [];
            unwritten = [];
        }

        var taken = ready;
        ready = [];
        return taken;
    }

    /// <summary>When most of the journal is outdated, or holds a study that its owner wants gone.</summary>
    private bool IsCheckpointDue()
    {
        if (!unwritten.Exists(fact => fact is StageBegun or StudyFinished or StudyDeleted))
            return false;

        var live = ledger.LiveBytes();
        return live <= LargestCheckpoint
            && (ledger.JournalBytes > checkpointAfterBytes + 2 * live || unwritten.Exists(fact => fact is StudyDeleted));
    }
}
