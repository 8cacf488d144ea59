using System.Net;
using System.Text.Json.Nodes;
using WaveCluster.Client;
using WaveCluster.Node.Settings;
using WaveCluster.Runtime;
using WaveCluster.Runtime.Tests.Fakes;

namespace WaveCluster.Node.Tests;

public sealed class ApiTests(HostedNode node) : IClassFixture<HostedNode>, IDisposable
{
    private readonly HttpClient http = new() { BaseAddress = node.Url };

    [Fact]
    public async Task A_study_gives_the_sequential_bytes_and_submitting_it_again_starts_no_second_run()
    {
        var job = new FakeJob("twice", [20, 9]);

        var first = await node.SubmitAsync(job);
        var artifact = await node.ResultAsync(first.Id);
        var second = await node.SubmitAsync(job);

        Assert.Equal(job.Expected(), artifact);
        Assert.Equal((job.Id, StudyStates.Finished, first.SubmittedAt), (second.Id, second.State, second.SubmittedAt));
        Assert.Single(await node.Client.ListAsync(), study => study.Id == job.Id);
        Assert.Contains(
            (await node.Client.GetStatusAsync()).Incidents, it => it is { Unit: "1/3", Cause: "Too little data.", Retried: false });
    }

    [Fact]
    public async Task A_study_can_be_cancelled_resumed_and_deleted()
    {
        var job = new FakeJob("held", [6]);
        var id = (await node.SubmitAsync(job)).Id;
        await Eventually.GetAsync("both slots are busy", () => node.Client.GetStatusAsync(), status => status.Nodes[0].Busy == 2);
        Assert.Contains($"wavecluster_study_units_done{{study=\"{id}\"}} 1\n", await http.GetStringAsync("/metrics"));

        Assert.Equal(StudyStates.Cancelled, (await node.Client.CancelAsync(id)).State);
        await Eventually.GetAsync("the units have stopped", () => node.Client.GetStatusAsync(), status => status.Nodes[0].Busy == 0);
        Assert.Equal(HttpStatusCode.Conflict, await RefusalAsync(node.Client.GetArtifactAsync(id)));

        node.Release.Set();
        await node.Client.ResumeAsync(id);
        Assert.Equal(job.Expected(), await node.ResultAsync(id));

        await node.Client.DeleteAsync(id);
        Assert.Equal(HttpStatusCode.NotFound, await RefusalAsync(node.Client.GetStudyAsync(id)));
    }

    [Fact]
    public async Task Status_has_the_documented_fields()
    {
        await node.SubmitAsync(new FakeJob("listed", [2]));

        var status = JsonNode.Parse(await http.GetStringAsync("/status"))!;

        Assert.Equal((string?)status["nodes"]![0]!["address"], (string?)status["coordinator"]);
        Assert.Equal(
            ["address", "roles", "state", "slots", "busy", "reachable", "version", "offers", "busy_by_kind"],
            status["nodes"]![0]!.AsObject().Select(field => field.Key));
        Assert.Superset(
            new HashSet<string> { "id", "name", "state", "units_done", "units_total", "retries", "time_left_seconds", "waiting" },
            status["studies"]![0]!.AsObject().Select(field => field.Key).ToHashSet());
    }

    [Fact]
    public async Task Health_and_the_OpenAPI_document_are_served()
    {
        var paths = JsonNode.Parse(await http.GetStringAsync("/openapi.json"))!["paths"]!.AsObject().Select(path => path.Key);

        Assert.Equal(("live\n", "ready\n"), (await http.GetStringAsync("/health/live"), await http.GetStringAsync("/health/ready")));
        Assert.Superset(new HashSet<string> { "/status", "/studies", "/studies/{id}", "/studies/{id}/cancel" }, paths.ToHashSet());
    }

    [Fact]
    public async Task A_bad_or_oversized_upload_is_refused_with_its_cause()
    {
        var invalid = await Assert.ThrowsAsync<WaveClusterException>(
            () => node.Client.SubmitAsync([new("study.yaml", () => new MemoryStream("?"u8.ToArray()))]));
        var large = await Assert.ThrowsAsync<WaveClusterException>(
            () => node.SubmitAsync(new FakeJob("large", [1]), new UploadFile("record.csv", () => new MemoryStream(new byte[2 << 20]))));
        using var noFiles = await http.PostAsync("/studies", new MultipartFormDataContent { { new StringContent("[\"a\"]"), "names" } });
        using var noForm = await http.PostAsync("/studies", new StringContent("name: x"));

        Assert.Equal((HttpStatusCode.BadRequest, "study.yaml:1: This is not a study."), (invalid.Status, invalid.Message));
        Assert.Contains("limit of 1 MB", large.Message);
        Assert.Equal((HttpStatusCode.BadRequest, HttpStatusCode.UnsupportedMediaType), (noFiles.StatusCode, noForm.StatusCode));
    }

    [Fact]
    public async Task The_name_of_an_uploaded_file_is_never_a_path()
    {
        var job = new FakeJob("odd names", [1]);
        var path = node.Folder.PathOf("written-by-upload");

        await node.SubmitAsync(
            job, new UploadFile(path, () => new MemoryStream([1])), new UploadFile("../ø \"q\"", () => new MemoryStream()));

        Assert.Equal(job.Expected(), await node.ResultAsync(job.Id));
        Assert.False(File.Exists(path));
    }

    [Theory]
    [InlineData("Origin", "https://example.org", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "null", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "http://127.0.0.1:1", HttpStatusCode.Forbidden)]
    [InlineData("Sec-Fetch-Site", "same-site", HttpStatusCode.Forbidden)]
    [InlineData("Host", "rebound.example.org", HttpStatusCode.Forbidden)]
    [InlineData("Sec-Fetch-Site", "same-origin", HttpStatusCode.NotFound)]
    public async Task A_page_from_another_site_cannot_cancel(string header, string value, HttpStatusCode expected)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, "/studies/0123456789abcdef/cancel");
        request.Headers.Add(header, value);

        using var response = await http.SendAsync(request);

        Assert.Equal(expected, response.StatusCode);
    }

    [Fact]
    public async Task The_client_says_that_it_retries_and_turns_to_the_next_node()
    {
        var nobody = new Uri($"http://127.0.0.1:{Loopback.FreePort()}");
        var notes = new List<string>();
        using var client = new WaveClusterClient(new ClientOptions { Urls = [nobody, node.Url], Retrying = notes.Add });
        using var lost = new WaveClusterClient(new ClientOptions { Urls = [nobody], PatienceAtFirst = TimeSpan.Zero });

        Assert.Single((await client.GetStatusAsync()).Nodes);
        Assert.EndsWith("Retrying.", Assert.Single(notes));
        Assert.Null(await RefusalAsync(lost.GetStatusAsync()));
    }

    [Fact]
    public async Task A_second_node_on_the_same_port_is_refused_before_it_makes_a_database()
    {
        var database = node.Folder.PathOf("second/journal.db");
        var flags = new Dictionary<Setting, string> { [Setting.Http] = $"{node.Url}", [Setting.Database] = database };

        var error = await Assert.ThrowsAsync<InvalidSettingException>(
            () => NodeHost.RunAsync(NodeSettings.Read(null, _ => null, flags), new FakeEngine(), CancellationToken.None));

        Assert.StartsWith($"This node cannot listen on {node.Url}", error.Message);
        Assert.False(File.Exists(database));
    }

    public void Dispose() => http.Dispose();

    private static async Task<HttpStatusCode?> RefusalAsync(Task call) =>
        (await Assert.ThrowsAsync<WaveClusterException>(() => call)).Status;
}
