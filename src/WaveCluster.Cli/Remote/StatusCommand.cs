using System.CommandLine;
using WaveCluster.Client;

namespace WaveCluster.Cli.Remote;

internal static class StatusCommand
{
    public static Command Create()
    {
        var command = new ClientCommand("status", "Show the cluster, or one study.");
        var id = command.AddStudyId();
        id.Arity = ArgumentArity.ZeroOrOne;
        return command.Prints<object>(
                async (parsed, client, cancellation) => parsed.GetValue(id) is { } study
                    ? await client.GetStudyAsync(study, cancellation)
                    : await client.GetStatusAsync(cancellation),
                answer => answer is StudyInfo study ? ClusterText.Study(study) : ClusterText.Status((ClusterStatus)answer))
            .WithExamples("wavecluster status", "wavecluster status 3f9c2a7d41b0e856 --json");
    }
}
