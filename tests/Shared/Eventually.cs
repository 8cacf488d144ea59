using System.Diagnostics;

namespace WaveCluster.Testing;

internal static class Eventually
{
    /// <summary>Long, since it is spent only when a test fails.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    /// <summary>Asks until the answer satisfies a condition, and gives that answer.</summary>
    public static async Task<T> GetAsync<T>(string what, Func<Task<T>> ask, Func<T, bool> condition)
    {
        for (var clock = Stopwatch.StartNew(); ; await Task.Delay(100))
        {
            var answer = await ask();
            if (condition(answer))
                return answer;
            Assert.True(clock.Elapsed < Patience, $"Waited in vain until {what}. The last answer was: {answer}");
        }
    }

    public static Task TrueAsync(string what, Func<bool> condition) => GetAsync(what, () => Task.FromResult(condition()), holds => holds);
}
