using System.Reflection;
using System.Text;
using WaveCluster.Work;

namespace WaveCluster.Studies;

/// <summary>Everything in a build that can change a study's numbers. The project file records it in the assembly.</summary>
/// <param name="SourceHash">Of the source of the science.</param>
/// <param name="Packages">The framework, and each package that computes or reads input, as name/version.</param>
internal sealed record EngineVersion(string Release, string SourceHash, string Packages)
{
    private const int HashDigits = 10;

    public static EngineVersion OfThisBuild { get; } = new(Recorded("Release"), Recorded("SourceHash"), Recorded("Packages"));

    public override string ToString()
    {
        var hash = ContentHash.Of(Encoding.UTF8.GetBytes($"{SourceHash} {Packages}"));
        return $"{Release}+{hash.Hex[..HashDigits]}";
    }

    private static string Recorded(string key) =>
        typeof(EngineVersion).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(each => each.Key == key).Value!;
}
