namespace WaveCluster.Benchmarks;

/// <summary>Whole runs of short studies: the least that there is, the starter study, and release 1's against release 1 itself.</summary>
internal sealed class StartBenchmark : StudyBenchmark
{
    private const int Repeats = 15;

    private const string Least = """
        return_periods: [100]
        site: {record: made-record.csv}
        analyses: {years: {method: annual_maxima, distribution: gumbel}}
        """;

    public override string Name => "start";

    public override void Run(string scratch)
    {
        var output = Path.Combine(scratch, "out");
        Execute(Command, "init", scratch);
        Print("annual maxima alone", Build.TimeInTurns(Build.Current, Write(scratch, "least.yaml", Least), output, Repeats));
        Print("the starter study", Build.TimeInTurns(Build.Current, Path.Combine(scratch, "study.yaml"), output, Repeats));
        if (Build.InVariable("release 1", "WAVECLUSTER_RELEASE_1") is not { } first)
        {
            Console.WriteLine("Skipped release 1's starter study: WAVECLUSTER_RELEASE_1 is not set.");
            return;
        }

        var folder = Directory.CreateDirectory(Path.Combine(scratch, "first")).FullName;
        Execute(first.Program, "init", folder);
        var study = Path.Combine(folder, "study.yaml");
        Print("release 1's starter study", Build.TimeInTurns([first, .. Build.Current], study, output, Repeats));
    }

    private static void Print(string study, List<(Build Build, double Seconds)> times)
    {
        var (reference, itsSeconds) = times[0];
        foreach (var (build, seconds) in times)
            Console.WriteLine($"{study}, {build.Name}: {seconds:F2} s, {seconds / itsSeconds:F2} times as long as {reference.Name}");
    }
}
