using System.Data.Common;
using Microsoft.Data.Sqlite;
using WaveCluster.Work;

namespace WaveCluster.Runtime.Storage;

/// <summary>A journal in one file, with the blobs in a folder beside it. One process at a time may use it.</summary>
internal sealed class SqliteDatabase : Database
{
    /// <summary>SQLite's codes for a generic error such as a missing table, a malformed file, and a file that is no database.</summary>
    private static readonly int[] DamageCodes = [1, 11, 26];

    private readonly string path;
    private readonly string damageRemedy;
    private readonly FileStream exclusiveUse;

    /// <param name="servesNode">Whether it holds the only copy of submitted studies, and not just the progress of one run.</param>
    /// <exception cref="InvalidSettingException">Another process uses the file.</exception>
    public SqliteDatabase(string file, bool servesNode = false)
    {
        path = Path.GetFullPath(file);
        damageRemedy = servesNode
            ? "Restore it from a backup, or move that one file away to start with no studies."
            : $"Delete the one file {path}, and run the study again. Results and kept simulator runs are not touched.";
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        exclusiveUse = FileLock.TryTake(path + "-lock") ?? throw new InvalidSettingException(
            $"{Path.GetDirectoryName(path)} is in use by another wavecluster process. Wait for it to end, or choose another folder.");
        IsNew = !File.Exists(path);
        Blobs = new FolderBlobStore(path + "-blobs", servesNode ? DamagedDataException.SubmitAgain : damageRemedy);
    }

    /// <summary>Whether there was no journal, and so nothing to recover.</summary>
    public bool IsNew { get; }

    public override string Provider => "SQLite.MS";

    public override string ConnectionString => new DbConnectionStringBuilder { ["Data Source"] = path }.ConnectionString;

    public override IBlobStore Blobs { get; }

    protected override string Place => path;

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
            throw new UnavailableException(Explain(error), error);
        }
    }

    public override void Dispose()
    {
        using (var connection = new SqliteConnection(ConnectionString))
            SqliteConnection.ClearPool(connection);
        exclusiveUse.Dispose();
    }

    protected override string RemedyFor(Exception cause) => cause switch
    {
        OutOfMemoryException => "Free some memory, and try again.",
        SqliteException sqlite when DamageCodes.Contains(sqlite.SqliteErrorCode) => $"It is damaged. {damageRemedy}",
        _ when IsDamage(cause) => $"It is damaged. {damageRemedy}",
        _ => "Check that its disk has room and may be written to, and try again.",
    };

    protected override DbConnection Connect()
    {
        var connection = new SqliteConnection(ConnectionString);
        connection.Open();
        return connection;
    }
}
