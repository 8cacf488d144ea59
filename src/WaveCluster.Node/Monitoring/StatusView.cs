using System.Diagnostics;
using WaveCluster.Client;
using WaveCluster.Runtime;
using WaveCluster.Runtime.Clustering;
using WaveCluster.Work;

namespace WaveCluster.Node.Monitoring;

/// <summary>The cluster as this node sees it. It remembers the coordinator's last answer, to show during a failover.</summary>
internal sealed class StatusView(ClusterRuntime runtime, NodeAddress self)
{
    private static readonly TimeSpan RefreshEvery = TimeSpan.FromSeconds(1);

    /// <summary>How long to wait for the coordinator's answer. It is shorter in a failover, so that the status stays prompt.</summary>
    private static readonly TimeSpan Timeout = TimeSpan.FromSeconds(2), TimeoutInFailover = TimeSpan.FromMilliseconds(700);

    /// <summary>
    /// How long the node counts as ready after the coordinator's last answer. It is longer than a failover, so that a load balancer
    /// does not drop all nodes during one.
    /// </summary>
    private static readonly TimeSpan ReadyFor = TimeSpan.FromSeconds(30);

    private volatile Answer? last;
    private volatile bool isFailing = true;

    public bool IsReady => runtime.IsMember && last is { } answer && Stopwatch.GetElapsedTime(answer.AskedAt) < ReadyFor;

    public async Task KeepFreshAsync(CancellationToken cancellation)
    {
        using var timer = new PeriodicTimer(RefreshEvery);
        do
        {
            await RefreshAsync();
        }
        while (await timer.WaitForNextTickAsync(cancellation));
    }

    public async Task<ClusterStatus> GetAsync()
    {
        var fresh = await RefreshAsync();
        var overview = fresh ?? last?.Overview ?? new Overview("", [], [], []);
        List<NodeInfo> nodes = [.. runtime.Members.Select(member => Describe(member, overview))];
        var studies = overview.Studies.Select(study => fresh is null && study.State == StudyState.Running
            ? study with { Waiting = "No coordinator answers just now.", TimeLeft = null }
            : study);
        var incidents = overview.Incidents.Select(it => new IncidentInfo(it.At, it.Study, it.Unit, it.Node, it.Retried, it.Cause));
        return new ClusterStatus(self.ToString(), fresh?.Coordinator, nodes, [.. studies.Select(Describe)], [.. incidents])
        {
            Kinds = [.. WorkerKinds.All.Select(kind => Describe(kind, nodes, overview))],
        };
    }

    public static StudyInfo Describe(StudyStatus study) => new()
    {
        Id = study.Id,
        Name = study.Name,
        State = study.State.ToString().ToLowerInvariant(),
        UnitsDone = study.UnitsDone,
        UnitsTotal = study.UnitsTotal,
        UnitsRunning = study.UnitsRunning,
        Kinds = [.. study.Kinds.Select(units => new KindUnits(units.Kind.Name(), units.Done, units.Running, units.Total))],
        Retries = study.Retries,
        FailedCases = study.FailedCases,
        TimeLeftSeconds = study.TimeLeft is { } left ? Math.Round(left.TotalSeconds, 1) : null,
        Waiting = study.Waiting,
        Failure = study.Failure,
        EngineVersion = study.EngineVersion,
        SubmittedAt = study.SubmittedAt,
        FinishedAt = study.FinishedAt,
    };

    private static NodeInfo Describe(MemberView member, Overview overview)
    {
        var worker = overview.Workers.LastOrDefault(worker => worker.Node == member.Address);
        return new NodeInfo(
            member.Address, member.Roles, member.State, member.Slots, worker?.Busy ?? 0, member.Reachable, member.EngineVersion,
            worker?.Offers ?? [])
        {
            BusyByKind = ClusterSettings.KindsOf(member.Roles)
                .ToDictionary(kind => kind.Name(), kind => worker?.BusyByKind.GetValueOrDefault(kind) ?? 0),
        };
    }

    private static KindInfo Describe(WorkerKind kind, List<NodeInfo> nodes, Overview overview)
    {
        var name = kind.Name();
        var own = nodes.FindAll(node => node.Reachable && node.BusyByKind.ContainsKey(name));
        var queued = overview.Studies.Where(study => study.State == StudyState.Running)
            .SelectMany(study => study.Kinds)
            .Where(units => units.Kind == kind)
            .Sum(units => units.Total - units.Done - units.Running);
        return new KindInfo(name, own.Count, own.Sum(node => node.Slots), own.Sum(node => node.BusyByKind[name]), queued);
    }

    private async Task<Overview?> RefreshAsync()
    {
        var askedAt = Stopwatch.GetTimestamp();
        try
        {
            // After a silence longer than any failover, the full timeout applies again, in case the coordinator is only slow.
            var isFailingOver = isFailing && (last is null || Stopwatch.GetElapsedTime(last.AskedAt) < ReadyFor);
            var overview = await runtime.Studies.OverviewAsync(isFailingOver ? TimeoutInFailover : Timeout);
            if (askedAt > (last?.AskedAt ?? 0))
                last = new Answer(overview, askedAt);
            isFailing = false;
            return overview;
        }
        catch (UnavailableException)
        {
            isFailing = true;
            return null;
        }
    }

    private sealed record Answer(Overview Overview, long AskedAt);
}
