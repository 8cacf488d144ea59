using Akka.Actor;

namespace WaveCluster.Runtime.Workers;

/// <summary>A node's slots, which all its workers draw on. Units get them in the order in which they were asked for.</summary>
internal sealed class SlotBudget : ReceiveActor
{
    private readonly Stack<IActorRef> free = [];
    private readonly Queue<FillSlot> waiting = [];

    public SlotBudget(int slots, UnitRunner runner)
    {
        for (var slot = 0; slot < slots; slot++)
            free.Push(Context.ActorOf(Props.Create(() => new Slot(runner)).WithDispatcher(Slot.Dispatcher), $"slot-{slot}"));

        Receive<FillSlot>(fill =>
        {
            waiting.Enqueue(fill);
            FillSlots();
        });
        Receive<SlotFreed>(freed =>
        {
            freed.Fill.Worker.Tell(freed);
            free.Push(Sender);
            FillSlots();
        });
    }

    protected override SupervisorStrategy SupervisorStrategy() => new OneForOneStrategy(_ => Directive.Escalate);

    private void FillSlots()
    {
        while (free.Count > 0 && waiting.Count > 0)
            free.Pop().Tell(waiting.Dequeue());
    }
}
