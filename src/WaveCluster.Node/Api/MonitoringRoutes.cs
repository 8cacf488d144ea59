using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using WaveCluster.Node.Monitoring;

namespace WaveCluster.Node.Api;

internal static class MonitoringRoutes
{
    public static void Map(IEndpointRouteBuilder app, StatusView view, NodeMetrics metrics)
    {
        var routes = app.MapGroup("").WithTags("Monitoring");
        routes.MapGet("/status", view.GetAsync).WithSummary("Shows the coordinator, the nodes and the studies, also during a failover.");
        routes.MapGet("/health/live", () => "live\n").AllowAnonymous().WithSummary("Answers as long as the process does.");
        routes.MapGet("/health/ready", () => view.IsReady
                ? TypedResults.Text("ready\n")
                : TypedResults.Text("not ready\n", statusCode: StatusCodes.Status503ServiceUnavailable))
            .AllowAnonymous()
            .Produces<string>(contentType: "text/plain")
            .Produces<string>(StatusCodes.Status503ServiceUnavailable, "text/plain")
            .WithSummary("Succeeds if this node is in a cluster whose coordinator has answered in the last 30 s.");
        routes.MapGet("/metrics", async (CancellationToken cancellation) =>
            {
                var status = await view.GetAsync();
                return TypedResults.Stream(output => metrics.WriteAsync(status, output, cancellation), NodeMetrics.ContentType);
            })
            .Produces<string>(contentType: "text/plain")
            .WithSummary("Gives metrics in the text format of Prometheus.");
    }
}
