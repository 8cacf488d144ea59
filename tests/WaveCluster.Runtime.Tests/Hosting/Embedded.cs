using WaveCluster.Runtime.Hosting;
using WaveCluster.Runtime.Tests.Fakes;

namespace WaveCluster.Runtime.Tests.Hosting;

internal static class Embedded
{
    public static async Task<RunOutcome> RunAsync(
        string folder, FakeJob job, FakeEngine? engine = null, int slots = 2, CancellationToken cancellation = default)
    {
        await using var runtime = new EmbeddedRuntime(folder);
        try
        {
            return await runtime.RunAsync(job, engine ?? new FakeEngine(), slots, _ => { }, cancellation);
        }
        finally
        {
            await runtime.FlushAsync();
        }
    }

    /// <summary>Presses Ctrl-C in the unit after so many, not counting planning.</summary>
    public static async Task InterruptAsync(string folder, FakeJob job, int afterUnits)
    {
        using var interruption = new CancellationTokenSource();
        void OnUnit(int unit, CancellationToken cancellation)
        {
            if (afterUnits-- > 0)
                return;

            interruption.Cancel();
            cancellation.WaitHandle.WaitOne();
            cancellation.ThrowIfCancellationRequested();
        }

        await Assert.ThrowsAnyAsync<OperationCanceledException>(
            () => RunAsync(folder, job with { OnUnit = OnUnit }, slots: 1, cancellation: interruption.Token));
    }
}
