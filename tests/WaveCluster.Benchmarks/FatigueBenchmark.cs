using WaveCluster.Studies;

namespace WaveCluster.Benchmarks;

/// <summary>Whole runs of 100 and of 1,000 hot spots on 20 hourly years. Each has an RAO of its own, with 19 headings.</summary>
internal sealed class FatigueBenchmark : StudyBenchmark
{
    private const int Few = 100, Many = 1000;

    private const string TwoSlopes = "sn: {m: 3, log_a: 12.164, m2: 5, knee_cycles: 10000000}";

    private static readonly string AllHeadings = $"relative_heading: [{string.Join(", ", MadeRao.Headings)}]";

    private static readonly (string Name, string Keys, string Ranges)[] Uses =
    [
        ("the record's directions, narrow band", "heading: 30, convention: from_bow", "narrow_band"),
        ("the record's directions, spread, Dirlik", "heading: 30, convention: from_bow, spreading: 2", "dirlik"),
        ("all 19 in every sea state, narrow band", AllHeadings, "narrow_band"),
        ("all 19 in every sea state, spread, Dirlik", $"{AllHeadings}, spreading: 2", "dirlik"),
    ];

    public override string Name => "fatigue";

    public override void Run(string scratch)
    {
        // The made record's rows are taken as hourly: three of its years give one.
        Write(scratch, "waves.csv", MadeRecord.Csv(years: 60, seed: 1));
        for (var spot = 0; spot < Many; spot++)
            Write(scratch, $"spot-{spot:000}.csv", MadeRao.Csv(spot));

        (double Seconds, long Bytes) Measure(string files, string keys, string ranges)
        {
            var study = Write(scratch, "study.yaml", $$"""
                sweep: {spot: {files: "{{files}}"} }
                site: {record: waves.csv, columns: {step_hours: 1, start: 2001-01-01} }
                responses: {stress: {type: rao, file: $spot, unit: MPa, {{keys}} } }
                analyses: {weld: {method: fatigue, response: stress, over: record, ranges: {{ranges}}, {{TwoSlopes}} } }
                """);
            return TimeAndPeak(study, Path.Combine(scratch, "out"));
        }

        foreach (var (name, keys, ranges) in Uses)
        {
            var one = Measure("spot-000.csv", keys, ranges);
            var few = Measure("spot-0*.csv", keys, ranges);
            var many = Measure("spot-*.csv", keys, ranges);
            Console.WriteLine(
                $"{name}: {Many:N0} take {many.Seconds / few.Seconds:F1} times as long as {Few} (target: at most 12), and "
                + $"{many.Seconds / one.Seconds:F1} times as long as one; {one.Seconds:F1}, {few.Seconds:F1} and {many.Seconds:F1} s "
                + $"(target: 30), {many.Bytes / 1e6:N0} MB at peak (target: 1,000)");
        }
    }
}
