using System.CommandLine;

namespace WaveCluster.Cli.Remote;

internal static class ListCommand
{
    public static Command Create() => new ClientCommand("list", "List the cluster's studies: those that run, then the newest.")
        .Prints((_, client, cancellation) => client.ListAsync(cancellation), ClusterText.Studies)
        .WithExamples("wavecluster list", "wavecluster list --json");
}
