using System.CommandLine;
using WaveCluster.Cli;

var root = new RootCommand("Extreme waves and responses of offshore structures, from one study file.");

var parsed = root.Parse(args);
var exitCode = await parsed.InvokeAsync();
return parsed.Errors.Count > 0 ? ExitCode.BadInput : exitCode;
