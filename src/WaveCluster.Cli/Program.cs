using System.CommandLine;
using WaveCluster.Cli;
using WaveCluster.Cli.Completion;
using WaveCluster.Cli.Remote;
using WaveCluster.Runtime.Hosting;

if (args is ["run" or "analyse", ..])
    EmbeddedRuntime.WarmUp();

if (OperatingSystem.IsWindows())
    WindowsConsole.UseUnicode();

var root = new RootCommand("Extreme waves and responses of offshore structures, from one study file.");
root.Subcommands.Add(AnalyseCommand.Create());
root.Subcommands.Add(InitCommand.Create());
root.Subcommands.Add(CheckCommand.Create());
root.Subcommands.Add(InspectCommand.Create());
root.Subcommands.Add(RunCommand.Create());
root.Subcommands.Add(NodeCommand.Create());
root.Subcommands.Add(CertificatesCommand.Create());
root.Subcommands.Add(SubmitCommand.Create());
root.Subcommands.Add(StatusCommand.Create());
root.Subcommands.Add(WatchCommand.Create());
root.Subcommands.Add(ListCommand.Create());
root.Subcommands.Add(NodesCommand.Create());
root.Subcommands.Add(ResultsCommand.Create());
root.Subcommands.Add(CancelCommand.Create());
root.Subcommands.Add(ResumeCommand.Create());
root.Subcommands.Add(DeleteCommand.Create());
root.Subcommands.Add(SchemaCommand.Create());
root.Subcommands.Add(CompletionCommand.Create());
root.Subcommands.Add(GuardCommand.Create());
root.Options.OfType<VersionOption>().Single().Action = new VersionAction();
root.WithExamples(
    "wavecluster analyse buoy/*.txt --out basis", "wavecluster init", "wavecluster run study.yaml --out results", "wavecluster run --help");

return await CommandRunner.RunAsync(root, args);
