using System.CommandLine;

namespace WaveCluster.Cli.Remote;

internal static class NodesCommand
{
    public static Command Create()
    {
        var command = new ClientCommand("nodes", "List the cluster's nodes.");
        return command.Does(async (parsed, client, cancellation) =>
        {
            var status = await client.GetStatusAsync(cancellation);
            Console.WriteLine(
                command.WantsJson(parsed) ? ClientCommand.Json(status.Nodes) : ClusterText.Nodes(status.Nodes, status.Coordinator));
            return ExitCode.Success;
        }).WithExamples("wavecluster nodes", "wavecluster nodes --json");
    }
}
