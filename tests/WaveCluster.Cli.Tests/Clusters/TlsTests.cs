using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Authentication;
using System.Security.Cryptography.X509Certificates;
using WaveCluster.Cli.Tests.Processes;
using Xunit.Abstractions;

namespace WaveCluster.Cli.Tests.Clusters;

[Collection(nameof(BusyCores))]
public sealed class TlsTests(ITestOutputHelper output) : OwnCluster(output)
{
    [PostgresFact]
    public Task Pausing_the_first_seed_in_its_first_handshake_downs_no_node() => ExpectNoneDownedAsync(paused: 0);

    [PostgresFact]
    public Task Pausing_another_node_in_its_first_handshake_downs_no_node() => ExpectNoneDownedAsync(paused: 2);

    [PostgresFact]
    public async Task A_server_of_another_authority_on_a_lost_nodes_port_harms_no_node_and_is_logged_as_that()
    {
        await Cluster.UseTlsAsync();
        await Cluster.HealAsync();
        await Child.OutputOfAsync(Child.Wavecluster, "certificates", "--hosts", "127.0.0.1", "--out", Cluster.Studies.PathOf("foreign"));
        using var foreign = X509Certificate2.CreateFromPemFile(Cluster.Studies.PathOf("foreign/node-127.0.0.1.pem"));

        Nodes[2].Process.Kill();
        using var stranger = new TcpListener(IPAddress.Loopback, Nodes[2].Port);
        stranger.Start();
        _ = ShakeHandsAsync(stranger, foreign);

        await TestCluster.UntilWholeAsync(Nodes[0], Nodes[1]);
        var line = $"The TLS handshake with {Nodes[2].Address} failed: its certificate is out of date or not signed by this cluster's";
        Assert.All(Nodes[..2], node => Assert.Single(node.Log.Split('\n'), each => each.Contains(line, StringComparison.Ordinal)));
        var id = (await Nodes[0].AskAsync("submit", Cluster.Studies.Short("after"))).Trim();
        await Nodes[1].AskAsync("watch", id);
    }

    private async Task ExpectNoneDownedAsync(int paused)
    {
        await Cluster.UseTlsAsync();

        await ColdStart.RunAsync(Cluster, paused, TimeSpan.FromSeconds(4.8));

        Assert.DoesNotContain("downed", Cluster.Logs);
    }

    /// <summary>Ends when the listener is closed.</summary>
    private static async Task ShakeHandsAsync(TcpListener listener, X509Certificate2 certificate)
    {
        while (true)
        {
            using var caller = await listener.AcceptTcpClientAsync();
            await using var tls = new SslStream(caller.GetStream());
            try
            {
                await tls.AuthenticateAsServerAsync(certificate);
            }
            catch (Exception error) when (error is AuthenticationException or IOException)
            {
                // The node has turned it away.
            }
        }
    }
}
