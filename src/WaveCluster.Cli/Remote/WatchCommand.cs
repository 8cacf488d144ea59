using System.CommandLine;
using WaveCluster.Cli.Running;
using WaveCluster.Client;

namespace WaveCluster.Cli.Remote;

internal static class WatchCommand
{
    public static Command Create()
    {
        var command = new ClientCommand("watch", "Follow a study until it ends. With --json, each change is one line.");
        var id = command.AddStudyId();
        return command.Does(async (parsed, client, cancellation) =>
        {
            var states = client.WatchAsync(parsed.GetRequiredValue(id), cancellation);
            var end = command.WantsJson(parsed) ? await PrintChangesAsync(states) : await ShowProgressAsync(states);
            if (!command.WantsJson(parsed))
                Console.WriteLine(ClusterText.Study(end));
            return ExitCodeOf(end);
        }).WithExamples("wavecluster watch 3f9c2a7d41b0e856");
    }

    /// <summary>Gives the last state.</summary>
    public static async Task<StudyInfo> ShowProgressAsync(IAsyncEnumerable<StudyInfo> states)
    {
        using var display = ProgressDisplay.OnConsole();
        StudyInfo? last = null;
        await foreach (var study in states)
        {
            var left = study.TimeLeftSeconds is { } seconds ? TimeSpan.FromSeconds(seconds) : (TimeSpan?)null;
            if ((last = study).State == StudyStates.Running)
                display.Show(study.UnitsDone, study.UnitsTotal, left, study.Waiting);
        }

        return last!;
    }

    public static int ExitCodeOf(StudyInfo study) =>
        study is { State: StudyStates.Finished, FailedCases: 0 } ? ExitCode.Success : ExitCode.SomeCasesFailed;

    private static async Task<StudyInfo> PrintChangesAsync(IAsyncEnumerable<StudyInfo> states)
    {
        StudyInfo? last = null;
        await foreach (var study in states)
        {
            if (last is null || study with { TimeLeftSeconds = last.TimeLeftSeconds } != last)
                Console.WriteLine(ClientCommand.Json(study));
            last = study;
        }

        return last!;
    }
}
