using System.Net;

namespace WaveCluster.Client;

/// <summary>A part of an upload whose file is open only while it is sent, since a study may have thousands.</summary>
internal sealed class FileContent(UploadFile file) : HttpContent
{
    protected override async Task SerializeToStreamAsync(Stream stream, TransportContext? context)
    {
        await using var content = file.Open();
        await content.CopyToAsync(stream);
    }

    protected override bool TryComputeLength(out long length)
    {
        using var content = file.Open();
        length = content.CanSeek ? content.Length : 0;
        return content.CanSeek;
    }
}
