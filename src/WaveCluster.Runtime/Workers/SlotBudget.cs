using Akka.Actor;
using WaveCluster.Runtime.Coordination;

namespace WaveCluster.Runtime.Workers;

/// <summary>A node's slots, which all its workers draw on. Units get them in the order in which they were asked for.</summary>
internal sealed class SlotBudget : ReceiveActor, IWithTimers
{
    /// <summary>
    /// A cancelled unit may be in a step that cannot be interrupted, such as sorting a huge record. After this long it loses its slot,
    /// and its thread ends by itself with that step.
    /// </summary>
    private static readonly TimeSpan TimeToStop = TimeSpan.FromSeconds(1);

    private readonly UnitRunner runner;
    private readonly Stack<IActorRef> free = [];
    private readonly Dictionary<IActorRef, (FillSlot Fill, CancellationTokenRegistration Watch)> busy = [];
    private readonly Queue<FillSlot> waiting = [];
    private int slotsMade;

    public SlotBudget(int slots, UnitRunner runner)
    {
        this.runner = runner;
        while (free.Count < slots)
            free.Push(NewSlot());

        Receive<FillSlot>(fill =>
        {
            waiting.Enqueue(fill);
            FillSlots();
        });
        Receive<SlotFreed>(freed =>
        {
            if (IsBusyWith(Sender, freed.Fill))
                Free(Sender, freed, successor: Sender);
        });
        Receive<Cancelled>(cancelled => Timers.StartSingleTimer(cancelled, new Overdue(cancelled.Slot, cancelled.Fill), TimeToStop));
        Receive<Overdue>(overdue =>
        {
            if (!IsBusyWith(overdue.Slot, overdue.Fill))
                return;

            Context.Stop(overdue.Slot);
            var report = new UnitReturned(runner.Worker, overdue.Fill.Order.Unit, Cause: null);
            Free(overdue.Slot, new SlotFreed(overdue.Fill, report, TimeToStop), successor: NewSlot());
        });
    }

    public ITimerScheduler Timers { get; set; } = null!;

    protected override SupervisorStrategy SupervisorStrategy() => new OneForOneStrategy(_ => Directive.Escalate);

    private IActorRef NewSlot() =>
        Context.ActorOf(Props.Create(() => new Slot(runner)).WithDispatcher(Slot.Dispatcher), $"slot-{slotsMade++}");

    private bool IsBusyWith(IActorRef slot, FillSlot fill) => busy.TryGetValue(slot, out var work) && work.Fill == fill;

    /// <param name="successor">The slot that becomes free: the same one, or a new one in place of one that would not stop.</param>
    private void Free(IActorRef slot, SlotFreed freed, IActorRef successor)
    {
        busy[slot].Watch.Unregister();
        busy.Remove(slot);
        freed.Fill.Worker.Tell(freed);
        free.Push(successor);
        FillSlots();
    }

    private void FillSlots()
    {
        var self = Self;
        while (free.Count > 0 && waiting.Count > 0)
        {
            var slot = free.Pop();
            var fill = waiting.Dequeue();
            busy[slot] = (fill, fill.Cancellation.Register(() => self.Tell(new Cancelled(slot, fill))));
            slot.Tell(fill);
        }
    }

    private sealed record Cancelled(IActorRef Slot, FillSlot Fill);

    private sealed record Overdue(IActorRef Slot, FillSlot Fill);
}
