using System.Diagnostics;
using Akka.Actor;
using WaveCluster.Runtime.Coordination;

namespace WaveCluster.Runtime.Workers;

internal sealed record FillSlot(RunUnit Order, IActorRef Worker, CancellationToken Cancellation);

internal sealed record SlotFreed(FillSlot Fill, UnitReport Report, TimeSpan Took);

/// <summary>Runs one unit at a time on a thread of its own, where it cannot delay a heartbeat.</summary>
internal sealed class Slot : ReceiveActor
{
    public const string Dispatcher = "wavecluster.slot-dispatcher";

    public Slot(UnitRunner runner) => Receive<FillSlot>(fill =>
    {
        var start = Stopwatch.GetTimestamp();
        var report = runner.Run(fill.Order, fill.Cancellation);
        Sender.Tell(new SlotFreed(fill, report, Stopwatch.GetElapsedTime(start)));
    });
}
