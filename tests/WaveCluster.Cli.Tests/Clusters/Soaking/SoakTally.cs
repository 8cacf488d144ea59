using System.Diagnostics;
using WaveCluster.Client;

namespace WaveCluster.Cli.Tests.Clusters.Soaking;

/// <summary>Counts what happens in a soak, and says so as it goes.</summary>
internal sealed class SoakTally(Action<string> write)
{
    private static readonly string[] WorkerKinds = ["sea-state", "storm", "replicate"];

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly List<Strike> strikes = [];
    private readonly List<string> complaints = [];

    /// <summary>A node's metrics begin anew with each process, so the last reading of every process is kept.</summary>
    private readonly Dictionary<(string Node, int Life, string Kind), int> unitsRun = [];

    private int studies;
    private int retries;
    private int resumes;

    public int NodesDowned { get; set; }

    /// <param name="coordinator">The index of the node that coordinates. Null for none.</param>
    /// <param name="busyKinds">The kinds of unit that are known to be under way.</param>
    public void CountFault(Fault fault, int? coordinator, IReadOnlyList<string> busyKinds, int unitsDone)
    {
        var hitsCoordinator = fault.HasOneTarget ? fault.Node == coordinator : fault.Kind == FaultKind.KillAll && coordinator is not null;
        strikes.Add(new Strike(fault, hitsCoordinator, busyKinds));

        var target = fault.HasOneTarget ? $" node {fault.Node}" : "";
        var length = fault.HasLength ? $" for {fault.Length.TotalSeconds} s" : "";
        var when = fault.Moment is { } moment
            ? $"at start-up, {moment.Delay.TotalMilliseconds:F0} ms after {moment.Stage}"
            : $"with units under way: {string.Join(", ", busyKinds)}";
        var leader = coordinator is null ? "no coordinator" : $"node {coordinator} coordinates";
        Say($"{strikes.Count}: {fault.Kind}{target}{length}, {when}; {leader}; {unitsDone} units done");
    }

    public void CountUnits(TestNode node, Dictionary<string, int> byKind)
    {
        foreach (var (kind, count) in byKind)
            unitsRun[(node.Address, node.Lives, kind)] = count;
    }

    public void CountResume(StudyInfo study)
    {
        resumes++;
        Say($"{study.Name} is resumed. {study.Failure}");
    }

    public void CountCompared(StudyInfo study)
    {
        studies++;
        retries += study.Retries;
        Say($"{study.Name} has the embedded run's bytes, after {study.UnitsDone} units and {study.Retries} retries.");
    }

    /// <summary>Notes something that fails the soak at its end, but need not stop it.</summary>
    public void Complain(string complaint)
    {
        complaints.Add(complaint);
        Say($"WRONG: {complaint}");
    }

    public void Summarise(IReadOnlyList<string> simulatorRuns)
    {
        var stages = strikes.Select(strike => strike.Fault.Moment?.Stage).OfType<StartStage>().ToList();
        var minutes = clock.Elapsed.TotalMinutes;
        write($"{strikes.Count} faults in {minutes:F1} minutes: {Counts(strikes.Select(strike => strike.Fault.Kind))}.");
        write($"At start-up: {stages.Count} ({Counts(stages)}). On the coordinator: {strikes.Count(strike => strike.HitsCoordinator)}.");
        write($"Faults on a whole cluster, by the units under way: {Counts(strikes.SelectMany(strike => strike.BusyKinds))}.");
        write($"Studies with the embedded run's bytes: {studies}. Retries: {retries}. Resumes: {resumes}. Nodes downed: {NodesDowned}.");
        write($"Units in the nodes' metrics: {string.Join(", ", WorkerKinds.Select(kind => $"{kind} {UnitsRun(kind)}"))}.");
        write($"Simulator runs started on the cluster: {simulatorRuns.Count}, of which {simulatorRuns.Distinct().Count()} differ.");
    }

    public void ExpectAllKindsAndNoComplaint()
    {
        Assert.All(WorkerKinds, kind => Assert.True(UnitsRun(kind) > 0, $"No node's metrics showed a {kind} unit."));
        Assert.Empty(complaints);
    }

    private int UnitsRun(string kind) => unitsRun.Where(entry => entry.Key.Kind == kind).Sum(entry => entry.Value);

    private void Say(string line) => write($"{clock.Elapsed:h\\:mm\\:ss} {line}");

    private static string Counts<T>(IEnumerable<T> values)
        where T : notnull => string.Join(", ", values.Order().CountBy(value => value).Select(count => $"{count.Key} {count.Value}"));

    private sealed record Strike(Fault Fault, bool HitsCoordinator, IReadOnlyList<string> BusyKinds);
}
