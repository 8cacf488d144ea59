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
    private const double Step = 0.01, LowestScore = -6, HighestScore = 8.5;
    private readonly double[] mostProbable, weights;
    private readonly Distribution storms;
    private readonly Gumbel ratio;
    private readonly double stormsPerYear;

    public RandomStormModel(Distribution mostProbable, Gumbel ratio, double stormsPerYear)
    {
        (storms, this.ratio, this.stormsPerYear) = (mostProbable, ratio, stormsPerYear);

        // The midpoint rule in normal space, with steps over which the most probable response moves less than the ratio's scale.
        var step = Math.Clamp(ratio.Scale, Step / 10, 5 * Step);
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
        var guess = new PeakModel(storms, stormsPerYear).ReturnValue(years) * ratio.Location;
        return Roots.OfFalling(RateAt, 1 / years, guess, Math.Abs(guess) / 10, floor: 0);
    }
}
