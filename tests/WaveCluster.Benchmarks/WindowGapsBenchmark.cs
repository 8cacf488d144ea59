using WaveCluster.Results;

namespace WaveCluster.Benchmarks;

/// <summary>How far the waits of <c>weather_windows</c> move when gaps are punched into a hindcast that has none.</summary>
internal sealed class WindowGapsBenchmark : StudyBenchmark
{
    private const int Draws = 20;

    private const string Study = """
        site: {record: record.csv}
        analyses: {a: {method: weather_windows, limits: {hs: 1.5, tp: 9}, hours: [12, 72], percentiles: [50, 90]}}
        """;

    private static readonly (string Name, Punching Gaps)[] Patterns =
    [
        ("4 gaps of 90 days", new(Share: 0.09, RowsEach: 2160)),
        ("10 gaps of 30 days", new(Share: 0.075, RowsEach: 720)),
        ("100 gaps of 2 days", new(Share: 0.05, RowsEach: 48)),
        ("800 gaps of 6 hours", new(Share: 0.05, RowsEach: 6)),
        ("1% of lone hours", new(Share: 0.01, RowsEach: 1)),
        ("5% of lone hours", new(Share: 0.05, RowsEach: 1)),
    ];

    public override string Name => "window-gaps";

    public override void Run(string scratch)
    {
        if (!HasShared)
        {
            Console.WriteLine("Skipped: it needs the real data in ../shared.");
            return;
        }

        var csv = File.ReadAllText(Repository.Shared("data/hindcasts/era5-vietnam-2000-2010.csv"));
        var study = Write(scratch, "study.yaml", Study);
        TaskResult Analyse(string record)
        {
            Write(scratch, "record.csv", record);
            return RunHere(study).Tasks[^1];
        }

        var whole = Analyse(csv);
        foreach (var (name, gaps) in Patterns)
        {
            Console.WriteLine($"{name}: the whole record's value, and the mean ± standard deviation of {Draws} draws");
            var punched = Enumerable.Range(0, Draws).Select(seed => Analyse(gaps.Of(csv, seed))).ToList();
            foreach (var (index, row) in whole.Rows.Index())
            {
                var spread = Spread([.. punched.Select(each => each.Values[index])]);
                Console.WriteLine($"  {NameOf(row),-44}{whole.Values[index],8:G4}  {spread}");
            }
        }
    }

    private static string NameOf(Row row) =>
        string.Join(' ', row.Place.Positions.Select(position => $"{position.Coordinate.Name}={position.Value}").Prepend(row.Quantity.Name));

    private static string Spread(double[] values)
    {
        var known = Array.FindAll(values, double.IsFinite);
        var mean = known.DefaultIfEmpty(double.NaN).Average();
        var sd = Math.Sqrt(known.Sum(value => (value - mean) * (value - mean)) / (known.Length - 1));
        return $"{mean:G3} ± {sd:G2}" + (known.Length < values.Length ? $", and {values.Length - known.Length} empty" : "");
    }
}
