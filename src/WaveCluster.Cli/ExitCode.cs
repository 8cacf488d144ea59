namespace WaveCluster.Cli;

internal static class ExitCode
{
    public const int Success = 0;
    public const int SomeCasesFailed = 1;
    public const int BadInput = 2;

    /// <summary>The input was fine but something else was not: the memory, the disk, the database, the network.</summary>
    public const int Unavailable = 3;

    /// <summary>128 + SIGINT, as shells report it.</summary>
    public const int Interrupted = 130;
}
