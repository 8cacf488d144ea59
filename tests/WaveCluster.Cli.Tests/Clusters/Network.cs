using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;
using WaveCluster.Cli.Tests.Processes;

namespace WaveCluster.Cli.Tests.Clusters;

/// <summary>Hosts in network namespaces, joined by a bridge in one more. Nothing is added to the machine's own network.</summary>
internal sealed class Network : IAsyncDisposable
{
    /// <summary>Linux's <c>CLONE_NEWNET</c>.</summary>
    private const int NetworkNamespace = 0x40000000;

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

    /// <summary>Calls a function on a new thread that has entered a host. A socket that it makes stays on that host.</summary>
    public T Inside<T>(int host, Func<T> function)
    {
        using var entrance = File.OpenHandle($"/var/run/netns/{NameOf(host)}");
        var call = new Task<T>(() => SetNamespace(entrance, NetworkNamespace) == 0 ? function() : throw new Win32Exception());
        var thread = new Thread(call.RunSynchronously);
        thread.Start();
        thread.Join();
        return call.GetAwaiter().GetResult();
    }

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

    [DllImport("libc", EntryPoint = "setns", SetLastError = true)]
    private static extern int SetNamespace(SafeFileHandle entrance, int kind);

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
