using WaveCluster.Work;

namespace WaveCluster.Cli.Tests.Processes;

internal static class ResultFiles
{
    /// <summary>The name and hash of each file that must not depend on how a study was run.</summary>
    public static List<string> Read(string folder)
    {
        Assert.True(File.Exists(Path.Combine(folder, "results.csv")));
        return
        [
            .. Directory.GetFiles(folder, "*", SearchOption.AllDirectories)
                .Select(path => Path.GetRelativePath(folder, path))
                .Where(name => name != "run.json" && !name.StartsWith('.') && !name.EndsWith(".xlsx", StringComparison.Ordinal))
                .Order(StringComparer.Ordinal)
                .Select(name => $"{name} {ContentHash.Of(File.ReadAllBytes(Path.Combine(folder, name)))}"),
        ];
    }
}
