using Akka.Actor;
using Akka.Persistence;
using WaveCluster.Runtime.Coordination;
using WaveCluster.Runtime.Storage;

namespace WaveCluster.Runtime.Journal;

/// <summary>A coordinator's first event. It takes the next sequence number, so that no earlier coordinator can write again.</summary>
internal sealed record TookOver(string Node);

/// <summary>The journal has been read, and its writer is now the only one.</summary>
internal sealed record JournalOpened(Ledger Ledger);

/// <summary>What a host wants to know about its journal, and decide.</summary>
internal interface IJournalWatcher
{
    /// <summary>Asked after the journal has been read. On false, the coordinator stops.</summary>
    /// <param name="previous">The node that took over last, if any has.</param>
    bool MayTakeOver(string? previous);

    void TookOver();

    void Failed(Exception cause);
}

/// <summary>
/// Reads the one stream of events for its parent, and then appends the parent's batches. It stops on any failure, and when another
/// has written to the stream.
/// </summary>
internal sealed class JournalActor : ReceivePersistentActor, IWithTimers
{
    public const string Stream = "coordinator";

    /// <summary>A write fails once another has taken over. A coordinator with nothing to write finds out by looking.</summary>
    private static readonly TimeSpan LookEvery = TimeSpan.FromSeconds(2);

    private readonly IJournalWatcher watcher;
    private readonly Ledger ledger = new();
    private string? previous;

    public JournalActor(string node, Database database, Janitor janitor, IJournalWatcher watcher)
    {
        this.watcher = watcher;
        Recover<FactBatch>(ledger.Replay);
        Recover<TookOver>(takeover => previous = takeover.Node);
        Recover<RecoveryCompleted>(_ => TakeOver(node));
        Command<FactBatch>(batch => Persist(batch, written =>
        {
            if (written.IsCheckpoint)
                janitor.TrimJournal(LastSequenceNr);
            Context.Parent.Tell(new BatchWritten());
        }));
        Command<LookDue>(look => Task.Run(database.LastEvent).PipeTo(Self, success: last => new Looked(last), failure: _ => new Looked(0)));
        Command<Looked>(looked =>
        {
            if (looked.LastEvent > LastSequenceNr)
                Context.Stop(Self);
            else
                LookLater();
        });
    }

    public ITimerScheduler Timers { get; set; } = null!;

    public override string PersistenceId => Stream;

    /// <summary>Checkpoints are events, so there is no snapshot to ask for.</summary>
    public override Recovery Recovery => new(SnapshotSelectionCriteria.None);

    protected override void OnRecoveryFailure(Exception reason, object? message = null) => watcher.Failed(reason);

    protected override void OnPersistFailure(Exception cause, object @event, long sequenceNr) => watcher.Failed(cause);

    protected override void OnPersistRejected(Exception cause, object @event, long sequenceNr)
    {
        watcher.Failed(cause);
        Context.Stop(Self);
    }

    private void TakeOver(string node)
    {
        if (!watcher.MayTakeOver(previous))
        {
            Context.Stop(Self);
            return;
        }

        Persist(new TookOver(node), _ =>
        {
            watcher.TookOver();
            Context.Parent.Tell(new JournalOpened(ledger));
            LookLater();
        });
    }

    private void LookLater() => Timers.StartSingleTimer(nameof(LookDue), new LookDue(), LookEvery);

    private sealed record LookDue;

    /// <param name="LastEvent">0 where the database did not answer.</param>
    private sealed record Looked(long LastEvent);
}
