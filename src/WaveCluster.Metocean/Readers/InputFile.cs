using WaveCluster.Formats;
using WaveCluster.Metocean.Readers.Records.Grids;

namespace WaveCluster.Metocean.Readers;

/// <summary>A file to read. Readers never touch the disk themselves, so they work on uploaded bytes as well.</summary>
/// <param name="Name">How messages refer to it.</param>
/// <param name="Open">Gives a new seekable stream, which the reader disposes.</param>
public sealed record InputFile(string Name, Func<Stream> Open) : IInputFile
{
    /// <summary>Set where the file is read at many positions, whose readers then share their work.</summary>
    internal SharedFile? Shared { get; init; }

    /// <summary>Opens the file so that others may still write it. Otherwise Windows would refuse a file that Excel has open.</summary>
    public static InputFile FromPath(string path) =>
        new(path, () => new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete));

    public static InputFile FromBytes(string name, byte[] bytes) => new(name, () => new MemoryStream(bytes, writable: false));

    Stream IInputFile.Open() => Open();

    Exception IInputFile.Fault(int? line, string cause, string remedy, Exception? foundBy) =>
        foundBy is null ? Fault(line, cause, remedy) : Fault(line, cause, remedy).After(foundBy);

    /// <summary>The exception that refuses this file; see <see cref="InputFault"/>.</summary>
    internal InputException Fault(int? line, string cause, string remedy) => new(Name, line, cause, remedy);

    /// <summary>The name without its folder, as notes and warnings give it.</summary>
    internal string ShortName() => Path.GetFileName(Name);
}
