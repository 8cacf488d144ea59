using System.IO.Compression;
using System.Net;
using System.Text;
using WaveCluster.Client;
using WaveCluster.Node.Tests.Pages;

namespace WaveCluster.Node.Tests;

public sealed class DownloadTests(StudyNode node) : IClassFixture<StudyNode>
{
    private const string Id = "0123456789abcdef";

    [Fact]
    public async Task A_download_gives_the_bytes_of_the_call_that_returns_an_array()
    {
        node.Release.Set();
        var study = await node.SubmitAsync($$"""
            return_periods: [100]
            {{GivenSite.Yaml}}
            analyses: {a: {method: contour, points: 10000} }
            """);
        var expected = await node.ResultAsync(study.Id);
        using var artifact = new MemoryStream();
        using var file = new MemoryStream();

        await node.Client.DownloadArtifactAsync(study.Id, artifact);
        await node.Client.DownloadFileAsync(study.Id, "results.csv", file);

        Assert.True(expected.Length > 100_000, "The artifact must be large enough to come in several pieces.");
        Assert.Equal(expected, artifact.ToArray());
        Assert.Equal(await node.Client.GetFileAsync(study.Id, "results.csv"), file.ToArray());
    }

    [Fact]
    public async Task A_refusal_is_not_written_to_the_stream()
    {
        using var artifact = new MemoryStream();

        var error = await Assert.ThrowsAsync<WaveClusterException>(() => node.Client.DownloadArtifactAsync(Id, artifact));

        Assert.Equal(HttpStatusCode.NotFound, error.Status);
        Assert.Equal(0, artifact.Length);
    }

    [Fact]
    public async Task A_stream_that_cannot_seek_is_refused()
    {
        await using var packed = new GZipStream(new MemoryStream(), CompressionMode.Compress);

        await Assert.ThrowsAsync<ArgumentException>(() => node.Client.DownloadArtifactAsync(Id, packed));
    }

    [Fact]
    public async Task A_download_that_breaks_off_starts_again_and_keeps_what_the_stream_held_before()
    {
        using var server = new ScriptedServer(new("a long start that breaks off", ClaimedLength: 3L << 30), new("whole"));
        using var client = new WaveClusterClient(new ClientOptions { Urls = [server.Url] });
        using var destination = new MemoryStream();
        destination.Write("before "u8);

        await client.DownloadArtifactAsync(Id, destination);

        Assert.Equal("before whole", Encoding.UTF8.GetString(destination.ToArray()));
    }

    [Fact]
    public async Task An_array_that_breaks_off_is_fetched_again()
    {
        using var server = new ScriptedServer(new("who", ClaimedLength: 5), new("whole"));
        using var client = new WaveClusterClient(new ClientOptions { Urls = [server.Url] });

        Assert.Equal("whole", Encoding.UTF8.GetString(await client.GetArtifactAsync(Id)));
    }

    [Fact]
    public async Task An_answer_that_fits_into_no_array_names_the_call_to_use()
    {
        using var server = new ScriptedServer(new ScriptedServer.Answer("", ClaimedLength: 3L << 30));
        using var client = new WaveClusterClient(new ClientOptions { Urls = [server.Url] });

        var error = await Assert.ThrowsAsync<WaveClusterException>(() => client.GetArtifactAsync(Id));

        Assert.Contains(nameof(client.DownloadArtifactAsync), error.Message);
    }
}
