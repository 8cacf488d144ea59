using System.Data.Common;
using System.Net.Sockets;
using Npgsql;

namespace WaveCluster.Runtime.Storage;

/// <summary>The database that several nodes share.</summary>
internal sealed class PostgresDatabase : Database
{
    /// <summary>Any number will do, as long as all nodes take the same lock while they make the tables.</summary>
    private const long SetUpLock = 0x57617665;

    private readonly NpgsqlDataSource source;

    public PostgresDatabase(string connectionString)
    {
        var settings = new NpgsqlConnectionStringBuilder(connectionString);

        // A coordinator that freezes inside a write holds a lock on the row that its successor must write first.
        settings.Options = $"-c idle_in_transaction_session_timeout=8s {settings.Options}".TrimEnd();
        settings.ApplicationName ??= "wavecluster";

        // Otherwise Npgsql looks for a Kerberos library at each start, and prints an error where there is none.
        if (!settings.ShouldSerialize("GSS Encryption Mode"))
            settings.GssEncryptionMode = GssEncryptionMode.Disable;

        ConnectionString = settings.ConnectionString;
        source = NpgsqlDataSource.Create(ConnectionString);
        Blobs = new PostgresBlobStore(source);
    }

    public override string Provider => "PostgreSQL.15";

    public override string ConnectionString { get; }

    public override IBlobStore Blobs { get; }

    /// <summary>Whether no coordinator had ever written to it when it was prepared.</summary>
    public bool IsUnused { get; private set; }

    protected override string Place => $"in the table {JournalTable}";

    public static bool IsFault(Exception error) => error is NpgsqlException or SocketException or TimeoutException;

    public override void Prepare()
    {
        try
        {
            using var connection = Connect();
            using var transaction = connection.BeginTransaction();
            Execute(connection, $"SELECT pg_advisory_xact_lock({SetUpLock})");
            if (Execute(connection, "SELECT to_regclass('wavecluster_format') IS NULL") is true)
            {
                Execute(connection, $"""
                    CREATE TABLE wavecluster_format AS SELECT {Format} AS version;
                    CREATE TABLE {JournalTable} (ordering BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY, {JournalColumns});
                    CREATE TABLE wavecluster_blobs (
                        locker TEXT, shelf INTEGER, hash TEXT, chunk INTEGER, bytes BYTEA NOT NULL,
                        stored_at TIMESTAMPTZ NOT NULL DEFAULT now(), PRIMARY KEY (locker, shelf, hash, chunk));
                    ALTER TABLE wavecluster_blobs ALTER COLUMN bytes SET STORAGE EXTERNAL;
                    """);
            }

            CheckFormat((int)Execute(connection, "SELECT version FROM wavecluster_format")!, "The database");
            if (Execute(connection, "SELECT to_regclass('wavecluster_nodes') IS NULL") is true)
                Execute(connection, NodeRegister.Table);
            IsUnused = Execute(connection, $"SELECT NOT EXISTS (SELECT FROM {JournalTable})") is true;
            transaction.Commit();
        }
        catch (PostgresException error) when (!error.IsTransient)
        {
            throw new InvalidSettingException($"PostgreSQL refuses: {error.MessageText}. Check the setting 'database'.");
        }
        catch (Exception error) when (IsFault(error))
        {
            throw new UnavailableException($"PostgreSQL does not answer: {error.Message}", error);
        }
    }

    public NodeRegister RegisterFor(string address, int incarnation) => new(source, address, incarnation);

    public override void Dispose() => source.Dispose();

    protected override string RemedyFor(Exception cause) => cause switch
    {
        PostgresException { SqlState: PostgresErrorCodes.UniqueViolation } => "Another coordinator has written to it.",
        _ when IsDamage(cause) => "It is damaged: restore the database from a backup.",
        _ => "Check that PostgreSQL runs and has room.",
    };

    protected override DbConnection Connect() => source.OpenConnection();
}
