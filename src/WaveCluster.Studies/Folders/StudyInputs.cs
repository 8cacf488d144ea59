using WaveCluster.Results;

namespace WaveCluster.Studies.Folders;

/// <summary>Ways to tell whether a file in a result folder is one that the study reads.</summary>
internal static class StudyInputs
{
    /// <summary>For a study on this machine, by whatever links its files are reached.</summary>
    public static Func<string, bool> At(IEnumerable<string> paths)
    {
        var real = new Lazy<HashSet<string>>(() => paths.Select(RealPath).ToHashSet(StringComparer.OrdinalIgnoreCase));
        return path => real.Value.Contains(RealPath(path));
    }

    /// <summary>
    /// For results from a cluster, which does not know where the study file lay. A file counts as an input where it has the bytes of
    /// one, and its path ends as the study names that one.
    /// </summary>
    public static Func<string, bool> Of(ResultsHeader header) => path => header.Inputs.Any(input =>
        path.Replace('\\', '/').EndsWith(Ending(input.Name), StringComparison.OrdinalIgnoreCase)
        && ResultManifest.HashOf(path).Hex == input.Sha256);

    /// <summary>How every full path to an input ends: what follows its last "..", without any ".".</summary>
    private static string Ending(string name)
    {
        var parts = name.Split('/');
        var afterLastParent = parts[(Array.LastIndexOf(parts, "..") + 1)..];
        return "/" + string.Join('/', afterLastParent.Where(part => part is not ("." or "")));
    }

    /// <summary>The full path with every link in it followed.</summary>
    private static string RealPath(string path)
    {
        var full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(full) is not { } above)
            return full;

        var entry = new FileInfo(Path.Combine(RealPath(above), Path.GetFileName(full)));
        return entry.LinkTarget is null ? entry.FullName : RealPath(entry.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }
}
