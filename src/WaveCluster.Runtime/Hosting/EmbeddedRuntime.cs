using Akka.Actor;
using Microsoft.Extensions.Logging.Abstractions;
using WaveCluster.Runtime.Coordination;
using WaveCluster.Runtime.Journal;
using WaveCluster.Runtime.Storage;
using WaveCluster.Runtime.Workers;
using WaveCluster.Work;

namespace WaveCluster.Runtime.Hosting;

/// <param name="Artifact">Null unless the study is finished.</param>
/// <param name="UnitsReused">How many units the journal already held.</param>
public sealed record RunOutcome(StudyStatus Status, byte[]? Artifact, int UnitsReused);

/// <summary>A <see cref="RunOutcome"/> whose artifact may have any size.</summary>
/// <param name="Artifact">A seekable stream that has been checked against its hash. Null unless the study is finished.</param>
/// <param name="UnitsReused">How many units the journal already held.</param>
public sealed record StreamedOutcome(StudyStatus Status, Stream? Artifact, int UnitsReused) : IDisposable
{
    public void Dispose() => Artifact?.Dispose();
}

/// <summary>The cluster's coordinator and worker in one process, on SQLite, with no sockets. It runs one study.</summary>
public sealed class EmbeddedRuntime : IAsyncDisposable
{
    private const string Node = "local";
    private static readonly TimeSpan ProgressEvery = TimeSpan.FromMilliseconds(200);
    private static readonly TimeSpan DrainTimeout = TimeSpan.FromSeconds(5);

    private readonly SqliteDatabase database;
    private readonly Janitor janitor;
    private readonly Task<(ActorSystem System, IActorRef Coordinator)> started;
    private readonly TaskCompletionSource<Exception> failure = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>Takes the lock on a folder, and starts the journal in it in the background.</summary>
    /// <exception cref="InvalidSettingException">Another process uses the folder.</exception>
    public EmbeddedRuntime(string folder)
    {
        AkkaSettings.WidenThreadPool();
        database = new SqliteDatabase(Path.Combine(folder, "journal.db"));
        janitor = new Janitor(database, NullLogger.Instance);
        started = Task.Run(Start);
    }

    /// <summary>Loads, in the background, what any run will need first. It is for a program that has yet to learn its folder.</summary>
    public static void WarmUp() => _ = Task.Run(AkkaSettings.WarmUp);

    /// <summary><see cref="RunStreamedAsync"/> for a job whose artifact is under 2 GB, and so fits into an array.</summary>
    public async Task<RunOutcome> RunAsync(
        IJob job, IEngine engine, int slots, Action<StudyStatus> progress, CancellationToken cancellation)
    {
        using var outcome = await RunStreamedAsync(job, engine, slots, progress, cancellation);
        return new RunOutcome(outcome.Status, outcome.Artifact is null ? null : Blobs.ToArray(outcome.Artifact), outcome.UnitsReused);
    }

    /// <summary>
    /// Runs a job, or what is left of it. It returns as soon as the result is known, which may be before the journal has it:
    /// see <see cref="FlushAsync"/>.
    /// </summary>
    /// <param name="progress">Called a few times a second with what the journal holds.</param>
    /// <exception cref="InvalidJobException">The job needs something that the engine does not offer.</exception>
    /// <exception cref="UnavailableException">The journal cannot be read or written.</exception>
    public async Task<StreamedOutcome> RunStreamedAsync(
        IJob job, IEngine engine, int slots, Action<StudyStatus> progress, CancellationToken cancellation)
    {
        var (system, coordinator) = await started;
        var reused = database.IsNew ? 0 : await MakeRoomAsync(job, engine).WaitAsync(cancellation);
        var spec = new StudySpec(job.Id, job.Name, engine.Version, BlobGroup.NewSubmissionId(), Package: "");
        coordinator.Tell(new SubmitStudy(spec), ActorRefs.Nobody);
        var end = AskAsync<StudyReply>(new AwaitEnd(job.Id));
        var setup = new WorkerSetup(WorkerSetup.ProfileOf(engine, Node, slots), (_, _) => job, database.Blobs, NullLogger.Instance);
        var worker = system.ActorOf(Props.Create(() => new WorkerHost(coordinator, setup)), "worker");
        var workerStopped = worker.WatchAsync(CancellationToken.None);
        try
        {
            await ReportUntilAsync(Task.WhenAny(end, workerStopped), job.Id, progress, cancellation);
            if (!end.IsCompleted)
                throw new UnavailableException("The workers have stopped, most likely for lack of memory. Run the same command to go on.");
        }
        catch (Exception) when (!failure.Task.IsCompleted)
        {
            worker.Tell(new Drain());
            await Task.WhenAny(workerStopped, Task.Delay(DrainTimeout, CancellationToken.None));
            throw;
        }

        var reply = await end;
        var artifact = reply.End is { } finished
            ? database.Blobs.OpenChecked(new BlobGroup(reply.SubmissionId!, finished.ArtifactStage), new ContentHash(finished.Artifact))
            : null;
        return new StreamedOutcome(reply.Status!, artifact, reused);
    }

