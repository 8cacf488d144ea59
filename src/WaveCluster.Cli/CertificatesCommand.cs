using System.CommandLine;
using WaveCluster.Node.Settings;

namespace WaveCluster.Cli;

internal static class CertificatesCommand
{
    public static Command Create()
    {
        var hosts =
            new Option<string>("--hosts") { Description = "The nodes' names or addresses.", HelpName = "HOST,HOST", Required = true };
        var folder = new Option<string>("--out", "-o") { Description = "The folder for the files.", HelpName = "DIR", Required = true };
        var command = new Command("certificates", "Make a cluster's certificates and API token. Run it again to add or renew hosts.")
        {
            hosts, folder,
        };
        command.SetAction(parsed =>
        {
            var names = parsed.GetRequiredValue(hosts).Split(',', StringSplitOptions.TrimEntries);
            foreach (var path in CertificateMaker.Write(Path.Combine(".", parsed.GetRequiredValue(folder)), names))
                Console.WriteLine($"Wrote {path}");
            Console.WriteLine("""
                Start each node with:  --certificate node-HOST.pem --ca ca.pem --token-file token
                Give each client:      --ca ca.pem --token-file token
                Keep ca.key off the nodes: whoever has it can make a node of their own.
                """);
        });
        return command.WithExamples("wavecluster certificates --hosts wave1.example.org,wave2.example.org,wave3.example.org --out secrets");
    }
}
