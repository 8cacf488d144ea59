using System.CommandLine;
using System.CommandLine.Invocation;
using System.Reflection;
using WaveCluster.Studies;

namespace WaveCluster.Cli;

/// <summary>Answers <c>--version</c> with the release, and the engine version that stored studies are tied to.</summary>
internal sealed class VersionAction : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        var release = typeof(VersionAction).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;
        parseResult.InvocationConfiguration.Output.WriteLine($"wavecluster {release} (engine {new StudyEngine().Version})");
        return ExitCode.Success;
    }
}
