using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Numerics;
using WaveCluster.Statistics.Posteriors;

namespace WaveCluster.Metocean.Extremes;

/// <summary>The posterior of the return values that one threshold gives.</summary>
/// <param name="Under">The storms that the tail leaves out, falling. They count only through <see cref="Ratio"/>.</param>
internal sealed record ThresholdFit(TailPosterior Tail, double[] Under)
{
    /// <summary>The ratio is integrated from this value of its reduced variate, which has 5e-6 below it.</summary>
    private const double LowestVariate = -2.5;

    /// <summary>It ends where higher ratios could add only this share to the rate, even if every storm passed with them.</summary>
    private const double NegligibleShare = 1e-4;

    /// <summary>Gauss's nodes crowd at both ends, where the integrand is steep if either the ratio or the tail is narrow.</summary>
    private static readonly Quadrature Rule = new(order: 20);

    /// <summary>For a response, that of a storm's largest value to its most probable one. Null where a storm is just its peak.</summary>
    public Gumbel? Ratio { get; init; }

    /// <summary>The probability that the return value is at or under a level.</summary>
    /// <param name="rate">At which the return value is passed, a year.</param>
    public double Cdf(double level, double rate)
    {
        if (Ratio is not { } ratio)
            return Tail.ProbabilityOfRarer(level, rate);

        // Every storm passes this level, so the storms cannot tell how much oftener a lower one is passed. Their number is carried on
        // downwards as an exponential tail.
        var levelOfAll = (Under is [.., var least] ? least : Tail.Threshold) * (ratio.Location + LowestVariate * ratio.Scale);
        if (level < levelOfAll)
            return Cdf(levelOfAll, rate * Math.Exp((level - levelOfAll) / Tail.TypicalScale));

        var leftForTail = rate - Under.Sum(storm => ratio.Survival(level / storm)) / Tail.Years;
        if (!(leftForTail > 0))
            return 0;

        // With a ratio above this one, every storm of the tail passes the level.
        var decisive = level / Tail.Threshold;
        return Tail.ProbabilityOfRarer(ratio.Survival(decisive), ExcessesToPass(level, rate, ratio, decisive), leftForTail);
    }

    /// <summary>For each smaller ratio, the excess that a storm needs in order to pass the level.</summary>
    private WeightedExcess[] ExcessesToPass(double level, double rate, Gumbel ratio, double decisive)
    {
        var lowest = Math.Max(LowestVariate, -ratio.Location / ratio.Scale);
        var negligible = Math.Log(Math.Max(1, Tail.Count / Tail.Years / rate) / NegligibleShare);
        var highest = Math.Min(negligible, (decisive - ratio.Location) / ratio.Scale);
        if (!(highest > lowest))
            return [];

        return
        [
            .. from node in Rule.Nodes(lowest, highest)
               let excess = level / (ratio.Location + ratio.Scale * node.X) - Tail.Threshold
               select new WeightedExcess(Math.Max(0, excess), node.Weight * Math.Exp(-node.X - Math.Exp(-node.X))),
        ];
    }
}
