using MathNet.Numerics;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Statistics.Fits;

/// <summary>An extreme value distribution whose location is linear in time (Coles 2001, chapter 6).</summary>
/// <param name="Distribution">That at time 0.</param>
internal sealed record TrendFit(GeneralisedExtremeValue Distribution, double LocationPerYear)
{
    private const string Name = "trend";

    /// <summary>The likelihood is searched between these shapes, and has no maximum where the search ends near either.</summary>
    private const double LeastShape = -1, LargestShape = 3, NearBound = 0.01;

    /// <summary>By maximum likelihood.</summary>
    /// <param name="times">In years, one for each maximum.</param>
    /// <param name="hasShape">False for the Gumbel distribution.</param>
    /// <exception cref="NotComputableException">The times are all equal, or the fit is degenerate.</exception>
    public static TrendFit To(double[] maxima, double[] times, bool hasShape)
    {
        var ofTimes = Moments.Of(times);
        if (!(ofTimes.Variance > 0))
            throw new NotComputableException("The maxima are all of one year, so they show no trend. Check their column of years.");

        var line = Line.Fit(times, maxima);
        double[] residuals = [.. maxima.Select((maximum, i) => maximum - line.At(times[i]))];
        var start = GumbelFit.To(residuals.Order().ToArray(), FitMethod.Mle);

        // The search is over the moves from that start, in its units. The line turns about the middle of the data.
        TrendFit? FitAt(double[] moves)
        {
            var slope = line.Slope + moves[0] * start.Scale / ofTimes.StandardDeviation;
            var location = line.At(ofTimes.Mean) + start.Location + moves[1] * start.Scale - slope * ofTimes.Mean;
            var scale = start.Scale * Math.Exp(moves[2]);
            var shape = hasShape ? moves[3] : 0;
            var isAllowed = double.IsFinite(location) && Require.IsPositive(scale) && shape is >= LeastShape and <= LargestShape;
            return isAllowed ? new TrendFit(new GeneralisedExtremeValue(location, scale, shape), slope) : null;
        }

        double Deviance(double[] moves) =>
            FitAt(moves) is { } trial ? -trial.LogLikelihood(maxima, times) / maxima.Length - Math.Log(start.Scale) : double.NaN;

        var best = FitAt(Minimum.Near(Deviance, new double[hasShape ? 4 : 3], $"{Name} fit is degenerate: its likelihood"))!;
        return best.Distribution.Shape is > LeastShape + NearBound and < LargestShape - NearBound
            ? best
            : throw FitGuard.Degenerate(Name, "its likelihood has no maximum");
    }

    /// <summary>The chance of so good a fit where there is no trend, by the ratio of the likelihoods.</summary>
    /// <param name="steady">The fit by maximum likelihood with no trend.</param>
    public double PValueAgainst(GeneralisedExtremeValue steady, double[] maxima, double[] times)
    {
        var gain = LogLikelihood(maxima, times) - maxima.Sum(steady.LogDensity);

        // Twice the gain is χ² with one degree of freedom.
        return SpecialFunctions.Erfc(Math.Sqrt(Math.Max(0, gain)));
    }

    private double LogLikelihood(double[] maxima, double[] times) =>
        maxima.Select((maximum, i) => Distribution.LogDensity(maximum - LocationPerYear * times[i])).Sum();
}
