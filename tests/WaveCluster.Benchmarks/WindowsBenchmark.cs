using WaveCluster.Studies;

namespace WaveCluster.Benchmarks;

/// <summary>A whole run of <c>weather_windows</c> by month on 20 hourly years, for 100 sets of limits against one.</summary>
internal sealed class WindowsBenchmark : StudyBenchmark
{
    private const int Runs = 5;

    /// <summary>So many limits on Hs, each with as many on the wind.</summary>
    private const int LimitsEach = 10;

    public override string Name => "windows";

    public override void Run(string scratch)
    {
        // The made record's rows are taken as hourly: three of its years give one.
        Write(scratch, "waves.csv", MadeRecord.Csv(years: 60, seed: 1));
        var seas = MadeRecord.Seas(years: 60, seed: 1).Select(sea => (sea.Time, sea.Hs, sea.Direction));
        Write(scratch, "weather.csv", MadeWeather.Csv(seas));

        string[] studies =
        [
            Write(scratch, "start.yaml", "site: {model: {hs: {location: 0.5, scale: 2, shape: 1.3}}}"),
            Write(scratch, "one.yaml", StudyOf(sets: 1)),
            Write(scratch, "many.yaml", StudyOf(sets: LimitsEach * LimitsEach)),
        ];

        // The studies take turns, so that a change in the machine's load meets them all.
        var output = Path.Combine(scratch, "out");
        var rounds = Enumerable.Range(0, Runs).Select(_ => Array.ConvertAll(studies, study => SecondsToRun(study, output))).ToList();
        var startUp = Median(rounds.Select(round => round[0]));
        var one = Median(rounds.Select(round => round[1]));
        var many = Median(rounds.Select(round => round[2]));
        Console.WriteLine($"a run that reads nothing: {startUp:F2} s");
        Console.WriteLine($"one set of limits: {one / startUp:F2} times that, or {one - startUp:F2} s more, with reading and report");
        Console.WriteLine($"100 sets: {many / startUp:F2} times that, or {many - startUp:F2} s more");
        Console.WriteLine($"100 sets against one: {many / one:F2} times, or {many - one:F2} s more, with tables, workbook and report");
    }

    private static string StudyOf(int sets)
    {
        static string Set(int index) =>
            $"    set{index}: {{limits: {{hs: {2 + 0.2 * (index / LimitsEach):0.0}, tp: 12, wind_speed: {10 + index % LimitsEach}}}}}";

        return $$"""
            sweep:
              vessel:
            {{string.Join('\n', Enumerable.Range(0, sets).Select(Set))}}
            site: {record: [waves.csv, weather.csv], columns: {step_hours: 1, start: 2001-01-01} }
            analyses:
              a: {method: weather_windows, limits: $limits, hours: [12, 72], percentiles: [50, 90], by: month}
            """;
    }
}
