using Prometheus;
using WaveCluster.Client;
using WaveCluster.Runtime.Workers;
using WaveCluster.Work;

namespace WaveCluster.Node.Monitoring;

/// <summary>What Prometheus scrapes. Only running studies get series of their own, so that their number does not grow.</summary>
internal sealed class NodeMetrics
{
    public const string ContentType = "text/plain; version=0.0.4; charset=utf-8";

    /// <summary>From 10 ms to 44 minutes, which spans a pack of cheap sums and a long run of a simulator.</summary>
    private static readonly double[] SecondsBuckets = Histogram.ExponentialBuckets(start: 0.01, factor: 4, count: 10);

    private readonly CollectorRegistry own = Metrics.NewCustomRegistry();
    private readonly Histogram unitSeconds;

    public NodeMetrics()
    {
        DotNetStats.Register(own);
        unitSeconds = Metrics.WithCustomRegistry(own).CreateHistogram(
            "wavecluster_unit_seconds",
            "How long the units that this node ran took.",
            ["kind"],
            new HistogramConfiguration { Buckets = SecondsBuckets });
    }

    public void Record(UnitTiming unit) => unitSeconds.WithLabels(LabelOf(unit.Kind?.Name() ?? "plan")).Observe(unit.Took.TotalSeconds);

    public async Task WriteAsync(ClusterStatus status, Stream output, CancellationToken cancellation)
    {
        var cluster = Metrics.NewCustomRegistry();
        var factory = Metrics.WithCustomRegistry(cluster);
        void Set(string name, string help, double value) => factory.CreateGauge($"wavecluster_{name}", help).Set(value);
        void SetFor(string label, string key, string name, string help, double value) =>
            factory.CreateGauge($"wavecluster_{name}", help, label).WithLabels(key).Set(value);

        var self = status.Nodes.FirstOrDefault(node => node.Address == status.Node);
        Set("coordinator_up", "1 if a coordinator answers this node.", status.Coordinator is null ? 0 : 1);
        Set("is_coordinator", "1 if this node is the coordinator.", status.Coordinator == status.Node ? 1 : 0);
        Set("nodes", "The nodes in the cluster.", status.Nodes.Count);
        Set("nodes_unreachable", "The nodes that do not answer.", status.Nodes.Count(node => !node.Reachable));
        Set("slots", "This node's slots.", self?.Slots ?? 0);
        Set("slots_busy", "This node's slots that run a unit.", self?.Busy ?? 0);
        foreach (var kind in status.Kinds)
        {
            var label = LabelOf(kind.Kind);
            var busyHere = self?.BusyByKind.GetValueOrDefault(kind.Kind) ?? 0;
            SetFor("kind", label, "kind_nodes", "The reachable nodes that have this kind of worker.", kind.Nodes);
            SetFor("kind", label, "kind_slots_busy", "This node's slots that run a unit of this kind.", busyHere);
            SetFor("kind", label, "kind_units_queued", "The cluster's units of this kind that wait for a slot.", kind.Queued);
        }

        foreach (var state in new[] { StudyStates.Running, StudyStates.Finished, StudyStates.Cancelled, StudyStates.Failed })
            SetFor("state", state, "studies", "The studies that status lists.", status.Studies.Count(study => study.State == state));
        foreach (var study in status.Studies.Where(study => study.State == StudyStates.Running))
        {
            SetFor("study", study.Id, "study_units_done", "The units of a running study that are in the journal.", study.UnitsDone);
            SetFor("study", study.Id, "study_units", "The units that a running study is expected to have.", study.UnitsTotal);
            SetFor("study", study.Id, "study_retries", "How many times its units were handed out again.", study.Retries);
            SetFor("study", study.Id, "study_waiting", "1 if none of its units is under way.", study.Waiting is null ? 0 : 1);
        }

        await cluster.CollectAndExportAsTextAsync(output, cancellation);
        await own.CollectAndExportAsTextAsync(output, cancellation);
    }

    private static string LabelOf(string kind) => kind.Replace('-', '_');
}
