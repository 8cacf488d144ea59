using System.Xml.Linq;

namespace WaveCluster.Cli.Tests;

public sealed class ArchitectureTests
{
    [Fact]
    public void Projects_refer_only_to_those_that_the_architecture_page_lists()
    {
        var listed = File.ReadLines(Repository.PathOf("docs/architecture.md")).SkipWhile(line => line != "## Projects").Skip(4)
            .TakeWhile(line => line != "")
            .Select(line => line.Split('|', StringSplitOptions.TrimEntries))
            .Select(cells => $"{cells[1].Trim('`')}: {Sorted(cells[3].Split(", "))}");
        var actual = Projects().Select(project =>
            $"{project.Name}: {Sorted(References(project.File, "ProjectReference").Select(NameOf).DefaultIfEmpty("nothing"))}");
        Assert.Equal(listed.Order(), actual.Order());
    }

    [Fact]
    public void Reporting_sees_only_stored_results()
    {
        var references = Projects().ToDictionary(each => each.Name, each => References(each.File, "ProjectReference").Select(NameOf));
        IEnumerable<string> SeenBy(string project) => references[project].SelectMany(each => SeenBy(each).Append(each));

        Assert.Equal(["Results", "Work"], SeenBy("Reporting").Distinct().Order());
    }

    [Fact]
    public void Studies_uses_reporting_only_to_write_a_result_folder()
    {
        var project = Repository.PathOf("src/WaveCluster.Studies");
        var users = Directory.EnumerateFiles(project, "*.cs", SearchOption.AllDirectories)
            .Where(path => File.ReadAllText(path).Contains("Reporting", StringComparison.Ordinal))
            .Select(path => Path.GetRelativePath(project, path).Split(Path.DirectorySeparatorChar)[0]);

        Assert.Equal(["Folders", "ResultFolder.cs"], users.Except(["obj", "bin"]).Order());
    }

    [Fact]
    public void Only_the_runtime_has_actors() => Assert.Equal(
        ["Runtime"],
        Projects().Where(
            project => References(project.File, "PackageReference").Any(name => name.StartsWith("Akka", StringComparison.Ordinal)))
                .Select(project => project.Name));

    private static IEnumerable<(string Name, XDocument File)> Projects() =>
        Directory.GetDirectories(Repository.PathOf("src")).SelectMany(folder => Directory.GetFiles(folder, "*.csproj"))
            .Select(path => (NameOf(path), XDocument.Load(path)));

    private static IEnumerable<string> References(XDocument project, string kind) =>
        project.Descendants(kind).Select(each => (string)each.Attribute("Include")!);

    private static string NameOf(string path) => Path.GetFileNameWithoutExtension(path).Split('.')[^1];

    private static string Sorted(IEnumerable<string> names) => string.Join(", ", names.Order());
}
