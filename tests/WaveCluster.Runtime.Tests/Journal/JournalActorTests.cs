using System.Collections.Concurrent;
using Akka.Actor;
using Akka.TestKit;
using Akka.TestKit.Xunit2;
using Microsoft.Data.Sqlite;
using Microsoft.Extensions.Logging.Abstractions;
using WaveCluster.Runtime.Coordination;
using WaveCluster.Runtime.Hosting;
using WaveCluster.Runtime.Journal;
using WaveCluster.Runtime.Storage;

namespace WaveCluster.Runtime.Tests.Journal;

/// <summary>Rival writers on a real SQLite journal.</summary>
public sealed class JournalActorTests : TestKit, IJournalWatcher
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    private readonly TempFolder folder;
    private readonly SqliteDatabase database;
    private readonly Janitor janitor;
    private readonly ConcurrentQueue<Exception> failures = [];

    public JournalActorTests()
        : this(new TempFolder())
    {
    }

    private JournalActorTests(TempFolder folder)
        : this(folder, new SqliteDatabase(folder.PathOf("an \"odd\"; ${name} \\ ø/journal.db")))
    {
    }

    private JournalActorTests(TempFolder folder, SqliteDatabase database)
        : base(AkkaSettings.Actors.WithFallback(AkkaSettings.Journal(database)))
    {
        this.folder = folder;
        this.database = database;
        janitor = new Janitor(database, NullLogger.Instance);
        database.Prepare();
    }

    [Fact]
    public async Task A_writer_that_was_replaced_cannot_write_and_on_returning_finds_all_that_was_written()
    {
        var a = await OpenAsync("A");
        await a.WriteAsync(Submitted("1"));
        var b = await OpenAsync("B");
        await b.WriteAsync(Submitted("2"));

        await a.ExpectRefusalAsync(Submitted("lost"));
        await (await OpenAsync("A")).WriteAsync(Submitted("3"));

        Assert.Equal(["1", "2", "3"], (await OpenAsync("C")).Studies);
        Assert.Contains("UNIQUE", Assert.Single(failures).GetBaseException().Message);
    }

    [Fact]
    public async Task A_writer_that_was_replaced_stops_even_if_it_has_nothing_to_write()
    {
        var a = await OpenAsync("A");
        var b = await OpenAsync("B");

        await a.Parent.ExpectTerminatedAsync(a.Actor, Patience);

        await b.WriteAsync(Submitted("1"));
        Assert.Empty(failures);
    }

    [Fact]
    public async Task A_checkpoint_removes_old_events_but_not_the_fence()
    {
        var a = await OpenAsync("A");
        await a.WriteAsync(Submitted("1"));
        var b = await OpenAsync("B");
        await b.WriteAsync(Submitted("2"));
        await b.WriteAsync(Submitted("3") with { IsCheckpoint = true });
        await janitor.Idle;

        await a.ExpectRefusalAsync(Submitted("lost"));

        using var connection = new SqliteConnection(database.ConnectionString);
        connection.Open();
        using var query = new SqliteCommand("SELECT group_concat(manifest, ' ' ORDER BY ordering) FROM wavecluster_journal", connection);
        Assert.Equal("takeover/1 takeover/1 checkpoint/1", query.ExecuteScalar());
        Assert.Equal(["3"], (await OpenAsync("C")).Studies);
    }

    bool IJournalWatcher.MayTakeOver(string? previous) => true;

    void IJournalWatcher.TookOver()
    {
    }

    void IJournalWatcher.Failed(Exception cause) => failures.Enqueue(cause);

    protected override void AfterAll()
    {
        Shutdown();
        database.Dispose();
        folder.Dispose();
    }

    private static FactBatch Submitted(string id) => new([new StudySubmitted(new StudySpec(id, id, "1.0", id, ""), default)], false);

    private async Task<Writer> OpenAsync(string node)
    {
        var parent = CreateTestProbe();
        var actor = parent.Watch(parent.ChildActorOf(Props.Create(() => new JournalActor(node, database, janitor, this))));
        var opened = await parent.ExpectMsgAsync<JournalOpened>(Patience);
        return new Writer(parent, actor, [.. opened.Ledger.Studies.Select(study => study.Spec.Id).Order()]);
    }

    private sealed record Writer(TestProbe Parent, IActorRef Actor, string[] Studies)
    {
        public async Task WriteAsync(FactBatch batch)
        {
            Actor.Tell(batch);
            await Parent.ExpectMsgAsync<BatchWritten>(Patience);
        }

        public async Task ExpectRefusalAsync(FactBatch batch)
        {
            Actor.Tell(batch);
            await Parent.ExpectTerminatedAsync(Actor, Patience);
        }
    }
}
