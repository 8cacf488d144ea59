using WaveCluster.Metocean;
using WaveCluster.Metocean.Data;
using WaveCluster.Results;
using WaveCluster.Statistics;
using WaveCluster.Studies;
using WaveCluster.Studies.Sites;

namespace WaveCluster.Benchmarks;

/// <summary>
/// Fits 1-year contours to one half of a real record, and counts the storms of the other half that pass the level of each projection.
/// One is expected for each observed year.
/// </summary>
internal sealed class SplitRecordBenchmark : StudyBenchmark
{
    private const double SeparationSeconds = 48 * Conventions.SecondsPerHour;

    /// <summary>Each record's files, its two variables, and the first year of its second half.</summary>
    private static readonly (string Name, string Files, string Second, int SplitYear)[] Records =
    [
        ("buoy a", "buoys/a-*.txt", "tz", 2006),
        ("buoy b", "buoys/b-*.txt", "tz", 2006),
        ("buoy c", "buoys/c-*.txt", "tz", 2006),
        ("Bering", "ndbc/46035/*.txt", "tp", 2000),
        ("Bering", "ndbc/46035/*.txt", "wind_speed", 2000),
        ("Vietnam", "hindcasts/era5-vietnam-2000-2010.csv", "tp", 2006),
    ];

    public override string Name => "split-record";

    public override void Run(string scratch)
    {
        if (!HasShared)
        {
            Console.WriteLine("Skipped: ../shared is absent.");
            return;
        }

        Console.WriteLine("| record | Hs with | fitted to | expected | `direct_iform` | ratio | `recommended` | ratio |");
        var ofDirect = new List<double>();
        var ofModel = new List<double>();
        foreach (var (name, files, second, split) in Records)
        {
            var earlier = $"{{from: 1900-01-01, to: {split - 1}-12-31}}";
            var later = $"{{from: {split}-01-01, to: 2100-01-01}}";
            foreach (var (half, fitted, counted) in new[] { ("first", earlier, later), ("second", later, earlier) })
            {
                var results = RunHere(WriteStudy(scratch, files, second, excluded: counted));
                var rows = RowsOf(Study.Load(WriteStudy(scratch, files, second, excluded: fitted)), second);
                var expected = rows.Hours.ToArray().Sum() / Conventions.HoursPerYear;
                var (direct, model) = Count(results, rows, second);
                ofDirect.Add(Percentile.Of(direct, 0.5) / expected);
                if (model.Length > 0)
                    ofModel.Add(Percentile.Of(model, 0.5) / expected);

                Console.WriteLine(
                    $"| {name} | {second} | {half} | {expected:F1} | {Cells(direct, expected)} | {Cells(model, expected)} |");
            }
        }

        Console.WriteLine($"The median of those ratios is {Median(ofDirect):F2} for direct_iform and {Median(ofModel):F2} for the model.");
    }

    /// <summary>The joint model is of Hs and a period, so it has no contour with wind.</summary>
    private static string WriteStudy(string scratch, string files, string second, string excluded) => Write(scratch, "study.yaml", $$"""
        return_periods: 1
        site: {record: '{{Repository.Shared("data")}}/{{files}}', exclude: [{{excluded}}], model: recommended}
        analyses:
          direct: {method: contour, kind: direct_iform, variables: [hs, {{second}}]}
          {{(second == "wind_speed" ? "" : "model: {method: contour, kind: iform, points: 3600}")}}
        """);

    private static RecordTable RowsOf(Study study, string second)
    {
        var source = (RecordSource)study.Plan.Data.Sources.Single();
        return source.Open(study.Plan.Cache).Read(RecordView.Waves.Needing(source.Variables.Named(second))).Value.Table;
    }

    /// <returns>For each kind of contour, the counts of all projections, rising.</returns>
    private static (double[] Direct, double[] Model) Count(StudyResults results, RecordTable rows, string second)
    {
        double[] Column(int task, string table, string column) =>
            results.Tasks.ElementAtOrDefault(task)?.Tables.Single(each => each.Name == table).Find(column)!.Numbers ?? [];

        var weights = Column(1, "projections", "weight_hs").Zip(Column(1, "projections", $"weight_{second}")).ToList();
        List<(double Hs, double Period)> points = [.. Column(2, "contour", "hs").Zip(Column(2, "contour", "period"))];
        var other = Variable.StandardNamed(second)!;

        // A model's contour puts the level of a projection at its own furthest point along it.
        double LevelOfModel((double OfHs, double OfPeriod) weight) =>
            points.Max(point => weight.OfHs * point.Hs + weight.OfPeriod * point.Period);

        var direct = weights.Zip(Column(1, "projections", "level"), (weight, level) => StormsPassing(rows, other, weight, level));
        var model = points.Count == 0 ? [] : weights.Select(weight => StormsPassing(rows, other, weight, LevelOfModel(weight)));
        return ([.. direct.Order()], [.. model.Order()]);
    }

    private static double StormsPassing(RecordTable rows, Variable second, (double OfHs, double OfSecond) weights, double level)
    {
        // A level at a bound, such as an Hs of 0, is met exactly by many rows, and rounding must not carry them past it.
        const double Rounding = 1e-9;
        var hs = rows[Variable.Hs].Span;
        var other = rows[second].Span;
        var storms = 0;
        var lastPassing = double.NegativeInfinity;
        for (var row = 0; row < rows.Count; row++)
        {
            if (weights.OfHs * hs[row] + weights.OfSecond * other[row] <= level + Rounding)
                continue;

            storms += rows.Times.Span[row] - lastPassing > SeparationSeconds ? 1 : 0;
            lastPassing = rows.Times.Span[row];
        }

        return storms;
    }

    /// <summary>The median count with its 10th and 90th percentile, and then the median over the expected count.</summary>
    private static string Cells(double[] counts, double expected) => counts.Length == 0
        ? " | "
        : $"{Percentile.Of(counts, 0.5):0.#} ({Percentile.Of(counts, 0.1):0} to {Percentile.Of(counts, 0.9):0}) | "
            + $"{Percentile.Of(counts, 0.5) / expected:F2}";
}
