namespace WaveCluster.Cli.Tests.Processes;

public sealed class StarterTests : IDisposable
{
    private readonly TempFolder folder = new();

    [Fact]
    public async Task Init_writes_a_study_that_checks_and_runs_and_never_overwrites()
    {
        await Child.OutputOfAsync(Child.Wavecluster, "init", folder.Root);
        var check = await Child.OutputOfAsync(Child.Wavecluster, "check", folder.PathOf("study.yaml"));
        Assert.Contains("cases: 3", check);
        Assert.Contains("58,440 sea states", check);

        var run = await Child.OutputOfAsync(Child.Wavecluster, "run", folder.PathOf("study.yaml"), "--out", folder.PathOf("results"));
        Assert.Matches(@"hs +return_value +100 +14\.\d\d +1\d\.\d\d to 1\d\.\d\d +m", run);
        Assert.Matches(@"hs_by_month +return_value +month=7 +100 +7\.\d+ ", run);
        Assert.Contains("The recommended model is", run);
        Assert.Contains("warning [target_percentile_unusual]", run);

        folder.Write("study.yaml", "mine");
        using var again = new Child([Child.Wavecluster, "init", folder.Root]);
        await again.ExpectExitAsync(2);
        Assert.Equal("mine", File.ReadAllText(folder.PathOf("study.yaml")));
    }

    [Fact]
    public async Task A_case_that_fails_gives_exit_code_1_and_its_cause()
    {
        var study = folder.Write("study.yaml", """
            sweep: {rate: [0.85, 0.001]}
            analyses: {a: {method: encounter, location: 4, scale: 1, storms_per_year: $rate, design_life: 25, return_periods: 100}}
            """);
        using var run = new Child([Child.Wavecluster, "run", study, "--out", folder.PathOf("results")]);
        await run.ExpectExitAsync(1);
        Assert.Contains("failed a (rate = 0.001): Too little data", run.Errors);
        Assert.Contains("0.85,a,return_value,100,,8.4", File.ReadAllText(folder.PathOf("results/results.csv")));
    }

    public void Dispose() => folder.Dispose();
}
