using System.Net;
using System.Net.Sockets;
using System.Text;

namespace WaveCluster.Node.Tests;

/// <summary>Stands in for a node on loopback. It gives each request the next of its answers, and then hangs up.</summary>
internal sealed class ScriptedServer : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);

    public ScriptedServer(params IEnumerable<Answer> answers)
    {
        listener.Start();
        Url = new Uri($"http://{listener.LocalEndpoint}");
        _ = ServeAsync(answers);
    }

    public Uri Url { get; }

    public void Dispose() => listener.Dispose();

    private async Task ServeAsync(IEnumerable<Answer> answers)
    {
        foreach (var answer in answers)
        {
            using var connection = await listener.AcceptTcpClientAsync();
            var stream = connection.GetStream();
            using var request = new StreamReader(stream);
            while (await request.ReadLineAsync() is { Length: > 0 })
            {
                // The request does not matter, but one that is left unread would reset the connection.
            }

            var length = answer.ClaimedLength ?? Encoding.UTF8.GetByteCount(answer.Body);
            await stream.WriteAsync(
                Encoding.UTF8.GetBytes($"HTTP/1.1 200 OK\r\nConnection: close\r\nContent-Length: {length}\r\n\r\n{answer.Body}"));
        }
    }

    /// <param name="ClaimedLength">Where it is more than the body has, the answer breaks off.</param>
    internal sealed record Answer(string Body, long? ClaimedLength = null);
}
