using Akka.Actor;
using WaveCluster.Runtime.Coordination;
using WaveCluster.Work;

namespace WaveCluster.Runtime.Workers;

/// <summary>Stops the units under way, hands in the results, and then stops the host.</summary>
internal sealed record Drain;

/// <summary>
/// The parent of a node's workers, and their link to the coordinator. It asks for units, passes each to the worker of its kind, and
/// keeps each report until it is acknowledged, so the node carries on unharmed through a change of coordinator.
/// </summary>
internal sealed class WorkerHost : ReceiveActor, IWithTimers
{
    /// <summary>Keeps a long outage from ending in a flood of reports. The others follow at later beats.</summary>
    private const int MostRepeatsPerBeat = 256;
    private static readonly TimeSpan FetchTimeout = TimeSpan.FromSeconds(5);

    private readonly IActorRef coordinator;
    private readonly WorkerSetup setup;
    private readonly JobCache cache;
    private readonly Dictionary<WorkerKind, IActorRef> workers;
    private readonly HashSet<UnitId> holding = [];
    private readonly Dictionary<UnitId, (UnitReport Report, long Beat)> unacknowledged = [];
    private long beats;
    private bool draining;

    public WorkerHost(IActorRef coordinator, WorkerSetup setup)
    {
        this.coordinator = coordinator;
        this.setup = setup;
        cache = new JobCache(setup.Open, setup.Blobs);
        var runner = new UnitRunner(setup.Profile.Id, cache, setup.Blobs, Fetch);
        var slots = Context.ActorOf(Props.Create(() => new SlotBudget(setup.Profile.Slots, runner)), "slots");
        workers = setup.Profile.Kinds.ToDictionary(kind => kind, kind => Context.ActorOf(Worker.PropsOf(kind, slots, setup), kind.Name()));

        Receive<Tick>(_ => OnBeat());
        Receive<RunUnit>(OnOrder);
        Receive<UnitReport>(OnReport);
        Receive<KeepOnly>(KeepOnly);
        Receive<Acknowledged>(acknowledged =>
        {
            unacknowledged.Remove(acknowledged.Unit);
            StopIfDrained();
        });
        Receive<Drain>(_ =>
        {
            draining = true;
            RequestWork();
            KeepOnly(new KeepOnly([], []));
            StopIfDrained();
        });
    }

    public ITimerScheduler Timers { get; set; } = null!;

    protected override void PreStart() => OnBeat();

    /// <summary>A child that restarted would have forgotten its units, so the host stops, and the process with it.</summary>
    protected override SupervisorStrategy SupervisorStrategy() => new OneForOneStrategy(_ => Directive.Escalate);

    private void OnBeat()
    {
        beats++;
        RequestWork();

        // A report is repeated only once it has had a whole beat in which to be acknowledged.
        foreach (var (report, _) in unacknowledged.Values.Where(sent => beats - sent.Beat > 1).Take(MostRepeatsPerBeat))
            coordinator.Tell(report);
        Timers.StartSingleTimer(nameof(Tick), new Tick(), setup.Beat);
    }

    private void RequestWork() =>
        coordinator.Tell(new RequestWork(draining ? setup.Profile with { Slots = 0 } : setup.Profile, [.. holding]));

    private void OnOrder(RunUnit order)
    {
        if (unacknowledged.TryGetValue(order.Unit, out var done))
            coordinator.Tell(done.Report);
        else if (draining)
            coordinator.Tell(new UnitReturned(setup.Profile.Id, order.Unit, Cause: null));
        else if (holding.Add(order.Unit))
            WorkerFor(order).Tell(order);
    }

    /// <summary>
    /// Any worker may plan and combine. It also takes a unit of a kind that the node lacks, which only a coordinator of release 1
    /// sends, since that knows no roles by kind.
    /// </summary>
    private IActorRef WorkerFor(RunUnit order) =>
        order.Kind is { } kind && workers.TryGetValue(kind, out var worker) ? worker : workers.Values.First();

    private void OnReport(UnitReport report)
    {
        holding.Remove(report.Unit);
        coordinator.Tell(report);
        if (report is not UnitReturned)
            unacknowledged[report.Unit] = (report, beats);
        StopIfDrained();
    }

    private void KeepOnly(KeepOnly keep)
    {
        cache.Trim(keep);
        foreach (var worker in workers.Values)
            worker.Tell(keep);
    }

    private void StopIfDrained()
    {
        if (draining && holding.Count == 0 && unacknowledged.Count == 0)
            Context.Stop(Self);
    }

    /// <summary>Called on a slot's thread, which it blocks.</summary>
    private OutcomePage Fetch(FetchOutcomes fetch, CancellationToken cancellation)
    {
        try
        {
            return coordinator.Ask<OutcomePage>(fetch, FetchTimeout, cancellation).GetAwaiter().GetResult();
        }
        catch (AskTimeoutException error)
        {
            throw new ContentUnavailableException("The coordinator does not answer.", error);
        }
    }
}
