using System.Globalization;
using WaveCluster.Cli.Tests.Processes;

namespace WaveCluster.Cli.Tests.Clusters.Soaking;

/// <summary>A simulator that logs each run. On the cluster a run then sleeps, so that studies last and yet cost the cores little.</summary>
internal sealed class WaitingSimulator
{
    public const string Name = "waiting";

    private const string ClusterLog = "cluster-runs", EmbeddedLog = "embedded-runs", HurryFlag = "hurry";
    private const double RunSeconds = 0.5;

    private readonly MadeStudies folder;
    private readonly string script;

    public WaitingSimulator(MadeStudies folder)
    {
        this.folder = folder;
        folder.Write(ClusterLog, "");
        script = folder.Write("waiting.sh", string.Create(CultureInfo.InvariantCulture, $$"""
            cd '{{folder.PathOf("")}}'
            read -r request || [ -n "$request" ] || exit 1
            echo "$request" >> "$1"
            if [ "$1" = {{ClusterLog}} ] && [ ! -e {{HurryFlag}} ]; then sleep {{RunSeconds}}; fi
            echo "$request" | LC_ALL=C awk -F'[:,}]' '{ print 2 * $2 - 0.2 * $2 * log(-log($10 / 2147483648)) }'
            """));
    }

    public string[] NodeOptions => Options(ClusterLog);

    public string[] EmbeddedOptions => Options(EmbeddedLog);

    /// <summary>The request of each run that a node has started, repeats included.</summary>
    public string[] ClusterRuns => File.ReadAllLines(folder.PathOf(ClusterLog));

    public string[] EmbeddedRuns => File.ReadAllLines(folder.PathOf(EmbeddedLog));

    /// <summary>Whether a node has started a run so lately that at least half of its sleep is left.</summary>
    public bool IsUnderWay => DateTime.UtcNow - File.GetLastWriteTimeUtc(folder.PathOf(ClusterLog)) < TimeSpan.FromSeconds(RunSeconds / 2);

    /// <summary>Later runs do not sleep.</summary>
    public void Hurry() => folder.Write(HurryFlag, "");

    private string[] Options(string log) => ["--simulator", $"{Name}=sh '{script}' {log}"];
}
