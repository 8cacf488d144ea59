using System.IO.Compression;
using Microsoft.Data.Sqlite;
using WaveCluster.Runtime.Coordination;
using WaveCluster.Runtime.Journal;
using WaveCluster.Runtime.Storage;
using WaveCluster.Runtime.Tests.Fakes;
using WaveCluster.Runtime.Tests.Hosting;
using WaveCluster.Work;

namespace WaveCluster.Runtime.Tests.Journal;

/// <summary>The fixtures were written by format 1 and must never be made anew. The journals hold <see cref="Job"/>.</summary>
public sealed class FormatTests : IDisposable
{
    private static readonly FakeJob Job = new("format 1", [6, 8]);
    private static readonly DateTimeOffset Time = new(2020, 2, 29, 12, 0, 0, TimeSpan.Zero);

    private static readonly Fact[] EveryFact =
    [
        new StudySubmitted(new StudySpec("id", "Bølge", "1.0", "locker", "package"), Time),
        new ProcessorPinned("id", "x64"),
        new StageBegun("id", 2, 7, new StagePlan([new(WorkerKind.Storm, 3), new(WorkerKind.Replicate, 4, "solver")], 5, new(null, "hash"))),
        new UnitCommitted("id", 6, new Outcome(true, new Payload([1, 2, 3], null))),
        new AttemptsCounted("id", 1, 2, 3),
        new StudyCancelled("id"),
        new StudyResumed("id"),
        new StudyFailed("id", "cause"),
        new StudyFinished("id", 15, 3, "artifact", 4, Time),
        new StudyDeleted("id"),
    ];

    private readonly TempFolder folder = new();

    [Fact]
    public void Every_kind_of_fact_is_written_and_read_as_in_format_1()
    {
        var stored = File.ReadAllBytes(Fixture("facts-1.bin"));

        Assert.Equal(stored, FactCodec.Encode(EveryFact));
        Assert.Equal(stored, FactCodec.Encode(FactCodec.Decode(stored)));
        Assert.Equal(typeof(Fact).Assembly.GetTypes().Count(type => type.IsSubclassOf(typeof(Fact))), EveryFact.Length);
    }

    [Theory]
    [InlineData("journal-1-unfinished.zip", 13)]
    [InlineData("journal-1-finished.zip", 17)]
    public async Task The_same_engine_goes_on_from_a_journal_of_format_1(string fixture, int unitsKept)
    {
        ZipFile.ExtractToDirectory(Fixture(fixture), folder.Root);

        var outcome = await Embedded.RunAsync(folder.Root, Job);

        Assert.Equal(unitsKept, outcome.UnitsReused);
        Assert.Equal(Job.Expected(), outcome.Artifact);
    }

    [Theory]
    [InlineData("journal-1-unfinished.zip")]
    [InlineData("journal-1-finished.zip")]
    public async Task Another_engine_version_reads_it_and_reuses_nothing(string fixture)
    {
        ZipFile.ExtractToDirectory(Fixture(fixture), folder.Root);

        var outcome = await Embedded.RunAsync(folder.Root, Job, new FakeEngine("2.0"));

        Assert.Equal(0, outcome.UnitsReused);
        Assert.Equal(Job.Expected(), outcome.Artifact);
    }

    [Theory]
    [InlineData("PRAGMA user_version = 2", "has format 2")]
    [InlineData("UPDATE wavecluster_journal SET manifest = 'facts/2' WHERE sequence_number = 2", "later version")]
    public async Task A_later_format_is_refused(string change, string message)
    {
        ZipFile.ExtractToDirectory(Fixture("journal-1-finished.zip"), folder.Root);
        using (var connection = new SqliteConnection($"Data Source={folder.PathOf("journal.db")};Pooling=false"))
        {
            connection.Open();
            using var command = new SqliteCommand(change, connection);
            command.ExecuteNonQuery();
        }

        Assert.Contains(message, (await Assert.ThrowsAnyAsync<Exception>(() => Embedded.RunAsync(folder.Root, Job))).Message);
    }

    public void Dispose() => folder.Dispose();

    private static string Fixture(string name) => Repository.PathOf($"tests/WaveCluster.Runtime.Tests/Fixtures/{name}");
}
