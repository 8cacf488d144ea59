using WaveCluster.Cli.Tests.Processes;
using Xunit.Abstractions;
using Xunit.Sdk;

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
        var failed = 0;
        for (var number = 1; number <= Starts; number++)
        {
            var pause = TimeSpan.FromSeconds(4.5 + 0.4 * random.NextDouble());
            failed += await SucceedsAsync(number, paused: number % 2 == 0 ? number / 2 % 3 : null, pause) ? 0 : 1;
        }

        Assert.Equal(0, failed);
    }

    private async Task<bool> SucceedsAsync(int number, int? paused, TimeSpan pause)
    {
        var start = paused is null ? $"{number}, no pause" : $"{number}, node {paused} paused for {pause.TotalSeconds:F2} s";
        var cluster = new TestCluster();
        try
        {
            await cluster.UseTlsAsync();
            var took = await ColdStart.RunAsync(cluster, paused, pause);
            var warnings = cluster.Logs.Split('\n').Count(line => line.Contains("Z warning", StringComparison.Ordinal));
            output.WriteLine($"{start}: whole after {took.TotalSeconds:F1} s, with {warnings} warnings");
            return true;
        }
        catch (XunitException)
        {
            output.WriteLine($"{start}: FAILED\n{cluster.Logs}");
            return false;
        }
        finally
        {
            await cluster.DisposeAsync();
        }
    }
}
