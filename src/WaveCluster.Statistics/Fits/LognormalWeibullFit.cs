using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Statistics.Fits;

/// <summary>
/// The body takes the mean and standard deviation of ln x. The transition minimises the squared error of the quantiles at evenly spaced
/// normal scores above the median, which gives the tail as much say as the body. A parameter that is given is held.
/// </summary>
public sealed record LognormalWeibullFit(double? Mu = null, double? Sigma = null, double? Transition = null)
{
    /// <summary>The distribution, where nothing is left to fit.</summary>
    public LognormalWeibull? Given =>
        (Mu, Sigma, Transition) is ({ } mu, { } sigma, { } transition) ? new LognormalWeibull(new Lognormal(mu, sigma), transition) : null;

    /// <param name="sorted">Positive values.</param>
    public LognormalWeibull To(ReadOnlySpan<double> sorted)
    {
        FitGuard.NeedSpread(sorted);
        var values = sorted.ToArray();
        var survival = Array.ConvertAll(
            Interpolation.Spaced(0, StandardNormal.InverseSurvival(1.0 / values.Length), 50), StandardNormal.Survival);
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
        var body = new Lognormal(Mu ?? logs.Mean, Sigma ?? logs.StandardDeviation);
        double Error(double score)
        {
            var trial = new LognormalWeibull(body, body.FromNormal(score));
            return Enumerable.Range(0, points.Count)
                .Sum(i => Math.Pow(trial.InverseSurvival(points.Survival.Span[i]) - points.Values.Span[i], 2));
        }

        return new LognormalWeibull(body, Transition ?? body.FromNormal(Minimum.Within(Error, -1, 5)));
    }
}
