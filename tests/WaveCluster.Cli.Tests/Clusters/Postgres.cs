using WaveCluster.Cli.Tests.Processes;

namespace WaveCluster.Cli.Tests.Clusters;

/// <summary>A PostgreSQL server of the test's own, on a Unix socket, which nodes in any network namespace can reach.</summary>
internal sealed class Postgres : IAsyncDisposable
{
    public const string Password = "a-test-password";

    private readonly TempFolder folder = new();
    private bool isRunning;

    /// <summary>The folder with <c>initdb</c>; null where PostgreSQL is not installed.</summary>
    public static string? Programs { get; } = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .Concat(Directory.Exists("/usr/lib/postgresql") ? Directory.GetDirectories("/usr/lib/postgresql").Select(it => $"{it}/bin") : [])
        .FirstOrDefault(path => File.Exists(Path.Combine(path, "initdb")));

    public string ConnectionString => $"Host={folder.Root};Database=postgres;Username=wavecluster;Password={Password}";

    public async Task CreateAsync()
    {
        var passwordFile = folder.Write("password", Password);
        if (Environment.IsPrivilegedProcess)
            await Child.OutputOfAsync("chown", "-R", "nobody", folder.Root);
        await RunAsync("initdb", "--username=wavecluster", "--auth=scram-sha-256", $"--pwfile={passwordFile}", "--no-sync");
        await StartAsync();
    }

    public async Task StartAsync()
    {
        await RunAsync("pg_ctl", "start", "--wait", "--log", folder.PathOf("log"), "-o", $"-k {folder.Root} -c listen_addresses=''");
        isRunning = true;
    }

    /// <summary>Stops it as a crash would.</summary>
    public async Task StopAsync()
    {
        await RunAsync("pg_ctl", "stop", "--wait", "--mode=immediate");
        isRunning = false;
    }

    public async ValueTask DisposeAsync()
    {
        if (isRunning)
            await StopAsync();
        folder.Dispose();
    }

    /// <summary>PostgreSQL will not run as root.</summary>
    private Task<string> RunAsync(string program, params string[] arguments)
    {
        string[] user = Environment.IsPrivilegedProcess ? ["setpriv", "--reuid=nobody", "--regid=65534", "--clear-groups"] : [];
        return Child.OutputOfAsync([.. user, Path.Combine(Programs!, program), "-D", folder.PathOf("data"), .. arguments]);
    }
}
