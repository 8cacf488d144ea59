using System.Data.Common;
using System.Runtime.Serialization;
using WaveCluster.Runtime.Journal;

namespace WaveCluster.Runtime.Storage;

/// <summary>Where the journal and the blobs are kept.</summary>
internal abstract class Database : IDisposable
{
    /// <summary>The version of the tables and of the layout of blobs. Events carry their own, in their manifests.</summary>
    public const int Format = 1;

    public const string JournalTable = "wavecluster_journal";

    /// <summary>The columns that Akka.Persistence.Sql expects after its key. The unique pair is what fences off a second writer.</summary>
    protected const string JournalColumns = """
        deleted BOOLEAN NOT NULL, persistence_id VARCHAR(255) NOT NULL, sequence_number BIGINT NOT NULL, created BIGINT NOT NULL,
        tags VARCHAR(100), message BYTEA NOT NULL, identifier INTEGER, manifest VARCHAR(500), writer_uuid VARCHAR(128),
        UNIQUE (persistence_id, sequence_number)
        """;

    /// <summary>The provider's name in Akka.Persistence.Sql.</summary>
    public abstract string Provider { get; }

    /// <summary>It may hold a password.</summary>
    public abstract string ConnectionString { get; }

    public abstract IBlobStore Blobs { get; }

    /// <summary>Where the journal is, in words for a message.</summary>
    protected abstract string Place { get; }

    /// <summary>Makes the tables where they are missing, and checks their format where they are not.</summary>
    /// <exception cref="UnavailableException">The database cannot be reached or read.</exception>
    /// <exception cref="InvalidSettingException">It has another format, or refuses this user.</exception>
    public abstract void Prepare();

    /// <summary>
    /// Removes the events that a checkpoint has replaced. Takeovers stay for ever. Each has the sequence number that the coordinator
    /// before it would write next, and so makes that write fail if a frozen coordinator wakes.
    /// </summary>
    public void TrimJournal(long checkpoint)
    {
        using var connection = Connect();
        Execute(
            connection, $"DELETE FROM {JournalTable} WHERE sequence_number < {checkpoint} AND manifest <> '{JournalSerializer.Takeover}'");
    }

    /// <summary>The sequence number of the journal's last event, whoever wrote it; 0 where it has none.</summary>
    public long LastEvent()
    {
        using var connection = Connect();
        var query = $"SELECT max(sequence_number) FROM {JournalTable} WHERE persistence_id = '{JournalActor.Stream}'";
        return Execute(connection, query) as long? ?? 0;
    }

    /// <summary>Tells the user that the journal cannot be read or written: which journal, why, and what to do.</summary>
    public string Explain(Exception error)
    {
        var cause = error.GetBaseException();
        var remedy = cause is LaterFormatException ? "Use the version that wrote it." : RemedyFor(cause);
        return $"The journal {Place} cannot be used: {cause.Message.TrimEnd('.')}. {remedy}";
    }

    public abstract void Dispose();

    protected abstract string RemedyFor(Exception cause);

    /// <summary>Whether the exception comes from making sense of stored events, and not from reaching them.</summary>
    protected static bool IsDamage(Exception cause) =>
        cause is InvalidDataException or EndOfStreamException or FormatException or SerializationException or KeyNotFoundException;

    protected abstract DbConnection Connect();

    protected static object? Execute(DbConnection connection, string sql)
    {
        using var command = connection.CreateCommand();
        command.CommandText = sql;
        return command.ExecuteScalar();
    }

    protected static void CheckFormat(long found, string where)
    {
        if (found != Format)
        {
            throw new InvalidSettingException(
                $"{where} has format {found}, and this version of WaveCluster reads format {Format}. Use the version that wrote it.");
        }
    }
}
