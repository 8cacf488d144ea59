using System.Net.Sockets;
using Akka.Actor;
using Akka.Cluster;
using Akka.Cluster.Tools.Singleton;
using Akka.Event;
using Akka.Pattern;
using Microsoft.Extensions.Logging;
using WaveCluster.Runtime.Coordination;
using WaveCluster.Runtime.Hosting;
using WaveCluster.Runtime.Journal;
using WaveCluster.Runtime.Storage;
using WaveCluster.Runtime.Workers;
using WaveCluster.Work;
using LogLevel = Microsoft.Extensions.Logging.LogLevel;

namespace WaveCluster.Runtime.Clustering;

/// <summary>One node of a cluster. It runs workers, may become the coordinator, and passes requests to the node that is.</summary>
public sealed class ClusterRuntime : IAsyncDisposable
{
    /// <summary>Workers say every second what they hold, so after two ticks a new coordinator has heard from them all.</summary>
    private const int SettlingTicks = 2;

    /// <summary>The share by which the pause before a coordinator restarts varies at random.</summary>
    private const double RestartJitter = 0.1;

    /// <summary>A coordinator that stops, as when the database is down, restarts after a pause that grows between these.</summary>
    private static readonly TimeSpan ShortestRestartPause = TimeSpan.FromSeconds(0.5), LongestRestartPause = TimeSpan.FromSeconds(2);

    private static readonly TimeSpan DatabasePatience = TimeSpan.FromSeconds(60);
    private static readonly TimeSpan TryDatabaseEvery = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan DrainTimeout = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan LeaveTimeout = TimeSpan.FromSeconds(15);

    private readonly ActorSystem system;
    private readonly Cluster cluster;
    private readonly Database database;
    private readonly IActorRef worker;
    private readonly Task workersStopped;
    private readonly TaskCompletionSource joined = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly TaskCompletionSource removed = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly CancellationTokenSource stopping = new();
    private readonly OneCluster? oneCluster;
    private readonly Task keepingOneCluster = Task.CompletedTask;

    private ClusterRuntime(ClusterSettings settings, Database database, IEngine engine, ILogger log, Action<UnitTiming> timed)
    {
        this.database = database;
        system = CreateSystem(settings, database, engine, log);
        cluster = Cluster.Get(system);
        system.EventStream.Subscribe(system.ActorOf(Props.Create(() => new AkkaLogRelay(log)), "log"), typeof(LogEvent));
        system.ActorOf(Props.Create(() => new Membership(settings, joined, removed, log)), "membership");
        system.RegisterOnTermination(() => removed.TrySetResult());

        var node = settings.Address.ToString();
        var succession = new Succession(node, IsAlone, () => cluster.Down(cluster.SelfAddress), database.Explain, log);
        if (settings.Roles.Contains(ClusterSettings.CoordinatorRole))
            StandForCoordinator(settings, succession, log);

        var proxy = ClusterSingletonProxy.Props("/user/coordinator", ClusterSingletonProxySettings.Create(system));
        var coordinator = system.ActorOf(proxy, "coordinator-proxy");
        Studies = new StudyDesk(coordinator, database.Blobs, engine);

        var profile = WorkerSetup.ProfileOf(engine, node, settings.WorkingSlots) with { Kinds = settings.Kinds };
        var setup = new WorkerSetup(profile, (spec, stop) => Open(engine, spec, stop), database.Blobs, log) { Timed = timed };
        worker = system.ActorOf(Props.Create(() => new WorkerHost(coordinator, setup)), "worker");
        workersStopped = worker.WatchAsync();
        Removed = Task.WhenAny(removed.Task, workersStopped);

        if (database is PostgresDatabase shared)
        {
            var register = shared.RegisterFor(node, cluster.SelfUniqueAddress.Uid);
            oneCluster = new OneCluster(cluster, settings, register, succession.RivalEnded, log);
            keepingOneCluster = Task.Run(() => oneCluster.RunAsync(shared.IsUnused, stopping.Token));
        }
        else
        {
            cluster.Join(cluster.SelfAddress);
        }
    }

    public StudyDesk Studies { get; }

    public bool IsMember => joined.Task.IsCompleted && !removed.Task.IsCompleted;

    /// <summary>Ends when this node is out of the cluster, or of no more use to it. Only a new process can rejoin.</summary>
    public Task Removed { get; }

    /// <summary>Why <see cref="Removed"/> has ended, for a node that was not told to leave.</summary>
    public string WhyRemoved => oneCluster?.Defeat ?? (removed.Task.IsCompleted || cluster.IsTerminated
        ? "This node was downed: it is no longer part of the cluster."
        : "This node's workers have stopped, most likely for lack of memory.");

