using System.Diagnostics;
using System.Net.Security;
using System.Security.Authentication;
using System.Security.Cryptography.X509Certificates;
using Microsoft.Extensions.Logging;

namespace WaveCluster.Runtime.Clustering.Links;

/// <summary>Puts mutual TLS on new connections. A handshake that fails closes its connection, is logged, and does nothing else.</summary>
internal sealed class Handshakes(NodeIdentity identity, ILogger log)
{
    /// <summary>Longer than any pause that the cluster forgives, so that a slow peer is never left with a link that was given up.</summary>
    public static readonly TimeSpan Timeout = TimeSpan.FromSeconds(15);

    private const string Untrusted = "its certificate is out of date or not signed by this cluster's authority";

    /// <summary>A peer is tried again every second, and one line a minute says enough about it.</summary>
    private static readonly TimeSpan RepeatAfter = TimeSpan.FromMinutes(1);

    private readonly SslStreamCertificateContext own = SslStreamCertificateContext.Create(identity.Certificate, null, offline: true);
    private readonly HashSet<string> logged = [];
    private long loggedSince = Stopwatch.GetTimestamp();

    /// <remarks>A peer is known by its authority and not by its name, so that the nodes of one set can share a certificate.</remarks>
    public Task<Stream> AsClientAsync(Stream connection, string peer) => ShakeAsync(connection, peer, (tls, check, timeout) =>
    {
        var options = new SslClientAuthenticationOptions
        {
            TargetHost = "",
            ClientCertificateContext = own,
            CertificateChainPolicy = identity.ChainPolicy(),
            RemoteCertificateValidationCallback = check,
            AllowTlsResume = false,
        };
        return tls.AuthenticateAsClientAsync(options, timeout);
    });

    public Task<Stream> AsServerAsync(Stream connection, string peer) => ShakeAsync(connection, peer, (tls, check, timeout) =>
    {
        var options = new SslServerAuthenticationOptions
        {
            ServerCertificateContext = own,
            ClientCertificateRequired = true,
            CertificateChainPolicy = identity.ChainPolicy(),
            RemoteCertificateValidationCallback = check,
            AllowTlsResume = false,
        };
        return tls.AuthenticateAsServerAsync(options, timeout);
    });

    private async Task<Stream> ShakeAsync(
        Stream connection, string peer, Func<SslStream, RemoteCertificateValidationCallback, CancellationToken, Task> authenticate)
    {
        string? refusal = null;
        bool Admits(object sender, X509Certificate? certificate, X509Chain? chain, SslPolicyErrors errors)
        {
            if (certificate is X509Certificate2 shown)
                refusal = identity.Trusts(shown) ? null : Untrusted;
            else
                refusal = "it showed no certificate";
            return refusal is null;
        }

        var tls = new SslStream(connection);
        using var timeout = new CancellationTokenSource(Timeout);
        try
        {
            await authenticate(tls, Admits, timeout.Token);
            return tls;
        }
        catch (Exception error)
        {
            await tls.DisposeAsync();

            // A node that stops in the middle of a handshake, or a probe of the port, is no reason to alarm an operator.
            var level = error is AuthenticationException ? LogLevel.Warning : LogLevel.Information;
            LogOnce(level, $"The TLS handshake with {peer} failed: {refusal ?? CauseOf(error)}. This node goes on without that link.");
            throw;
        }
    }

    private static string CauseOf(Exception error) => error switch
    {
        OperationCanceledException => $"it did not answer within {Timeout.TotalSeconds} s",
        IOException => "it closed the connection, as a node that is stopping or has no certificate does",
        _ => error.GetBaseException().Message.TrimEnd('.'),
    };

    private void LogOnce(LogLevel level, string line)
    {
        lock (logged)
        {
            if (Stopwatch.GetElapsedTime(loggedSince) > RepeatAfter)
            {
                logged.Clear();
                loggedSince = Stopwatch.GetTimestamp();
            }

            if (logged.Add(line))
                log.Say(level, line);
        }
    }
}
