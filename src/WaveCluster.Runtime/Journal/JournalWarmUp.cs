using Akka.Persistence;

namespace WaveCluster.Runtime.Journal;

/// <summary>Reads an empty stream and stops, so that the seconds it takes to start the journal are not spent during a failover.</summary>
internal sealed class JournalWarmUp : ReceivePersistentActor
{
    public JournalWarmUp() => Recover<RecoveryCompleted>(_ => Context.Stop(Self));

    public override string PersistenceId => "warm-up";

    public override Recovery Recovery => new(SnapshotSelectionCriteria.None);
}
