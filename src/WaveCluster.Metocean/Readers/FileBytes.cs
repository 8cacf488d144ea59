using WaveCluster.Formats;

namespace WaveCluster.Metocean.Readers;

/// <summary>What the engine asks about a file before it reads it.</summary>
internal static class FileBytes
{
    /// <inheritdoc cref="FileNames.IsHidden"/>
    public static bool IsHidden(string path) => FileNames.IsHidden(path);
}
