using Microsoft.Extensions.Logging.Abstractions;
using WaveCluster.Runtime;
using WaveCluster.Runtime.Clustering;

namespace WaveCluster.Benchmarks;

/// <summary>Real cluster nodes on loopback that run an <see cref="IdleEngine"/>.</summary>
internal static class IdleNode
{
    private static readonly IdleEngine Engine = new();

    public static string FreeAddress() => $"127.0.0.1:{Loopback.FreePort()}";

    /// <param name="seed">The coordinator's address; null for the coordinator itself.</param>
    public static Task<ClusterRuntime> StartAsync(string database, string address, string? seed, int slots)
    {
        var settings = new ClusterSettings
        {
            Address = NodeAddress.Parse(address)!,
            Seeds = [NodeAddress.Parse(seed ?? address)!],
            Database = DatabaseAddress.Parse(database),
            Roles = seed is null ? [ClusterSettings.CoordinatorRole, ClusterSettings.WorkerRole] : [ClusterSettings.WorkerRole],
            Slots = slots,
        };
        return ClusterRuntime.StartAsync(settings, Engine, NullLogger.Instance, _ => { }, CancellationToken.None);
    }

    public static async Task<string> SubmitIdleAsync(this StudyDesk desk, string name, int units, int milliseconds = 0) =>
        (await desk.SubmitAsync(IdleEngine.Package(name, units, milliseconds), Engine)).Id;

    public static async Task<Overview> OverviewWhenAsync(this StudyDesk desk, Func<Overview, bool> condition)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        while (true)
        {
            try
            {
                var overview = await desk.OverviewAsync(TimeSpan.FromMilliseconds(200));
                if (condition(overview))
                    return overview;
            }
            catch (UnavailableException)
            {
                // The node is still joining, or reading its journal.
            }

            await Task.Delay(20, patience.Token);
        }
    }

    public static async Task<StudyStatus> UntilAsync(this StudyDesk desk, string id, Func<StudyStatus, bool> condition)
    {
        while (true)
        {
            if (await desk.FindAsync(id) is { } study && condition(study))
                return study;
            await Task.Delay(20);
        }
    }
}
