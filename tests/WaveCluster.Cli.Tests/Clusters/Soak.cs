using System.Diagnostics;
using WaveCluster.Cli.Tests.Processes;
using WaveCluster.Client;
using Xunit.Abstractions;

namespace WaveCluster.Cli.Tests.Clusters;

/// <summary>Random faults, one after another, while a study always runs. <c>docs/cluster.md</c> says how to start it.</summary>
[Collection(nameof(BusyCores))]
public sealed class Soak(TestCluster cluster, ITestOutputHelper output) : IClassFixture<TestCluster>
{
    private const int Faults = 50;

    private enum Fault
    {
        Kill,
        KillAll,
        Terminate,
        Freeze,
        StopDatabase,
        CutOff,
    }

    [SoakFact]
    public async Task Fifty_random_faults_lose_nothing()
    {
        var random = new Random(SoakFactAttribute.Seed);
        var clock = Stopwatch.StartNew();
        var studies = 0;
        var retries = 0;
        await cluster.UseNamespacesAsync();
        try
        {
            var status = await cluster.BeginStudyAsync();
            for (var number = 1; number <= Faults; number++)
            {
                var fault = (Fault)random.Next(6);
                var node = random.Next(3);
                var seconds = random.Next(1, 13);
                var before = cluster.StudyIn(status)!;
                var wasCoordinator = cluster.CoordinatorIn(status) == cluster.Nodes[node];
                await StrikeAsync(fault, node, TimeSpan.FromSeconds(seconds));
                await cluster.HealAsync();

                status = await cluster.Nodes[node].UntilAsync("one coordinates", it => it.Coordinator is not null);
                var after = cluster.StudyIn(status)!;
                output.WriteLine($"{clock.Elapsed:mm\\:ss} {number}: {fault} {(wasCoordinator ? "coordinator" : "other")} {seconds} s; "
                    + $"units {before.UnitsDone} -> {after.UnitsDone} of {after.UnitsTotal}");
                Assert.InRange(after.UnitsDone, before.UnitsDone, after.UnitsTotal);
                if (after.State != StudyStates.Running || after.UnitsDone > 0.8 * after.UnitsTotal || number == Faults)
                {
                    await cluster.ExpectEmbeddedBytesAsync(cluster.Nodes[node]);
                    studies++;
                    retries += after.Retries;
                    status = await cluster.BeginStudyAsync();
                }
            }

            output.WriteLine(
                $"{Faults} faults in {clock.Elapsed.TotalMinutes:F0} min: {studies} studies with the same bytes, {retries} retries.");
        }
        catch
        {
            output.WriteLine(cluster.Logs);
            throw;
        }
    }

    private async Task StrikeAsync(Fault fault, int node, TimeSpan length)
    {
        var process = cluster.Nodes[node].Process;
        async Task ForAWhileAsync(Func<Task> begin, Func<Task> end)
        {
            await begin();
            await Task.Delay(length);
            await end();
        }

        await (fault switch
        {
            Fault.Kill => Task.Run(process.Kill),
            Fault.KillAll => Task.Run(() => cluster.Nodes.ForEach(each => each.Process.Kill())),
            Fault.Terminate => Task.WhenAll(process.SignalAsync("TERM"), process.ExitAsync()),
            Fault.Freeze => process.PauseAsync(length),
            Fault.StopDatabase => ForAWhileAsync(cluster.Database.StopAsync, cluster.Database.StartAsync),
            _ => ForAWhileAsync(() => cluster.Network!.CutOffAsync(node), () => cluster.Network!.ReconnectAsync(node)),
        });
    }
}
