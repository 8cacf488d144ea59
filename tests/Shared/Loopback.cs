using System.Net;
using System.Net.Sockets;

namespace WaveCluster.Testing;

internal static class Loopback
{
    // Below the range from which the system gives out ports, so that none is taken while its server restarts.
    private static int last = 10_000 + Environment.ProcessId % 100 * 200;

    /// <summary>A free port that no other test in this process gets.</summary>
    public static int FreePort()
    {
        while (true)
        {
            var port = Interlocked.Increment(ref last);
            using var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
            try
            {
                socket.Bind(new IPEndPoint(IPAddress.Loopback, port));
                return port;
            }
            catch (SocketException) when (port < 32_000)
            {
            }
        }
    }
}
