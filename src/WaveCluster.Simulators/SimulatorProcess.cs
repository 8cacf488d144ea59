using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace WaveCluster.Studies.Simulators;

/// <summary>One attempt at one run.</summary>
internal static class SimulatorProcess
{
    private const int KeptOutput = 1 << 16, KeptErrors = 2000;

    /// <summary>How long a stream may stay open after the program has ended, as it does where a child has inherited it.</summary>
    private static readonly TimeSpan StreamPatience = TimeSpan.FromSeconds(5);

    /// <summary>How their names start. Not all that start with PG are PostgreSQL's: some Fortran programs need PGI or PGPLOT_DIR.</summary>
    private static readonly string[] OwnVariables =
        ["WAVECLUSTER_", "POSTGRES_", "PGPASS", "PGSSL", "PGUSER", "PGHOST", "PGPORT", "PGDATABASE", "PGSERVICE", "PGOPTIONS"];

    /// <exception cref="IOException">The program could not be started.</exception>
    /// <returns>The end of each stream, and why the attempt failed, where it did. The program and its children have ended.</returns>
    public static (string Output, string Errors, string? Failure) Run(
        string[] command, string input, TimeSpan limit, ProcessGuard? guard, CancellationToken cancellation)
    {
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        foreach (var name in start.Environment.Keys.Where(IsNodesOwn).ToList())
        {
            start.Environment.Remove(name);
        }

        using var process = new Process { StartInfo = start };
        try
        {
            process.Start();
        }
        catch (Win32Exception error)
        {
            // The program is gone from this machine, or the machine has no room for it. Another may well run it.
            throw new IOException($"The simulator {command[0]} could not be started: {error.Message}", error);
        }

        var (output, errors) = (new StringBuilder(), new StringBuilder());
        Task[] readers = [KeepEnd(process.StandardOutput, output, KeptOutput), KeepEnd(process.StandardError, errors, KeptErrors)];
        var ended = Supervise(process, input, limit, guard, cancellation);
        cancellation.ThrowIfCancellationRequested();
        Task.WaitAll(readers, StreamPatience);
        var failure = !ended
            ? $"it passed its time limit of {limit.TotalSeconds} s"
            : process.ExitCode != 0 ? $"it ended with exit code {process.ExitCode}" : null;
        return (Text(output), Text(errors).Trim(), failure);
    }

    /// <summary>Whether a variable may hold the node's token, or the way into its database.</summary>
    private static bool IsNodesOwn(string variable) => Array.Exists(
        OwnVariables, start => variable.StartsWith(start, StringComparison.OrdinalIgnoreCase));

    /// <returns>Whether the program ended within its limit.</returns>
    private static bool Supervise(Process process, string input, TimeSpan limit, ProcessGuard? guard, CancellationToken cancellation)
    {
        try
        {
            // The program gets its input only once it is guarded, so it cannot be left running.
            guard?.Add(process.Id);
            using var stop = cancellation.Register(() => ProcessGuard.End(process));
            Send(process.StandardInput, input);
            return process.WaitForExit(limit);
        }
        finally
        {
            ProcessGuard.End(process);
            process.WaitForExit(StreamPatience);
            guard?.Remove(process.Id);
        }
    }

    private static void Send(StreamWriter writer, string input)
    {
        try
        {
            using (writer) writer.Write($"{input}\n");
        }
        catch (IOException)
        {
            // The program ended without reading; its exit code tells whether that is a fault.
        }
    }

    private static Task KeepEnd(StreamReader reader, StringBuilder text, int most) => Task.Run(async () =>
    {
        var buffer = new char[4096];
        while (await reader.ReadAsync(buffer) is var count and > 0)
        {
            lock (text) text.Append(buffer, 0, count).Remove(0, Math.Max(0, text.Length - most));
        }
    });

    private static string Text(StringBuilder text)
    {
        lock (text) return text.ToString();
    }
}
