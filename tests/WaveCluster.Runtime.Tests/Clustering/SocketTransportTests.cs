using System.Net;
using System.Net.Sockets;
using Akka.Actor;
using Microsoft.Extensions.Logging.Abstractions;
using WaveCluster.Runtime.Clustering;
using WaveCluster.Runtime.Clustering.Links;

namespace WaveCluster.Runtime.Tests.Clustering;

/// <summary>A node's transport against Akka.Remote's usual one, which the nodes of release 1 have.</summary>
public sealed class SocketTransportTests : IAsyncLifetime, IDisposable
{
    private readonly TempFolder folder = new();
    private readonly int ownPort = Loopback.FreePort(), usualPort = Loopback.FreePort();
    private ActorSystem own = null!, usual = null!;

    [Fact]
    public async Task Messages_of_any_size_cross_in_both_directions()
    {
        var random = new Random(1);
        foreach (var length in (int[])[1, 100, 65_536, 5_000_000])
        {
            var text = random.GetString("abc", length);
            Assert.Equal(text, await EchoAsync(own, usualPort, text));
            Assert.Equal(text, await EchoAsync(usual, ownPort, text));
        }
    }

    [Fact]
    public async Task A_caller_that_speaks_another_protocol_is_hung_up_on_and_harms_no_link()
    {
        using var caller = new TcpClient();
        await caller.ConnectAsync(IPAddress.Loopback, ownPort);

        await caller.GetStream().WriteAsync("GET / HTTP/1.1\r\n\r\n"u8.ToArray());

        Assert.Equal(0, await caller.GetStream().ReadAsync(new byte[1]).AsTask().WaitAsync(Eventually.Patience));
        Assert.Equal("still here", await EchoAsync(usual, ownPort, "still here"));
    }

    public Task InitializeAsync()
    {
        var address = NodeAddress.Parse($"127.0.0.1:{ownPort}")!;
        var settings = new ClusterSettings
        {
            Address = address,
            Seeds = [address],
            Database = DatabaseAddress.Parse(folder.PathOf("journal.db")),
            Roles = [ClusterSettings.CoordinatorRole],
            Slots = 1,
        };
        using var database = settings.Database.Open();
        own = ActorSystem.Create("test", ClusterConfig.Setup(settings, database, "1.0", NullLogger.Instance));
        usual = ActorSystem.Create("test", $$"""
            akka.loglevel = OFF
            akka.actor.provider = remote
            akka.remote.dot-netty.tcp { hostname = 127.0.0.1, port = {{usualPort}}, maximum-frame-size = {{Link.LargestFrame}}b }
            """);
        own.ActorOf(Props.Create<Echo>(), "echo");
        usual.ActorOf(Props.Create<Echo>(), "echo");
        return Task.CompletedTask;
    }

    public Task DisposeAsync() => Task.WhenAll(own.Terminate(), usual.Terminate());

    public void Dispose() => folder.Dispose();

    private static Task<string> EchoAsync(ActorSystem from, int port, string text) =>
        from.ActorSelection($"akka.tcp://test@127.0.0.1:{port}/user/echo").Ask<string>(text, Eventually.Patience);

    private sealed class Echo : ReceiveActor
    {
        public Echo() => Receive<string>(text => Sender.Tell(text));
    }
}
