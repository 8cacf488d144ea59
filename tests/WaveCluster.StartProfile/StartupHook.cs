using WaveCluster.StartProfile;

/// <summary>
/// The runtime calls this before a program's own start where DOTNET_STARTUP_HOOKS names this assembly. It requires this name, and no
/// namespace.
/// </summary>
internal static class StartupHook
{
    /// <summary>Names the file that the profile is written to when the program ends.</summary>
    private const string FileVariable = "WAVECLUSTER_START_PROFILE";

    public static void Initialize()
    {
        var file = Environment.GetEnvironmentVariable(FileVariable) ?? throw new InvalidOperationException($"{FileVariable} is not set.");
        var compiled = new CompiledMethods();
        AppDomain.CurrentDomain.ProcessExit += (_, _) =>
        {
            using (compiled)
                ProfileFile.Write(file, compiled.SoFar());
        };
    }
}
