using System.Text.Json;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Net.Http.Headers;
using WaveCluster.Node.Settings;
using WaveCluster.Work;

namespace WaveCluster.Node.Api;

/// <summary>
/// A study as it arrives: a form whose first part lists the names, followed by a part for each file. The files are kept under their
/// hashes, so no name is ever used as a path.
/// </summary>
internal sealed class Upload : IContentSource, IDisposable
{
    public const int MostFiles = 100_000;

    /// <summary>Bytes. The list is held in memory, and this allows over 160 for each of the most files.</summary>
    private const int LongestListOfNames = 16 << 20;

    /// <summary>RFC 2046 allows a boundary 70 characters. The form's reader must be able to hold one in its buffer.</summary>
    private const int LongestBoundary = 200;

    private const string Layout =
        "Send multipart/form-data: first 'names', a JSON array of the files' names, and then one part for each file in that order.";

    private readonly ScratchFolder folder = new();
    private readonly List<PackageEntry> entries = [];

    public JobPackage Package => new(entries);

    public Stream Open(ContentHash hash) => File.OpenRead(Path.Combine(folder.Root, hash.Hex));

    public async Task ReceiveAsync(HttpRequest request, long mostBytes)
    {
        var tooLarge = new RefusalException(
            StatusCodes.Status413PayloadTooLarge,
            $"The study and its files are over this node's limit of {mostBytes / NodeSettings.Megabyte} MB. "
            + "Raise it with the setting max-upload-mb.");
        if (request.ContentLength > mostBytes)
            throw tooLarge;
        if (!MediaTypeHeaderValue.TryParse(request.ContentType, out var type) || type.Boundary.Length is 0 or > LongestBoundary)
            throw new RefusalException(StatusCodes.Status415UnsupportedMediaType, Layout);

        try
        {
            await ReadPartsAsync(new MultipartReader(HeaderUtilities.RemoveQuotes(type.Boundary).Value!, request.Body));
        }
        catch (BadHttpRequestException error) when (error.StatusCode == StatusCodes.Status413PayloadTooLarge)
        {
            throw tooLarge;
        }
        catch (Exception error) when (error is JsonException or InvalidDataException || IsCutShort(error))
        {
            throw new RefusalException(StatusCodes.Status400BadRequest, Layout);
        }
    }

    public void Dispose() => folder.Dispose();

    /// <summary>
    /// Whether the request ended too soon. The form's reader then throws an I/O exception with the default error code, while a fault
    /// of the disk has the operating system's code.
    /// </summary>
    private static bool IsCutShort(Exception error) => error is IOException && error.HResult == new IOException().HResult;

    private async Task ReadPartsAsync(MultipartReader form)
    {
        form.BodyLengthLimit = LongestListOfNames;
        var names = await JsonSerializer.DeserializeAsync<string?[]>((await NextAsync(form)).Body) ?? [];
        if (names.Length is 0 or > MostFiles || names.Contains(null) || names.Distinct().Count() < names.Length)
            throw new RefusalException(StatusCodes.Status400BadRequest, $"A study has 1 to {MostFiles:N0} files, each with its own name.");

        form.BodyLengthLimit = null;
        foreach (var name in names)
            entries.Add(new PackageEntry(name!, await KeepAsync((await NextAsync(form)).Body)));
        if (await form.ReadNextSectionAsync() is not null)
            throw new InvalidDataException();
    }

    private static async Task<MultipartSection> NextAsync(MultipartReader form) =>
        await form.ReadNextSectionAsync() ?? throw new InvalidDataException();

    private async Task<ContentHash> KeepAsync(Stream content)
    {
        var arriving = Path.Combine(folder.Root, "arriving");
        ContentHash hash;
        await using (var file = File.Create(arriving))
        {
            await content.CopyToAsync(file);
            file.Position = 0;
            hash = ContentHash.Of(file);
        }

        File.Move(arriving, Path.Combine(folder.Root, hash.Hex), overwrite: true);
        return hash;
    }
}

/// <summary>The form of an <see cref="Upload"/>, for the OpenAPI document.</summary>
internal sealed record StudyForm(string[] Names, IFormFileCollection Files);
