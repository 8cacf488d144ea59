using WaveCluster.Cli.Tests.Processes;
using Xunit.Abstractions;

namespace WaveCluster.Cli.Tests.Clusters;

/// <summary>Many cold starts beside busy cores. <c>docs/cluster.md</c> says how to run them.</summary>
[Collection(nameof(BusyCores))]
public sealed class ColdStarts(ITestOutputHelper output)
{
    private const int Starts = 30;

    [SoakFact]
    public async Task Thirty_with_TLS_of_which_half_pause_a_node_down_no_node()
    {
        var random = new Random(SoakFactAttribute.Seed);
        var load = Enumerable.Range(0, Environment.ProcessorCount).Select(_ => new Child(["sh", "-c", "while :; do :; done"])).ToList();
        try
        {
            for (var number = 1; number <= Starts; number++)
            {
                var pause = TimeSpan.FromSeconds(4.5 + 0.4 * random.NextDouble());
                await StartAsync(number, paused: number % 2 == 0 ? number / 2 % 3 : null, pause);
            }
        }
        finally
        {
            load.ForEach(loop => loop.Dispose());
        }
    }

    private async Task StartAsync(int number, int? paused, TimeSpan pause)
    {
        var cluster = new TestCluster();
        try
        {
            await cluster.UseTlsAsync();
            var took = await ColdStart.RunAsync(cluster, paused, pause);
            var fault = paused is null ? "no pause" : $"node {paused} paused for {pause.TotalSeconds:F2} s";
            var warnings = cluster.Logs.Split('\n').Count(line => line.Contains("Z warning", StringComparison.Ordinal));
            output.WriteLine($"{number}: {fault}; whole after {took.TotalSeconds:F1} s, with {warnings} warnings");
        }
        catch
        {
            output.WriteLine(cluster.Logs);
            throw;
        }
        finally
        {
            await cluster.DisposeAsync();
        }
    }
}
