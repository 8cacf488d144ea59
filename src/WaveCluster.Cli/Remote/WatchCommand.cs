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
            last = study;
            if (study.State == StudyStates.Running)
                display.Show(study.UnitsDone, study.UnitsTotal, left, study.Waiting);
        }

        return last!;
    }

    public static int ExitCodeOf(StudyInfo study) =>
        study is { State: StudyStates.Finished, FailedCases: 0 } ? ExitCode.Success : ExitCode.SomeCasesFailed;

    /// <summary>
    /// The time left moves all the time, so it is no change. The states are compared as JSON, because a record compares its lists by
    /// reference, and each answer has new ones.
    /// </summary>
    private static bool HasChanged(StudyInfo before, StudyInfo now) =>
        ClientCommand.Json(now with { TimeLeftSeconds = before.TimeLeftSeconds }) != ClientCommand.Json(before);

    private static async Task<StudyInfo> PrintChangesAsync(IAsyncEnumerable<StudyInfo> states)
    {
        StudyInfo? last = null;
        await foreach (var study in states)
        {
            if (last is null || HasChanged(last, study))
                Console.WriteLine(ClientCommand.Json(study));
            last = study;
        }

        return last!;
    }
}
