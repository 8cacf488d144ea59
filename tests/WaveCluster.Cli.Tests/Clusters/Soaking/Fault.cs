namespace WaveCluster.Cli.Tests.Clusters.Soaking;

internal enum FaultKind
{
    Kill,
    KillAll,
    Terminate,
    Freeze,
    StopDatabase,
    CutOff,
}

/// <summary>How far a starting node has come.</summary>
internal enum StartStage
{
    /// <summary>Its process exists, and does not listen yet.</summary>
    Launched,

    /// <summary>It has its first connection with another node, and their TLS handshake begins.</summary>
    Linked,

    /// <summary>Its API listens, and it tries to join.</summary>
    Listening,

    /// <summary>It is a member. Where the coordinator was lost, the next one now recovers the journal.</summary>
    Up,
}

/// <summary>A moment in a start: some time after the first of the starting nodes has reached a stage.</summary>
/// <param name="HitsThatNode">Whether the fault goes to the node that reached the stage, and not to its own seeded one.</param>
internal sealed record StartMoment(StartStage Stage, TimeSpan Delay, bool HitsThatNode);

/// <param name="Length">How long a freeze, a partition or an outage of the database lasts.</param>
/// <param name="Moment">Null for a fault that strikes a whole cluster.</param>
internal sealed record Fault(FaultKind Kind, int Node, TimeSpan Length, StartMoment? Moment)
{
    public const int Nodes = 3;

    private const int LongestSeconds = 12;

    /// <summary>A third of all faults are kills, so a quarter of all faults strike a start.</summary>
    private const double ShareOfRestartsStruck = 0.75;

    private const double ShareAimedAtStarter = 0.75;

    public bool IsKill => Kind is FaultKind.Kill or FaultKind.KillAll;

    public bool HasLength => Kind is FaultKind.Freeze or FaultKind.StopDatabase or FaultKind.CutOff;

    public bool HasOneTarget => Kind is not (FaultKind.KillAll or FaultKind.StopDatabase);

    /// <summary>The endless series of a seed. Its first fault strikes the cluster's first start.</summary>
    public static IEnumerable<Fault> Series(int seed)
    {
        var random = new Random(seed);
        var strikesStart = true;
        while (true)
        {
            var kind = Pick<FaultKind>(random);
            var node = random.Next(Nodes);
            var length = TimeSpan.FromSeconds(random.Next(1, LongestSeconds + 1));
            var fault = new Fault(kind, node, length, strikesStart ? PickMoment(random) : null);
            yield return fault;
            strikesStart = fault.IsKill && random.NextDouble() < ShareOfRestartsStruck;
        }
    }

    private static StartMoment PickMoment(Random random)
    {
        var stage = Pick<StartStage>(random);
        var delay = LongestDelayAfter(stage) * random.NextDouble();
        return new StartMoment(stage, delay, HitsThatNode: random.NextDouble() < ShareAimedAtStarter);
    }

    /// <summary>About as long as the stage lasts on idle cores, so that the fault falls inside it.</summary>
    private static TimeSpan LongestDelayAfter(StartStage stage) => stage switch
    {
        StartStage.Launched => TimeSpan.FromSeconds(1),
        StartStage.Linked => TimeSpan.FromSeconds(0.1),
        _ => TimeSpan.FromSeconds(0.3),
    };

    private static T Pick<T>(Random random)
        where T : struct, Enum => random.GetItems(Enum.GetValues<T>(), 1)[0];
}
