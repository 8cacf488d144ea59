using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Security.Authentication;
using Akka.Actor;
using Akka.Actor.Setup;
using Akka.Configuration;
using Akka.Remote.Transport;
using Microsoft.Extensions.Logging;

namespace WaveCluster.Runtime.Clustering.Links;

/// <summary>Carries what <see cref="SocketTransport"/> needs past Akka.NET, which makes the transport by reflection.</summary>
internal sealed class TransportSetup(ClusterSettings settings, ILogger log) : Setup
{
    public ClusterSettings Settings => settings;

    public ILogger Log => log;
}

/// <summary>
/// Connects nodes by the framework's own sockets and TLS. Akka.Remote's usual transport shuts a healthy node down whenever an outgoing
/// handshake fails, and stalls a third of fresh TLS links for seconds. The bytes on the wire are the same as with that one.
/// </summary>
internal sealed class SocketTransport : Transport, IDisposable
{
    /// <summary>Short, because the system waits ever longer between its own tries, and a mended network should be noticed soon.</summary>
    private static readonly TimeSpan ConnectTimeout = TimeSpan.FromSeconds(5);

    private static readonly TimeSpan PauseAfterFailedAccept = TimeSpan.FromMilliseconds(100);

    private readonly ClusterSettings settings;
    private readonly Handshakes? handshakes;
    private readonly Address self;
    private readonly ConcurrentDictionary<Link, bool> links = new(ReferenceEqualityComparer.Instance);
    private readonly CancellationTokenSource stopping = new();

    public SocketTransport(ActorSystem system, Config config)
    {
        var setup = system.Settings.Setup.Get<TransportSetup>().Value;
        settings = setup.Settings;
        handshakes = settings.Identity is { } identity ? new Handshakes(identity, setup.Log) : null;
        System = system;
        Config = config;
        SchemeIdentifier = SchemeOf(settings);
        MaximumPayloadBytes = Link.LargestFrame;
        self = new Address(SchemeIdentifier, system.Name, settings.Address.Host, settings.Address.Port);
    }

    public static string SchemeOf(ClusterSettings settings) => settings.Identity is null ? "tcp" : "ssl.tcp";

    public override bool IsResponsibleFor(Address remote) => true;

    public override async Task<(Address, TaskCompletionSource<IAssociationEventListener>)> Listen()
    {
        var address = await ResolveAsync(settings.BindHost ?? settings.Address.Host, stopping.Token).ConfigureAwait(false);
        var listener = new TcpListener(address, settings.Address.Port);
        if (address.Equals(IPAddress.IPv6Any))
            listener.Server.DualMode = true;
        listener.Start();

        var akka = new TaskCompletionSource<IAssociationEventListener>(TaskCreationOptions.RunContinuationsAsynchronously);
        _ = Task.Run(() => AcceptAsync(listener, akka.Task));
        return (self, akka);
    }

    public override Task<AssociationHandle> Associate(Address remoteAddress) => Task.Run<AssociationHandle>(async () =>
    {
        try
        {
            var connection = await ConnectAsync(remoteAddress);
            var peer = $"{remoteAddress.Host}:{remoteAddress.Port}";
            return Open(connection, handshakes is null ? connection : await handshakes.AsClientAsync(connection, peer), remoteAddress);
        }
        catch (Exception error) when (IsFailedConnection(error))
        {
            throw new InvalidAssociationException($"No link to {remoteAddress}: {error.Message}", error);
        }
    });

    public override async Task<bool> Shutdown()
    {
        await stopping.CancelAsync().ConfigureAwait(false);
        await Task.WhenAll(links.Keys.Select(link => link.CloseAsync())).ConfigureAwait(false);
        return true;
    }

    public void Dispose() => stopping.Dispose();

    private static bool IsFailedConnection(Exception error) =>
        error is SocketException or IOException or AuthenticationException or OperationCanceledException;

    /// <summary>A name stands for its first IPv4 address where it has one, on both ends of a link.</summary>
    private static async Task<IPAddress> ResolveAsync(string host, CancellationToken cancellation)
    {
        if (IPAddress.TryParse(host, out var literal))
            return literal;

        var addresses = await Dns.GetHostAddressesAsync(host, cancellation).ConfigureAwait(false);
        return addresses.MinBy(address => address.AddressFamily != AddressFamily.InterNetwork)
            ?? throw new SocketException((int)SocketError.HostNotFound);
    }

    private static async Task<NetworkStream> ConnectAsync(Address remote)
    {
        using var timeout = new CancellationTokenSource(ConnectTimeout);
        var address = await ResolveAsync(remote.Host!, timeout.Token);
        var socket = new Socket(address.AddressFamily, SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
        try
        {
            await socket.ConnectAsync(address, remote.Port!.Value, timeout.Token);
            return new NetworkStream(socket, ownsSocket: true);
        }
        catch
        {
            socket.Dispose();
            throw;
        }
    }

    private async Task AcceptAsync(TcpListener listener, Task<IAssociationEventListener> akkaIsReady)
    {
        using (listener)
        {
            var akka = await akkaIsReady.WaitAsync(stopping.Token);
            while (!stopping.IsCancellationRequested)
            {
                try
                {
                    _ = AdmitAsync(await listener.AcceptSocketAsync(stopping.Token), akka);
                }
                catch (SocketException)
                {
                    // The peer gave up while it waited, or the process has no file handle left just now.
                    await Task.Delay(PauseAfterFailedAccept, stopping.Token);
                }
            }
        }
    }

    private async Task AdmitAsync(Socket socket, IAssociationEventListener akka)
    {
        try
        {
            socket.NoDelay = true;
            var peer = (IPEndPoint)socket.RemoteEndPoint!;
            var connection = new NetworkStream(socket, ownsSocket: true);
            var stream = handshakes is null ? connection : await handshakes.AsServerAsync(connection, peer.Address.ToString());

            // The peer's first message gives Akka.Remote the address under which it is known.
            akka.Notify(new InboundAssociation(Open(connection, stream, self.WithHost("peer").WithPort(peer.Port))));
        }
        catch (Exception error) when (IsFailedConnection(error))
        {
            socket.Dispose();
        }
    }

    private Link Open(NetworkStream connection, Stream stream, Address remote)
    {
        var link = new Link(self, remote, connection.Socket, stream);
        links[link] = true;
        _ = link.Ended.ContinueWith(_ => links.TryRemove(link, out var _), TaskScheduler.Default);
        return link;
    }
}
