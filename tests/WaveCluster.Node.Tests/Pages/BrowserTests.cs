using System.Net;
using System.Text.Json;
using PuppeteerSharp;
using PuppeteerSharp.Input;
using WaveCluster.Client;
using WaveCluster.Runtime.Tests.Fakes;
using WaveCluster.Studies;
using WaveCluster.Work;

namespace WaveCluster.Node.Tests.Pages;

public sealed class BrowserTests(Chromium chromium, HostedNode open, StudyNode guarded)
    : IClassFixture<Chromium>, IClassFixture<HostedNode>, IClassFixture<StudyNode>
{
    private const string Name = "<b>Bold</b> & <script>document.title = 1</script>";

    private const string Yaml = $$"""
        name: "{{Name}}"
        return_periods: [100]
        site:
          model:
            hs: {location: 0.4, scale: 2.25, shape: 1.286}
        analyses:
          "<b>sea</b>": {method: all_sea_states, response: hs}
        """;

    [BrowserFact]
    public async Task A_report_opens_from_its_file_alone_and_keeps_names_as_text()
    {
        using var folder = new TempFolder();
        ResultFolder.Write(SequentialExecutor.Run(Study.Load(folder.Write("study.yaml", Yaml))).Artifact, folder.PathOf("out"));
        var file = new Uri(folder.PathOf("out/report.html"));

        await using var tab = await chromium.OpenAsync(file);

        Assert.Contains("16.5", await tab.SeeAsync("<b>sea</b>"));
        Assert.Equal(Name, await tab.Page.GetTitleAsync());
        Assert.Equal(0, await tab.AskAsync<int>("document.querySelectorAll('b, script').length"));
        Assert.Equal(
            2, await tab.AskAsync<int>("[...document.querySelectorAll('figure > div > svg')].filter(it => it.clientHeight > 100).length"));
        Assert.True(await tab.FitsAsync());
        Assert.Equal([file.AbsoluteUri], tab.Requests.Where(url => !url.StartsWith("data:", StringComparison.Ordinal)));
        Assert.Empty(tab.Errors);
    }

    [BrowserFact]
    public async Task The_page_takes_the_token_watches_a_study_finish_and_opens_its_report()
    {
        await using var tab = await chromium.OpenAsync(guarded.Url);
        await SignInAsync(tab, StudyNode.Token);
        await tab.SeeAsync("coordinator 127.0.0.1");

        await guarded.SubmitAsync(Yaml);
        var running = await tab.SeeAsync("1 of 2 slots busy");
        guarded.Release.Set();
        var finished = await tab.SeeAsync("finished");

        Assert.Contains(Name, running);
        Assert.Matches(@"sea-state\s+idle\s+0 running · 0 queued\s+1 node with 2 slots", running);
        Assert.DoesNotContain("results.csv", running);
        Assert.Contains("results.csv", finished);
        Assert.True(await tab.FitsAsync());

        // A middle click, like saving or copying the link, runs none of the page's script.
        await tab.Page.ClickAsync("[data-file='report.html']", new ClickOptions { Button = MouseButton.Middle });
        var target = await Eventually.GetAsync(
            "the report opens",
            () => Task.FromResult(
                tab.Page.Browser.Targets().FirstOrDefault(each => each.Url.Contains("report.html?pass=", StringComparison.Ordinal))),
            found => found is not null);
        await using var report = new Tab(await target!.PageAsync());
        Assert.Contains("16.5", await report.SeeAsync("Return values"));
        Assert.Equal("30px", await report.AskAsync<string>("getComputedStyle(document.querySelector('h1')).fontSize"));
        Assert.Empty(tab.Errors);
    }

    [BrowserFact]
    public async Task A_wrong_token_shows_nothing_and_is_asked_for_again()
    {
        await using var tab = await chromium.OpenAsync(guarded.Url);

        await SignInAsync(tab, "not-the-token");

        Assert.DoesNotContain("Nodes", await tab.SeeAsync("The token was refused."));
        await SignInAsync(tab, StudyNode.Token);
        Assert.DoesNotContain("refused", await tab.SeeAsync("Nodes"));
    }

    [BrowserFact]
    public async Task A_node_without_a_token_shows_its_failures_at_once()
    {
        var id = (await open.SubmitAsync(new FakeJob("with a failed unit", [5]))).Id;
        await open.ResultAsync(id);

        await using var tab = await chromium.OpenAsync(open.Url);

        Assert.Contains("with a failed unit · unit 1/3", await tab.SeeAsync("Too little data."));
        await tab.SeeAsync("results.csv");
        Assert.Equal($"{open.Url}studies/{id}/files/report.html", await tab.AskAsync<string>("document.querySelector('#studies a').href"));
        Assert.Empty(tab.Errors);
    }

    [BrowserFact]
    public async Task The_page_says_when_the_coordinator_fails_over_and_when_the_node_is_gone()
    {
        var study = new StudyInfo
        {
            Id = "a",
            Name = "Long",
            State = StudyStates.Running,
            EngineVersion = "1",
            UnitsDone = 1200,
            UnitsTotal = 4000,
            TimeLeftSeconds = 600,
        };
        var status = new ClusterStatus("b:1", null, [new NodeInfo("a:1", ["coordinator"], "up", 2, 0, false, "1", [])], [study], []);
        await using var tab = await chromium.OpenAsync(open.Url);
        var isGone = false;
        tab.Page.AddRequestInterceptor(request => Volatile.Read(ref isGone)
            ? request.AbortAsync()
            : request.RespondAsync(
                new ResponseData { Body = JsonSerializer.Serialize(status, ApiJson.Options), Status = HttpStatusCode.OK }));
        await tab.Page.SetRequestInterceptionAsync(true);

        var text = await tab.SeeAsync("it is failing over");
        Volatile.Write(ref isGone, true);

        Assert.Contains("1,200 of 4,000 units · 0 running · about 10 min left", text);
        Assert.Contains("unreachable", text);
        Assert.Contains("1,200 of 4,000 units", await tab.SeeAsync("This node does not answer"));
    }

    [BrowserFact]
    public async Task A_node_that_has_not_heard_from_a_coordinator_does_not_claim_that_there_are_no_studies()
    {
        const string Placeholder = "getComputedStyle(document.querySelector('#studies'), '::before').content";
        var status = JsonSerializer.Serialize(new ClusterStatus("b:1", null, [], [], []), ApiJson.Options);
        await using var tab = await chromium.OpenAsync(open.Url);
        tab.Page.AddRequestInterceptor(request => request.RespondAsync(new ResponseData { Body = status, Status = HttpStatusCode.OK }));
        await tab.Page.SetRequestInterceptionAsync(true);

        await tab.SeeAsync("No coordinator answers");

        Assert.Contains("Not known until a coordinator answers", await tab.AskAsync<string>(Placeholder));
    }

    private static async Task SignInAsync(Tab tab, string token)
    {
        await tab.SeeAsync("needs its API token");
        await tab.Page.TypeAsync("#token", token);
        await tab.Page.ClickAsync("button");
    }
}
