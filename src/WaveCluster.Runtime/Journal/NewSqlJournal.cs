using Akka.Configuration;
using Akka.Persistence.Sql.Journal;

namespace WaveCluster.Runtime.Journal;

/// <summary>
/// Akka.Persistence.Sql's journal, for the one coordinator of a database that this process has just made. It does not ask for the last
/// event, since there is none, and preparing that query takes longer than many a study.
/// </summary>
internal sealed class NewSqlJournal(Config settings) : SqlWriteJournal(settings)
{
    public override Task<long> ReadHighestSequenceNrAsync(string persistenceId, long fromSequenceNr, CancellationToken cancellationToken) =>
        Task.FromResult(0L);
}
