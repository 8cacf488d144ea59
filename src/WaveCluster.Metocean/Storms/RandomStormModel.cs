using WaveCluster.Statistics;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Metocean.Storms;

/// <summary>
/// The random storm method (Tromans and Vanderschuren 1995; Yao 2014, chapter 5): a storm's largest response is its most probable
/// largest response times an independent ratio.
/// </summary>
public sealed class RandomStormModel
{
    /// <summary>The integral over the most probable response spans these normal scores, with 1e-9 below and 1e-17 above.</summary>
    private const double LowestScore = -6, HighestScore = 8.5;

    /// <summary>The bounds of its step: the first limits the cost, and the second resolves the normal density.</summary>
    private const double ShortestStep = 0.001, LongestStep = 0.05;

    /// <summary>The rate falls by a factor e over roughly one part in this many of the level.</summary>
    private const double DecayParts = 10;

    /// <summary>The nodes of the integral, and the storms a year that each stands for.</summary>
    private readonly double[] mostProbable, weights;

    private readonly PeakModel storms;
    private readonly Gumbel ratio;

    /// <param name="stormsPerYear">At or above 0.</param>
    public RandomStormModel(Distribution mostProbable, Gumbel ratio, double stormsPerYear)
    {
        storms = new PeakModel(mostProbable, Require.NotNegative(stormsPerYear));
        this.ratio = ratio;

        // The midpoint rule in normal space, with steps over which the most probable response moves less than the ratio's scale.
        var step = Math.Clamp(ratio.Scale, ShortestStep, LongestStep);
        var scores = Interpolation.Spaced(LowestScore, HighestScore, (int)((HighestScore - LowestScore) / step) + 1);
        this.mostProbable = Array.ConvertAll(scores, mostProbable.FromNormal);
        weights = Array.ConvertAll(scores, u => stormsPerYear * StandardNormal.Density(u) * (scores[1] - scores[0]));
    }

    /// <summary>Storms a year whose largest response exceeds a positive level.</summary>
    public double RateAt(double level)
    {
        var sum = 0.0;
        for (var i = 0; i < weights.Length; i++) sum += mostProbable[i] > 0 ? weights[i] * ratio.Survival(level / mostProbable[i]) : 0;
        return sum;
    }

    /// <exception cref="NotComputableException">Storms are rarer than the return period.</exception>
    public double ReturnValue(double years)
    {
        var guess = storms.ReturnValue(years) * ratio.Location;
        return Roots.OfFalling(RateAt, 1 / years, guess, Math.Abs(guess) / DecayParts, floor: 0);
    }
}
