using System.CommandLine;

namespace WaveCluster.Cli.Remote;

internal static class DeleteCommand
{
    public static Command Create()
    {
        var command = new ClientCommand("delete", "Remove a study from the cluster with its inputs and results, running or not.");
        var id = command.AddStudyId();
        return command.Prints(
                async (parsed, client, cancellation) =>
                {
                    // The API deletes an unknown study without complaint. Asking for the study first reports a mistyped id.
                    var study = await client.GetStudyAsync(parsed.GetRequiredValue(id), cancellation);
                    await client.DeleteAsync(study.Id, cancellation);
                    return study;
                },
                study => $"Deleted {study.Id}.")
            .WithExamples("wavecluster delete 3f9c2a7d41b0e856");
    }
}
