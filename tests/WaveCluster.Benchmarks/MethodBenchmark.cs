using WaveCluster.Studies;

namespace WaveCluster.Benchmarks;

/// <summary>
/// What single methods add to a whole process that only reads the same site, and what actors and journal add to a long study.
/// </summary>
internal sealed class MethodBenchmark : StudyBenchmark
{
    public override string Name => "methods";

    /// <summary>The file of a resonant RAO with 19 headings.</summary>
    public static string RaoWithHeadings()
    {
        static double Amplitude(double w, int h) => (1.2 + double.CosPi(h / 18.0)) / double.Hypot(1 - w * w / 0.3, 0.1 * w);
        var amplitudes = Enumerable.Range(10, 190).Select(i => i / 100.0).Select(w =>
            $"{w},{string.Join(',', Enumerable.Range(0, 19).Select(h => Amplitude(w, h)))}");
        return $"frequency (rad/s),{string.Join(',', Enumerable.Range(0, 19).Select(h => 10 * h))}\n{string.Join('\n', amplitudes)}";
    }

    public override void Run(string scratch)
    {
        // The made record's rows are taken as hourly: three of its years give one.
        string Hourly(int years) =>
            "site: "
            + $"{{record: '{Write(scratch, $"{years}.csv", MadeRecord.Csv(3 * years, 1))}', "
            + "columns: {step_hours: 1, start: 2001-01-01} }";
        var ten = Hourly(10);
        var twenty = Hourly(20);
        Write(scratch, "rao.csv", RaoWithHeadings());

        void Compare(string name, string site, string rest)
        {
            double Time(string yaml) =>
                SecondsToRun(Write(scratch, "study.yaml", $"return_periods: 100\n{yaml}"), Path.Combine(scratch, "out"), "--no-report");
            var pairs = Enumerable.Range(0, 5).Select(_ => (Bare: Time(site), Whole: Time($"{site}\n{rest}"))).ToList();
            var bare = Median(pairs.Select(pair => pair.Bare));
            var whole = Median(pairs.Select(pair => pair.Whole));
            Console.WriteLine($"{name}: {whole / bare:F2} times the site alone ({whole - bare:+0.00;-0.00;0.00} s)");
        }

        foreach (var kind in (string[])["iform", "isorm", "highest_density", "direct_sampling"])
        {
            Compare($"{kind} contour, ten hourly years", ten, $"analyses: {{a: {{method: contour, kind: {kind}}} }}");
        }

        Compare(
            "RAO with 19 headings and spreading, 20 hourly years",
            twenty,
            "responses: {r: {type: rao, file: rao.csv, heading: 250, spreading: 2}}\nanalyses: "
            + "{a: {method: all_sea_states, response: r, over: record}}");
        Compare(
            "encounter, 100,000 samples of 17",
            $"site: {{scatter: '{Repository.PathOf("config/studies/data/north-atlantic.csv")}'}}",
            "analyses: "
            + "{a: {method: encounter, location: 4.53, scale: 1.73, storms_per_year: 0.85, sample_size: 17, "
            + "replicates: 100000, design_life: 25, probability: 0.22}}");
    }
}
