using System.Net;
using WaveCluster.Client;
using WaveCluster.Runtime.Tests.Fakes;

namespace WaveCluster.Node.Tests;

public sealed class SecuredApiTests(SecuredNode node) : IClassFixture<SecuredNode>
{
    [Fact]
    public async Task A_client_with_the_token_and_the_authority_runs_a_study_over_https()
    {
        var job = new FakeJob("secured", [5]);

        Assert.Equal(job.Expected(), await node.ResultAsync((await node.SubmitAsync(job)).Id));
    }

    [Theory]
    [InlineData(null)]
    [InlineData("not-the-token-at-all")]
    public async Task A_client_without_the_token_is_refused(string? token)
    {
        using var client = new WaveClusterClient(
            new ClientOptions { Urls = [node.Url], Authorities = node.Trusted.Authorities, Token = token });

        Assert.Equal(HttpStatusCode.Unauthorized, (await Assert.ThrowsAsync<WaveClusterException>(() => client.GetStatusAsync())).Status);
        Assert.Equal(HttpStatusCode.Unauthorized, (await Assert.ThrowsAsync<WaveClusterException>(() => client.DeleteAsync("a"))).Status);
    }

    [Fact]
    public async Task A_client_does_not_trust_the_node_without_its_authority()
    {
        using var client = new WaveClusterClient(new ClientOptions { Urls = [node.Url], Token = node.Trusted.Token });

        Assert.StartsWith("No secure connection", (await Assert.ThrowsAsync<WaveClusterException>(() => client.GetStatusAsync())).Message);
    }
}