    /// <summary>Waits until the journal holds all that has happened, and outdated data is gone.</summary>
    public async Task FlushAsync()
    {
        await AskAsync<OverviewReply>(new GetOverview());
        await janitor.Idle;
    }

    public async ValueTask DisposeAsync()
    {
        await ((Task)started).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (started.IsCompletedSuccessfully)
            await (await started).System.Terminate();
        database.Dispose();
    }

    private (ActorSystem, IActorRef) Start()
    {
        var prepared = Task.Run(database.Prepare);
        var system = ActorSystem.Create("wavecluster", AkkaSettings.Actors.WithFallback(AkkaSettings.JournalOfRun(database)));
        try
        {
            prepared.GetAwaiter().GetResult();
        }
        catch
        {
            system.Dispose();
            throw;
        }

        var watcher = new Watcher(failure);
        var journal = Props.Create(() => new JournalActor(Node, database, janitor, watcher));
        var settings = new CoordinatorSettings(Node);
        var coordinator = system.ActorOf(
            Props.Create(() => new Coordinator(settings, journal, database.IsNew, janitor, NullLogger.Instance)), "coordinator");
        coordinator.WatchAsync().ContinueWith(_ => watcher.Failed(new IOException("The coordinator stopped.")), TaskScheduler.Default);
        return (system, coordinator);
    }

    /// <summary>
    /// Leaves this job as the only one that runs, and gives the number of its units that are done. Another study that was cut short
    /// is kept, in case the user goes back to it.
    /// </summary>
    private async Task<int> MakeRoomAsync(IJob job, IEngine engine)
    {
        var reused = 0;
        foreach (var study in (await AskAsync<OverviewReply>(new GetOverview())).Overview.Studies)
        {
            var canGoOn = study.EngineVersion == engine.Version && (study.Fingerprint ?? engine.Fingerprint) == engine.Fingerprint;

            // Only a simulator can fail and then succeed, and its finished runs are kept apart from the study.
            var isWorthRetrying = study.FailedCases > 0 && engine.Offers.Count > 0;
            var isReused = study.Id == job.Id && canGoOn && !isWorthRetrying;
            if (isReused)
                reused = study.UnitsDone;

            // This job is cancelled too. Submitting it then resumes it, which forgets the attempts that an interrupted run used up.
            if (isReused || (canGoOn && study.State is (StudyState.Running or StudyState.Cancelled)))
                await AskAsync<StudyReply>(new CancelStudy(study.Id));
            else
                await AskAsync<StudyReply>(new DeleteStudy(study.Id));
        }

        return reused;
    }

    private async Task ReportUntilAsync(Task end, string id, Action<StudyStatus> progress, CancellationToken cancellation)
    {
        while (await Task.WhenAny(end, Task.Delay(ProgressEvery, cancellation)).WaitAsync(cancellation) != end)
        {
            var found = AskAsync<StudyReply>(new FindStudy(id));
            if (await Task.WhenAny(end, found).WaitAsync(cancellation) == end)
                return;

            var status = (await found).Status!;
            if (status.LacksWorkers)
                throw new InvalidJobException([$"The study cannot run here. {status.Waiting}"]);
            progress(status);
        }
    }

    private async Task<T> AskAsync<T>(object request)
    {
        var reply = (await started).Coordinator.Ask<T>(request);
        if (await Task.WhenAny(reply, failure.Task) == reply)
            return await reply;

        var cause = await failure.Task;
        throw new UnavailableException(database.Explain(cause), cause);
    }

    private sealed class Watcher(TaskCompletionSource<Exception> failure) : IJournalWatcher
    {
        public bool MayTakeOver(string? previous) => true;

        public void TookOver()
        {
        }

        public void Failed(Exception cause) => failure.TrySetResult(cause);
    }
}
