using WaveCluster.Runtime.Coordination;
using WaveCluster.Runtime.Storage;
using WaveCluster.Runtime.Tests.Fakes;
using WaveCluster.Runtime.Workers;
using WaveCluster.Work;

namespace WaveCluster.Runtime.Tests.Workers;

public sealed class UnitRunnerTests
{
    private const int LargeUnit = 4;
    private static readonly FakeJob Job = new("job", [10]);

    private readonly MemoryBlobStore blobs = new();

    public static TheoryData<Exception, string> MachineFaults => new()
    {
        { new InsufficientMemoryException(), "not enough memory" },
        { new AggregateException(new TypeInitializationException("Tables", new InsufficientMemoryException())), "not enough memory" },
        { new IOException("Input/output error"), "Input/output error" },
        { new InvalidOperationException("It cannot be read.", new UnauthorizedAccessException()), "It cannot be read." },
    };

    [Fact]
    public void A_large_result_outlasts_an_outage_without_being_computed_again()
    {
        var runs = 0;
        blobs.Outages = 2;

        var report = Run(_ => Job with { OnUnit = (_, _) => runs++ }, Orders.For(Job, LargeUnit));

        var hash = Assert.IsType<UnitRan>(report).Outcome.Payload.Hash!;
        Assert.Equal(32 + Job.LargeBytes, blobs.Read(new BlobGroup("first", 1), hash).Length);
        Assert.Equal(1, runs);
    }

    [Fact]
    public void A_lasting_outage_gives_the_unit_back_and_fails_nothing()
    {
        blobs.Outages = 3;

        Assert.Equal("The database is down.", Assert.IsType<UnitReturned>(Run(_ => Job, Orders.For(Job, LargeUnit))).Cause);
    }

    [Fact]
    public void A_job_that_remembers_an_outage_is_opened_anew()
    {
        var jobs = new Queue<IJob>([Job with { OnUnit = (_, _) => throw new ContentUnavailableException("Down.") }, Job]);

        Assert.False(Assert.IsType<UnitRan>(Run(_ => jobs.Dequeue(), Orders.For(Job, 0))).Outcome.Failed);
    }

    [Theory]
    [MemberData(nameof(MachineFaults))]
    public void A_fault_of_the_machine_is_never_an_outcome(Exception fault, string cause)
    {
        var report = Run(_ => Job with { OnUnit = (_, _) => throw fault }, Orders.For(Job, 0));

        var returned = Assert.IsType<UnitReturned>(report);
        Assert.True(returned.IsMachineFault);
        Assert.Contains(cause, returned.Cause);
    }

    [Fact]
    public void A_result_that_finds_the_disk_full_is_given_back()
    {
        blobs.IsFull = true;

        Assert.True(Assert.IsType<UnitReturned>(Run(_ => Job, Orders.For(Job, LargeUnit))).IsMachineFault);
    }

    [Fact]
    public void Damaged_data_breaks_the_study_and_never_reaches_a_result()
    {
        var hash = ContentHash.Of("state"u8);
        blobs.Put(new BlobGroup("first", 1), hash, new MemoryStream("stale"u8.ToArray()));

        var report = Run(_ => Job, Orders.For(Job, 0) with { State = new Payload(null, hash.Hex) });

        Assert.Contains("missing or damaged", Assert.IsType<StudyBroke>(report).Cause);
    }

    [Fact]
    public void A_damaged_outcome_breaks_the_study_when_its_stage_is_combined()
    {
        var hash = ContentHash.Of("partial"u8);
        blobs.Put(new BlobGroup("first", 1), hash, new MemoryStream("stale"u8.ToArray()));
        var order = Orders.For(Job, UnitId.Planning) with { StageUnits = 1 };

        var report = Run(_ => Job, order, new Outcome(Failed: false, new Payload(null, hash.Hex)));

        Assert.Contains("missing or damaged", Assert.IsType<StudyBroke>(report).Cause);
    }

    [Fact]
    public void An_outcome_that_is_taken_twice_is_held_once()
    {
        var group = new BlobGroup("first", 1);
        var outcomes = new StoredOutcomes([new Outcome(Failed: false, blobs.Pack(group, new byte[Job.LargeBytes]))], blobs, group);

        Assert.Same(outcomes[0], Assert.Single(outcomes));
    }

    private UnitReport Run(Func<StudySpec, IJob> open, RunUnit order, params Outcome[] outcomes) =>
        new UnitRunner("w", new JobCache((spec, _) => open(spec), blobs), blobs, (_, _) => new OutcomePage(outcomes))
        {
            Attempts = 3,
            Pause = TimeSpan.Zero,
        }.Run(order, CancellationToken.None);
}
