using System.CommandLine;
using System.CommandLine.Parsing;
using WaveCluster.Node;
using WaveCluster.Node.Settings;
using WaveCluster.Studies;

namespace WaveCluster.Cli;

internal static class NodeCommand
{
    /// <summary>A variable whose value is added to the engine's version, to keep a private build apart from others in a cluster.</summary>
    private const string EngineTag = "WAVECLUSTER_ENGINE_TAG";

    public static Command Create()
    {
        var command = new Command(
            "node",
            "Run a node of a cluster; with no settings, a cluster of one. Each option is also a key of the --config file, "
            + "and a variable such as WAVECLUSTER_TOKEN_FILE.");
        var config = new Option<string>("--config") { Description = "A YAML file of settings.", HelpName = "FILE" };
        command.Options.Add(config);
        var options = Setting.All.Select(setting => (Setting: setting, Option: OptionFor(setting))).ToList();
        foreach (var (_, option) in options)
            command.Options.Add(option);

        command.SetAction(async (parsed, _) =>
        {
            var flags = new Dictionary<Setting, string>();
            foreach (var (setting, option) in options)
            {
                if (parsed.GetResult(option) is OptionResult { Implicit: false } given)
                    flags[setting] = given.Tokens is [.., var last] ? last.Value : "true";
            }

            var settings = NodeSettings.Read(parsed.GetValue(config) ?? Variable("WAVECLUSTER_CONFIG"), Variable, flags);
            using var interruption = new Interruption();
            var engine = new StudyEngine(Variable(EngineTag), GuardCommand.Simulators(settings.Simulators));
            var wasToldToStop = await NodeHost.RunAsync(settings, engine, interruption.Token);
            return wasToldToStop ? ExitCode.Success : ExitCode.Unavailable;
        });
        return command.WithExamples(
            "wavecluster node",
            "wavecluster node --config config/node.yaml",
            "wavecluster node --port 7402 --http http://127.0.0.1:7482 --seeds 127.0.0.1:7401,127.0.0.1:7402,127.0.0.1:7403 "
            + "--database \"Host=127.0.0.1;Database=wavecluster;Username=wavecluster\"");
    }

    /// <summary>An environment variable. Null where it is not set, or is empty.</summary>
    private static string? Variable(string name)
    {
        var value = Environment.GetEnvironmentVariable(name);
        return string.IsNullOrEmpty(value) ? null : value;
    }

    private static Option OptionFor(Setting setting) => setting.Hint is null
        ? new Option<bool>($"--{setting.Name}") { Description = setting.Description }
        : new Option<string>($"--{setting.Name}") { Description = setting.Description, HelpName = setting.Hint };
}
