using System.Text;
using WaveCluster.Studies;
using WaveCluster.Work;

namespace WaveCluster.Cli.Tests.Processes;

/// <summary>Real studies of a made record: ten years of seeded sea states that come in storms.</summary>
internal sealed class MadeStudies : IDisposable
{
    private const int TrialPeriods = 40;
    private static readonly TimeSpan LongOnOneCore = TimeSpan.FromSeconds(10);
    private static int? longPeriods;

    private readonly TempFolder folder = new();

    public MadeStudies() => folder.Write("made.csv", MadeRecord(years: 10));

    /// <summary>A sweep in many units that lasts long enough for a fault to strike, however fast the machine and the engine are.</summary>
    public string Long(string name) => Sweep(name, longPeriods ??= (int)(TrialPeriods * (LongOnOneCore / TimeTrial())));

    public string Short(string name, double c1 = 1) => Sweep(name, 2, c1);

    /// <summary>Storm and replicate units, in several stages.</summary>
    public string Storms(string name) => folder.Write($"{name}.yaml", $$"""
        name: {{name}}
        return_periods: [10, 100]
        site: {record: made.csv}
        responses:
          crest: {type: crest, distribution: rayleigh}
        analyses:
          peaks: {method: storm_peaks, threshold: 4, distribution: gpd, uncertainty: {replicates: 2000} }
          storms: {method: random_storm, response: crest, threshold: 4, ratio: {replicates: 200} }
        """);

    /// <summary>One long-term sum and nothing else, of a long formula over 150 years.</summary>
    public string CostlySum(string name)
    {
        folder.Write("long.csv", MadeRecord(years: 150));
        return folder.Write($"{name}.yaml", $$"""
            return_periods: 100
            site: {record: long.csv}
            responses: {load: {{CostlyResponse.Padded}} }
            analyses: {load: {method: all_sea_states, response: load, over: record} }
            """);
    }

    /// <summary>A direct contour of three variables. Its many return periods make its projections last for several seconds.</summary>
    public string Surface(string name) => folder.Write($"{name}.yaml", """
        return_periods: [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000]
        site:
          record: made.csv
          variables: {steepness: {formula: 2 * pi * hs / (g * tp^2)}}
        analyses: {surface: {method: contour, kind: direct_iform, variables: [hs, tp, steepness]}}
        """);

    /// <summary>Eight hot spots of 64 blocks each. Two-part seas over 60 years, at every degree of heading, make them last.</summary>
    public string Fatigue(string name)
    {
        folder.Write("sixty.csv", MadeRecord(years: 60));
        folder.Write("spot.csv", MadeRao.Csv(spot: 40));
        return folder.Write($"{name}.yaml", $$"""
            name: {{name}}
            sweep: {scf: {from: 1, to: 1.7, step: 0.1} }
            site:
              record: sixty.csv
              spectrum: {type: wind_sea_and_swell}
              variables:
                hs_wind_sea: {formula: 0.8 * hs}
                tp_wind_sea: {formula: 0.8 * tp}
                hs_swell: {formula: 0.6 * hs}
                tp_swell: {formula: 1.3 * tp}
            responses:
              stress: {type: rao, file: spot.csv, unit: MPa, relative_heading: [{{string.Join(", ", Enumerable.Range(0, 181))}}]}
            analyses:
              weld: {method: fatigue, response: stress, over: record, ranges: dirlik, scf: $scf, sn: {m: 3, log_a: 12.164} }
            """);
    }

    public string PathOf(string name) => folder.PathOf(name);

    public string Write(string name, string text) => folder.Write(name, text);

    public void Dispose() => folder.Dispose();

    private static string MadeRecord(int years)
    {
        var random = new Random(1);
        var record = new StringBuilder("time,hs,tp\n");
        var weather = 0.0;
        double Normal() => Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(2 * Math.PI * random.NextDouble());
        for (var time = new DateTime(2000, 1, 1, 0, 0, 0, DateTimeKind.Utc); time.Year < 2000 + years; time = time.AddHours(3))
        {
            weather = 0.95 * weather + 0.312 * Normal();
            var hs = 2 * Math.Exp(0.45 * weather);
            var tp = (5 + 2.5 * Math.Sqrt(hs)) * Math.Exp(0.1 * Normal());
            record.Append(FormattableString.Invariant($"{time:yyyy-MM-ddTHH:mm},{hs:F2},{tp:F2}\n"));
        }

        return record.ToString();
    }

    /// <summary>It counts processor time. By the clock, a trial on busy cores would make every later study too short.</summary>
    private TimeSpan TimeTrial() => Enumerable.Range(0, 5).Min(_ =>
    {
        var study = Study.Load(Sweep("trial", TrialPeriods));
        var before = Environment.CpuUsage.TotalTime;
        SequentialExecutor.Run(study);
        return Environment.CpuUsage.TotalTime - before;
    });

    private string Sweep(string name, int periods, double c1 = 1) => folder.Write($"{name}.yaml", FormattableString.Invariant($$"""
        name: {{name}}
        return_periods: [1, 100]
        sweep:
          c3: [2, 10, 30]
          c4: {from: 8, to: {{8 + (periods - 1) * 0.0001m}}, step: 0.0001}
        site: {record: made.csv}
        responses:
          platform: {type: generic, c1: {{c1}}, c2: 1, c3: $c3, c4: $c4, c5: 60, c6: 0.2}
        analyses:
          long_term: {method: all_sea_states, response: platform, over: model}
        """));
}
