using System.ComponentModel;
using System.Diagnostics;
using WaveCluster.Cli.Tests.Processes;

namespace WaveCluster.Cli.Tests.Clusters;

/// <summary>Hosts in network namespaces, joined by a bridge in one more. Nothing is added to the machine's own network.</summary>
internal sealed class Network : IAsyncDisposable
{
    private readonly string hub = $"wavecluster-{Guid.NewGuid():N}"[..20];
    private readonly List<string> namespaces = [];

    public static bool IsPossible { get; } = Succeeds("unshare", "--net", "ip", "link", "add", "probe", "type", "bridge");

    public static string AddressOf(int host) => $"10.77.0.{host + 1}";

    public async Task CreateAsync(int hosts)
    {
        await AddNamespaceAsync(hub);
        await IpAsync(hub, "link add name switch up type bridge");
        for (var host = 0; host < hosts; host++)
        {
            await AddNamespaceAsync(NameOf(host));
            await IpAsync(hub, $"link add name port{host} up master switch type veth peer name eth0 netns {NameOf(host)}");
            await IpAsync(NameOf(host), $"address add {AddressOf(host)}/24 dev eth0");
            await IpAsync(NameOf(host), "link set eth0 up");
            await IpAsync(NameOf(host), "link set lo up");
        }
    }

    /// <summary>What to put before a command to run it on a host.</summary>
    public string[] On(int host) => ["ip", "netns", "exec", NameOf(host)];

    /// <summary>The host's packets vanish, with no error to either side.</summary>
    public Task CutOffAsync(int host) => IpAsync(hub, $"link set port{host} nomaster");

    public Task ReconnectAsync(int host) => IpAsync(hub, $"link set port{host} master switch");

    public async ValueTask DisposeAsync()
    {
        foreach (var name in namespaces)
            await Child.OutputOfAsync("ip", "netns", "delete", name);
    }

    private string NameOf(int host) => $"{hub}-{host}";

    private async Task AddNamespaceAsync(string name)
    {
        await Child.OutputOfAsync("ip", "netns", "add", name);
        namespaces.Add(name);
    }

    private static Task<string> IpAsync(string where, string command) => Child.OutputOfAsync(["ip", "-n", where, .. command.Split(' ')]);

    private static bool Succeeds(string program, params string[] arguments)
    {
        try
        {
            using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardError = true })!;
            process.WaitForExit();
            return process.ExitCode == 0 && Environment.IsPrivilegedProcess;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }
}
