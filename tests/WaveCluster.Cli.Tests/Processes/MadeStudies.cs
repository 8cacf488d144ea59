using System.Text;

namespace WaveCluster.Cli.Tests.Processes;

/// <summary>Real studies of a made record: ten years of seeded sea states that come in storms.</summary>
internal sealed class MadeStudies : IDisposable
{
    private readonly TempFolder folder = new();

    public MadeStudies()
    {
        var (random, record, weather) = (new Random(1), new StringBuilder("time,hs,tp\n"), 0.0);
        double Normal() => Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(2 * Math.PI * random.NextDouble());
        for (var time = new DateTime(2000, 1, 1, 0, 0, 0, DateTimeKind.Utc); time.Year < 2010; time = time.AddHours(3))
        {
            weather = 0.95 * weather + 0.312 * Normal();
            var hs = 2 * Math.Exp(0.45 * weather);
            var tp = (5 + 2.5 * Math.Sqrt(hs)) * Math.Exp(0.1 * Normal());
            record.Append(FormattableString.Invariant($"{time:yyyy-MM-ddTHH:mm},{hs:F2},{tp:F2}\n"));
        }

        folder.Write("made.csv", record.ToString());
    }

    /// <summary>A sweep that keeps two cores busy for some seconds, in many units.</summary>
    public string Long(string name) => Sweep(name, "{from: 6, to: 15.99, step: 0.01}");

    public string Short(string name, double c1 = 1) => Sweep(name, "[8, 10]", c1);

    /// <summary>Storm and replicate units, in several stages.</summary>
    public string Storms(string name) => folder.Write($"{name}.yaml", $$"""
        name: {{name}}
        return_periods: [10, 100]
        site: {record: made.csv}
        responses:
          crest: {type: crest, distribution: rayleigh}
        analyses:
          peaks: {method: storm_peaks, threshold: 4, distribution: gpd, uncertainty: {replicates: 2000} }
          storms: {method: random_storm, response: crest, threshold: 4}
        """);

    public string PathOf(string name) => folder.PathOf(name);

    public string Write(string name, string text) => folder.Write(name, text);

    public void Dispose() => folder.Dispose();

    private string Sweep(string name, string periods, double c1 = 1) => folder.Write($"{name}.yaml", FormattableString.Invariant($$"""
        name: {{name}}
        return_periods: [1, 100]
        sweep:
          c3: [2, 10, 30]
          c4: {{periods}}
        site: {record: made.csv}
        responses:
          platform: {type: generic, c1: {{c1}}, c2: 1, c3: $c3, c4: $c4, c5: 60, c6: 0.2}
        analyses:
          long_term: {method: all_sea_states, response: platform, over: model}
        """));
}
