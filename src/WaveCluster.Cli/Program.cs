using System.CommandLine;
using WaveCluster.Cli;

var root = new RootCommand("Extreme waves and responses of offshore structures, from one study file.");

return await CommandRunner.RunAsync(root, args);
