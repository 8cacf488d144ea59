namespace WaveCluster.Benchmarks;

/// <summary>Whole runs with the command's own settings for profile-guided optimisation, against none and against .NET's defaults.</summary>
internal sealed class TieringBenchmark : StudyBenchmark
{
    private const int ShortRepeats = 11, LongRepeats = 3;

    private static readonly Build[] Builds =
    [
        Build.Checkout,
        Build.Checkout with { Name = "no profiling", Settings = new() { ["DOTNET_TieredPGO"] = "0" } },

        // The runtime reads these numbers as hexadecimal: they are 30 and 100.
        Build.Checkout with
        {
            Name = ".NET's defaults",
            Settings = new() { ["DOTNET_TC_CallCountThreshold"] = "1E", ["DOTNET_TC_CallCountingDelayMs"] = "64" },
        },
    ];

    public override string Name => "tiering";

    public override void Run(string scratch)
    {
        Execute(Command, "init", scratch);
        Compare("the starter study", Path.Combine(scratch, "study.yaml"), ShortRepeats);
        string Study(string yaml) => Write(scratch, "long.yaml", $"return_periods: [100]\n{yaml}");
        Compare("100,000 fits of a GEV distribution", Study("""
            site: {record: made-record.csv}
            analyses: {years: {method: annual_maxima, distribution: gev, uncertainty: {replicates: 100000}}}
            """), LongRepeats);
        Compare("extremes of 1,000 responses", Study("""
            sweep: {period: {from: 6, to: 15.99, step: 0.01}}
            site: {record: made-record.csv}
            responses: {load: {type: generic, c1: 1, c2: 1.5, c3: 30, c4: $period, c5: 60, c6: 0.1}}
            analyses: {load: {method: extremes, response: load}}
            """), LongRepeats);
    }

    private static void Compare(string what, string study, int repeats)
    {
        var times = Build.TimeInTurns(Builds, study, Path.ChangeExtension(study, "out"), repeats);
        var own = times[0].Seconds;
        var others = times.Skip(1).Select(other => $"{other.Seconds / own:F2} times as long with {other.Build.Name}");
        Console.WriteLine($"{what}: {own:F2} s; {string.Join("; ", others)}");
    }
}
