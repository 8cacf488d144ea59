using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Console;
using Microsoft.OpenApi;
using WaveCluster.Client;
using WaveCluster.Node.Monitoring;
using WaveCluster.Node.Settings;
using WaveCluster.Runtime;

namespace WaveCluster.Node.Api;

/// <summary>Sets up the web host. It starts empty, so that no stray <c>appsettings.json</c> or variable can open another port.</summary>
internal static class WebServer
{
    public static WebApplication Build(NodeSettings settings, FilePasses passes)
    {
        var addresses = Resolve(settings.Http);
        Array.ForEach(addresses, address => CheckFree(address, settings.Http));
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().UseKestrelHttpsConfiguration().ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = settings.MaxUploadBytes;
            foreach (var address in addresses)
                kestrel.Listen(address, settings.Http.Port, listener => Secure(listener, settings));
        });

        builder.Logging.SetMinimumLevel(settings.LogLevel)
            .AddFilter("Microsoft", LogLevel.Error)
            .AddFilter("Microsoft.Extensions.Hosting", LogLevel.None)
            .AddConsole(console =>
            {
                console.FormatterName = LogLines.FormatterName;
                console.QueueFullMode = ConsoleLoggerQueueFullMode.DropWrite;
            });
        builder.Services
            .AddSingleton<ConsoleFormatter>(new LogLines(settings))
            .AddSingleton<IHostLifetime, CallerLifetime>()
            .AddRouting()
            .ConfigureHttpJsonOptions(json => ApiJson.Configure(json.SerializerOptions))
            .AddOpenApi(openApi => openApi.AddDocumentTransformer((document, _, _) => Describe(document)));

        var app = builder.Build();
        app.Use(Refusal.CatchAsync).UseRouting().Use(new Gate(settings, passes).CheckAsync);
        app.MapOpenApi("/openapi.json").AllowAnonymous();
        return app;
    }

    public static async Task StartAsync(WebApplication app, Uri url)
    {
        try
        {
            await app.StartAsync();
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            throw CannotListen(url, error);
        }
    }

    /// <summary>
    /// Checks that the port is free before the node joins the cluster. A node that joined and then exited would disturb the others.
    /// </summary>
    private static void CheckFree(IPAddress address, Uri url)
    {
        try
        {
            using var socket = new Socket(address.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
            socket.Bind(new IPEndPoint(address, url.Port));
        }
        catch (SocketException error)
        {
            throw CannotListen(url, error);
        }
    }

    /// <summary>Resolves the host here, because Kestrel listens on every interface when it is given a host name.</summary>
    private static IPAddress[] Resolve(Uri url)
    {
        try
        {
            return IPAddress.TryParse(url.Host, out var address) ? [address]
                : url.IsLoopback ? [IPAddress.Loopback]
                : [.. Dns.GetHostAddresses(url.Host).Distinct()];
        }
        catch (SocketException error)
        {
            throw CannotListen(url, error);
        }
    }

    private static void Secure(ListenOptions listener, NodeSettings settings)
    {
        if (settings.Http.Scheme == Uri.UriSchemeHttps)
            listener.UseHttps(settings.Cluster.Identity!.Certificate);
    }

    private static InvalidSettingException CannotListen(Uri url, Exception error) =>
        new($"This node cannot listen on {url}: {error.GetBaseException().Message}. Check 'http'.");

    private static Task Describe(OpenApiDocument document)
    {
        document.Info =
            new OpenApiInfo { Title = "WaveCluster", Version = "1", Description = "Any node answers. Every call is safe to repeat." };
        document.AddComponent<IOpenApiSecurityScheme>(
            "token", new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = "bearer" });
        document.Security = [new() { [new OpenApiSecuritySchemeReference("token", document)] = [] }, []];
        return Task.CompletedTask;
    }

    /// <summary>Keeps the web host from stopping at a signal. The API must stay up until the node has left the cluster.</summary>
    private sealed class CallerLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
