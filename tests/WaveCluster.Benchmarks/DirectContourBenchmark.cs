using WaveCluster.Studies;

namespace WaveCluster.Benchmarks;

/// <summary>What a <c>direct_iform</c> contour of 20 hourly years adds to a whole run, against one that only starts up.</summary>
internal sealed class DirectContourBenchmark : StudyBenchmark
{
    private const int Runs = 5;

    private static readonly string[] Variables = ["hs, tp", "hs, tp, wind_speed", "hs, tp, wind_speed, water_level"];

    public override string Name => "direct-iform";

    public override void Run(string scratch)
    {
        // The made record's rows are taken as hourly: three of its years give one.
        Write(scratch, "waves.csv", MadeRecord.Csv(years: 60, seed: 1));
        var seas = MadeRecord.Seas(years: 60, seed: 1).Select(sea => (sea.Time, sea.Hs, sea.Direction));
        Write(scratch, "weather.csv", MadeWeather.Csv(seas));

        double Time(string text)
        {
            var study = Write(scratch, "study.yaml", text);
            return Median(Enumerable.Range(0, Runs).Select(_ => SecondsToRun(study, Path.Combine(scratch, "out"))));
        }

        var startUp = Time("site: {model: {hs: {location: 0.5, scale: 2, shape: 1.3}}}");
        Console.WriteLine($"a run that reads nothing: {startUp:F2} s");
        foreach (var variables in Variables)
        {
            var seconds = Time($$"""
                return_periods: [1, 50]
                site: {record: [waves.csv, weather.csv], columns: {step_hours: 1, start: 2001-01-01} }
                analyses: {a: {method: contour, kind: direct_iform, variables: [{{variables}}]} }
                """);
            Console.WriteLine($"{variables}: {seconds / startUp:F2} times that, or {seconds - startUp:F2} s more, with reading and report");
        }
    }
}
