using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.StaticFiles;
using WaveCluster.Client;
using WaveCluster.Node.Monitoring;
using WaveCluster.Runtime;
using WaveCluster.Runtime.Clustering;
using WaveCluster.Studies;

namespace WaveCluster.Node.Api;

/// <summary>The routes under <c>/studies</c>.</summary>
internal sealed class StudyRoutes(StudyDesk desk, long maxUploadBytes)
{
    private const string Bytes = "application/octet-stream";
    private static readonly FileExtensionContentTypeProvider ContentTypes = new();

    public void Map(IEndpointRouteBuilder app)
    {
        var studies = app.MapGroup("/studies").WithTags("Studies");
        studies.WithMetadata(Refuses(StatusCodes.Status503ServiceUnavailable));
        studies.MapGet("", async () => (await desk.OverviewAsync()).Studies.Select(StatusView.Describe))
            .WithSummary("Lists running studies, then the newest others; at most 1,000.");
        studies.MapPost("", SubmitAsync)
            .Accepts<StudyForm>("multipart/form-data")
            .WithMetadata(Refuses(StatusCodes.Status400BadRequest), Refuses(StatusCodes.Status413PayloadTooLarge))
            .WithSummary("Starts a study. One that is known is not started again; if cancelled or failed, it is resumed.");
        studies.MapDelete("/{id}", DeleteAsync).Produces(StatusCodes.Status204NoContent)
            .WithSummary("Removes a study with its inputs and results, if there is one.");

        var study = studies.MapGroup("/{id}").WithMetadata(Refuses(StatusCodes.Status404NotFound));
        study.MapGet("", async (string id) => Known(id, await desk.FindAsync(id))).WithSummary("Shows a study.");
        study.MapPost("/cancel", async (string id) => Known(id, await desk.CancelAsync(id)))
            .WithSummary("Stops a running study and keeps what it has done.");
        study.MapPost("/resume", async (string id) => Known(id, await desk.ResumeAsync(id)))
            .WithSummary("Goes on with a cancelled or failed study.");

        var results = study.MapGroup("").WithMetadata(Refuses(StatusCodes.Status409Conflict));
        results.MapGet("/artifact", async (string id) => Results.Bytes(await ArtifactAsync(id), Bytes))
            .Produces<Stream>(contentType: Bytes)
            .WithSummary("Gives the bytes that the client writes all result files from.");
        results.MapGet("/files/{**name}", FileAsync)
            .Produces<Stream>(contentType: Bytes)
            .WithSummary("Gives one result file, such as results.csv.");
    }

    private async Task<StudyInfo> SubmitAsync(HttpRequest request)
    {
        using var upload = new Upload();
        await upload.ReceiveAsync(request, maxUploadBytes);
        return StatusView.Describe(await desk.SubmitAsync(upload.Package, upload));
    }

    private async Task<IResult> DeleteAsync(string id)
    {
        await desk.DeleteAsync(id);
        return Results.NoContent();
    }

    private async Task<byte[]> ArtifactAsync(string id)
    {
        var (status, artifact) = await desk.ReadArtifactAsync(id);
        var study = Known(id, status);
        return artifact ?? throw new RefusalException(
            StatusCodes.Status409Conflict, $"Study {id} has no results: it is {study.State}. {study.Failure}".TrimEnd());
    }

    /// <summary>The name is looked up among the files that were written, and never opened as a path.</summary>
    private async Task<IResult> FileAsync(string id, string name, HttpResponse response)
    {
        var artifact = await ArtifactAsync(id);
        using var folder = new ScratchFolder();
        ResultFolder.Write(artifact, folder.Root, report: Path.GetExtension(name) is not (".csv" or ".json"));
        var path = Directory.EnumerateFiles(folder.Root, "*", SearchOption.AllDirectories)
                .FirstOrDefault(path => Path.GetRelativePath(folder.Root, path).Replace('\\', '/') == name)
            ?? throw new RefusalException(StatusCodes.Status404NotFound, $"Study {id} has no result file '{name}'.");

        // A report holds its author's text, so it gets an origin of its own, from which it cannot call this API.
        response.Headers.ContentSecurityPolicy = "sandbox allow-scripts";
        return Results.Bytes(await File.ReadAllBytesAsync(path), ContentTypes.TryGetContentType(name, out var type) ? type : Bytes);
    }

    private static StudyInfo Known(string id, StudyStatus? study) => study is null
        ? throw new RefusalException(StatusCodes.Status404NotFound, $"There is no study '{id}'. 'wavecluster list' shows those there are.")
        : StatusView.Describe(study);

    private static ProducesResponseTypeMetadata Refuses(int status) => new(status, typeof(ApiError), ["application/json"]);
}
