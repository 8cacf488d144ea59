using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace WaveCluster.Cli;

/// <summary>Adds examples to the end of a command's <c>--help</c>.</summary>
internal static class Examples
{
    /// <param name="lines">Whole command lines, as a user types them.</param>
    public static T WithExamples<T>(this T command, params string[] lines)
        where T : Command
    {
        var help = command.Options.OfType<HelpOption>().FirstOrDefault();
        if (help is null)
        {
            help = new HelpOption();
            command.Options.Add(help);
        }

        help.Action = new HelpWithExamples(command, lines);
        return command;
    }

    private sealed class HelpWithExamples(Command command, string[] lines) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            var exitCode = new HelpAction().Invoke(parseResult);
            if (parseResult.CommandResult.Command == command)
                parseResult.InvocationConfiguration.Output.WriteLine($"Examples:\n  {string.Join("\n  ", lines)}\n");
            return exitCode;
        }
    }
}
