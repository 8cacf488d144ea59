using System.Diagnostics;
using WaveCluster.Runtime;
using WaveCluster.Runtime.Clustering;

namespace WaveCluster.Benchmarks;

/// <summary>
/// A one-node cluster with idle units of 256 bytes: commits a second, recovery in a new process, and memory over many studies.
/// It uses SQLite, or the empty PostgreSQL database in WAVECLUSTER_DATABASE.
/// </summary>
internal sealed class CoordinatorBenchmark : Benchmark
{
    private const int Units = 100_000;

    public override string Name => "coordinator";

    public override void Run(string scratch)
    {
        var database = Environment.GetEnvironmentVariable("WAVECLUSTER_DATABASE") ?? Path.Combine(scratch, "journal.db");
        Console.WriteLine(DatabaseAddress.Parse(database).IsShared ? "On PostgreSQL" : "On SQLite");
        foreach (var part in new[] { "commit", "recover", "memory" })
            Console.Write(ExecuteProbe(part, database));
    }

    public override void Probe(string[] arguments) => ProbeAsync(arguments[0], arguments[1]).GetAwaiter().GetResult();

    private static async Task ProbeAsync(string part, string database)
    {
        var clock = Stopwatch.StartNew();
        await using var node = await IdleNode.StartAsync(database, IdleNode.FreeAddress(), seed: null, slots: 4);
        var studies = (await node.Studies.OverviewWhenAsync(_ => true)).Studies;
        if (part == "commit")
        {
            await CommitAsync(node.Studies);
        }
        else if (part == "recover")
        {
            Console.WriteLine(
                $"Start and recovery of {studies[0].UnitsDone:N0} units: {clock.Elapsed.TotalSeconds:F1} s (target: under 15)");
            await node.Studies.DeleteAsync(studies[0].Id);
        }
        else
        {
            var early = await HeapAfterAsync(node.Studies, 0, 20);
            var late = await HeapAfterAsync(node.Studies, 20, 200);
            Console.WriteLine($"Heap after 200 studies: {late / 1e6:F1} MB, {late / early:F2} times that after 20");
        }
    }

    /// <summary>The study is left unfinished, since a finished one leaves nothing to recover.</summary>
    private static async Task CommitAsync(StudyDesk desk)
    {
        var id = await desk.SubmitIdleAsync("many", 2 * Units);
        var clock = Stopwatch.StartNew();
        var done = (await desk.UntilAsync(id, study => study.UnitsDone >= Units)).UnitsDone;
        Console.WriteLine($"Commits a second: {done / clock.Elapsed.TotalSeconds:N0} (target: at least 1,000)");
        await desk.CancelAsync(id);
    }

    private static async Task<double> HeapAfterAsync(StudyDesk desk, int first, int end)
    {
        for (var number = first; number < end; number++)
        {
            var id = await desk.SubmitIdleAsync($"study-{number}", 200);
            await desk.UntilAsync(id, study => study.State == StudyState.Finished);
        }

        return GC.GetTotalMemory(forceFullCollection: true);
    }
}
