using System.CommandLine;

namespace WaveCluster.Cli.Remote;

internal static class ResumeCommand
{
    public static Command Create()
    {
        var command = new ClientCommand("resume", "Go on with a study that was cancelled or failed.");
        var id = command.AddStudyId();
        return command
            .Prints((parsed, client, cancellation) => client.ResumeAsync(parsed.GetRequiredValue(id), cancellation), ClusterText.Study)
            .WithExamples("wavecluster resume 3f9c2a7d41b0e856");
    }
}
