using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http;
using WaveCluster.Node.Settings;
using WaveCluster.Runtime.Clustering;

namespace WaveCluster.Node.Api;

/// <summary>Middleware that keeps out callers without the token, and web pages from other sites.</summary>
internal sealed class Gate(NodeSettings settings, FilePasses passes)
{
    private readonly byte[]? tokenHash = settings.Token is null ? null : Hash(settings.Token);

    public Task CheckAsync(HttpContext context, RequestDelegate next)
    {
        var request = context.Request;
        context.Response.Headers.XContentTypeOptions = "nosniff";
        context.Response.Headers.CacheControl = "no-store";

        // This stops DNS rebinding. A hostile page can make its own host name resolve to 127.0.0.1, so that the browser takes this
        // node for the page's origin. Its requests still carry that name in their Host header.
        if (tokenHash is null && settings.HttpIsLoopback && !NodeAddress.IsLoopback(request.Host.Host))
            throw new RefusalException(StatusCodes.Status403Forbidden, "A node without a token answers only to localhost or its address.");
        if (!HttpMethods.IsGet(request.Method) && !HttpMethods.IsHead(request.Method) && IsFromAnotherSite(request))
            throw new RefusalException(StatusCodes.Status403Forbidden, "A page from another site may not change anything here.");
        if (context.GetEndpoint()?.Metadata.GetMetadata<IAllowAnonymous>() is null && !ShowsToken(request) && !ShowsPass(context))
        {
            context.Response.Headers.WWWAuthenticate = "Bearer";
            throw new RefusalException(
                StatusCodes.Status401Unauthorized,
                request.Query.ContainsKey(FilePasses.QueryKey)
                    ? "This link is out of date or wrong. The status page has a fresh one."
                    : "The API token is missing or wrong. Set WAVECLUSTER_TOKEN, or pass --token-file.");
        }

        return next(context);
    }

    /// <summary>Browsers send these headers, and let no page change them. Other clients send neither.</summary>
    private static bool IsFromAnotherSite(HttpRequest request) =>
        request.Headers["Sec-Fetch-Site"].Any(site => site is not ("same-origin" or "none"))
        || request.Headers.Origin.Any(origin => origin != $"http://{request.Host}" && origin != $"https://{request.Host}");

    private bool ShowsToken(HttpRequest request) =>
        tokenHash is null
        || (request.Headers.Authorization.ToString().Split(' ', 2) is [var scheme, var token]
            && scheme.Equals("Bearer", StringComparison.OrdinalIgnoreCase)
            && CryptographicOperations.FixedTimeEquals(Hash(token.Trim()), tokenHash));

    private bool ShowsPass(HttpContext context) =>
        context.GetEndpoint()?.Metadata.GetMetadata<OpensToPass>() is not null
        && context.Request.RouteValues["id"] is string study
        && passes.Opens(study, context.Request.Query[FilePasses.QueryKey].ToString());

    private static byte[] Hash(string token) => SHA256.HashData(Encoding.UTF8.GetBytes(token));
}
