namespace WaveCluster.Cli.Tests.Processes;

public sealed class ReadingKeysTests
{
    [Theory]
    [InlineData("H\n100\n88\nbad\n300\n200", "hs: H, hs_unit: cm, missing: [88, bad], step_hours: 3, start: 2003-02-01 06:00")]
    [InlineData("t,hs\n01/02/03 07:00,1\n01/02/03 10:00,2\n01/02/03 13:00,3", "time: t, date_order: day_first, utc_offset_hours: 1")]
    public async Task A_study_states_what_its_record_leaves_open(string record, string columns)
    {
        using var folder = new TempFolder();
        folder.Write("made.csv", record);
        var study = folder.Write("study.yaml", $"site:\n  record: made.csv\n  columns: {{{columns}}}");

        await Child.OutputOfAsync(Child.Wavecluster, "run", study, "--out", folder.PathOf("out"));

        Assert.Contains("site,hs_mean,,,2,", await File.ReadAllTextAsync(folder.PathOf("out/results.csv")));
        Assert.Contains(
            Directory.GetFiles(folder.PathOf("out"), "*.json"),
            path => File.ReadAllText(path).Contains("3 sea states from 2003-02-01 06:00", StringComparison.Ordinal));
    }
}
