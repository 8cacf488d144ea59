using System.Text.RegularExpressions;

namespace WaveCluster.Studies.Simulators;

/// <summary>The programs that this machine's operator allows studies to run. A study can only name one of them.</summary>
public sealed partial class SimulatorPrograms
{
    private readonly Dictionary<string, string[]> commands = [];
    private readonly ProcessGuard? guard;

    /// <param name="listing">
    /// Each is NAME=PROGRAM or NAME@VERSION=PROGRAM, then any arguments. Quotes keep blanks; no shell is involved.
    /// </param>
    /// <param name="guard">Ends the programs should this process be killed.</param>
    /// <exception cref="FormatException">An entry is malformed, or its program does not exist.</exception>
    public SimulatorPrograms(IEnumerable<string> listing, ProcessGuard? guard = null)
    {
        this.guard = guard;
        foreach (var entry in listing)
        {
            if (entry.Split('=', 2, StringSplitOptions.TrimEntries) is not [var id, [_, ..] command] || !Id().IsMatch(id))
            {
                throw new FormatException($"'{entry}' is not NAME=PROGRAM or NAME@VERSION=PROGRAM.");
            }

            string[] words = [.. Word().Matches(command).Select(match => match.Groups["word"].Value)];
            if (!commands.TryAdd(id, [Locate(words[0]), .. words[1..]]))
            {
                throw new FormatException($"The simulator '{id}' is listed twice.");
            }
        }
    }

    public static SimulatorPrograms None { get; } = new([]);

    internal IEnumerable<string> Offers => commands.Keys.Select(Need);

    internal static bool IsId(string id) => Id().IsMatch(id);

    internal static string Need(string id) => $"simulator {id}";

    /// <summary>Runs a program until an attempt succeeds or none is left.</summary>
    /// <exception cref="Statistics.NotComputableException">With the last attempt's cause and error output.</exception>
    internal SimulatorOutput Run(SimulatorRequest request, TimeSpan limit, int retries, CancellationToken cancellation)
    {
        var command = commands.GetValueOrDefault(request.Simulator)
            ?? throw new Statistics.NotComputableException(
                $"The simulator '{request.Simulator}' is not listed here. Add --simulator {request.Simulator}=PROGRAM.");
        for (var (attempt, earlier) = (1, ""); ; attempt++)
        {
            var (output, errors, failure) = SimulatorProcess.Run(command, request.ToJson(), limit, guard, cancellation);
            if (failure is null && SimulatorOutput.Parse(output) is { } values)
            {
                return new SimulatorOutput(values, errors == "" ? earlier : errors);
            }

            // Ctrl-C reaches the program too, a moment before the cancellation does: that must not count as a failure.
            cancellation.WaitHandle.WaitOne(TimeSpan.FromMilliseconds(200 * attempt));
            cancellation.ThrowIfCancellationRequested();
            failure ??= $"it printed no finite number, but '{output[Math.Max(0, output.Length - 200)..].Trim()}'";
            earlier = $"Attempt {attempt} failed: {failure}.{(errors == "" ? "" : $" Its error output: {errors}")}";
            if (attempt > retries)
            {
                throw new Statistics.NotComputableException($"The simulator '{request.Simulator}' failed on {request.ToJson()}. {earlier}");
            }
        }
    }

    private static string Locate(string program)
    {
        var folders = Path.GetFileName(program) == program
            ? (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            : ["."];
        return folders.SelectMany(
            _ => (string[])[program, $"{program}.exe"],
            (folder, name) => Path.GetFullPath(Path.Combine(folder, name))).FirstOrDefault(File.Exists)
            ?? throw new FormatException($"There is no program '{program}'. Give its path, or a name that is on the PATH.");
    }

    [GeneratedRegex(@"^[A-Za-z0-9_.-]{1,64}(@[A-Za-z0-9_.+-]{1,64})?\z")]
    private static partial Regex Id();

    [GeneratedRegex("""(?:"(?<word>[^"]*)"|'(?<word>[^']*)'|(?<word>\S+))""")]
    private static partial Regex Word();
}
