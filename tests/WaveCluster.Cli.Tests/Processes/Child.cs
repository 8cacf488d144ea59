using System.Diagnostics;
using System.Text;

namespace WaveCluster.Cli.Tests.Processes;

/// <summary>A process that a test started, with all that it has printed. Disposing ends it.</summary>
internal sealed class Child : IDisposable
{
    private readonly Process process;
    private readonly StringBuilder output = new();
    private readonly StringBuilder errors = new();

    public Child(IReadOnlyList<string> command, string? folder = null, IReadOnlyDictionary<string, string>? environment = null)
    {
        var start = new ProcessStartInfo(command[0], command.Skip(1))
        {
            WorkingDirectory = folder ?? Path.GetTempPath(),
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var name in start.Environment.Keys.Where(name => name.StartsWith("WAVECLUSTER_", StringComparison.Ordinal)).ToList())
            start.Environment.Remove(name);
        foreach (var (name, value) in environment ?? new Dictionary<string, string>())
            start.Environment[name] = value;

        process = Process.Start(start)!;
        process.OutputDataReceived += (_, line) => Append(output, line.Data);
        process.ErrorDataReceived += (_, line) => Append(errors, line.Data);
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
    }

    /// <summary>
    /// Where the build puts the command. A Release build precompiles it there, and not in the copy beside the tests, which would
    /// spend most of a test's time on compiling itself.
    /// </summary>
    public static string CommandFolder { get; } = Path.Combine(
        Repository.PathOf("src/WaveCluster.Cli"),
        Path.GetRelativePath(Repository.PathOf("tests/WaveCluster.Cli.Tests"), AppContext.BaseDirectory));

    public static string Wavecluster { get; } = Path.Combine(CommandFolder, "wavecluster");

    public string Output => Read(output);

    public string Errors => Read(errors);

    public bool HasExited => process.HasExited;

    /// <summary>Runs a command that must succeed, and gives its standard output.</summary>
    public static async Task<string> OutputOfAsync(params string[] command)
    {
        using var child = new Child(command);
        await child.ExpectExitAsync(0);
        return child.Output;
    }

    public async Task<int> ExitAsync()
    {
        await process.WaitForExitAsync().WaitAsync(Eventually.Patience);
        return process.ExitCode;
    }

    public async Task ExpectExitAsync(int expected)
    {
        var code = await ExitAsync();
        Assert.True(code == expected, $"'{string.Join(' ', process.StartInfo.ArgumentList)}' exited with {code}:\n{Output}{Errors}");
    }

    /// <param name="signal">Its name without SIG.</param>
    public Task SignalAsync(string signal) => OutputOfAsync("sh", "-c", $"kill -{signal} {process.Id}");

    public async Task PauseAsync(TimeSpan length)
    {
        await SignalAsync("STOP");
        await Task.Delay(length);
        await SignalAsync("CONT");
    }

    public void Kill()
    {
        process.Kill();
        process.WaitForExit();
    }

    public void Dispose()
    {
        Kill();
        process.Dispose();
    }

    private static void Append(StringBuilder text, string? line)
    {
        lock (text)
            text.Append(line is null ? "" : line + "\n");
    }

    private static string Read(StringBuilder text)
    {
        lock (text)
            return text.ToString();
    }
}
