using WaveCluster.Node.Settings;
using WaveCluster.Runtime;

namespace WaveCluster.Node.Tests;

public sealed class NodeSettingsTests : IDisposable
{
    private readonly TempFolder folder = new();

    [Fact]
    public void With_no_settings_it_is_one_node_on_loopback_and_SQLite()
    {
        var settings = Read("");

        Assert.Equal("127.0.0.1:7400", settings.Cluster.Address.ToString());
        Assert.Equal([settings.Cluster.Address], settings.Cluster.Seeds);
        Assert.Equal(["coordinator", "worker"], settings.Cluster.Roles);
        Assert.True(settings is { HttpIsLoopback: true, Cluster.Database.IsShared: false });
    }

    [Fact]
    public void A_flag_wins_over_the_environment_and_that_over_the_file()
    {
        var file = folder.Write("node.yaml", "\uFEFF# Mine\r\nslots: 1\r\nport: 7001\r\nmax_upload_mb: 1\r\nroles: [Coordinator]\r\n");
        var environment = new Dictionary<string, string> { ["WAVECLUSTER_SLOTS"] = "2", ["WAVECLUSTER_PORT"] = "7002" };

        var settings = NodeSettings.Read(file, environment.GetValueOrDefault, new Dictionary<Setting, string> { [Setting.Slots] = "3" });

        Assert.Equal((3, 7002, 1 << 20), (settings.Cluster.Slots, settings.Cluster.Address.Port, settings.MaxUploadBytes));
        Assert.Equal(["coordinator"], settings.Cluster.Roles);
    }

    [Fact]
    public void All_faults_are_given_at_once_with_their_lines_and_without_secrets()
    {
        var faults = Refusal("slot: 4\nport: 99999\ndatabase: Host=db;Pasword=hunter2\ntoken: hunter2\nseeds: [nowhere]").Split('\n');

        Assert.Equal([1, 2, 3, 4, 5], faults.Select(fault => fault[folder.PathOf("node.yaml:").Length] - '0').Order());
        Assert.DoesNotContain(faults, fault => fault.Contains("hunter2"));
    }

    [Theory]
    [InlineData("seeds: 127.0.0.1:7400,127.0.0.1:7401", "SQLite serves one node only")]
    [InlineData("roles: worker", "needs a cluster to join")]
    [InlineData("host: wave1.example.org", "beyond loopback")]
    [InlineData("bind-host: 0.0.0.0", "beyond loopback")]
    [InlineData("http: http://0.0.0.0:7480\ntoken: 0123456789abcdef", "beyond loopback")]
    [InlineData("http: https://127.0.0.1:7480", "https needs --certificate")]
    [InlineData("host: 0.0.0.0", "--bind-host")]
    [InlineData("database: postgres://wave:secret@db/wave", "It is a URL")]
    [InlineData("token-file: missing", "There is no file")]
    [InlineData("slots: 1\nslots: 2", "set twice")]
    [InlineData("slots: {a: 1}", "node.yaml:1: Write each line")]
    public void Settings_that_cannot_work_or_are_unsafe_are_refused(string yaml, string message) => Assert.Contains(message, Refusal(yaml));

    [Fact]
    public void Listening_beyond_loopback_is_accepted_with_the_files_that_the_certificates_command_makes_or_with_insecure()
    {
        CertificateMaker.Write(folder.Root, ["wave1.example.org"]);

        var secure = Read("host: wave1.example.org\ncertificate: node-wave1.example.org.pem\nca: ca.pem\ntoken-file: token");

        Assert.Equal(64, secure.Token!.Length);
        Assert.True(secure.Cluster.Identity!.Certificate.MatchesHostname("wave1.example.org"));
        Assert.Null(Read("host: wave1.example.org\ninsecure: true").Token);
    }

    [Fact]
    public void Hosts_can_be_added_later_and_a_certificate_from_another_authority_is_refused()
    {
        CertificateMaker.Write(folder.Root, ["a"]);
        CertificateMaker.Write(folder.PathOf("other"), ["a"]);

        Assert.Equal([folder.PathOf("node-b.pem")], CertificateMaker.Write(folder.Root, ["b"]));
        Assert.NotNull(Read("certificate: node-b.pem\nca: ca.pem").Cluster.Identity);
        Assert.Contains("not signed by", Refusal("certificate: other/node-a.pem\nca: ca.pem"));
        if (!OperatingSystem.IsWindows())
            Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(folder.PathOf("ca.key")));
    }

    [Fact]
    public void The_example_files_are_valid_and_one_shows_every_setting()
    {
        var example = Repository.PathOf("config/node.yaml");

        Assert.False(NodeSettings.Read(example, _ => null, new Dictionary<Setting, string>()).Cluster.Database.IsShared);
        Assert.All(Setting.All, setting => Assert.Contains($"{setting.Name}:", File.ReadAllText(example)));

        CertificateMaker.Write(folder.PathOf("secrets"), ["wave1.example.org", "wave4.example.org"]);
        foreach (var name in new[] { "cluster-node.yaml", "cluster-worker.yaml" })
            Assert.True(Read(File.ReadAllText(Repository.PathOf($"config/{name}"))).Cluster.Database.IsShared);
    }

    [Fact]
    public void Any_damage_to_a_file_gives_settings_or_a_refusal()
    {
        const string Valid =
            "host: localhost\nport: 7401\nseeds: [127.0.0.1:7401, '[::1]:7402']\ndatabase: Host=db;Port=5\nhttp: http://[::1]:80\n";
        const string Marks = " \n:[]{},'\"&*#-=;/09a\t\0";
        var random = new Random(1);
        for (var trial = 0; trial < 500; trial++)
        {
            var text = Valid.ToCharArray();
            for (var edit = random.Next(4); edit >= 0; edit--)
                text[random.Next(text.Length)] = Marks[random.Next(Marks.Length)];

            var error = Record.Exception(() => Read(new string(text)));
            Assert.True(error is null or InvalidSettingException, $"{new string(text)}\n{error}");
        }
    }

    public void Dispose() => folder.Dispose();

    private NodeSettings Read(string yaml) =>
        NodeSettings.Read(folder.Write("node.yaml", yaml), _ => null, new Dictionary<Setting, string>());

    private string Refusal(string yaml) => Assert.Throws<InvalidSettingException>(() => Read(yaml)).Message;
}
