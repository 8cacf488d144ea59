using Akka.Actor;
using Microsoft.Extensions.Logging;
using WaveCluster.Runtime.Coordination;
using WaveCluster.Runtime.Storage;
using WaveCluster.Work;

namespace WaveCluster.Runtime.Workers;

/// <summary>Stops the units under way, hands in the results, and then stops the worker.</summary>
internal sealed record Drain;

/// <summary>A unit that a slot ran to its end.</summary>
/// <param name="Kind">Null for a planning unit.</param>
public sealed record UnitTiming(WorkerKind? Kind, TimeSpan Took);

/// <param name="Open">Gives the job of a study. It may block, and may throw <see cref="ContentUnavailableException"/>.</param>
internal sealed record WorkerSetup(WorkerProfile Profile, Func<StudySpec, IJob> Open, IBlobStore Blobs, ILogger Log)
{
    public TimeSpan Beat { get; init; } = TimeSpan.FromSeconds(1);

    public Action<UnitTiming>? Timed { get; init; }

    public static WorkerProfile ProfileOf(IEngine engine, string node, int slots) =>
        new(Guid.NewGuid().ToString("N"), node, slots, engine.Version, engine.Fingerprint, [.. engine.Offers]);
}

/// <summary>
/// A node's sea-state, storm and replicate worker: the kinds share its slots. It asks the coordinator for units and keeps each
/// report until it is acknowledged, so it carries on unharmed through a change of coordinator.
/// </summary>
internal sealed class Worker : ReceiveActor, IWithTimers
{
    private const int MostRepeatsPerBeat = 256;
    private static readonly TimeSpan FetchTimeout = TimeSpan.FromSeconds(5);

    private readonly IActorRef coordinator;
    private readonly WorkerSetup setup;
    private readonly JobCache cache;
    private readonly Stack<IActorRef> freeSlots = [];
    private readonly Queue<FillSlot> waiting = [];
    private readonly Dictionary<UnitId, CancellationTokenSource> holding = [];
    private readonly Dictionary<UnitId, (UnitReport Report, long Beat)> unacknowledged = [];
    private long beats;
    private bool draining;

    public Worker(IActorRef coordinator, WorkerSetup setup)
    {
        (this.coordinator, this.setup) = (coordinator, setup);
        cache = new JobCache(setup.Open, setup.Blobs);
        var runner = new UnitRunner(setup.Profile.Id, cache, setup.Blobs, (fetch, cancellation) => Fetch(coordinator, fetch, cancellation));
        for (var slot = 0; slot < setup.Profile.Slots; slot++)
            freeSlots.Push(Context.ActorOf(Props.Create(() => new Slot(runner)).WithDispatcher(Slot.Dispatcher), $"slot-{slot}"));

        Receive<Tick>(_ => OnBeat());
        Receive<RunUnit>(OnOrder);
        Receive<SlotFreed>(OnFreed);
        Receive<KeepOnly>(keep =>
        {
            cache.Trim(keep);
            StopUnits(unit => !keep.StageKeys.Contains(unit.StageKey));
        });
        Receive<Acknowledged>(acknowledged =>
        {
            unacknowledged.Remove(acknowledged.Unit);
            StopIfDrained();
        });
        Receive<Drain>(_ =>
        {
            draining = true;
            RequestWork();
            StopUnits(_ => true);
            StopIfDrained();
        });
    }

    public ITimerScheduler Timers { get; set; } = null!;

    protected override void PreStart() => OnBeat();

    protected override void PostStop() => StopUnits(_ => true);

    private void OnBeat()
    {
        beats++;
        RequestWork();
        foreach (var (report, _) in unacknowledged.Values.Where(sent => beats - sent.Beat > 1).Take(MostRepeatsPerBeat))
            coordinator.Tell(report);
        Timers.StartSingleTimer(nameof(Tick), new Tick(), setup.Beat);
    }

    private void RequestWork() =>
        coordinator.Tell(new RequestWork(draining ? setup.Profile with { Slots = 0 } : setup.Profile, [.. holding.Keys]));

    private void OnOrder(RunUnit order)
    {
        if (unacknowledged.TryGetValue(order.Unit, out var done))
        {
            coordinator.Tell(done.Report);
        }
        else if (draining)
        {
            coordinator.Tell(new UnitReturned(setup.Profile.Id, order.Unit, null));
        }
        else if (!holding.ContainsKey(order.Unit))
        {
            waiting.Enqueue(new FillSlot(order, (holding[order.Unit] = new CancellationTokenSource()).Token));
            FillSlots();
        }
    }

    private void OnFreed(SlotFreed freed)
    {
        var unit = freed.Order.Unit;
        holding.Remove(unit);
        coordinator.Tell(freed.Report);
        if (freed.Report is not UnitReturned)
        {
            unacknowledged[unit] = (freed.Report, beats);
            setup.Timed?.Invoke(new UnitTiming(freed.Order.Kind, freed.Took));
            if (setup.Log.IsEnabled(LogLevel.Debug))
                setup.Log.OfUnit(
                    LogLevel.Debug, unit.Study, unit.ToString(), setup.Profile.Node, $"Ran in {freed.Took.TotalSeconds:F3} s.");
        }

        freeSlots.Push(Sender);
        FillSlots();
        StopIfDrained();
    }

    private void FillSlots()
    {
        while (freeSlots.Count > 0 && waiting.Count > 0)
            freeSlots.Pop().Tell(waiting.Dequeue());
    }

    /// <summary>What a unit does on cancellation, such as ending a program, runs on the thread pool and not in this actor.</summary>
    private void StopUnits(Func<UnitId, bool> isUnwanted)
    {
        foreach (var (unit, cancellation) in holding)
        {
            if (isUnwanted(unit))
                _ = cancellation.CancelAsync();
        }
    }

    private void StopIfDrained()
    {
        if (draining && holding.Count == 0 && unacknowledged.Count == 0)
            Context.Stop(Self);
    }

    private static OutcomePage Fetch(IActorRef coordinator, FetchOutcomes fetch, CancellationToken cancellation)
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
