using System.Buffers;
using Npgsql;
using WaveCluster.Work;

namespace WaveCluster.Runtime.Storage;

/// <summary>
/// Blobs as rows of one megabyte. A blob is written without a transaction, which a frozen node could hold open. That is safe because
/// nobody learns the hash of a blob before its last row is written. The columns <c>locker</c> and <c>shelf</c> hold the submission and
/// the stage of a <see cref="BlobGroup"/>.
/// </summary>
internal sealed class PostgresBlobStore(NpgsqlDataSource source) : IBlobStore
{
    private const int ChunkBytes = 1 << 20;

    /// <summary>So many digits of a hash are enough to find its rows by.</summary>
    private const int HashDigitsShown = 12;

    /// <summary>One statement that deleted many gigabytes would time out, and so would never free them.</summary>
    private const int RowsDeletedAtOnce = 256;

    public void Put(BlobGroup group, ContentHash hash, Stream content)
    {
        var buffer = ArrayPool<byte>.Shared.Rent(ChunkBytes);

        // The last row is the one that is not full, so a blob of whole megabytes ends with an empty row.
        for (int chunk = 0, length = ChunkBytes; length == ChunkBytes; chunk++)
        {
            length = content.ReadAtLeast(buffer.AsSpan(0, ChunkBytes), ChunkBytes, throwOnEndOfStream: false);
            Run(
                "INSERT INTO wavecluster_blobs (locker, shelf, hash, chunk, bytes) VALUES ($1, $2, $3, $4, $5) ON CONFLICT DO NOTHING",
                [group.SubmissionId, group.Stage, hash.Hex, chunk, new ArraySegment<byte>(buffer, 0, length)],
                command => command.ExecuteNonQuery());
        }

        ArrayPool<byte>.Shared.Return(buffer);
    }

    public Stream Open(BlobGroup group, ContentHash hash) => Run(
        "SELECT bytes FROM wavecluster_blobs WHERE locker = $1 AND shelf = $2 AND hash = $3 ORDER BY chunk",
        [group.SubmissionId, group.Stage, hash.Hex],
        command =>
        {
            using var rows = command.ExecuteReader();
            var first = rows.Read() ? rows.GetFieldValue<byte[]>(0) : throw Damaged(group, hash);
            if (first.Length < ChunkBytes)
                return (Stream)new MemoryStream(first, writable: false);

            var copy = ScratchFile.Create();
            try
            {
                copy.Write(first);
                while (rows.Read())
                    rows.GetStream(0).CopyTo(copy);
                copy.Position = 0;
                return copy;
            }
            catch
            {
                copy.Dispose();
                throw;
            }
        });

    public DamagedDataException Damaged(BlobGroup group, ContentHash hash) =>
        new($"The blob {hash.Hex[..HashDigitsShown]} in the table wavecluster_blobs is missing or damaged. "
            + DamagedDataException.SubmitAgain);

    public void Discard(string submissionId, int first, int last)
    {
        const string DeleteSome = """
            DELETE FROM wavecluster_blobs WHERE ctid = ANY (ARRAY (
                SELECT ctid FROM wavecluster_blobs WHERE locker = $1 AND shelf BETWEEN $2 AND $3 LIMIT $4))
            """;
        int deleted;
        do
        {
            deleted = Run(DeleteSome, [submissionId, first, last, RowsDeletedAtOnce], command => command.ExecuteNonQuery());
        }
        while (deleted > 0);
    }

    public IReadOnlyList<string> SubmissionsIdleSince(DateTimeOffset time) => Run(
        "SELECT locker FROM wavecluster_blobs GROUP BY locker HAVING max(stored_at) < $1",
        [time.UtcDateTime],
        command =>
        {
            using var rows = command.ExecuteReader();
            var submissionIds = new List<string>();
            while (rows.Read())
                submissionIds.Add(rows.GetString(0));
            return submissionIds;
        });

    private T Run<T>(string sql, object[] arguments, Func<NpgsqlCommand, T> execute)
    {
        try
        {
            using var command = source.CreateCommand(sql);
            foreach (var argument in arguments)
                command.Parameters.Add(new NpgsqlParameter { Value = argument });
            return execute(command);
        }
        catch (Exception error) when (PostgresDatabase.IsFault(error))
        {
            throw new ContentUnavailableException($"The database does not answer: {error.Message}", error);
        }
    }
}
