using System.Xml.Linq;

namespace WaveCluster.Studies.Tests;

public sealed class EngineVersionTests
{
    [Fact]
    public void Another_version_of_a_numerical_package_is_another_engine()
    {
        var build = EngineVersion.OfThisBuild;
        var loaded = typeof(MathNet.Numerics.SpecialFunctions).Assembly.GetName().Version!.ToString(3);
        var upgraded = build with { Packages = build.Packages.Replace($"Numerics/{loaded}", "Numerics/99.0.0", StringComparison.Ordinal) };

        Assert.Equal(build.ToString(), new StudyEngine().Version);
        Assert.NotEqual(build.ToString(), upgraded.ToString());
    }

    [Fact]
    public void It_covers_every_package_of_the_science()
    {
        var packages = new[] { "Statistics", "Formats", "Metocean" }
            .Select(project => XDocument.Load(Repository.PathOf($"src/WaveCluster.{project}/WaveCluster.{project}.csproj")))
            .SelectMany(file => file.Descendants("PackageReference"))
            .Select(reference => (string)reference.Attribute("Include")!)
            .ToList();

        Assert.NotEmpty(packages);
        Assert.All(packages, package => Assert.Contains($" {package}/", EngineVersion.OfThisBuild.Packages));
    }
}
