using Akka.Actor;
using Microsoft.Extensions.Logging;
using WaveCluster.Runtime.Coordination;
using WaveCluster.Work;

namespace WaveCluster.Runtime.Workers;

/// <summary>Runs packs of long-term sums, the blocks of a costly one, and a simulator's runs.</summary>
internal sealed class SeaStateWorker(IActorRef slots, WorkerSetup setup) : Worker(WorkerKind.SeaState, slots, setup);

/// <summary>Runs the methods that find and fit storms, and blocks of the storms' responses.</summary>
internal sealed class StormWorker(IActorRef slots, WorkerSetup setup) : Worker(WorkerKind.Storm, slots, setup);

/// <summary>Runs bootstraps and simulated samples, and blocks of their replicates.</summary>
internal sealed class ReplicateWorker(IActorRef slots, WorkerSetup setup) : Worker(WorkerKind.Replicate, slots, setup);

/// <summary>
/// What the kinds of worker share. A worker draws a slot from the node's <see cref="SlotBudget"/> for each of its units, stops those
/// that are no longer wanted, and tells its parent how each ended.
/// </summary>
internal abstract class Worker : ReceiveActor
{
    private readonly WorkerKind kind;
    private readonly WorkerSetup setup;
    private readonly Dictionary<UnitId, CancellationTokenSource> running = [];

    protected Worker(WorkerKind kind, IActorRef slots, WorkerSetup setup)
    {
        this.kind = kind;
        this.setup = setup;
        Receive<RunUnit>(order =>
        {
            var cancellation = new CancellationTokenSource();
            running.Add(order.Unit, cancellation);
            slots.Tell(new FillSlot(order, Self, cancellation.Token));
        });
        Receive<SlotFreed>(OnFreed);
        Receive<KeepOnly>(keep => StopUnits(unit => !keep.StageKeys.Contains(unit.StageKey)));
    }

    public static Props PropsOf(WorkerKind kind, IActorRef slots, WorkerSetup setup) => kind switch
    {
        WorkerKind.SeaState => Props.Create(() => new SeaStateWorker(slots, setup)),
        WorkerKind.Storm => Props.Create(() => new StormWorker(slots, setup)),
        WorkerKind.Replicate => Props.Create(() => new ReplicateWorker(slots, setup)),
        _ => throw new ArgumentOutOfRangeException(nameof(kind), kind, "There is no such kind of worker."),
    };

    protected override void PostStop() => StopUnits(_ => true);

    private void OnFreed(SlotFreed freed)
    {
        var order = freed.Fill.Order;
        running.Remove(order.Unit);
        Context.Parent.Tell(freed.Report);
        if (freed.Report is UnitReturned)
            return;

        setup.Timed?.Invoke(new UnitTiming(order.Kind, freed.Took));
        if (setup.Log.IsEnabled(LogLevel.Debug))
        {
            var text = $"The {kind.Name()} worker ran it in {freed.Took.TotalSeconds:F3} s.";
            setup.Log.OfUnit(LogLevel.Debug, order.Unit.Study, order.Unit.ToString(), setup.Profile.Node, text);
        }
    }

    /// <summary>What a unit does on cancellation, such as ending a program, runs on the thread pool and not in this actor.</summary>
    private void StopUnits(Func<UnitId, bool> isUnwanted)
    {
        foreach (var (unit, cancellation) in running)
        {
            if (isUnwanted(unit))
                _ = cancellation.CancelAsync();
        }
    }
}
