using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Statistics.Fits;

/// <summary>
/// The body takes the mean and standard deviation of ln x. The transition minimises the squared error of the quantiles at evenly spaced
/// normal scores above the median, which gives the tail as much say as the body. A parameter that is given is held.
/// </summary>
/// <param name="Mu">Any finite number.</param>
/// <param name="Sigma">Above 0.</param>
/// <param name="Transition">Above 0.</param>
public sealed record LognormalWeibullFit(double? Mu = null, double? Sigma = null, double? Transition = null)
{
    private const string Name = "lognormal-Weibull";

    /// <summary>How many of a sample's quantiles the transition is fitted to.</summary>
    private const int Quantiles = 50;

    /// <summary>The transition is searched for between these normal scores of the body: from nearly all tail to nearly none.</summary>
    private const double LowestScore = -1, HighestScore = 5;

    public double? Mu { get; init => field = Require.FiniteOrNull(value); } = Require.FiniteOrNull(Mu);

    public double? Sigma { get; init => field = Require.PositiveOrNull(value); } = Require.PositiveOrNull(Sigma);

    public double? Transition { get; init => field = Require.PositiveOrNull(value); } = Require.PositiveOrNull(Transition);

    /// <summary>The distribution, where nothing is left to fit.</summary>
    public LognormalWeibull? Given =>
        (Mu, Sigma, Transition) is ({ } mu, { } sigma, { } transition) ? new LognormalWeibull(new Lognormal(mu, sigma), transition) : null;

    /// <param name="sorted">Positive values.</param>
    public LognormalWeibull To(ReadOnlySpan<double> sorted)
    {
        FitGuard.NeedSpread(sorted);
        var values = sorted.ToArray();
        var survival = Array.ConvertAll(
            Interpolation.Spaced(0, StandardNormal.InverseSurvival(1.0 / values.Length), Quantiles), StandardNormal.Survival);
        var points = new PlottingPoints(Array.ConvertAll(survival, above => Percentile.Of(values, 1 - above)), survival);
        return Fit(Moments.Of(Array.ConvertAll(values, Math.Log)), points);
    }

    public LognormalWeibull To(Histogram histogram)
    {
        var occupied = histogram.Bins.Where(bin => bin.Weight > 0 && bin.Centre > 0).ToList();
        NotComputableException.ThrowIfFewer(occupied.Count, 3, "occupied classes", "Use narrower classes.");
        return Fit(
            Moments.Of([.. occupied.Select(bin => Math.Log(bin.Centre))], [.. occupied.Select(bin => bin.Weight)]), histogram.Points());
    }

    private LognormalWeibull Fit(Moments logs, PlottingPoints points)
    {
        var mu = Mu ?? logs.Mean;
        var sigma = Sigma ?? logs.StandardDeviation;
        FitGuard.NeedParameters(Name, finite: [mu], positive: [sigma]);
        var body = new Lognormal(mu, sigma);

        double Error(double score)
        {
            var trialTransition = body.FromNormal(score);
            if (!Require.IsPositive(trialTransition)) return double.NaN;
            var trial = new LognormalWeibull(body, trialTransition);
            if (!trial.HasTail) return double.NaN;
            return Enumerable.Range(0, points.Count)
                .Sum(i => Math.Pow(trial.InverseSurvival(points.Survival.Span[i]) - points.Values.Span[i], 2));
        }

        var transition = Transition ?? body.FromNormal(Minimum.Within(Error, LowestScore, HighestScore));
        FitGuard.NeedParameters(Name, finite: [], positive: [transition]);
        return new LognormalWeibull(body, transition);
    }
}
