using System.Runtime.CompilerServices;

namespace WaveCluster.Formats.NetCdf;

/// <summary>
/// Keeps PureHDF from the disk. An HDF5 file can name other files, in external links, external storage and virtual datasets, and an
/// upload must never make a node read its own. The library has no setting for this, but it looks for every such file through one private
/// delegate before opening it, and that is replaced here. If a later version lacks the delegate, no NetCDF-4 file is read at all.
/// </summary>
internal sealed class OtherFiles : IDisposable
{
    // The library reads on the caller's thread, so its other users in the process are not affected.
    [ThreadStatic]
    private static OtherFiles? barred;

    static OtherFiles()
    {
        var exists = FileExists(null);
        FileExists(null) = path => barred?.Refuse() ?? exists(path);
    }

    /// <summary>Whether the library looked for another file. The exception would not tell, as it is hidden for a link.</summary>
    public bool WereSought { get; private set; }

    /// <summary>Keeps the library from other files on this thread, until the result is disposed.</summary>
    public static OtherFiles Bar() => barred = new OtherFiles();

    public void Dispose() => barred = null;

    private bool Refuse()
    {
        WereSought = true;
        throw new InvalidDataException("The file names another file.");
    }

    [UnsafeAccessor(UnsafeAccessorKind.StaticField, Name = "_fileExists")]
    private static extern ref Func<string, bool> FileExists([UnsafeAccessorType("PureHDF.FilePathUtils, PureHDF")] object? owner);
}
