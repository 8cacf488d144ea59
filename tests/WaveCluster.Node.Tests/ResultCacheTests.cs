using System.Text;
using WaveCluster.Node.Api;

namespace WaveCluster.Node.Tests;

public sealed class ResultCacheTests : IDisposable
{
    private readonly ResultCache cache = new(mostStudies: 2);
    private int builds;

    [Fact]
    public async Task Requests_for_any_of_a_studys_files_share_one_build()
    {
        var texts = await Task.WhenAll(Enumerable.Range(0, 20).Select(i => ReadAsync("a", i % 2 == 0 ? "results.csv" : "tables/x.csv")));

        Assert.Equal(["results of a", "table of a"], texts.Distinct());
        Assert.Equal(1, builds);
    }

    [Fact]
    public async Task The_least_recently_used_study_makes_room()
    {
        foreach (var id in (string[])["a", "b", "a", "c", "a"])
            await ReadAsync(id, "results.csv");
        Assert.Equal(3, builds);

        await ReadAsync("b", "results.csv");
        Assert.Equal(4, builds);
    }

    [Fact]
    public async Task A_study_that_was_run_again_is_built_again()
    {
        await ReadAsync("a", "results.csv");
        await ReadAsync("a", "results.csv", finishedAt: DateTimeOffset.UnixEpoch);

        Assert.Equal(2, builds);
    }

    [Fact]
    public async Task A_build_that_failed_is_tried_again()
    {
        await Assert.ThrowsAsync<IOException>(() => cache.UseAsync("a", default, () => throw new IOException(), _ => Task.CompletedTask));

        Assert.Equal("results of a", await ReadAsync("a", "results.csv"));
    }

    [Fact]
    public async Task A_file_that_is_being_sent_outlives_its_study() =>
        Assert.Equal("results of a", await ReadAsync("a", "results.csv", meanwhile: () => cache.Forget("a")));

    public void Dispose() => cache.Dispose();

    private async Task<string> ReadAsync(string id, string name, DateTimeOffset finishedAt = default, Action? meanwhile = null)
    {
        void Write(string folder)
        {
            Interlocked.Increment(ref builds);
            Directory.CreateDirectory($"{folder}/tables");
            File.WriteAllText($"{folder}/results.csv", $"results of {id}");
            File.WriteAllText($"{folder}/tables/x.csv", $"table of {id}");
        }

        using var output = new MemoryStream();
        await cache.UseAsync(id, finishedAt, () => Task.FromResult(ResultBundle.Build(Write)), bundle =>
        {
            meanwhile?.Invoke();
            return bundle.CopyAsync(name, output, CancellationToken.None);
        });
        return Encoding.UTF8.GetString(output.ToArray());
    }
}
