namespace WaveCluster.Testing;

/// <summary>Where the checkout and the optional reference material beside it are.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string PathOf(string relative) => Path.GetFullPath(Path.Combine(Root, relative));

    /// <summary>A path under <c>../shared</c>, which may be absent.</summary>
    public static string Shared(string relative = "") => PathOf(Path.Combine("..", "shared", relative));

    private static string FindRoot()
    {
        for (var folder = new DirectoryInfo(AppContext.BaseDirectory); folder is not null; folder = folder.Parent)
        {
            if (File.Exists(Path.Combine(folder.FullName, "WaveCluster.sln")))
                return folder.FullName;
        }

        throw new InvalidOperationException("The tests must run from inside the checkout.");
    }
}