    public IReadOnlyList<MemberView> Members => Membership.View(cluster);

    /// <summary>Prepares the database, waiting a minute for it if need be, and starts to join. It does not wait for the cluster.</summary>
    /// <param name="timed">Told of each unit that this node runs. It must be quick.</param>
    /// <exception cref="InvalidSettingException">The port is taken, or the database refuses.</exception>
    /// <exception cref="UnavailableException">The database does not answer.</exception>
    public static async Task<ClusterRuntime> StartAsync(
        ClusterSettings settings, IEngine engine, ILogger log, Action<UnitTiming> timed, CancellationToken cancellation)
    {
        AkkaSettings.WidenThreadPool();
        var database = settings.Database.Open();
        try
        {
            await PrepareAsync(database, settings.Database.IsShared ? DatabasePatience : TimeSpan.Zero, log, cancellation);
            return new ClusterRuntime(settings, database, engine, log, timed);
        }
        catch
        {
            database.Dispose();
            throw;
        }
    }

    /// <summary>Hands in what is done, gives back what is not, and passes the coordinator on if it is here.</summary>
    public async Task LeaveAsync()
    {
        if (!IsMember)
            return;

        await DrainAsync();
        await Task.WhenAny(CoordinatedShutdown.Get(system).Run(CoordinatedShutdown.ClrExitReason.Instance), Task.Delay(LeaveTimeout));
    }

    public async ValueTask DisposeAsync()
    {
        system.Stop(worker);
        await stopping.CancelAsync();
        await Task.WhenAny(Task.WhenAll(system.Terminate(), keepingOneCluster), Task.Delay(DrainTimeout));
        database.Dispose();
    }

    private static async Task PrepareAsync(Database database, TimeSpan patience, ILogger log, CancellationToken cancellation)
    {
        var deadline = DateTime.UtcNow + patience;
        for (var attempt = 0; ; attempt++)
        {
            try
            {
                database.Prepare();
                return;
            }
            catch (UnavailableException error) when (DateTime.UtcNow < deadline)
            {
                if (attempt == 0)
                    log.Say(LogLevel.Warning, $"{error.Message} This node keeps trying for {patience.TotalSeconds} s.");
                await Task.Delay(TryDatabaseEvery, cancellation);
            }
        }
    }

    private static ActorSystem CreateSystem(ClusterSettings settings, Database database, IEngine engine, ILogger log)
    {
        try
        {
            return ActorSystem.Create(ClusterConfig.SystemName(settings), ClusterConfig.Setup(settings, database, engine.Version, log));
        }
        catch (Exception error) when (SocketFaultIn(error) is { } fault)
        {
            throw new InvalidSettingException($"This node cannot listen on {settings.Address}: {fault.Message}. Check 'host' and 'port'.");
        }
    }

    private static SocketException? SocketFaultIn(Exception? error) =>
        error is null ? null : error as SocketException ?? SocketFaultIn(error.InnerException);

    private bool IsAlone() => cluster.State.Members.Count == 1;

    private void StandForCoordinator(ClusterSettings settings, Succession succession, ILogger log)
    {
        var node = settings.Address.ToString();
        var janitor = new Janitor(database, log);
        var journal = Props.Create(() => new JournalActor(node, database, janitor, succession));
        var rules = new CoordinatorSettings(node) { AllowMixedProcessors = settings.AllowMixedProcessors, SettlingTicks = SettlingTicks };
        var coordinator = Props.Create(() => new Coordinator(rules, journal, journalIsNew: false, janitor, log));
        var restarted = Backoff.OnStop(coordinator, "active", ShortestRestartPause, LongestRestartPause, RestartJitter, maxNrOfRetries: -1)
            .WithSupervisorStrategy(new OneForOneStrategy(_ => Directive.Stop));
        system.ActorOf(
            ClusterSingletonManager.Props(
                BackoffSupervisor.Props(restarted), PoisonPill.Instance, ClusterSingletonManagerSettings.Create(system)),
            "coordinator");
        system.ActorOf(Props.Create<JournalWarmUp>(), "journal-warm-up");
    }

    private IJob Open(IEngine engine, StudySpec spec, CancellationToken cancellation)
    {
        var stored = new StoredPackage(database.Blobs, spec.SubmissionId);
        return engine.Open(stored.Load(spec.Package), stored, cancellation);
    }

    private async Task DrainAsync()
    {
        worker.Tell(new Drain());
        await Task.WhenAny(workersStopped, Task.Delay(DrainTimeout));

        // The coordinator counts it against a unit if its worker vanishes with the node, but not if the worker stops first.
        system.Stop(worker);
    }
}
