using System.Data.Common;
using Microsoft.Data.Sqlite;

namespace WaveCluster.Runtime.Storage;

/// <summary>A journal in one file, with the blobs in a folder beside it. One process at a time may use it.</summary>
internal sealed class SqliteDatabase : Database
{
    private readonly string path;
    private readonly FileStream exclusiveUse;

    /// <exception cref="InvalidSettingException">Another process uses the file.</exception>
    public SqliteDatabase(string file)
    {
        path = Path.GetFullPath(file);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        exclusiveUse = Lock(path);
        IsNew = !File.Exists(path);
        Blobs = new FolderBlobStore(path + "-blobs");
    }

    /// <summary>Whether there was no journal, and so nothing to recover.</summary>
    public bool IsNew { get; }

    public override string Provider => "SQLite.MS";

    public override string ConnectionString => new DbConnectionStringBuilder { ["Data Source"] = path }.ConnectionString;

    public override IBlobStore Blobs { get; }

    public override void Prepare()
    {
        try
        {
            using var connection = Connect();
            var format = (long)Execute(connection, "PRAGMA user_version")!;
            if (format != 0)
            {
                CheckFormat(format, path);
                return;
            }

            Execute(connection, "PRAGMA journal_mode = WAL");
            Execute(connection, $"""
                BEGIN;
                CREATE TABLE {JournalTable} (
                    ordering INTEGER PRIMARY KEY AUTOINCREMENT, {JournalColumns.Replace("BYTEA", "BLOB", StringComparison.Ordinal)});
                PRAGMA user_version = {Format};
                COMMIT;
                """);
        }
        catch (SqliteException error)
        {
            throw new UnavailableException($"The journal {path} cannot be used: {error.Message} Delete it to start afresh.", error);
        }
    }

    public override void Dispose()
    {
        using (var connection = new SqliteConnection(ConnectionString))
            SqliteConnection.ClearPool(connection);
        exclusiveUse.Dispose();
    }

    protected override DbConnection Connect()
    {
        var connection = new SqliteConnection(ConnectionString);
        connection.Open();
        return connection;
    }

    /// <summary>The operating system frees this lock however the process ends.</summary>
    private static FileStream Lock(string path)
    {
        try
        {
            return new FileStream(path + "-lock", FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException error) when (IsHeldByAnother(error))
        {
            throw new InvalidSettingException(
                $"{Path.GetDirectoryName(path)} is in use by another wavecluster process. Wait for it to end, or choose another folder.");
        }
    }

    /// <summary>EWOULDBLOCK on Linux and macOS, and a sharing violation on Windows.</summary>
    private static bool IsHeldByAnother(IOException error) => error.HResult is 11 or 35 or unchecked((int)0x80070020);
}
