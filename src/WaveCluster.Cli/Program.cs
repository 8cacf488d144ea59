using System.CommandLine;
using WaveCluster.Cli;

var root = new RootCommand("Extreme waves and responses of offshore structures, from one study file.");
root.Subcommands.Add(InitCommand.Create());
root.Subcommands.Add(CheckCommand.Create());
root.Subcommands.Add(InspectCommand.Create());

return await CommandRunner.RunAsync(root, args);
