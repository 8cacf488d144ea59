using Akka.Actor;
using Akka.Cluster;
using Microsoft.Extensions.Logging;

namespace WaveCluster.Runtime.Clustering;

/// <summary>A node as this node sees it.</summary>
/// <param name="State">Akka.Cluster's word for it, in lower case: <c>joining</c>, <c>up</c>, <c>leaving</c> and so on.</param>
public sealed record MemberView(string Address, IReadOnlyList<string> Roles, string State, bool Reachable, string EngineVersion, int Slots);

/// <summary>Tells the operator who comes and goes, and tells the host when this node is in the cluster and when it is out.</summary>
internal sealed class Membership : ReceiveActor, IWithTimers
{
    private const string VersionRole = "version:";
    private const string SlotsRole = "slots:";

    /// <summary>A node that has not joined warns at every sixth review, which is every half minute.</summary>
    private const int ReviewsPerJoinWarning = 6;

    /// <summary>Two coordinator nodes are warned of once, at this review of them, by when a third would usually have joined.</summary>
    private const int ReviewsBeforeWarningOfTwo = 2;

    private static readonly TimeSpan ReviewEvery = TimeSpan.FromSeconds(5);

    private readonly Cluster cluster = Cluster.Get(Context.System);
    private int mostCoordinators;
    private int reviewsOutside;
    private int reviewsWithTwo;

    public Membership(ClusterSettings settings, TaskCompletionSource joined, TaskCompletionSource removed, ILogger log)
    {
        Receive<ClusterEvent.MemberUp>(up =>
        {
            log.Say(LogLevel.Information, $"Node {NameOf(up.Member)} is up.");
            var coordinators = cluster.State.Members.Add(up.Member).Count(member => member.HasRole(ClusterSettings.CoordinatorRole));
            mostCoordinators = Math.Max(mostCoordinators, coordinators);
            if (IsSelf(up.Member))
                joined.TrySetResult();
        });
        Receive<ClusterEvent.MemberDowned>(downed =>
        {
            if (IsSelf(downed.Member))
                removed.TrySetResult();
        });
        Receive<ClusterEvent.MemberRemoved>(gone =>
        {
            if (IsSelf(gone.Member))
                removed.TrySetResult();
            else if (gone.PreviousStatus == MemberStatus.Down)
                log.Say(LogLevel.Warning, $"Node {NameOf(gone.Member)} was removed from the cluster.");
            else if (gone.PreviousStatus == MemberStatus.Exiting)
                log.Say(LogLevel.Information, $"Node {NameOf(gone.Member)} has left.");
        });
        Receive<ClusterEvent.UnreachableMember>(
            lost => lost.Member.Status < MemberStatus.Leaving,
            lost => log.Say(LogLevel.Warning, $"Node {NameOf(lost.Member)} does not answer."));
        Receive<ClusterEvent.ReachableMember>(back => log.Say(LogLevel.Information, $"Node {NameOf(back.Member)} answers again."));
        Receive<ReviewDue>(_ => Review(settings, joined.Task.IsCompleted, log));
        ReceiveAny(_ => { });
    }

    public ITimerScheduler Timers { get; set; } = null!;

    /// <summary>Roles travel with gossip, so every node knows the others' versions and slots even while there is no coordinator.</summary>
    public static IEnumerable<string> RolesOf(ClusterSettings settings, string engineVersion) =>
        [.. settings.Roles, VersionRole + engineVersion, SlotsRole + settings.WorkingSlots];

    public static IReadOnlyList<MemberView> View(Cluster cluster)
    {
        var state = cluster.State;
        return
        [
            .. state.Members.Select(member => new MemberView(
                NameOf(member),
                [.. member.Roles.Where(ClusterSettings.KnownRoles.Contains).Order()],
                member.Status.ToString().ToLowerInvariant(),
                !state.Unreachable.Contains(member),
                ValueOf(member, VersionRole) ?? "",
                int.TryParse(ValueOf(member, SlotsRole), out var slots) ? slots : 0)),
        ];
    }

    public static string NameOf(Member member) => $"{member.Address.Host}:{member.Address.Port}";

    protected override void PreStart()
    {
        cluster.Subscribe(
            Self, ClusterEvent.InitialStateAsEvents, typeof(ClusterEvent.IMemberEvent), typeof(ClusterEvent.IReachabilityEvent));
        Timers.StartPeriodicTimer(nameof(ReviewDue), new ReviewDue(), ReviewEvery);
    }

    private static string? ValueOf(Member member, string prefix) =>
        member.Roles.FirstOrDefault(role => role.StartsWith(prefix, StringComparison.Ordinal))?[prefix.Length..];

    private bool IsSelf(Member member) => member.UniqueAddress == cluster.SelfUniqueAddress;

    /// <summary>Warns of what is normal for a moment while nodes start, and a mistake if it lasts.</summary>
    private void Review(ClusterSettings settings, bool hasJoined, ILogger log)
    {
        if (!hasJoined && ++reviewsOutside % ReviewsPerJoinWarning == 0)
        {
            log.Say(LogLevel.Warning, $"This node has not joined a cluster yet. Check that {string.Join(" or ", settings.Seeds)} runs, "
                + "is spelt as in its own 'host' setting, and has a certificate from the same authority if any node has one.");
        }

        // A cluster that has had three coordinator nodes is being repaired or upgraded, and one that lacks a seed is still starting.
        var members = cluster.State.Members;
        var hasAllSeeds = settings.Seeds.All(seed => members.Any(member => NameOf(member) == seed.ToString()));
        if (mostCoordinators == 2 && hasAllSeeds && ++reviewsWithTwo == ReviewsBeforeWarningOfTwo)
            log.Say(LogLevel.Warning, "Two nodes have the coordinator role, so losing one may stop both. Use one or three.");
    }

    private sealed record ReviewDue;
}
