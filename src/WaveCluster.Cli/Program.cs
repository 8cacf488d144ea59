using System.CommandLine;
using WaveCluster.Cli;

var root = new RootCommand("Extreme waves and responses of offshore structures, from one study file.");
root.Subcommands.Add(InspectCommand.Create());

return await CommandRunner.RunAsync(root, args);
