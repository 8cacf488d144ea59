using WaveCluster.Statistics;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Numerics;
using WaveCluster.Statistics.Posteriors;

namespace WaveCluster.Metocean.Extremes;

/// <summary>The posterior of a site's return values: those of several thresholds, mixed with equal weights.</summary>
internal sealed class ExtremesFit
{
    /// <summary>A search ends with a step of this share of the quantile, which leaves an error far under the grid's.</summary>
    private const double Accuracy = 1e-5;

    /// <summary>Odds are held between this and its inverse, since the grid leaves out about so much.</summary>
    private const double LeastOdds = 1e-7;

    /// <summary>Where a posterior has no scale, a search starts with steps of this share of the level, or else of the second.</summary>
    private const double LeastStepShare = 1e-4, LeastStep = 1e-9;

    /// <summary>Each threshold leaves so many storms above it, times the square root of the observed years.</summary>
    private static readonly double[] StormsPerRootYear = [5, 10, 20];

    /// <summary>No return value is under this: 0 where the data have no negative value.</summary>
    private readonly double floor;

    private ExtremesFit(IReadOnlyList<ThresholdFit> thresholds, double floor)
    {
        Thresholds = thresholds;
        this.floor = floor;
    }

    /// <summary>The prior of the shape that holds the truth most evenly over the climates that it was tried on.</summary>
    public static ShapePrior UsualPrior { get; } = new(Mean: 0, Sd: 0.2);

    /// <summary>From the highest threshold to the lowest.</summary>
    public IReadOnlyList<ThresholdFit> Thresholds { get; }

    /// <summary>The mean and the standard deviation of the shape. Null where every threshold's storms are tied with it.</summary>
    public ShapePrior? Shape
    {
        get
        {
            var tails = Thresholds.Select(fit => fit.Tail).Where(tail => !tail.IsAtThreshold).ToList();
            if (tails.Count == 0)
                return null;

            var mean = tails.Average(tail => tail.MeanShape);
            return new ShapePrior(mean, Math.Sqrt(tails.Average(tail => tail.MeanSquareShape) - mean * mean));
        }
    }

    /// <summary>How many storms each threshold leaves above it, from the highest threshold to the lowest.</summary>
    /// <param name="storms">2 or more.</param>
    public static int[] Counts(int storms, double years) =>
        Array.ConvertAll(StormsPerRootYear, factor => (int)Math.Clamp(Math.Floor(factor * Math.Sqrt(years) + 0.5), 1, storms - 1));

    /// <param name="falling">The peaks of two or more storms; for a response, their most probable largest values.</param>
    /// <param name="ratio">See <see cref="ThresholdFit.Ratio"/>.</param>
    public static ExtremesFit OfPeaks(double[] falling, double years, ShapePrior prior, Gumbel? ratio = null)
    {
        ThresholdFit FitOf(int count) => new(TailPosterior.OfPeaks(falling, count, years, prior), falling[count..]) { Ratio = ratio };
        return new ExtremesFit(Array.ConvertAll(Counts(falling.Length, years), FitOf), FloorOf(falling));
    }

    /// <summary>A year's largest value is under a level with probability exp(−rate), for the rate at which the level is passed.</summary>
    /// <exception cref="NotComputableException">The maxima are tied.</exception>
    public static ExtremesFit OfMaxima(double[] maxima, ShapePrior prior) =>
        new([new ThresholdFit(TailPosterior.OfMaxima(maxima, prior), [])], FloorOf(maxima));

    public ExtremesFit Alone(ThresholdFit threshold) => new([threshold], floor);

    /// <summary>The same without the thresholds that have no tail, unless none has one.</summary>
    public ExtremesFit WithoutTied() => Shape is null ? this : new([.. Thresholds.Where(fit => !fit.Tail.IsAtThreshold)], floor);

    /// <summary>The fit of the storms' most probable largest responses themselves.</summary>
    public ExtremesFit WithoutRatio() => new([.. Thresholds.Select(fit => fit with { Ratio = null })], floor);

    public double Median(double rate) => Quantile(rate, 0.5);

    /// <summary>The level that the return value is under with some probability.</summary>
    /// <param name="rate">At which the return value is passed, a year.</param>
    public double Quantile(double rate, double probability)
    {
        // The logarithm of the odds is nearly straight in both tails, which is what the search works best on.
        double OddsOfHigher(double level)
        {
            var below = Thresholds.Average(fit => fit.Cdf(level, rate));
            return Math.Max(LeastOdds, 1 - below) / Math.Max(LeastOdds, below);
        }

        // The search starts from an exponential tail. With a ratio each step is costly, so it starts from the level without one.
        var tail = Thresholds[0].Tail;
        var reduced = Math.Log(tail.Count / tail.Years / rate);
        var guess = Thresholds[0].Ratio is { } ratio
            ? WithoutRatio().Quantile(rate, probability) * (ratio.Location + ratio.Scale)
            : tail.Threshold + tail.TypicalScale * reduced;
        var spread = Math.Max(tail.TypicalScale * (1 + Math.Abs(reduced)), Math.Abs(guess - tail.Threshold)) / Math.Sqrt(tail.Count);
        var step = Math.Max(spread, Math.Max(LeastStepShare * Math.Abs(guess), LeastStep));
        var found = Roots.OfFalling(OddsOfHigher, (1 - probability) / probability, guess, step, floor, Accuracy);

        // A threshold with no tail is a jump in the distribution, which a search comes near and never quite meets.
        return Thresholds.FirstOrDefault(fit => fit.Tail.IsAtThreshold && IsNear(found, fit.Tail.Threshold))?.Tail.Threshold ?? found;
    }

    private static bool IsNear(double level, double other) => Math.Abs(level - other) <= 2 * Accuracy * Math.Abs(other);

    private static double FloorOf(double[] values) => values.Min() >= 0 ? 0 : double.NegativeInfinity;
}
