using System.Diagnostics;
using WaveCluster.Cli.Tests.Processes;
using WaveCluster.Client;
using Xunit.Abstractions;

namespace WaveCluster.Cli.Tests.Clusters;

/// <summary>Each fault strikes in mid-study, and the results must have the bytes of an embedded run.</summary>
[Collection(nameof(BusyCores))]
public sealed class FaultTests(TestCluster cluster, ITestOutputHelper output) : IClassFixture<TestCluster>, IDisposable
{
    [PostgresFact]
    public async Task A_worker_is_killed()
    {
        var status = await cluster.BeginStudyAsync();
        var coordinator = cluster.CoordinatorIn(status);

        cluster.Nodes.Last(node => node != coordinator).Process.Kill();

        await cluster.ExpectEmbeddedBytesAsync(coordinator);
        var end = await coordinator.UntilAsync("the node is removed", it => it.Nodes.Count == 2);
        Assert.InRange(cluster.StudyIn(end)!.Retries, 1, int.MaxValue);
        Assert.Contains(end.Incidents, incident => incident is { Retried: true, Cause: "Its node was lost." });
    }

    [PostgresFact]
    public async Task The_coordinators_node_is_killed()
    {
        var status = await cluster.BeginStudyAsync();
        var old = cluster.CoordinatorIn(status);
        var survivor = cluster.Nodes.First(node => node != old);
        var shown = cluster.StudyIn(await survivor.UntilAsync("it shows the study", it => cluster.StudyIn(it) is not null))!;
        var fetch = cluster.FetchResults(survivor);

        old.Process.Kill();

        var clock = Stopwatch.StartNew();
        var during = await survivor.UntilAsync("it shows the failover", it => it.Coordinator is null);
        var after = await survivor.UntilAsync("another coordinates", it => it.Coordinator is not null);
        await survivor.UntilAsync("work goes on", it => cluster.StudyIn(it)!.UnitsDone > cluster.StudyIn(after)!.UnitsDone + 2);
        output.WriteLine($"Work went on after {clock.Elapsed.TotalSeconds:F1} s.");
        Assert.Equal(StudyStates.Running, cluster.StudyIn(during)!.State);
        Assert.InRange(cluster.StudyIn(after)!.UnitsDone, shown.UnitsDone, int.MaxValue);
        await Eventually.TrueAsync("the client says so", () => fetch.Errors.Contains("Retrying."));
        await cluster.ExpectEmbeddedBytesAsync(fetch);
    }

    [PostgresFact]
    public async Task All_nodes_are_killed_and_started_again()
    {
        var shown = cluster.StudyIn(await cluster.BeginStudyAsync())!;

        cluster.Nodes.ForEach(node => node.Process.Kill());
        await cluster.HealAsync();

        var recovered = cluster.StudyIn(await cluster.Nodes[1].UntilAsync("one coordinates", it => it.Coordinator is not null))!;
        Assert.Equal(shown.SubmittedAt, recovered.SubmittedAt);
        await cluster.ExpectEmbeddedBytesAsync(cluster.Nodes[1]);
    }

    [PostgresFact]
    public async Task All_nodes_are_killed_among_the_blocks_of_a_fatigue_study()
    {
        var shown = cluster.StudyIn(await cluster.BeginStudyAsync(cluster.Studies.Fatigue("fatigue"), unitsDone: 30))!;

        cluster.Nodes.ForEach(node => node.Process.Kill());
        await cluster.HealAsync();

        var recovered = cluster.StudyIn(await cluster.Nodes[1].UntilAsync("one coordinates", it => it.Coordinator is not null))!;
        Assert.Equal(StudyStates.Running, shown.State);
        Assert.InRange(recovered.UnitsDone, shown.UnitsDone, int.MaxValue);
        await cluster.ExpectEmbeddedBytesAsync(cluster.Nodes[1]);
    }

