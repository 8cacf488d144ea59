using System.Net;
using System.Net.Http.Json;
using WaveCluster.Client;
using WaveCluster.Node.Api;
using WaveCluster.Node.Tests.Pages;

namespace WaveCluster.Node.Tests;

public sealed class FilePassTests(StudyNode node) : IClassFixture<StudyNode>
{
    [Fact]
    public async Task A_pass_opens_one_studys_files_and_nothing_else()
    {
        node.Release.Set();
        var id = (await node.SubmitAsync("site: {model: {hs: {location: 0.4, scale: 2.25, shape: 1.286} } }")).Id;
        await node.ResultAsync(id);
        using var member = new HttpClient { BaseAddress = node.Url };
        member.DefaultRequestHeaders.Authorization = new("Bearer", StudyNode.Token);
        using var guest = new HttpClient { BaseAddress = node.Url };
        var pass = (await member.GetFromJsonAsync<FilePass>($"studies/{id}/pass", ApiJson.Options))!.Pass;

        Assert.Contains("hs_scale,,,2.25", await guest.GetStringAsync($"studies/{id}/files/results.csv?pass={pass}"));
        string[] others = ["status", $"studies/{id}", $"studies/{id}/pass", $"studies/{id}/artifact", "studies/0/files/results.csv"];
        foreach (var route in others)
            Assert.Equal(HttpStatusCode.Unauthorized, (await guest.GetAsync($"{route}?pass={pass}")).StatusCode);
        Assert.Equal(HttpStatusCode.Unauthorized, (await guest.GetAsync($"studies/{id}/files/results.csv")).StatusCode);
    }

    [Fact]
    public void A_pass_ends_after_an_hour_cannot_be_prolonged_and_holds_only_under_its_token()
    {
        var clock = new Clock();
        var passes = new FilePasses("one", clock);
        var pass = passes.Issue("a").Pass;

        Assert.True(new FilePasses("one", clock).Opens("a", pass));
        Assert.False(new FilePasses("two", clock).Opens("a", pass));
        Assert.False(passes.Opens("a", $"9{pass}"));
        clock.Now += TimeSpan.FromHours(1);
        Assert.False(passes.Opens("a", pass));
    }

    private sealed class Clock : TimeProvider
    {
        public DateTimeOffset Now { get; set; } = DateTimeOffset.UnixEpoch;

        public override DateTimeOffset GetUtcNow() => Now;
    }
}
