using System.Diagnostics;
using System.Net;
using System.Net.Http.Headers;
using System.Net.Http.Json;
using System.Security.Cryptography.X509Certificates;
using System.Text.Json;

namespace WaveCluster.Client;

/// <summary>Sends a request until a node answers it. Every route is safe to repeat.</summary>
internal sealed class Transport : IDisposable
{
    private static readonly TimeSpan PauseBetweenAttempts = TimeSpan.FromMilliseconds(500);

    /// <summary>A host that is down may drop packets without a refusal. After this long, the next node is tried.</summary>
    private static readonly TimeSpan ConnectTimeout = TimeSpan.FromSeconds(5);

    private readonly ClientOptions options;
    private readonly HttpClient http;
    private int currentUrl;
    private bool anyHasAnswered;

    public Transport(ClientOptions options)
    {
        this.options = options;
        var handler = new SocketsHttpHandler
        {
            ConnectTimeout = ConnectTimeout,
            AllowAutoRedirect = false,
            UseProxy = !options.Urls.All(url => url.IsLoopback),
        };
        if (options.Authorities is { } authorities)
        {
            var policy =
                new X509ChainPolicy { TrustMode = X509ChainTrustMode.CustomRootTrust, RevocationMode = X509RevocationMode.NoCheck };
            policy.CustomTrustStore.AddRange(authorities);
            handler.SslOptions.CertificateChainPolicy = policy;
        }

        http = new HttpClient(handler) { Timeout = Timeout.InfiniteTimeSpan };
        if (options.Token is not null)
            http.DefaultRequestHeaders.Authorization = new AuthenticationHeaderValue("Bearer", options.Token);
    }

    /// <summary>Gives the body of a successful answer.</summary>
    /// <param name="timeout">For one attempt. It is needed because a frozen node accepts a connection and never answers.</param>
    public async Task<byte[]> SendAsync(
        HttpMethod method, string path, Func<HttpContent>? body, TimeSpan timeout, CancellationToken cancellation)
    {
        Stopwatch? sinceFirstFault = null;
        var reportedFaults = new HashSet<string>();
        while (true)
        {
            var url = options.Urls[currentUrl];
            var (answer, fault) = await AttemptAsync(
                method, new Uri($"{url.AbsoluteUri.TrimEnd('/')}/{path}"), body, timeout, cancellation);
            if (answer is not null)
                return answer;

            sinceFirstFault ??= Stopwatch.StartNew();
            if (sinceFirstFault.Elapsed >= (anyHasAnswered ? options.Patience : options.PatienceAtFirst))
                throw new WaveClusterException($"{fault} Gave up after {sinceFirstFault.Elapsed.TotalSeconds:F0} s.");
            if (reportedFaults.Add(fault!))
                options.Retrying?.Invoke($"{fault} Retrying.");
            currentUrl = (currentUrl + 1) % options.Urls.Count;
            await Task.Delay(PauseBetweenAttempts, cancellation);
        }
    }

    public void Dispose() => http.Dispose();

    /// <returns>The answer's body, or else a fault that another attempt may get past.</returns>
    /// <exception cref="WaveClusterException">Another attempt would fail in the same way.</exception>
    private async Task<(byte[]? Answer, string? Fault)> AttemptAsync(
        HttpMethod method, Uri url, Func<HttpContent>? body, TimeSpan timeout, CancellationToken cancellation)
    {
        var node = $"{url.Scheme}://{url.Authority}";
        using var attempt = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        attempt.CancelAfter(timeout);
        using var request = new HttpRequestMessage(method, url) { Content = body?.Invoke() };

        // Lets a node refuse an upload before it is sent.
        request.Headers.ExpectContinue = body is not null;
        try
        {
            using var response = await http.SendAsync(request, attempt.Token);
            anyHasAnswered = true;
            if (response.IsSuccessStatusCode)
                return (await response.Content.ReadAsByteArrayAsync(attempt.Token), null);

            var refusal = await RefusalAsync(response, node, attempt.Token);
            return response.StatusCode is HttpStatusCode.BadGateway or HttpStatusCode.ServiceUnavailable or HttpStatusCode.GatewayTimeout
                ? (null, refusal)
                : throw new WaveClusterException(refusal, response.StatusCode);
        }
        catch (HttpRequestException error) when (error.HttpRequestError == HttpRequestError.SecureConnectionError)
        {
            throw new WaveClusterException($"No secure connection to {node}: {error.GetBaseException().Message}", null, error);
        }
        catch (HttpRequestException error)
        {
            return (null, $"No node answers at {node} ({error.GetBaseException().Message.TrimEnd('.')}).");
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            return (null, $"The node at {node} did not answer in time.");
        }
    }

    private static async Task<string> RefusalAsync(HttpResponseMessage response, string node, CancellationToken cancellation)
    {
        var plain = $"{node} answered {(int)response.StatusCode} {response.ReasonPhrase}.";
        try
        {
            return (await response.Content.ReadFromJsonAsync<ApiError>(ApiJson.Options, cancellation))?.Error ?? plain;
        }
        catch (JsonException)
        {
            return plain;
        }
    }
}
