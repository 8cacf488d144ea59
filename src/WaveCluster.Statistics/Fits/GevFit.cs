using MathNet.Numerics;
using WaveCluster.Statistics.Distributions;
using WaveCluster.Statistics.Numerics;

namespace WaveCluster.Statistics.Fits;

/// <summary>Fits of the generalised extreme value distribution. None depends on the data's unit or datum.</summary>
public static class GevFit
{
    /// <summary>The likelihood is searched between these shapes. Below −1 it has no maximum.</summary>
    private const double LeastShape = -1, LargestShape = 3;

    /// <summary>A search that ends this near a bound of the shape was stopped by the bound, and has found no maximum.</summary>
    private const double NearBound = 0.01;

    /// <summary>A scale whose logarithm is this far below that of the Gumbel fit has collapsed onto a few equal values.</summary>
    private const double LeastLogScale = -10;

    /// <summary>The skewness exists for shapes below 1/3, and the L-moments for shapes below 1.</summary>
    private const double LargestShapeByMoments = 0.333, LargestShapeByLMoments = 0.999;

    /// <summary>Far below the shape of any real sample.</summary>
    private const double LeastShapeByMoments = -5;

    /// <summary>The formulas for the moments are 0/0 at a shape of 0, so a shape is kept this far from it.</summary>
    private const double LeastSizeOfShape = 2e-4;

    private const double ShapeAccuracy = 1e-10;

    /// <exception cref="NotComputableException">The sample is too small, or the fit is degenerate.</exception>
    public static GeneralisedExtremeValue To(ReadOnlyMemory<double> sorted, FitMethod method)
    {
        FitGuard.NeedSpread(sorted.Span);
        return method switch
        {
            FitMethod.Moments => ByMoments(Moments.Of(sorted.Span)),
            FitMethod.LMoments => ByLMoments(LMoments.Of(sorted.Span)),
            FitMethod.Mle => ByLikelihood(sorted),
            _ => throw FitGuard.Unsupported(method),
        };
    }

    private static GeneralisedExtremeValue ByMoments(Moments sample)
    {
        static double Variance(double shape) => Gamma(shape, 2) - Math.Pow(Gamma(shape, 1), 2);
        static double Skewness(double s) =>
            Math.Sign(s) * (Gamma(s, 3) - 3 * Gamma(s, 1) * Gamma(s, 2) + 2 * Math.Pow(Gamma(s, 1), 3)) / Math.Pow(Variance(s), 1.5);

        var shape = SolveShape(s => Math.Asinh(Skewness(s)) - Math.Asinh(sample.Skewness), LargestShapeByMoments);
        return WithMean(sample.Mean, sample.StandardDeviation * Math.Abs(shape) / Math.Sqrt(Variance(shape)), shape);
    }

    private static GeneralisedExtremeValue ByLMoments(LMoments sample)
    {
        static double Growth(double shape, double of) => ShapeTransform.Expand(Math.Log(of), shape);

        var shape = SolveShape(s => 2 * Growth(s, 3) / Growth(s, 2) - 3 - sample.Skewness, LargestShapeByLMoments);
        return WithMean(sample.Mean, sample.Scale / (Growth(shape, 2) * Gamma(shape, 1)), shape);
    }

    private static GeneralisedExtremeValue ByLikelihood(ReadOnlyMemory<double> sorted)
    {
        var start = GumbelFit.To(sorted, FitMethod.Mle);
        var values = Array.ConvertAll(sorted.ToArray(), x => (x - start.Location) / start.Scale);

        // The search is over the location, the logarithm of the scale, and the shape, in the units of the Gumbel fit.
        double Deviance(double[] trial)
        {
            var trialScale = Math.Exp(trial[1]);
            var isAllowed = double.IsFinite(trial[0]) && Require.IsPositive(trialScale) && trial[2] is >= LeastShape and <= LargestShape;
            return isAllowed ? -values.Average(new GeneralisedExtremeValue(trial[0], trialScale, trial[2]).LogDensity) : double.NaN;
        }

        var best = Minimum.Near(Deviance, [0, 0, 0], "GEV fit is degenerate: its likelihood");
        var logScale = best[1];
        var shape = best[2];
        if (shape < LeastShape + NearBound)
            throw FitGuard.Degenerate("GEV", "its shape runs to -1 or below, where the likelihood has no maximum");
        if (shape > LargestShape - NearBound || logScale < LeastLogScale) throw FitGuard.Degenerate("GEV", "its shape grows without bound");
        return Checked(start.Location + start.Scale * best[0], start.Scale * Math.Exp(logScale), shape);
    }

    private static double Gamma(double shape, int order) => SpecialFunctions.Gamma(1 - order * shape);

    private static GeneralisedExtremeValue WithMean(double mean, double scale, double shape) =>
        Checked(mean - scale * (Gamma(shape, 1) - 1) / shape, scale, shape);

    private static GeneralisedExtremeValue Checked(double location, double scale, double shape)
    {
        FitGuard.NeedParameters("GEV", finite: [location, shape], positive: [scale]);
        return new GeneralisedExtremeValue(location, scale, shape);
    }

    private static double SolveShape(Func<double, double> mismatch, double largest)
    {
        static double OffZero(double shape) => Math.Abs(shape) < LeastSizeOfShape ? Math.CopySign(LeastSizeOfShape, shape) : shape;
        var root = Roots.Between(shape => mismatch(OffZero(shape)), LeastShapeByMoments, largest, ShapeAccuracy);
        return OffZero(root ?? throw FitGuard.Degenerate("GEV", "no shape matches the sample's skewness"));
    }
}
