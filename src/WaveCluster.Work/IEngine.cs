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
