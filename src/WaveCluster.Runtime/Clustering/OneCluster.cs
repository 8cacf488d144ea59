using System.Diagnostics;
using Akka.Cluster;
using Microsoft.Extensions.Logging;
using WaveCluster.Runtime.Storage;

namespace WaveCluster.Runtime.Clustering;

/// <summary>
/// Keeps a shared database to one cluster. A node joins the cluster that is there; a seed founds one only where the register shows
/// none; and should there be two all the same, as after a long pause of all other nodes, the weaker ends.
/// </summary>
/// <param name="rivalEnded">Called when a weaker rival is gone.</param>
internal sealed class OneCluster(Cluster cluster, ClusterSettings settings, NodeRegister register, Action rivalEnded, ILogger log)
{
    /// <summary>The nodes of a cluster that was paused wake at different times, so one look at the register is not enough.</summary>
    private const int LooksToBeSure = 5;

    private static readonly TimeSpan LookEvery = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan LookEveryWhileJoining = TimeSpan.FromMilliseconds(200);
    private static readonly TimeSpan WithdrawalTimeout = TimeSpan.FromSeconds(2);

    /// <summary>
    /// How long the first seed tries to join before it may found. Nodes of release 1 are not in the register, and after an outage
    /// of the database nobody is.
    /// </summary>
    private static readonly TimeSpan FirstSeedWaits = TimeSpan.FromSeconds(5);

    private static readonly TimeSpan OtherSeedsWait = TimeSpan.FromSeconds(10);

    private readonly Rivalry rivalry = new();

    /// <summary>The nodes that Akka.Cluster was last told to join through.</summary>
    private List<NodeAddress> contacts = [];
    private bool hasFounded;
    private Stopwatch? sinceDatabaseAnswers;
    private string? lastFault;
    private Standing standing;
    private int looksAtStanding;

    /// <summary>Why this node has ended itself, if it has.</summary>
    public string? Defeat { get; private set; }

    private bool IsSeed => settings.Seeds.Contains(settings.Address);

    /// <summary>Plain workers stay out of the register: they must never keep a stopped cluster from starting again.</summary>
    private bool IsRegistered => IsSeed || settings.Roles.Contains(ClusterSettings.CoordinatorRole);

    private bool HasJoined => cluster.State.Members.Count > 0;

    /// <summary>Runs until it is stopped, and then takes this node out of the register.</summary>
    /// <param name="isFirstEver">Whether no cluster has ever used the database, so that the first seed need not look for one.</param>
    public async Task RunAsync(bool isFirstEver, CancellationToken stop)
    {
        JoinThrough(settings.Seeds);
        while (!stop.IsCancellationRequested)
        {
            try
            {
                await (HasJoined ? WatchAsync(stop) : SeekAsync(isFirstEver, stop));
            }
            catch (Exception error)
            {
                sinceDatabaseAnswers = null;
                if (error.Message != lastFault && !stop.IsCancellationRequested)
                    log.Say(LogLevel.Information, $"The register of nodes cannot be used; this node keeps trying. {error.Message}");
                lastFault = error.Message;
            }

            await Task.Delay(HasJoined ? LookEvery : LookEveryWhileJoining, stop).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        // Where the database does not answer, the entry expires by itself.
        using var timeout = new CancellationTokenSource(WithdrawalTimeout);
        await register.WithdrawAsync(timeout.Token).WaitAsync(timeout.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    /// <summary>One attempt to find the cluster, or to found it where this node is a seed and has waited long enough.</summary>
    private async Task SeekAsync(bool isFirstEver, CancellationToken stop)
    {
        if (hasFounded)
            return;
        if (sinceDatabaseAnswers is null)
            await register.RemoveStaleEntriesAsync(stop);
        sinceDatabaseAnswers ??= Stopwatch.StartNew();

        var present = await register.ReadAsync(stop);
        JoinThrough([.. settings.Seeds, .. present.Select(node => NodeAddress.Parse(node.Address)).OfType<NodeAddress>()]);
        if (!IsSeed || sinceDatabaseAnswers.Elapsed < PatienceBeforeFounding(isFirstEver) || HasJoined)
            return;

        hasFounded = await register.TryFoundAsync(stop);
        if (hasFounded)
        {
            log.Say(LogLevel.Information, "No cluster uses the database, so this node founds one.");
            cluster.Join(cluster.SelfAddress);
        }
    }

    private TimeSpan PatienceBeforeFounding(bool isFirstEver)
    {
        if (settings.Seeds[0] != settings.Address)
            return OtherSeedsWait;
        return isFirstEver || settings.Seeds.Count == 1 ? TimeSpan.Zero : FirstSeedWaits;
    }

    /// <summary>Akka.Cluster is never given this node's own address, with which it would found a cluster unasked.</summary>
    private void JoinThrough(IEnumerable<NodeAddress> nodes)
    {
        var others = nodes.Where(node => node != settings.Address).Distinct().ToList();
        if (others.Except(contacts).Any())
        {
            contacts = others;
            cluster.JoinSeedNodes(others.Select(node => ClusterConfig.AkkaAddress(settings, node)));
        }
    }

    /// <summary>One look at the register by a node that is in a cluster: it renews its own entry, and looks for a rival cluster.</summary>
    private async Task WatchAsync(CancellationToken stop)
    {
        // Until a node is up, the others may not have heard of it, and would take it for a rival.
        if (IsRegistered && (hasFounded || cluster.SelfMember.Status == MemberStatus.Up))
            await register.SayPresentAsync(stop);

        var present = await register.ReadAsync(stop);
        var members = cluster.State.Members.Select(member => (Membership.NameOf(member), member.UniqueAddress.Uid));
        var before = standing;
        standing = rivalry.Judge(members, present);
        looksAtStanding = standing == before ? looksAtStanding + 1 : 1;
        if (before == Standing.Stronger && standing == Standing.Alone)
            rivalEnded();
        if (looksAtStanding == LooksToBeSure && standing != Standing.Alone)
            Settle($"Another cluster, of {string.Join(", ", rivalry.Rivals)}, uses the same database.");
    }

    private void Settle(string news)
    {
        if (standing == Standing.Stronger)
        {
            log.Say(LogLevel.Warning, $"{news} It is the weaker, and will end.");
            return;
        }

        Defeat = $"{news} This node's own cluster is the weaker, and ends.";
        cluster.Down(cluster.SelfAddress);
    }
}
