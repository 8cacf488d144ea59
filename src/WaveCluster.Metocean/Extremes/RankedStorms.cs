using WaveCluster.Metocean.Responses;
using WaveCluster.Metocean.Storms;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Posteriors;

namespace WaveCluster.Metocean.Extremes;

/// <summary>
/// The storms of a variable or of a response in a record, from the largest down, as an <see cref="ExtremesFit"/> takes them.
/// </summary>
internal sealed class RankedStorms
{
    /// <summary>Storms are the runs at or above this percentile of the series.</summary>
    public const double UsualPercentile = 95;

    /// <summary>Fewer storms than this give no fit of their own.</summary>
    public const int LeastStorms = 5;

    /// <summary>A part of a record that has fewer storms than this takes them from a lower percentile.</summary>
    private const int WantedInPart = 10;

    private static readonly double[] PercentilesOfPart = [UsualPercentile, 90, 75, 50, 0];

    private readonly double years;

    private RankedStorms(Series series, Response? response, double percentile, double threshold, Storm[] inTime)
    {
        Series = series;
        Percentile = percentile;
        Threshold = threshold;
        InTime = inTime;
        years = series.Observations.Calendar.YearsObserved;

        using var responses = response is null ? null : new StormResponses(series.Observations, inTime, response);
        Sizes = Array.ConvertAll(inTime, storm => responses?.MostProbable(storm.Index) ?? series[storm.PeakRow]);
        Ranked = [.. inTime.OrderByDescending(storm => Sizes[storm.Index])];
        Falling = [.. Ranked.Select(storm => Sizes[storm.Index])];
        InTails = inTime.Length < LeastStorms ? Ranked : [.. Ranked.Take(ExtremesFit.Counts(inTime.Length, years).Max())];
        if (responses is not null && inTime.Length > 0)
            Ratio = PooledRatio(responses);
    }

    public Series Series { get; }

    /// <summary>That of the series which <see cref="Threshold"/> is.</summary>
    public double Percentile { get; }

    public double Threshold { get; }

    public IReadOnlyList<Storm> InTime { get; }

    /// <summary>By <see cref="Storm.Index"/>: each storm's peak, or its most probable largest response.</summary>
    public IReadOnlyList<double> Sizes { get; }

    /// <summary>From the largest down.</summary>
    public IReadOnlyList<Storm> Ranked { get; }

    /// <summary>The sizes of <see cref="Ranked"/>.</summary>
    public double[] Falling { get; }

    /// <summary>Those above the fit's lowest threshold, from the largest down.</summary>
    public IReadOnlyList<Storm> InTails { get; }

    /// <summary>Of a storm's largest response to its most probable one, pooled over <see cref="InTails"/>. Null for a variable.</summary>
    public Gumbel? Ratio { get; }

    /// <param name="response">Null where the series is a variable.</param>
    public static RankedStorms Of(Series series, Response? response, double separationHours)
    {
        var (threshold, storms) = Runs(series, UsualPercentile, separationHours);
        return new RankedStorms(series, response, UsualPercentile, threshold, storms);
    }

    /// <summary>
    /// The same for a month or a sector. That may be so small, or its seas so low for their rounding, that only a lower percentile gives
    /// it enough storms that differ.
    /// </summary>
    public static RankedStorms OfPart(Series series, Response? response, double separationHours)
    {
        var best = (Percentile: UsualPercentile, Threshold: 0.0, Storms: Array.Empty<Storm>());
        foreach (var percentile in PercentilesOfPart)
        {
            var (threshold, storms) = Runs(series, percentile, separationHours);
            var areEnough = storms.Length >= WantedInPart && !MostlyEqualTheLeast(series, storms);
            if (areEnough || storms.Length >= best.Storms.Length)
                best = (percentile, threshold, storms);
            if (areEnough)
                break;
        }

        return new RankedStorms(series, response, best.Percentile, best.Threshold, best.Storms);
    }

    /// <summary>
    /// A fit spends the least of its storms as a threshold. Fewer than <see cref="LeastStorms"/> cannot spare it, and are measured from
    /// <see cref="Threshold"/> instead. Where there are none, all is calm and every return value is 0.
    /// </summary>
    public ExtremesFit Fit(ShapePrior prior)
    {
        if (InTime.Count == 0)
            return ExtremesFit.OfPeaks([0, 0], years, prior);

        var threshold = Series.HasCalms ? Math.Max(0, Threshold) : Threshold;
        double[] peaks = InTime.Count >= LeastStorms ? Falling : [.. Falling, Math.Min(threshold, Falling[^1])];
        return ExtremesFit.OfPeaks(peaks, years, prior, Ratio);
    }

    private static (double Threshold, Storm[] Storms) Runs(Series series, double percentile, double separationHours)
    {
        var (threshold, part) = series.FromPercentile(percentile);
        return (threshold, part.Storms(new StormRule(threshold, separationHours)));
    }

    private static bool MostlyEqualTheLeast(Series series, Storm[] storms)
    {
        var least = storms.Min(storm => series[storm.PeakRow]);
        return 2 * storms.Count(storm => series[storm.PeakRow] == least) > storms.Length;
    }

    private Gumbel PooledRatio(StormResponses responses)
    {
        var ratios =
            from storm in InTails
            let size = Sizes[storm.Index]
            let largest = responses.Moments(storm.Index)
            select (Mean: largest.Mean / size, MeanSquare: largest.MeanSquare / (size * size));
        var all = ratios.ToList();
        return StormRatio.WithMoments(all.Average(each => each.Mean), all.Average(each => each.MeanSquare));
    }
}
