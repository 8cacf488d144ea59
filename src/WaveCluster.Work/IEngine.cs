namespace WaveCluster.Work;

/// <summary>Turns a package of bytes into a job. The only door from the runtime to the science.</summary>
public interface IEngine
{
    /// <summary>Engines of different versions never share a job.</summary>
    string Version { get; }

    /// <summary>Differs between processors whose floating-point results differ.</summary>
    string Fingerprint { get; }

    /// <summary>What this engine has beyond the science itself; see <see cref="UnitGroup.Needs"/>.</summary>
    IReadOnlySet<string> Offers { get; }

    /// <summary>Validates a package and opens it, reading nothing but <paramref name="contents"/>. Worth caching.</summary>
    /// <exception cref="InvalidJobException">The package is not a valid study.</exception>
    IJob Open(JobPackage package, IContentSource contents);

    /// <summary>The same, for an engine that takes long enough over it to be worth stopping.</summary>
    IJob Open(JobPackage package, IContentSource contents, CancellationToken cancellation) => Open(package, contents);
}

/// <summary>A study and its input files. The names mean something only to the engine, and are never paths on a node.</summary>
public sealed record JobPackage(IReadOnlyList<PackageEntry> Entries);

public sealed record PackageEntry(string Name, ContentHash Hash);

public interface IContentSource
{
    /// <summary>A seekable stream over stored bytes. A job may call this at any time while it is open.</summary>
    /// <exception cref="ContentUnavailableException">The store cannot be reached just now.</exception>
    Stream Open(ContentHash hash);
}

/// <summary>Bad input. Each fault is one line for the user, with file, line, cause and remedy.</summary>
public sealed class InvalidJobException(IReadOnlyList<string> faults) : Exception(string.Join('\n', faults))
{
    public IReadOnlyList<string> Faults { get; } = faults;
}

/// <summary>A passing fault of the store. It never becomes a unit's outcome: the unit is run again.</summary>
public sealed class ContentUnavailableException(string message, Exception? cause = null) : Exception(message, cause);
