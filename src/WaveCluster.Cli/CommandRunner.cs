using System.CommandLine;
using WaveCluster.Metocean.Readers;
using WaveCluster.Work;

namespace WaveCluster.Cli;

/// <summary>Runs a command, and turns every fault that a user can cause or mend into plain lines and an exit code.</summary>
internal static class CommandRunner
{
    public static async Task<int> RunAsync(RootCommand root, string[] arguments)
    {
        var parsed = root.Parse(arguments);
        try
        {
            var exitCode = await parsed.InvokeAsync(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
            return parsed.Errors.Count > 0 ? ExitCode.BadInput : exitCode;
        }
        catch (Exception error) when (ExitCodeOf(error) is { } exitCode)
        {
            await Console.Error.WriteLineAsync(error is OperationCanceledException ? "Interrupted." : error.Message);
            return exitCode;
        }
    }

    private static int? ExitCodeOf(Exception error) => error switch
    {
        InvalidJobException or InputException => ExitCode.BadInput,
        OperationCanceledException => ExitCode.Interrupted,
        IOException or UnauthorizedAccessException => ExitCode.Unavailable,
        _ => null,
    };
}
