using System.Numerics;
using System.Runtime.CompilerServices;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Statistics.Posteriors;

/// <summary>An excess over a threshold, and the share of all cases in which it is the one to pass.</summary>
internal readonly record struct WeightedExcess(double Excess, double Share);

/// <summary>
/// What the data and a prior say of the events above a threshold: they come as a Poisson process, and their excesses are generalised
/// Pareto. The scale and the shape are integrated on a grid and the rate exactly, so nothing is random. Safe to share between threads.
/// </summary>
internal sealed class TailPosterior
{
    /// <summary>None where all is at the threshold.</summary>
    private readonly TailSlice[] slices;

    private readonly LogGammaTable logCounts;

    private TailPosterior(double threshold, int count, double years, TailSlice[] slices)
    {
        Threshold = threshold;
        Count = count;
        Years = years;
        this.slices = slices;
        logCounts = LogGammaTable.Of(count);
        var means = MeansOf(slices);
        MeanShape = means.Shape;
        MeanSquareShape = means.SquareShape;
        TypicalScale = IsAtThreshold ? 0 : Math.Exp(means.LogScale);
    }

    public double Threshold { get; }

    /// <summary>Of the excesses.</summary>
    public int Count { get; }

    public double Years { get; }

    /// <summary>Whether so many excesses are 0 that no tail is fitted, and every event is taken to equal the threshold.</summary>
    public bool IsAtThreshold => slices.Length == 0;

    public double MeanShape { get; }

    public double MeanSquareShape { get; }

    /// <summary>The geometric mean.</summary>
    public double TypicalScale { get; }

    /// <param name="falling">Storm peaks. The threshold is the one that follows the first <paramref name="count"/>.</param>
    /// <param name="count">1 or more.</param>
    public static TailPosterior OfPeaks(double[] falling, int count, double years, ShapePrior prior)
    {
        var threshold = falling[count];
        var excesses = Array.ConvertAll(falling[..count], peak => peak - threshold);
        return new TailPosterior(threshold, count, years, AreHalfZero(excesses) ? [] : TailGrid.OfExcesses(excesses, years, prior));
    }

    /// <summary>The posterior of an extreme value distribution, whose prior is flat in the location.</summary>
    /// <exception cref="NotComputableException">Half of the maxima or more equal the least.</exception>
    public static TailPosterior OfMaxima(double[] maxima, ShapePrior prior)
    {
        var least = maxima.Min();
        var excesses = Array.ConvertAll(maxima, maximum => maximum - least);
        if (AreHalfZero(excesses))
        {
            throw new NotComputableException(
                $"Half of the annual maxima or more are {least:G4}, so they show no tail to fit. Check the file for a constant or a "
                + "missing code.");
        }

        return new TailPosterior(least, maxima.Length, maxima.Length, TailGrid.OfMaxima(excesses, prior));
    }

    /// <summary>
    /// The probability that a level is passed at less than a rate, and so lies above that rate's return value. Under the threshold the
    /// distribution's formula is carried on, as if there were more events further down.
    /// </summary>
    /// <param name="rate">A year.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double ProbabilityOfRarer(double level, double rate)
    {
        if (IsAtThreshold)
            return level >= Threshold ? 1 : 0;

        var logRate = new Vector<double>(Math.Log(rate));
        Span<double> logarithms = stackalloc double[TailGrid.Nodes];
        var probability = 0.0;
        foreach (var (ratio, inverseScales, logExposures, weights) in slices)
        {
            var reduced = ShapeTransform.Reduce(level - Threshold, ratio);
            for (var i = 0; i < logarithms.Length; i += Vector<double>.Count)
                (logRate + reduced * new Vector<double>(inverseScales, i) + new Vector<double>(logExposures, i)).CopyTo(logarithms[i..]);
            probability += logCounts.WeightedCdf(logarithms, weights);
        }

        return probability;
    }

    /// <summary>The same where the excess that an event must pass is random itself.</summary>
    /// <param name="certain">The share of cases in which any event passes.</param>
    /// <param name="others">The other cases, each with an excess at or above 0.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double ProbabilityOfRarer(double certain, ReadOnlySpan<WeightedExcess> others, double rate)
    {
        if (IsAtThreshold)
            return logCounts.Cdf(Math.Log(rate * Years / certain));

        Span<double> passing = stackalloc double[TailGrid.Nodes];
        var probability = 0.0;
        foreach (var (ratio, inverseScales, logExposures, weights) in slices)
        {
            passing.Fill(certain);
            foreach (var (excess, share) in others)
                AddSurvivals(passing, inverseScales, ShapeTransform.Reduce(excess, ratio), share);
            for (var i = 0; i < weights.Length; i++)
                probability += weights[i] * logCounts.Cdf(Math.Log(rate / passing[i]) + logExposures[i]);
        }

        return probability;
    }

    private static bool AreHalfZero(double[] excesses) => 2 * excesses.Count(excess => excess == 0) >= excesses.Length;

    /// <summary>Adds share·exp(−reduced/scale) at each node of a slice.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddSurvivals(Span<double> sums, double[] inverseScales, double reduced, double share)
    {
        if (double.IsPositiveInfinity(reduced))
            return;

        for (var i = 0; i < sums.Length; i += Vector<double>.Count)
        {
            var survival = Elementary.Exp(-reduced * new Vector<double>(inverseScales, i));
            (new Vector<double>(sums[i..]) + share * survival).CopyTo(sums[i..]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (double Shape, double SquareShape, double LogScale) MeansOf(TailSlice[] slices)
    {
        var shape = Vector<double>.Zero;
        var squareShape = Vector<double>.Zero;
        var logScale = Vector<double>.Zero;
        foreach (var slice in slices)
        {
            for (var i = 0; i < TailGrid.Nodes; i += Vector<double>.Count)
            {
                var weights = new Vector<double>(slice.Weights, i);
                var inverseScales = new Vector<double>(slice.InverseScales, i);
                var shapes = new Vector<double>(slice.Ratio) / inverseScales;
                shape += weights * shapes;
                squareShape += weights * shapes * shapes;
                logScale -= weights * Vector.Log(inverseScales);
            }
        }

        return (Vector.Sum(shape), Vector.Sum(squareShape), Vector.Sum(logScale));
    }
}
