using System.CommandLine;
using WaveCluster.Cli.Running;
using WaveCluster.Client;
using WaveCluster.Reporting;
using WaveCluster.Reporting.Terminal;
using WaveCluster.Results;
using WaveCluster.Runtime.Storage;
using WaveCluster.Studies.Folders;
using WaveCluster.Studies.Stored;

namespace WaveCluster.Cli.Remote;

internal static class ResultsCommand
{
    public static Command Create()
    {
        var output = new OutputOptions();
        var wait = new Option<bool>("--wait") { Description = "Wait for the study to end." };
        var command = new ClientCommand("results", "Fetch a study's results: the files that 'run' writes.", printsState: false)
        {
            output.Folder, wait, output.NoReport,
        };
        var id = command.AddStudyId();
        return command.Does(async (parsed, client, cancellation) =>
        {
            var study = parsed.GetValue(wait)
                ? await WatchCommand.ShowProgressAsync(client.WatchAsync(parsed.GetRequiredValue(id), cancellation))
                : await client.GetStudyAsync(parsed.GetRequiredValue(id), cancellation);
            if (study.State != StudyStates.Finished)
                return Explain(study);

            var results = await FetchAsync(client, study.Id, cancellation);
            Write(study, results, parsed.GetRequiredValue(output.Folder), report: !parsed.GetValue(output.NoReport), cancellation);
            return WatchCommand.ExitCodeOf(study);
        }).WithExamples("wavecluster results 3f9c2a7d41b0e856 --out results --wait");
    }

    private static int Explain(StudyInfo study)
    {
        var why = study.State switch
        {
            StudyStates.Running => $"is still running ({study.UnitsDone}/{study.UnitsTotal} units). Add --wait to wait for it.",
            StudyStates.Cancelled => $"was cancelled. 'wavecluster resume {study.Id}' goes on with it.",
            _ => $"failed: {study.Failure} 'wavecluster resume {study.Id}' tries again.",
        };
        Console.Error.WriteLine($"Study {study.Id} {why}");
        return study.State == StudyStates.Running ? ExitCode.Unavailable : ExitCode.SomeCasesFailed;
    }

    /// <summary>The artifact goes through a file, so that the memory holds the results only once.</summary>
    private static async Task<StudyResults> FetchAsync(WaveClusterClient client, string id, CancellationToken cancellation)
    {
        await using var artifact = ScratchFile.Create();
        await client.DownloadArtifactAsync(id, artifact, cancellation);
        artifact.Position = 0;
        return StoredResults.Read(artifact);
    }

    private static void Write(StudyInfo study, StudyResults results, string folder, bool report, CancellationToken cancellation)
    {
        var run = new RunFile(
            study.Id, study.EngineVersion, study.UnitsTotal, UnitsReused: 0, study.Retries, study.FailedCases, study.SubmittedAt,
            [("total", study.FinishedAt!.Value - study.SubmittedAt)]);
        using (var update = new FolderUpdate(folder, StudyInputs.Of(results.Header), cancellation))
        {
            update.Stage(ResultFiles.Of(results, report).Append(run.AsFile()));
            update.Commit();
        }

        ResultsPrinter.Print(results, Console.Out, Console.Error);
        Console.WriteLine($"Results are in {folder}.");
    }
}
