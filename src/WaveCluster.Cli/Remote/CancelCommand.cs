using System.CommandLine;

namespace WaveCluster.Cli.Remote;

internal static class CancelCommand
{
    public static Command Create()
    {
        var command = new ClientCommand("cancel", "Stop a running study. What it has done is kept, for 'resume'.");
        var id = command.AddStudyId();
        return command
            .Prints((parsed, client, cancellation) => client.CancelAsync(parsed.GetRequiredValue(id), cancellation), ClusterText.Study)
            .WithExamples("wavecluster cancel 3f9c2a7d41b0e856");
    }
}
