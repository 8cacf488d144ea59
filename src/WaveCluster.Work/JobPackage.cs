namespace WaveCluster.Work;

/// <summary>A study and its input files. The names mean something only to the engine, and are never paths on a node.</summary>
public sealed record JobPackage(IReadOnlyList<PackageEntry> Entries);

public sealed record PackageEntry(string Name, ContentHash Hash);

public interface IContentSource
{
    /// <summary>A seekable stream over stored bytes. A job may call this at any time while it is open.</summary>
    /// <exception cref="ContentUnavailableException">The store cannot be reached just now.</exception>
    Stream Open(ContentHash hash);
}
