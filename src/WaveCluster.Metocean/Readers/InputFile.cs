namespace WaveCluster.Metocean.Readers;

/// <summary>A file to read. Readers never touch the disk themselves, so they work on uploaded bytes as well.</summary>
/// <param name="Name">How messages refer to it.</param>
/// <param name="Open">Gives a new seekable stream, which the reader disposes.</param>
public sealed record InputFile(string Name, Func<Stream> Open)
{
    /// <summary>The file may be open in another program: Excel on Windows lets it be read only by those who let it go on writing.</summary>
    public static InputFile FromPath(string path) =>
        new(path, () => new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete));

    public static InputFile FromBytes(string name, byte[] bytes) => new(name, () => new MemoryStream(bytes, writable: false));
}
