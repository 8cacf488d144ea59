using Npgsql;

namespace WaveCluster.Runtime.Storage;

/// <summary>A node's latest word that it is in a cluster. Times are by the database's clock, so the nodes' clocks need not agree.</summary>
/// <param name="Incarnation">Akka.Cluster's number for the node, which differs each time that it starts.</param>
/// <param name="Since">When it first said so.</param>
/// <param name="Age">How long ago it last said so.</param>
internal sealed record Presence(string Address, int Incarnation, DateTime Since, TimeSpan Age);

/// <summary>
/// The nodes that are in a cluster on a shared database, by their own word. The database is the one thing that rival clusters are sure
/// to share, so this is where they learn of each other. It holds nothing that need outlive the nodes.
/// </summary>
/// <param name="address">That of this node.</param>
internal sealed class NodeRegister(NpgsqlDataSource source, string address, int incarnation)
{
    /// <summary>Release 1 has no such table and ignores it, so both can use one database.</summary>
    public const string Table = """
        CREATE TABLE wavecluster_nodes (
            address TEXT, incarnation INTEGER, since TIMESTAMPTZ NOT NULL, seen_at TIMESTAMPTZ NOT NULL, PRIMARY KEY (address, incarnation))
        """;

    /// <summary>A node that has said nothing for this long is taken for gone. A cluster downs one about as soon.</summary>
    public static readonly TimeSpan GoneAfter = TimeSpan.FromSeconds(10);

    /// <summary>Any number will do, as long as all nodes take the same lock while they try to found a cluster.</summary>
    private const long FoundingLock = 0x57617666;

    private const string InsertSelf = "INSERT INTO wavecluster_nodes SELECT @address, @incarnation, clock_timestamp(), clock_timestamp()";
    private const string IsPresent = "seen_at > clock_timestamp() - @gone";

    /// <summary>Removes the entries of earlier processes at this address, which must have ended, and any entry over a day old.</summary>
    public Task RemoveStaleEntriesAsync(CancellationToken cancellation) => ExecuteAsync(
        "DELETE FROM wavecluster_nodes WHERE address = @address AND incarnation <> @incarnation OR seen_at < now() - interval '1 day'",
        cancellation);

    /// <summary>Enters this node if no other is present. Of several that try at once, only one succeeds.</summary>
    public async Task<bool> TryFoundAsync(CancellationToken cancellation)
    {
        // The statements of one command are one transaction, and the second sees what the lock's last holder wrote.
        var entered = await ExecuteAsync(
            $"""
            SELECT pg_advisory_xact_lock({FoundingLock});
            {InsertSelf} WHERE NOT EXISTS (SELECT FROM wavecluster_nodes WHERE {IsPresent} AND address <> @address)
            ON CONFLICT (address, incarnation) DO UPDATE SET seen_at = excluded.seen_at
            """,
            cancellation);
        return entered == 1;
    }

    public Task SayPresentAsync(CancellationToken cancellation) =>
        ExecuteAsync($"{InsertSelf} ON CONFLICT (address, incarnation) DO UPDATE SET seen_at = excluded.seen_at", cancellation);

    public Task WithdrawAsync(CancellationToken cancellation) =>
        ExecuteAsync("DELETE FROM wavecluster_nodes WHERE address = @address AND incarnation = @incarnation", cancellation);

    /// <summary>The nodes that are not <see cref="GoneAfter">gone</see>.</summary>
    public async Task<List<Presence>> ReadAsync(CancellationToken cancellation)
    {
        await using var command = Command(
            $"SELECT address, incarnation, since, clock_timestamp() - seen_at FROM wavecluster_nodes WHERE {IsPresent} ORDER BY address");
        await using var rows = await command.ExecuteReaderAsync(cancellation);
        var present = new List<Presence>();
        while (await rows.ReadAsync(cancellation))
            present.Add(new Presence(rows.GetString(0), rows.GetInt32(1), rows.GetDateTime(2), rows.GetTimeSpan(3)));
        return present;
    }

    private async Task<int> ExecuteAsync(string sql, CancellationToken cancellation)
    {
        await using var command = Command(sql);
        return await command.ExecuteNonQueryAsync(cancellation);
    }

    private NpgsqlCommand Command(string sql)
    {
        var command = source.CreateCommand(sql);
        command.Parameters.AddWithValue("address", address);
        command.Parameters.AddWithValue("incarnation", incarnation);
        command.Parameters.AddWithValue("gone", GoneAfter);
        return command;
    }
}
