using System.Globalization;
using WaveCluster.Cli.Tests.Processes;
using Xunit.Abstractions;

namespace WaveCluster.Cli.Tests.Clusters.Soaking;

/// <summary>Seeded faults, one after another, while studies always run. <c>docs/cluster.md</c> says how to start it.</summary>
[Collection(nameof(BusyCores))]
public sealed class Soak(TestCluster cluster, ITestOutputHelper output) : IClassFixture<TestCluster>
{
    private const int DefaultFaults = 200;

    private static int Faults => Environment.GetEnvironmentVariable("WAVECLUSTER_SOAK_FAULTS") is { Length: > 0 } count
        ? int.Parse(count, CultureInfo.InvariantCulture)
        : DefaultFaults;

    /// <summary>A file that gets each line at once, since xunit may hold them back. Null for none.</summary>
    private static string? LogFile => Environment.GetEnvironmentVariable("WAVECLUSTER_SOAK_LOG") is { Length: > 0 } path ? path : null;

    [SoakFact]
    public async Task Seeded_faults_lose_nothing()
    {
        Write($"A soak of {Faults} faults with the seed {SoakFactAttribute.Seed}.");
        try
        {
            await RunAsync();
        }
        catch (Exception error)
        {
            Write($"FAILED: {error}");
            if (LogFile is null)
                output.WriteLine(cluster.Logs);
            throw;
        }
        finally
        {
            if (LogFile is not null)
                await File.WriteAllTextAsync($"{LogFile}.nodes", cluster.Logs);
        }
    }

    private async Task RunAsync()
    {
        var tally = new SoakTally(Write);
        var simulator = new WaitingSimulator(cluster.Studies);
        cluster.OptionsOf = _ => simulator.NodeOptions;
        await cluster.UseNamespacesAsync();
        using var supervisor = new Supervisor(cluster, tally);
        using var workload = new Workload(cluster, supervisor, simulator, tally);
        var striker = new Striker(cluster, supervisor, tally);

        foreach (var planned in Fault.Series(SoakFactAttribute.Seed).Take(Faults))
        {
            var fault = planned;
            List<string> busyKinds = [];
            if (planned.Moment is { } moment)
            {
                fault = await striker.AimAsync(planned, moment);
            }
            else
            {
                var status = await workload.UntilAtWorkAsync();
                busyKinds.AddRange(status.Kinds.Where(kind => kind.Busy > 0).Select(kind => kind.Kind));
                await ReadMetricsAsync(supervisor, tally);
            }

            tally.CountFault(fault, supervisor.Coordinator, busyKinds, workload.UnitsDone);
            await striker.StrikeAsync(fault);
        }

        await workload.UntilAtWorkAsync();
        await workload.FinishAsync();
        await ReadMetricsAsync(supervisor, tally);
        tally.Summarise(simulator.ClusterRuns);

        tally.ExpectAllKindsAndNoComplaint();
        Assert.Equal(simulator.EmbeddedRuns.ToHashSet(), simulator.ClusterRuns.ToHashSet());
    }

    private async Task ReadMetricsAsync(Supervisor supervisor, SoakTally tally)
    {
        var readings = await Task.WhenAll(supervisor.Probes.Select(probe => probe.UnitsRunAsync()));
        foreach (var (node, reading) in cluster.Nodes.Zip(readings))
            tally.CountUnits(node, reading);
    }

    private void Write(string line)
    {
        output.WriteLine(line);
        if (LogFile is not null)
            File.AppendAllLines(LogFile, [line]);
    }
}
