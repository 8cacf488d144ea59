using Microsoft.Data.Sqlite;
using WaveCluster.Runtime.Hosting;
using WaveCluster.Runtime.Tests.Fakes;
using WaveCluster.Work;

namespace WaveCluster.Runtime.Tests.Hosting;

/// <summary>The real coordinator, journal and worker actors, on SQLite.</summary>
public sealed class EmbeddedRuntimeTests : IDisposable
{
    private static readonly FakeJob Job = new("job", [40, 1, 25]);

    private readonly TempFolder folder = new();

    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    public async Task Any_number_of_slots_gives_the_sequential_bytes(int slots)
    {
        var outcome = await Embedded.RunAsync(folder.Root, Job, slots: slots);

        Assert.Equal(Job.Expected(), outcome.Artifact);
        Assert.Equal((Job.Units, Job.Units, 0), (outcome.Status.UnitsDone, outcome.Status.UnitsTotal, outcome.UnitsReused));
    }

    [Fact]
    public async Task A_finished_study_is_not_run_again_and_keeps_only_its_artifact()
    {
        await Embedded.RunAsync(folder.Root, Job);

        var again = await Embedded.RunAsync(folder.Root, Job with { OnCombine = () => Assert.Fail("It ran again.") });

        Assert.Equal(Job.Expected(), again.Artifact);
        Assert.Equal(Job.Units, again.UnitsReused);
        Assert.Single(Directory.GetFiles(folder.PathOf("journal.db-blobs"), "*", SearchOption.AllDirectories));
    }

    [Fact]
    public async Task An_interrupted_study_runs_only_what_is_left_even_after_another_has_used_the_folder()
    {
        var other = new FakeJob("other", [5]);
        var runs = 0;
        await Embedded.InterruptAsync(folder.Root, Job, afterUnits: 30);

        var between = await Embedded.RunAsync(folder.Root, other);
        var resumed = await Embedded.RunAsync(folder.Root, Job with { OnUnit = (_, _) => Interlocked.Increment(ref runs) });

        Assert.Equal(other.Expected(), between.Artifact);
        Assert.Equal(Job.Expected(), resumed.Artifact);
        Assert.Equal((0, 31, 36), (between.UnitsReused, resumed.UnitsReused, runs));
    }

    [Fact]
    public async Task Units_from_another_kind_of_processor_are_not_reused()
    {
        await Embedded.InterruptAsync(folder.Root, Job, afterUnits: 30);

        var outcome = await Embedded.RunAsync(folder.Root, Job, new FakeEngine(Fingerprint: "arm64"));

        Assert.Equal(0, outcome.UnitsReused);
        Assert.Equal(Job.Expected(), outcome.Artifact);
    }

    [Fact]
    public async Task States_and_partials_of_many_megabytes_pass()
    {
        var job = new FakeJob("large", [5, 5]) { LargeBytes = 30 << 20 };

        Assert.Equal(job.Expected(), (await Embedded.RunAsync(folder.Root, job)).Artifact);
    }

    [Fact]
    public async Task A_failure_to_combine_fails_the_study_and_the_next_run_tries_again()
    {
        var failed = await Embedded.RunAsync(folder.Root, Job with { OnCombine = () => throw new InvalidOperationException("No luck.") });
        var again = await Embedded.RunAsync(folder.Root, Job);

        Assert.Equal((StudyState.Failed, "No luck.", null), (failed.Status.State, failed.Status.Failure, failed.Artifact));
        Assert.Equal(41, again.UnitsReused);
        Assert.Equal(Job.Expected(), again.Artifact);
    }

    [Fact]
    public async Task A_need_that_the_engine_cannot_meet_is_refused_and_not_waited_for()
    {
        var error = await Assert.ThrowsAsync<InvalidJobException>(() => Embedded.RunAsync(folder.Root, Job with { Needs = "solver" }));

        Assert.Contains("No worker offers solver", error.Message);
    }

    [Fact]
    public async Task A_folder_in_use_is_refused()
    {
        await using var first = new EmbeddedRuntime(folder.Root);

        Assert.Contains("in use", Assert.Throws<InvalidSettingException>(() => new EmbeddedRuntime(folder.Root)).Message);
    }

    [Fact]
    public async Task A_file_that_is_no_journal_is_named_with_a_remedy()
    {
        var path = folder.Write("journal.db", new string('x', 5000));

        var error = await Assert.ThrowsAsync<UnavailableException>(() => Embedded.RunAsync(folder.Root, Job));

        Assert.Contains(path, error.Message);
        Assert.Contains($"It is damaged. Delete the one file {path},", error.Message);
    }

    [Fact]
    public async Task A_damaged_event_is_named_with_a_remedy_that_works()
    {
        await Embedded.RunAsync(folder.Root, Job);
        var path = folder.PathOf("journal.db");
        using (var connection = new SqliteConnection($"Data Source={path};Pooling=false"))
        {
            connection.Open();
            using var command = new SqliteCommand(
                "UPDATE wavecluster_journal SET message = x'ff0161' WHERE sequence_number = 2", connection);
            command.ExecuteNonQuery();
        }

        var error = await Assert.ThrowsAsync<UnavailableException>(() => Embedded.RunAsync(folder.Root, Job));
        File.Delete(path);

        Assert.Contains($"It is damaged. Delete the one file {path},", error.Message);
        Assert.Equal(Job.Expected(), (await Embedded.RunAsync(folder.Root, Job)).Artifact);
    }

    [Fact]
    public async Task A_damaged_blob_is_named_and_the_remedy_spares_the_users_folder()
    {
        await Embedded.RunAsync(folder.Root, Job);
        var artifact = Directory.GetFiles(folder.PathOf("journal.db-blobs"), "*", SearchOption.AllDirectories).Single();
        File.WriteAllText(artifact, "damaged");

        var error = await Assert.ThrowsAnyAsync<IOException>(() => Embedded.RunAsync(folder.Root, Job));

        Assert.StartsWith($"{artifact} is missing or damaged. Delete the one file {folder.PathOf("journal.db")},", error.Message);
    }

    [Fact]
    public async Task A_passing_lack_of_memory_is_tried_again_and_leaves_no_trace()
    {
        var faults = 0;
        void OnUnit(int unit, CancellationToken cancellation)
        {
            if (unit == 7 && Interlocked.Increment(ref faults) == 1)
                throw new InsufficientMemoryException();
        }

        var outcome = await Embedded.RunAsync(folder.Root, Job with { OnUnit = OnUnit });

        Assert.Equal(Job.Expected(), outcome.Artifact);
        Assert.Equal(1, outcome.Status.Retries);
    }

    [Fact]
    public async Task A_lasting_disk_error_fails_the_study_and_the_next_run_gives_the_right_bytes()
    {
        static void OnUnit(int unit, CancellationToken cancellation)
        {
            if (unit == 7)
                throw new IOException("Input/output error.");
        }

        var failed = await Embedded.RunAsync(folder.Root, Job with { OnUnit = OnUnit });
        var again = await Embedded.RunAsync(folder.Root, Job);

        Assert.Equal("Unit 1/7 was tried 3 times. Input/output error. The finished units are kept.", failed.Status.Failure);
        Assert.Equal(Job.Expected(), again.Artifact);
    }

    public void Dispose() => folder.Dispose();
}