    [PostgresFact]
    public async Task The_coordinators_node_is_frozen_and_thawed_after_it_was_replaced()
    {
        var old = cluster.CoordinatorIn(await cluster.BeginStudyAsync());
        var survivor = cluster.Nodes.First(node => node != old);

        await old.Process.SignalAsync("STOP");
        var after = await survivor.UntilAsync("it is replaced", it => it.Coordinator is not null && it.Coordinator != old.Address);
        await old.Process.SignalAsync("CONT");

        Assert.Equal(StudyStates.Running, cluster.StudyIn(after)!.State);
        await cluster.ExpectEmbeddedBytesAsync(survivor);
        await old.Process.ExpectExitAsync(3);
        Assert.All(cluster.Nodes.Where(node => node != old), node => Assert.True(node.IsRunning));
    }

    [PostgresFact]
    public async Task The_database_is_stopped_for_30_seconds()
    {
        await cluster.BeginStudyAsync();

        await cluster.Database.StopAsync();
        await Task.Delay(TimeSpan.FromSeconds(30));
        var during = await cluster.Nodes[0].StatusAsync();
        await cluster.Database.StartAsync();

        Assert.Equal(StudyStates.Running, cluster.StudyIn(during)!.State);
        await cluster.ExpectEmbeddedBytesAsync(cluster.Nodes[0]);
        Assert.All(cluster.Nodes, node => Assert.True(node.IsRunning));
        Assert.DoesNotContain(Postgres.Password, cluster.Logs);
    }

    [PostgresFact]
    public async Task A_node_of_another_version_joins_and_gets_only_its_own_studies()
    {
        await cluster.BeginStudyAsync();
        var home = cluster.Nodes[0];
        var id = cluster.StudyIn(await cluster.Nodes[0].StatusAsync())!.Id;

        // The study rests while the node starts, so that it is sure to be unfinished when the node asks for work.
        await home.AskAsync("cancel", id);
        var other = cluster.AddWorker(engineTag: "other");
        await other.UntilAsync("it has joined", it => it.Coordinator is not null && it.Nodes.Count(node => node.State == "up") == 4);
        Assert.Contains(StudyStates.Running, await home.AskAsync("resume", id));
        await cluster.ExpectEmbeddedBytesAsync(other);

        Assert.DoesNotContain("wavecluster_unit_seconds_count", await other.MetricsAsync());
        var own = (await other.AskAsync("submit", cluster.Studies.Long("other"))).Trim();
        await other.Process.SignalAsync("TERM");
        await other.Process.ExpectExitAsync(0);
        Assert.Contains("waiting: No worker has engine version", await home.AskAsync("status", own));
        await home.AskAsync("delete", own);
    }

    [PostgresFact]
    public async Task A_healthy_cluster_with_busy_cores_shares_its_slots_hands_over_on_SIGTERM_and_logs_no_warning()
    {
        var storms = cluster.Studies.Storms("storms");
        var expected = await TestCluster.RunEmbeddedAsync(storms);
        cluster.Nodes.ForEach(node => node.Process.Kill());
        var old = cluster.CoordinatorIn(await cluster.BeginStudyAsync());
        var survivor = cluster.Nodes.First(node => node != old);

        await old.Process.SignalAsync("TERM");
        var id = (await survivor.AskAsync("submit", storms)).Trim();
        await survivor.AskAsync("results", id, "--wait", "--out", cluster.Studies.PathOf("storms"));

        await old.Process.ExpectExitAsync(0);
        await cluster.ExpectEmbeddedBytesAsync(survivor);
        Assert.Equal(expected, ResultFiles.Read(cluster.Studies.PathOf("storms")));
        Assert.Equal(0, cluster.StudyIn(await survivor.StatusAsync())!.Retries);
        Assert.All(cluster.Nodes, node => Assert.DoesNotMatch("Z (warning|error)", node.Process.Output));
        Assert.All(cluster.Nodes, node => Assert.Empty(node.Process.Errors));
    }

    public void Dispose() => output.WriteLine(cluster.Logs);
}
