using System.Diagnostics;
using WaveCluster.Runtime.Coordination;
using WaveCluster.Runtime.Storage;
using WaveCluster.Work;

namespace WaveCluster.Benchmarks;

/// <summary>
/// The real state machine feeding simulated nodes, in simulated time. The coordinator takes one message at a time. Each costs what the
/// machine really takes over it, and each message in or out also costs a third of a measured commit, since a unit needs three: its
/// order, its report and the acknowledgement.
/// </summary>
internal sealed class FleetSimulation(int nodes, double unitSeconds, double commitsPerSecond)
{
    private const int Slots = 16;
    private const double Latency = 0.001, WriteSeconds = 0.01;
    private static readonly Outcome Result = new(false, new Payload(new byte[256], null));

    private readonly CoordinatorMachine machine = new(new Ledger(), new CoordinatorSettings("simulated"));
    private readonly PriorityQueue<Action, double> agenda = new();
    private readonly Random random = new(1);
    private readonly double start = 2 + 2 * unitSeconds, end = 2 + 4 * unitSeconds;
    private double now, freeAt, working, deciding, messaging;

    public static void Report(double commitsPerSecond)
    {
        new FleetSimulation(200, 2, commitsPerSecond).Run();
        foreach (var unitSeconds in (double[])[2, 10, 30])
        {
            var fed = 0;
            var starved = 8192;
            var shares = "";
            while (starved - fed > Math.Max(1, fed / 20))
            {
                var nodes = fed == 0 ? Math.Min(64, starved / 2) : Math.Min(2 * fed, (fed + starved) / 2);
                var (efficiency, deciding, messaging) = new FleetSimulation(nodes, unitSeconds, commitsPerSecond).Run();
                if (efficiency < 0.9)
                {
                    starved = nodes;
                }
                else
                {
                    fed = nodes;
                    shares = $"{messaging:P0} of the coordinator's time goes to messages and {deciding:P0} to deciding";
                }
            }

            Console.WriteLine($"Simulated, units of {unitSeconds} s: {fed:N0} nodes of {Slots} slots stay 90% busy; {shares}");
        }
    }

    /// <summary>Shares of the time, once the start is past: of the slots at work, and of the coordinator at each of its jobs.</summary>
    private (double Efficiency, double Deciding, double Messaging) Run()
    {
        Post(new SubmitStudy(new StudySpec("study", "study", "1", "locker", "")), this);
        EverySecond(0, () => Post(new Tick(), this));
        for (var number = 0; number < nodes; number++)
        {
            var node = new Node(new WorkerProfile($"{number}", $"{number}", Slots, "1", "any", []), []);
            EverySecond(random.NextDouble(), () => Post(new RequestWork(node.Profile, [.. node.Holding]), node));
        }

        while (agenda.TryDequeue(out var next, out now) && now < end)
            next();
        return (working / (nodes * Slots) / (end - start), deciding / (end - start), messaging / (end - start));
    }

    private void EverySecond(double first, Action action)
    {
        agenda.Enqueue(action, first);
        agenda.Enqueue(() => EverySecond(first + 1, action), first + 1);
    }

    private void Post(object message, object sender) => agenda.Enqueue(() => Handle(message, sender), now + Latency);

    /// <summary>Messages are handled in their order of arrival, so what is queued ahead of this one is known.</summary>
    private void Handle(object message, object sender)
    {
        var begun = Math.Max(now, freeAt);
        if (begun > end)
            return;

        var clock = Stopwatch.GetTimestamp();
        var instructions = machine.Handle(message, sender, DateTimeOffset.UnixEpoch.AddSeconds(begun));
        var decided = begun + Stopwatch.GetElapsedTime(clock).TotalSeconds;
        freeAt = decided + (message is IMessage ? 1 : 0) / (3 * commitsPerSecond);
        foreach (var instruction in instructions)
        {
            if (instruction is Write)
                agenda.Enqueue(() => Post(new BatchWritten(), this), freeAt + WriteSeconds);
            if (instruction is Send)
                freeAt += 1 / (3 * commitsPerSecond);
            if (instruction is Send { To: Node node, Message: RunUnit order })
                agenda.Enqueue(() => Begin(node, order.Unit), freeAt + Latency);
        }

        deciding += Counted(begun, decided);
        messaging += Counted(decided, freeAt);
    }

    private void Begin(Node node, UnitId unit)
    {
        if (unit.Index == UnitId.Planning)
        {
            var plan = new StagePlan([new UnitGroup(WorkerKind.SeaState, nodes * Slots * 12)], 0, new Payload([], null));
            Post(new StagePlanned(node.Profile.Id, unit, plan), node);
        }
        else if (node.Holding.Add(unit))
        {
            var done = now + unitSeconds * (0.5 + random.NextDouble());
            working += Counted(now, done);
            agenda.Enqueue(() => Finish(node, unit), done);
        }
    }

    private void Finish(Node node, UnitId unit)
    {
        node.Holding.Remove(unit);
        Post(new UnitRan(node.Profile.Id, unit, Result), node);
    }

    private double Counted(double from, double to) => Math.Max(0, Math.Min(to, end) - Math.Max(from, start));

    private sealed record Node(WorkerProfile Profile, HashSet<UnitId> Holding);
}
