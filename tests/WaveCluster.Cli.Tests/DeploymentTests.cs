using WaveCluster.Cli.Tests.Processes;
using YamlDotNet.RepresentationModel;

namespace WaveCluster.Cli.Tests;

/// <summary>What can be checked of the deployment files without a container engine.</summary>
public sealed class DeploymentTests
{
    [Fact]
    public async Task Compose_gives_each_node_its_own_certificate_and_never_the_authoritys_key()
    {
        var compose = new YamlStream();
        compose.Load(new StringReader(File.ReadAllText(Repository.PathOf("deploy/compose.yaml"))));
        var services = compose.Documents[0].RootNode["services"];
        using var volumes = new TempFolder();

        // Each volume becomes a folder, and the script of the certificates' service is run on those.
        var script = services["certificates"]["command"][0].ToString().Replace("$$", "$", StringComparison.Ordinal)
            .Replace(" /authority", $" {volumes.PathOf("authority")}", StringComparison.Ordinal)
            .Replace(" /nodes", $" {volumes.PathOf("nodes")}", StringComparison.Ordinal);
        var folders = Mounts(services["certificates"])
            .ToDictionary(mount => mount.Volume, mount => Directory.CreateDirectory(volumes.Root + mount.Place));
        await Child.OutputOfAsync("sh", "-ec", $"APP_UID=$(id -u); PATH='{Child.CommandFolder}':$PATH; {script}");

        foreach (var node in (string[])["node1", "node2", "node3"])
        {
            var secrets = folders[Assert.Single(Mounts(services[node])).Volume];
            Assert.Equal(["ca.pem", "node.pem", "token"], secrets.GetFiles().Select(file => file.Name).Order());
            Assert.Equal(File.ReadAllText(volumes.PathOf($"authority/node-{node}.pem")), File.ReadAllText($"{secrets}/node.pem"));
        }
    }

    [Fact]
    public void The_image_is_published_for_its_own_architecture()
    {
        var publish = File.ReadLines(Repository.PathOf("deploy/Dockerfile"))
            .Single(line => line.Contains("dotnet publish", StringComparison.Ordinal));

        Assert.Contains("--arch \"$TARGETARCH\"", publish);
        Assert.DoesNotContain("x64", publish);
    }

    private static IEnumerable<(string Volume, string Place)> Mounts(YamlNode service) =>
        ((YamlSequenceNode)service["volumes"]).Select(mount => mount.ToString().Split(':')).Select(parts => (parts[0], parts[1]));
}
