using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Fits;

namespace WaveCluster.Statistics.Profiles;

/// <summary>The profile likelihoods of the distributions of extremes. Each takes the fit by maximum likelihood.</summary>
internal static class Likelihoods
{
    /// <summary>The shapes that the fits themselves search. Below −1 the likelihood has no bound.</summary>
    private const double LeastShape = -1, LargestShape = 3;

    /// <summary>Storm peaks over the fit's location, with their Poisson count.</summary>
    /// <param name="hasShape">False for the exponential distribution.</param>
    public static ProfileLikelihood OfPeaks(double[] peaks, double years, GeneralisedPareto fit, bool hasShape, double confidence)
    {
        LikelihoodTrial TrialAt(double[] offsets)
        {
            var scale = fit.Scale * Math.Exp(offsets[0]);
            var shape = hasShape ? fit.Shape + offsets[1] : fit.Shape;
            if (!IsAllowed(scale, shape))
                return LikelihoodTrial.Forbidden;

            var trial = new GeneralisedPareto(fit.Location, scale, shape);
            var logLikelihood = -peaks.Length * offsets[0] - (1 + shape) * peaks.Sum(trial.Hazard);
            return new LikelihoodTrial(logLikelihood, peaks.Length / years, trial.InverseHazard);
        }

        return new ProfileLikelihood(peaks.Length, hasShape ? 2 : 1, TrialAt, confidence);
    }

    /// <summary>The same for Weibull excesses. A peak that equals the location has no likelihood, and counts in the rate alone.</summary>
    public static ProfileLikelihood OfPeaks(double[] peaks, double years, Weibull fit, double confidence)
    {
        double[] logExcesses = [.. peaks.Where(peak => peak > fit.Location).Select(peak => Math.Log((peak - fit.Location) / fit.Scale))];
        LikelihoodTrial TrialAt(double[] offsets)
        {
            var scale = fit.Scale * Math.Exp(offsets[0]);
            var shape = fit.Shape * Math.Exp(offsets[1]);
            var logHazards = logExcesses.Select(logExcess => shape * (logExcess - offsets[0]));
            var logLikelihood = logHazards.Sum(logHazard => offsets[1] + logHazard - Math.Exp(logHazard));
            double LevelAt(double hazard) => fit.Location + scale * Math.Pow(Math.Max(0, hazard), 1 / shape);
            return new LikelihoodTrial(logLikelihood, peaks.Length / years, LevelAt);
        }

        return new ProfileLikelihood(peaks.Length, parameters: 2, TrialAt, confidence);
    }

    /// <summary>
    /// Annual maxima. The level with a distribution F is the one that is passed at the rate −ln F. A move of the location is the same as
    /// raising the distribution to a power, so that power is the rate of events, and the location stays that of the fit.
    /// </summary>
    /// <param name="hasShape">False for the Gumbel distribution.</param>
    /// <param name="times">For a trend, each maximum's year less the one that the fit is stated for. Otherwise none.</param>
    public static ProfileLikelihood OfMaxima(double[] maxima, double[] times, TrendFit fit, bool hasShape, double confidence)
    {
        var hasTrend = times.Length > 0;
        var ofTimes = hasTrend ? Moments.Of(times) : new Moments(Mean: 0, Variance: 1, Skewness: 0);
        var distribution = fit.Distribution;

        // The trend turns about the middle of the data, where the location is known best.
        var middle = distribution.Location + fit.LocationPerYear * ofTimes.Mean;
        LikelihoodTrial TrialAt(double[] offsets)
        {
            var scale = distribution.Scale * Math.Exp(offsets[0]);
            var shape = hasShape ? distribution.Shape + offsets[1] : distribution.Shape;
            var slope = hasTrend ? fit.LocationPerYear + offsets[^1] * distribution.Scale / ofTimes.StandardDeviation : 0;
            if (!IsAllowed(scale, shape))
                return LikelihoodTrial.Forbidden;

            var location = middle - slope * ofTimes.Mean;
            var sum = 0.0;
            var exposure = 0.0;
            for (var i = 0; i < maxima.Length; i++)
            {
                var reduced = ShapeTransform.Reduce((maxima[i] - location - (hasTrend ? slope * times[i] : 0)) / scale, shape);
                sum += reduced;
                exposure += Math.Exp(-reduced);
            }

            var rate = maxima.Length / exposure;
            var logLikelihood = maxima.Length * (Math.Log(rate) - offsets[0]) - (1 + shape) * sum;
            return new LikelihoodTrial(logLikelihood, rate, reduced => location + scale * ShapeTransform.Expand(reduced, shape));
        }

        return new ProfileLikelihood(maxima.Length, parameters: 1 + (hasShape ? 1 : 0) + (hasTrend ? 1 : 0), TrialAt, confidence);
    }

    private static bool IsAllowed(double scale, double shape) => Require.IsPositive(scale) && shape is > LeastShape and < LargestShape;
}
