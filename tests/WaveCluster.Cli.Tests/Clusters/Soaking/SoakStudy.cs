using System.Text.Json;
using WaveCluster.Cli.Tests.Processes;
using WaveCluster.Client;

namespace WaveCluster.Cli.Tests.Clusters.Soaking;

/// <summary>One study on the cluster, and the embedded run that it must equal.</summary>
internal sealed class SoakStudy(string id, string path, WaitingSimulator simulator) : IDisposable
{
    private readonly Child embedded =
        new([Child.Wavecluster, "run", path, "--out", EmbeddedFolder(path), "--slots", "1", .. simulator.EmbeddedOptions]);

    public string Id => id;

    /// <summary>The most units that the cluster has shown as done, which means that they are in the journal.</summary>
    public int Acknowledged { get; private set; }

    /// <summary>
    /// Writes a study with units for all three kinds of worker. Its number is its seed, so none of its simulator's runs is among those
    /// that earlier studies have left in the database.
    /// </summary>
    public static string Write(MadeStudies folder, int number) => folder.Write($"soak-{number}.yaml", $$"""
        name: soak-{{number}}
        seed: {{number}}
        return_periods: [10, 100]
        site: {record: made.csv}
        responses:
          crest: {type: crest, distribution: rayleigh}
          load: {type: simulator, simulator: {{WaitingSimulator.Name}}, max_runs: 120, precision: 0}
        analyses:
          peaks: {method: storm_peaks, threshold: 4, distribution: gpd, uncertainty: {replicates: 2000} }
          storms: {method: random_storm, response: crest, threshold: 4, ratio: {replicates: 200} }
          load: {method: all_sea_states, response: load, over: record}
        """);

    /// <summary>Finds the study, and fails if any of its work was lost. Its total is an estimate, which may move either way.</summary>
    public StudyInfo FollowIn(ClusterStatus status)
    {
        var study = Assert.Single(status.Studies, each => each.Id == id);
        Assert.InRange(study.UnitsDone, Acknowledged, study.UnitsTotal);
        Acknowledged = study.UnitsDone;
        return study;
    }

    /// <summary>The finished study must have the embedded run's bytes, and its number of units, so that none was counted twice.</summary>
    public async Task CompareAsync(Supervisor supervisor)
    {
        var fetched = path + ".fetched";
        await supervisor.AskAsync("results", id, "--out", fetched);
        await supervisor.WhileAsync(embedded.ExpectExitAsync(0));
        Assert.Equal(ResultFiles.Read(EmbeddedFolder(path)), ResultFiles.Read(fetched));

        using var run = JsonDocument.Parse(await File.ReadAllTextAsync(Path.Combine(EmbeddedFolder(path), "run.json")));
        Assert.Equal(run.RootElement.GetProperty("units_total").GetInt32(), Acknowledged);
    }

    public void Dispose() => embedded.Dispose();

    private static string EmbeddedFolder(string path) => path + ".embedded";
}
