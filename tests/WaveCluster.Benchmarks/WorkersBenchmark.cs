using System.Diagnostics;
using WaveCluster.Runtime;
using WaveCluster.Runtime.Clustering;

namespace WaveCluster.Benchmarks;

/// <summary>
/// Worker processes on the empty PostgreSQL database in WAVECLUSTER_DATABASE, with units that wait, so that two cores are enough.
/// The rate at which they can be fed then goes into a <see cref="FleetSimulation"/> of far more.
/// </summary>
internal sealed class WorkersBenchmark : Benchmark
{
    private const int Slots = 4, IdealMilliseconds = 10_000;

    public override string Name => "workers";

    public override void Run(string scratch)
    {
        if (Environment.GetEnvironmentVariable("WAVECLUSTER_DATABASE") is { } database)
            FleetSimulation.Report(MeasureAsync(database).GetAwaiter().GetResult());
        else
            Console.WriteLine("Skipped: WAVECLUSTER_DATABASE names no PostgreSQL database.");
    }

    /// <summary>A worker, which lives until its standard input closes.</summary>
    public override void Probe(string[] arguments)
    {
        var database = Environment.GetEnvironmentVariable("WAVECLUSTER_DATABASE")!;
        IdleNode.StartAsync(database, arguments[0], seed: arguments[1], Slots).GetAwaiter().GetResult();
        Console.In.ReadToEnd();
    }

    /// <summary>Prints the efficiencies, and returns the commits a second.</summary>
    private async Task<double> MeasureAsync(string database)
    {
        var seed = IdleNode.FreeAddress();
        var workers = new List<Process>();
        await using var coordinator = await IdleNode.StartAsync(database, seed, seed: null, slots: 0);
        var desk = coordinator.Studies;
        try
        {
            foreach (var count in (int[])[1, 2, 4, 8])
            {
                while (workers.Count < count)
                    workers.Add(StartWorker(seed));
                await desk.OverviewWhenAsync(overview => overview.Workers.Count(worker => worker.Node != seed) == count);

                // New workers first compile their code, which on two cores would hold up the others.
                await SecondsAsync(desk, count * 1000, milliseconds: 0);
                var brief = await EfficiencyAsync(desk, count, 250);
                var longer = await EfficiencyAsync(desk, count, 1000);
                Console.WriteLine($"{count} workers: {longer:P1} efficient with units of 1 s, {brief:P1} with 0.25 s (target: 90%)");
            }

            var rate = 30_000 / await SecondsAsync(desk, 30_000, milliseconds: 0);
            Console.WriteLine($"Commits a second from {workers.Count} workers with idle units: {rate:N0} (target: at least 1,000)");
            return rate;
        }
        finally
        {
            workers.ForEach(worker => worker.StandardInput.Close());
            workers.ForEach(worker => worker.WaitForExit());
            workers.ForEach(worker => worker.Dispose());
        }
    }

    private Process StartWorker(string seed) => Process.Start(
        new ProcessStartInfo(Environment.ProcessPath!, [ProbeFlag, Name, IdleNode.FreeAddress(), seed]) { RedirectStandardInput = true })!;

    private static async Task<double> EfficiencyAsync(StudyDesk desk, int workers, int milliseconds) =>
        IdealMilliseconds / 1e3 / await SecondsAsync(desk, workers * Slots * IdealMilliseconds / milliseconds, milliseconds);

    /// <summary>From submitting a study until the journal says that it is finished.</summary>
    private static async Task<double> SecondsAsync(StudyDesk desk, int units, int milliseconds)
    {
        var clock = Stopwatch.StartNew();
        var id = await desk.SubmitIdleAsync("waiting", units, milliseconds);
        await desk.UntilAsync(id, study => study.State == StudyState.Finished);
        var seconds = clock.Elapsed.TotalSeconds;
        await desk.DeleteAsync(id);
        return seconds;
    }
}
